package org.arraysynth.core.internal.kernel;

import java.util.Arrays;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.feed.FedAxis;
import org.arraysynth.core.internal.geometry.Axis;

/** One axis's levels in chosen directions, and their gradients in its coordinates. Not thread-safe. */
public final class AxisGradients {
    /** Sines and cosines are worked out for several directions at once, to fill the vector lanes, but stay in the cache. */
    private static final int TABLE_LENGTH = 512;

    private final FedAxis fed;
    private final Axis axis;

    // For a stretch of the directions, each term's value in turn.
    private final double[] cos;
    private final double[] sin;

    public AxisGradients(FedAxis fed) {
        this.fed = fed;
        axis = fed.axis();
        cos = new double[Math.max(TABLE_LENGTH, axis.limits.count())];
        sin = new double[cos.length];
    }

    /** Returns the most directions that {@link #prepare} takes. */
    public int maxDirections(Series series) {
        return cos.length / series.count;
    }

    /** Takes {@code count} directions from index {@code from} on. */
    public void prepare(Series series, double[] directions, int from, int count) {
        int length = 0;
        for (int k = from; k < from + count; k++) {
            for (int n = 0; n < series.count; n++) {
                sin[length++] = series.positions[n] * directions[k];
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
    public double differentiate(Series series, double[] point, int index, double u, double[] gradient, int offset) {
        double[] weights = series.weights;
        int row = index * series.count;
        double re = series.centreWeight;
        double im = 0;
        for (int n = 0; n < series.count; n++) {
            re += weights[n] * cos[row + n];
            im += weights[n] * sin[row + n];
        }
        im = series.symmetric ? 0 : im;
        double level = Math.sqrt(re * re + im * im);
        double unitRe = level > 0 ? re / level : 1;
        double unitIm = level > 0 ? im / level : 0;
        if (gradient.length > fed.end() - fed.start()) {
            Arrays.fill(gradient, 0);
        }

        // A gap moves every element outside it.
        double scale = 2 * Math.PI * u * axis.gapRange();
        int first = series.symmetric ? 0 : 1;
        double outside = 0;
        for (int i = axis.gapVariables() - 1; i >= 0; i--) {
            outside += weights[first + i] * (unitIm * cos[row + first + i] - unitRe * sin[row + first + i]);
            gradient[offset + i] = scale * outside;
        }
        if (axis.gapVariables() > 0 && series.symmetric && !series.hasCentre) {
            gradient[offset] /= 2;
        }
        axis.pullBackAperture(point, fed.start(), gradient, offset);

        // An amplitude raises its own term, and the peak that every level is relative to.
        if (fed.amplitudes().variables() > 0) {
            double perAmplitude = (1 - fed.amplitudes().floor()) / series.totalAmplitude;
            int at = offset + axis.gapVariables();
            if (series.hasCentre) {
                gradient[at++] = perAmplitude * (unitRe - level);
            }
            for (int n = 0; n < series.count; n++) {
                gradient[at + n] = (series.symmetric ? 2 : 1)
                        * perAmplitude
                        * (unitRe * cos[row + n] + unitIm * sin[row + n] - level);
            }
        }
        return level;
    }
}
