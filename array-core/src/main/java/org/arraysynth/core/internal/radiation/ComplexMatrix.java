package org.arraysynth.core.internal.radiation;

import org.arraysynth.core.internal.Interruption;
import org.arraysynth.core.internal.Vectors;

/** A square matrix, by rows of real and of imaginary parts. */
public record ComplexMatrix(double[][] re, double[][] im) {
    public ComplexMatrix(int size) {
        this(new double[size][size], new double[size][size]);
    }

    public int size() {
        return re.length;
    }

    /** Returns {@code factor} times this, plus {@code diagonal} times the identity. */
    public ComplexMatrix scaled(double factor, double diagonal) {
        ComplexMatrix result = new ComplexMatrix(size());
        for (int i = 0; i < size(); i++) {
            Vectors.addScaled(result.re[i], factor, re[i], size());
            Vectors.addScaled(result.im[i], factor, im[i], size());
            result.re[i][i] += diagonal;
        }
        return result;
    }

    /** Replaces a vector by its product with this matrix. */
    public void multiply(double[] vectorRe, double[] vectorIm) {
        double[] a = vectorRe.clone();
        double[] b = vectorIm.clone();
        for (int i = 0; i < size(); i++) {
            vectorRe[i] = Vectors.dot(re[i], a, size()) - Vectors.dot(im[i], b, size());
            vectorIm[i] = Vectors.dot(re[i], b, size()) + Vectors.dot(im[i], a, size());
        }
    }

    /**
     * Overwrites this with its LU factors, the diagonal with its reciprocals. A passive network's matrix has a positive
     * definite Hermitian part, and so needs no pivoting.
     */
    public ComplexMatrix factor() {
        int size = size();
        for (int k = 0; k < size; k++) {
            Interruption.check();
            double[] pivotRe = re[k], pivotIm = im[k];
            double squared = pivotRe[k] * pivotRe[k] + pivotIm[k] * pivotIm[k];
            pivotRe[k] /= squared;
            pivotIm[k] /= -squared;
            for (int i = k + 1; i < size; i++) {
                double[] rowRe = re[i], rowIm = im[i];
                double a = rowRe[k] * pivotRe[k] - rowIm[k] * pivotIm[k];
                double b = rowRe[k] * pivotIm[k] + rowIm[k] * pivotRe[k];
                rowRe[k] = a;
                rowIm[k] = b;
                for (int j = k + 1; j < size; j++) {
                    rowRe[j] -= a * pivotRe[j] - b * pivotIm[j];
                    rowIm[j] -= a * pivotIm[j] + b * pivotRe[j];
                }
            }
        }
        return this;
    }

    /** Replaces a right-hand side by the solution. This must have been {@linkplain #factor factored}. */
    public void solve(double[] vectorRe, double[] vectorIm) {
        for (int i = 0; i < size(); i++) {
            subtractKnown(i, 0, i, vectorRe, vectorIm);
        }
        for (int i = size() - 1; i >= 0; i--) {
            subtractKnown(i, i + 1, size(), vectorRe, vectorIm);
            double a = vectorRe[i];
            vectorRe[i] = a * re[i][i] - vectorIm[i] * im[i][i];
            vectorIm[i] = a * im[i][i] + vectorIm[i] * re[i][i];
        }
    }

    private void subtractKnown(int row, int from, int to, double[] vectorRe, double[] vectorIm) {
        double[] rowRe = re[row], rowIm = im[row];
        double a = 0;
        double b = 0;
        for (int j = from; j < to; j++) {
            a += rowRe[j] * vectorRe[j] - rowIm[j] * vectorIm[j];
            b += rowRe[j] * vectorIm[j] + rowIm[j] * vectorRe[j];
        }
        vectorRe[row] -= a;
        vectorIm[row] -= b;
    }
}
