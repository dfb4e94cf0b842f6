package org.arraysynth.core.internal.measure;

/**
 * A steering and a frequency.
 *
 * @param scale the frequency over the design's
 */
record Case(double u, double v, double scale) {
    Case {
        u += 0.0; // −0.0 would make a second key of one case
        v += 0.0;
    }

    Case(Spot steering, double scale) {
        this(steering.u(), steering.v(), scale);
    }

    Spot steering() {
        return new Spot(u, v, 0);
    }
}
