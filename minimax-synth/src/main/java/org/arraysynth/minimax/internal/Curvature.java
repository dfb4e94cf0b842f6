package org.arraysynth.minimax.internal;

import java.util.Arrays;
import org.arraysynth.core.EncodedAxis;
import org.arraysynth.core.internal.Vectors;

/** A BFGS estimate of the inverse Hessian. It is singular along a fixed aperture's normal, so steps keep the aperture. */
final class Curvature {

    /** First guesses at the inverse curvature: for each element of the array, in square wavelengths. */
    private static final double POSITION_FREEDOM = 0.003;

    private static final double GAP_FREEDOM = 0.005;
    private static final double AMPLITUDE_FREEDOM = 0.3;

    final double[][] inverse;

    private final int size;
    private final double[] image;

    Curvature(int size) {
        this.size = size;
        inverse = new double[size][size];
        image = new double[size];
    }

    /** Sets the estimate that holds before any step has been taken. */
    void reset(Span span) {
        double[] units = span.units();
        for (int i = 0; i < size; i++) {
            Arrays.fill(inverse[i], 0);
            inverse[i][i] = AMPLITUDE_FREEDOM / (units[i] * units[i]);
        }
        span.axes().forEach(axis -> resetGaps(axis, axis.start() - span.start()));
    }

    // Side lobes bend with each element's own position, which is a second difference in the gaps. Near the main lobe
    // they
    // bend far less, which the plain diagonal allows for.
    private void resetGaps(EncodedAxis axis, int first) {
        double unit = axis.count() / (axis.gapRange() * axis.gapRange());
        for (int i = first; i < first + axis.gaps(); i++) {
            inverse[i][i] = unit * (2 * POSITION_FREEDOM + GAP_FREEDOM);
            if (i > first) {
                inverse[i][i - 1] = -unit * POSITION_FREEDOM;
                inverse[i - 1][i] = inverse[i][i - 1];
            }
        }
        if (axis.keepsAperture()) {
            double[] normal = new double[size];
            Arrays.setAll(normal, i -> i >= first && i < first + axis.gaps() ? axis.multiplicity(i - first) : 0);
            multiply(normal, image);
            double length = Vectors.dot(normal, image, size);
            for (int i = 0; i < size; i++) {
                Vectors.addScaled(inverse[i], -image[i] / length, image, size);
            }
        }
    }

    /** Scales the estimate and with it the steps in every direction. */
    void scale(double factor) {
        for (double[] row : inverse) {
            for (int i = 0; i < size; i++) {
                row[i] *= factor;
            }
        }
    }

    void multiply(double[] vector, double[] product) {
        for (int i = 0; i < size; i++) {
            product[i] = Vectors.dot(inverse[i], vector, size);
        }
    }

    /**
     * Learns from a step, with Powell's damping to stay positive.
     *
     * @param change the change in the Lagrangian's gradient; overwritten
     * @param expected the change that the present estimate predicts
     */
    void learn(double[] step, double[] change, double[] expected) {
        double predicted = Vectors.dot(step, expected, size);
        double actual = Vectors.dot(step, change, size);
        if (!(predicted > 1e-18)) {
            return;
        }
        if (actual < 0.2 * predicted) {
            double share = 0.8 * predicted / (predicted - actual);
            for (int i = 0; i < size; i++) {
                change[i] = share * change[i] + (1 - share) * expected[i];
            }
            actual = 0.2 * predicted;
        }
        multiply(change, image);
        double along = (1 + Vectors.dot(change, image, size) / actual) / actual;
        for (int i = 0; i < size; i++) {
            Vectors.addScaled(inverse[i], along * step[i] - image[i] / actual, step, size);
            Vectors.addScaled(inverse[i], -step[i] / actual, image, size);
        }
    }
}
