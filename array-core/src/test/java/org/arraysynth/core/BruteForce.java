package org.arraysynth.core;

/** The array factor straight from its definition, as an oracle. */
public final class BruteForce {
    private BruteForce() {}

    public static double levelDb(Design design, double u, double v) {
        double[] x = design.x();
        double[] y = design.y();
        double[] a = design.amplitudes();
        double re = 0;
        double im = 0;
        double total = 0;
        for (int n = 0; n < x.length; n++) {
            re += a[n] * Math.cos(2 * Math.PI * (x[n] * u + y[n] * v));
            im += a[n] * Math.sin(2 * Math.PI * (x[n] * u + y[n] * v));
            total += a[n];
        }
        return 20 * Math.log10(Math.hypot(re, im) / total);
    }
}
