package org.arraysynth.core.internal.measure;

/** A pattern with its main lobe singled out. */
interface Beam {
    /** Lobes within this power ratio of each other (0.01 dB) are equally high. */
    double EQUAL_LOBES = 0.9977;

    double peakU();

    double peakV();

    double peakPower();

    /** Returns the highest power in view outside the main lobe, relative to the peak, or 0 if nothing is outside it. */
    double sideLobePower(Viewpoint view);

    /** Returns the offset from the peak, up to 2, within which nothing outside the main lobe exceeds the ceiling. */
    double clearRadius(Viewpoint view);
}
