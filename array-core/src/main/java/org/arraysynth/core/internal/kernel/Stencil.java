package org.arraysynth.core.internal.kernel;

/** The polynomial through nine neighbouring samples, in t = samples from the middle one. */
final class Stencil {
    private double c0, c1, c2, c3, c4, c5, c6, c7, c8;

    /** Fits by the nine-point central differences, in two halves that are each short enough for the JIT to inline. */
    void fit(double[] y, int at) {
        c0 = y[at];
        double twice = 2 * c0;
        fitEven(
                y[at + 1] + y[at - 1] - twice,
                y[at + 2] + y[at - 2] - twice,
                y[at + 3] + y[at - 3] - twice,
                y[at + 4] + y[at - 4] - twice);
        fitOdd(y[at + 1] - y[at - 1], y[at + 2] - y[at - 2], y[at + 3] - y[at - 3], y[at + 4] - y[at - 4]);
    }

    private void fitEven(double e1, double e2, double e3, double e4) {
        c2 = (e1 * (4.0 / 5) - e2 * (1.0 / 10)) + (e3 * (4.0 / 315) - e4 * (1.0 / 1120));
        c4 = (e2 * (169.0 / 1440) - e1 * (61.0 / 180)) + (e4 * (7.0 / 5760) - e3 * (1.0 / 60));
        c6 = (e1 * (29.0 / 720) - e2 * (13.0 / 720)) + (e3 * (1.0 / 240) - e4 * (1.0 / 2880));
        c8 = (e2 * (1.0 / 1440) - e1 * (1.0 / 720)) + (e4 * (1.0 / 40320) - e3 * (1.0 / 5040));
    }

    private void fitOdd(double d1, double d2, double d3, double d4) {
        c1 = (d1 * (4.0 / 5) - d2 * (1.0 / 5)) + (d3 * (4.0 / 105) - d4 * (1.0 / 280));
        c3 = (d2 * (169.0 / 720) - d1 * (61.0 / 180)) + (d4 * (7.0 / 1440) - d3 * (1.0 / 20));
        c5 = (d1 * (29.0 / 720) - d2 * (13.0 / 360)) + (d3 * (1.0 / 80) - d4 * (1.0 / 720));
        c7 = (d2 - d1) * (1.0 / 720) + (d4 * (1.0 / 10080) - d3 * (1.0 / 1680));
    }

    double value(double t) {
        double s = t * t;
        return (c0 + t * c1) + s * (c2 + t * c3) + s * s * ((c4 + t * c5) + s * (c6 + t * c7 + s * c8));
    }

    double slope(double t) {
        double s = t * t;
        return (c1 + 2 * t * c2)
                + s * (3 * c3 + 4 * t * c4)
                + s * s * ((5 * c5 + 6 * t * c6) + s * (7 * c7 + 8 * t * c8));
    }

    /** Returns the second derivative to the few digits that a Newton step needs. */
    double curvature(double t) {
        return 2 * c2 + t * (6 * c3 + t * (12 * c4 + 20 * t * c5));
    }
}
