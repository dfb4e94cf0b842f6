package org.arraysynth.core.internal.transform;

import org.arraysynth.core.internal.Elements;
import org.arraysynth.core.internal.Trig;

/** The phase of each source in the middle direction of a window. Folded into the weights, it moves that direction to frequency 0. */
final class Carrier {
    /** The weights times the carrier. */
    double[] re = {};

    double[] im = {};

    private final double u;
    private final double v;
    private double[] cos = {};
    private double[] sin = {};

    Carrier(double u, double v) {
        this.u = u;
        this.v = v;
    }

    void load(Elements sources) {
        if (re.length != sources.count) {
            re = new double[sources.count];
            im = new double[sources.count];
            cos = new double[sources.count];
            sin = new double[sources.count];
        }
        for (int n = 0; n < sources.count; n++) {
            double turns = sources.x[n] * u + sources.y[n] * v;
            cos[n] = Trig.cosTurns(turns);
            sin[n] = Trig.sinTurns(turns);
            re[n] = sources.re[n] * cos[n] - sources.im[n] * sin[n];
            im[n] = sources.re[n] * sin[n] + sources.im[n] * cos[n];
        }
    }

    /** Adds what one source gains from the sum that was gathered at it, apart from that sum's own slope. */
    void addGradient(int n, double sumRe, double sumIm, Elements gradient) {
        double turning = -2 * Math.PI * (re[n] * sumIm + im[n] * sumRe);
        gradient.x[n] += u * turning;
        gradient.y[n] += v * turning;
        gradient.re[n] += cos[n] * sumRe - sin[n] * sumIm;
        gradient.im[n] -= cos[n] * sumIm + sin[n] * sumRe;
    }
}
