package org.arraysynth.cli;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.linear.MatrixUtils;

/** Coupled dipoles by the induced EMF integral, summed point by point. Currents are scaled so that a matched one equals its feed. */
final class PlainDipoles {
    private static final double K = 2 * Math.PI;

    private final FieldMatrix<Complex> impedances;
    private final FieldMatrix<Complex> admittances;

    PlainDipoles(double[] x, double[] y, double scale) {
        Complex[][] entries = new Complex[x.length][x.length];
        Complex self = mutual(0, 0, scale).add(73);
        for (int m = 0; m < x.length; m++) {
            for (int n = 0; n <= m; n++) {
                entries[m][n] =
                        (m == n ? self : mutual(scale * (x[m] - x[n]), scale * (y[m] - y[n]), scale)).divide(146);
                entries[n][m] = entries[m][n];
            }
        }
        impedances = MatrixUtils.createFieldMatrix(entries);
        admittances = new FieldLUDecomposition<>(impedances).getSolver().getInverse();
    }

    Complex[] currents(Complex[] feeds) {
        return admittances.operate(feeds);
    }

    Complex[] feeds(Complex[] currents) {
        return impedances.operate(currents);
    }

    private static Complex mutual(double across, double along, double scale) {
        double half = 0.235 * scale, squared = across * across + 1e-6 * scale * scale;
        int steps = squared < 0.01 && Math.abs(along) < 2 * half + 0.1 ? 20_000 : 400;
        double re = 0, im = 0;
        for (int i = 0; i < steps; i++) {
            double t = half * (2 * (i + 0.5) / steps - 1);
            for (int end = -1; end <= 1; end++) {
                double distance = Math.sqrt(squared + Math.pow(t + along - end * half, 2));
                double weight =
                        (end == 0 ? -2 * Math.cos(K * half) : 1) * Math.sin(K * (half - Math.abs(t))) / distance;
                re += weight * Math.sin(K * distance);
                im += weight * Math.cos(K * distance);
            }
        }
        return new Complex(re, im).multiply(29.98 / Math.pow(Math.sin(K * half), 2) * 2 * half / steps);
    }
}
