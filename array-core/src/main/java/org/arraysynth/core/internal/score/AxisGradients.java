package org.arraysynth.core.internal.score;

import java.util.Arrays;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.geometry.Axis;
import org.arraysynth.core.internal.geometry.Terms;

/** One axis's levels in chosen directions, and their gradients in its coordinates. Not thread-safe. */
final class AxisGradients {
    /** Sines and cosines are worked out for several directions at once, to fill the vector lanes, but stay in the cache. */
    private static final int TABLE_LENGTH = 512;

    private final Axis axis;

    // For a stretch of the directions, each term's value in turn.
    private final double[] cos;
    private final double[] sin;

    AxisGradients(Axis axis) {
        this.axis = axis;
        cos = new double[Math.max(TABLE_LENGTH, axis.count())];
        sin = new double[cos.length];
    }

    /** Returns the most directions that {@link #prepare} takes. */
    int maxDirections(Terms terms) {
        return cos.length / terms.count;
    }

    /** Takes {@code count} directions from index {@code from} on. */
    void prepare(Terms terms, double[] directions, int from, int count) {
        int length = 0;
        for (int k = from; k < from + count; k++) {
            for (int n = 0; n < terms.count; n++) {
                sin[length++] = terms.positions[n] * directions[k];
            }
        }
        // One series, for half the angle, gives both. The sine is then good to 1e-8, which a gradient can spare.
        Trig.sinOfHalfTurns(sin, length);
        for (int i = 0; i < length; i++) {
            cos[i] = 1 - 2 * sin[i] * sin[i];
        }
        for (int i = 0; i < length; i++) {
            sin[i] = 2 * sin[i] * Math.sqrt(Math.abs(1 - sin[i] * sin[i]));
        }
    }

    /**
     * Returns the level in the prepared direction of an index, which is u, and writes its gradient from {@code offset} on.
     * The level is stationary in u at a peak, so the peak's own movement adds nothing.
     */
    double differentiate(Terms terms, double[] point, int index, double u, double[] gradient, int offset) {
        double[] weights = terms.weights;
        int row = index * terms.count;
        double re = terms.centreWeight;
        double im = 0;
        for (int n = 0; n < terms.count; n++) {
            re += weights[n] * cos[row + n];
            im += weights[n] * sin[row + n];
        }
        im = terms.symmetric ? 0 : im;
        double level = Math.sqrt(re * re + im * im);
        double unitRe = level > 0 ? re / level : 1;
        double unitIm = level > 0 ? im / level : 0;
        if (gradient.length > axis.end() - axis.start()) {
            Arrays.fill(gradient, 0);
        }

        // A gap moves every element outside it.
        double scale = 2 * Math.PI * u * axis.gapRange();
        int first = terms.symmetric ? 0 : 1;
        double outside = 0;
        for (int i = axis.gapVariables() - 1; i >= 0; i--) {
            outside += weights[first + i] * (unitIm * cos[row + first + i] - unitRe * sin[row + first + i]);
            gradient[offset + i] = scale * outside;
        }
        if (axis.gapVariables() > 0 && terms.symmetric && !terms.hasCentre) {
            gradient[offset] /= 2;
        }
        axis.pullBackAperture(point, gradient, offset);

        // An amplitude raises its own term, and the peak that every level is relative to.
        if (axis.amplitudeVariables() > 0) {
            double perAmplitude = (1 - axis.feed().floor()) / terms.totalAmplitude;
            int at = offset + axis.gapVariables();
            if (terms.hasCentre) {
                gradient[at++] = perAmplitude * (unitRe - level);
            }
            for (int n = 0; n < terms.count; n++) {
                gradient[at + n] = (terms.symmetric ? 2 : 1)
                        * perAmplitude
                        * (unitRe * cos[row + n] + unitIm * sin[row + n] - level);
            }
        }
        return level;
    }
}
