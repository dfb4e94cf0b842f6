package org.arraysynth.core.internal.kernel;

/** The polynomial through nine neighbouring samples, in t = samples from the middle one. */
final class Stencil {
    private double c0, c1, c2, c3, c4, c5, c6, c7, c8;

    /** Fits by Stirling's central differences. */
    void fit(double[] y, int at) {
        double y0 = y[at];
        double s1 = y[at + 1] + y[at - 1],
                s2 = y[at + 2] + y[at - 2],
                s3 = y[at + 3] + y[at - 3],
                s4 = y[at + 4] + y[at - 4];
        double d1 = y[at + 1] - y[at - 1],
                d2 = y[at + 2] - y[at - 2],
                d3 = y[at + 3] - y[at - 3],
                d4 = y[at + 4] - y[at - 4];
        double even4 = s2 - 4 * s1 + 6 * y0;
        double even6 = s3 - 6 * s2 + 15 * s1 - 20 * y0;
        double even8 = s4 - 8 * s3 + 28 * s2 - 56 * s1 + 70 * y0;
        double odd3 = d2 - 2 * d1;
        double odd5 = d3 - 4 * d2 + 5 * d1;
        double odd7 = d4 - 6 * d3 + 14 * (d2 - d1);
        c0 = y0;
        c1 = (d1 - odd3 * (1.0 / 6) + odd5 * (1.0 / 30) - odd7 * (1.0 / 140)) * 0.5;
        c2 = (s1 - 2 * y0 - even4 * (1.0 / 12) + even6 * (1.0 / 90) - even8 * (1.0 / 560)) * 0.5;
        c3 = (odd3 - odd5 * 0.25 + odd7 * (7.0 / 120)) * (1.0 / 12);
        c4 = (even4 - even6 * (1.0 / 6) + even8 * (7.0 / 240)) * (1.0 / 24);
        c5 = (odd5 - odd7 * (1.0 / 3)) * (1.0 / 240);
        c6 = (even6 - even8 * 0.25) * (1.0 / 720);
        c7 = odd7 * (1.0 / 10080);
        c8 = even8 * (1.0 / 40320);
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
