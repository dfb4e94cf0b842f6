package org.arraysynth.core.internal.geometry;

import java.util.Arrays;
import org.arraysynth.core.internal.Numbers;

/** One axis of a line or grid. Its coordinates are its gaps, from the centre outward if it is symmetric, and begin at {@code start}. */
public final class Axis {
    public final AxisLimits limits;
    private final int count;
    private final boolean symmetric;
    private final int gapCount;
    private final boolean centreGap;
    private final double minGap;
    private final double gapRange;
    private final int gapVariables;
    /** Σ multiplicity · coordinate at the longest aperture. */
    private final double gapTotal;

    private final boolean keepsAperture;
    private final boolean capsAperture;

    Axis(AxisLimits limits) {
        this.limits = limits;
        count = limits.count();
        symmetric = limits.symmetric();
        gapCount = symmetric ? count / 2 : count - 1;
        centreGap = symmetric && count % 2 == 0;

        double least = limits.minSpacing();
        double range = limits.maxSpacing() - least;
        double slack = limits.widest() - (count - 1) * least;
        boolean fixed = limits.aperture().isPresent();
        boolean capped = limits.maxAperture() < (count - 1) * limits.maxSpacing();
        if (fixed || capped) {
            range = Math.min(range, symmetric && !centreGap ? slack / 2 : slack);
            if (slack < 1e-9 || (fixed && (gapCount == 1 || slack > (count - 1) * range - 1e-9))) {
                least = limits.widest() / (count - 1);
                range = 0;
            }
        }
        minGap = least;
        gapRange = range;
        gapVariables = range > 0 ? gapCount : 0;
        gapTotal = range > 0 ? slack / range : 0;
        keepsAperture = fixed && range > 0;
        capsAperture = capped && range > 0;
    }

    public int gapVariables() {
        return gapVariables;
    }

    public double minGap() {
        return minGap;
    }

    /** Returns the wavelengths that a gap gains as its coordinate goes from 0 to 1. */
    public double gapRange() {
        return gapRange;
    }

    /** Tells whether the gaps can move but must keep their sum. */
    public boolean keepsAperture() {
        return keepsAperture;
    }

    /** Tells whether the gaps can overrun a largest aperture. Clamped ones then shrink to fit it. */
    public boolean capsAperture() {
        return capsAperture;
    }

    /** Returns the share of a coordinate's range within which a layout stays recognisable. */
    public double localScale() {
        return capsAperture ? Math.min(1, 2 * gapTotal / (count - 1)) : 1;
    }

    /** Returns the wavelengths by which the unclamped gaps overrun the longest aperture, and adds {@code factor} times the gradient from {@code offset} on. */
    public double overrun(double[] point, int start, double factor, double[] gradient, int offset) {
        double sum = 0;
        for (int i = 0; i < gapVariables; i++) {
            sum += multiplicity(i) * point[start + i];
            gradient[offset + i] += factor * gapRange * multiplicity(i);
        }
        return gapRange * (sum - gapTotal);
    }

    /** Returns how many gaps of the array a coordinate stands for. */
    public int multiplicity(int gap) {
        return !symmetric || (centreGap && gap == 0) ? 1 : 2;
    }

    /** Returns the amplitude that an element takes. Those of a symmetric axis count from the centre outward. */
    int groupOf(int element) {
        return symmetric ? Math.max(element, count - 1 - element) - count / 2 : element;
    }

    /** Rescales the coordinates in place so that they fill a fixed aperture, or fit a largest one, as they stand. */
    public void fitAperture(double[] point, int start) {
        double sum = gapSum(point, start, true);
        for (int i = start; i < start + gapVariables; i++) {
            point[i] = shift(sum) + scale(sum) * Numbers.unit(point[i]);
        }
    }

    /** Writes the centred positions without allocating, of a symmetric axis the positive ones only, and returns the aperture. */
    public double writePositions(double[] point, int start, boolean clamped, double[] positions) {
        double sum = gapSum(point, start, clamped);
        double base = minGap + gapRange * shift(sum);
        double range = gapRange * scale(sum);
        int first = symmetric ? 0 : 1;
        double position = 0;
        for (int i = 0; i < gapCount; i++) {
            double gap = gapVariables == 0
                    ? base
                    : base + range * (clamped ? Numbers.unit(point[start + i]) : point[start + i]);
            position += centreGap && i == 0 ? gap / 2 : gap;
            positions[first + i] = position;
        }
        if (!symmetric) {
            positions[0] = 0;
            for (int n = 0; n < count; n++) {
                positions[n] -= position / 2;
            }
        }
        return symmetric ? 2 * position : position;
    }

    /** Returns every position, ascending. */
    public double[] positions(double[] point, int start, boolean clamped) {
        double[] listed = new double[count];
        writePositions(point, start, clamped, listed);
        double[] mirrored = new double[count];
        for (int i = 0; i < gapCount && symmetric; i++) {
            mirrored[gapCount - 1 - i] = -listed[i];
            mirrored[count - gapCount + i] = listed[i];
        }
        return symmetric ? mirrored : listed;
    }

    /** Turns derivatives in each element's position into derivatives in the coordinates. */
    void pullBack(double[] point, int start, double[] byPosition, double[] gradient) {
        // A gap moves every element outside it. An asymmetric line then moves back by half, to stay centred.
        double outside = symmetric ? 0 : -Arrays.stream(byPosition).sum() / 2;
        for (int i = gapVariables - 1; i >= 0; i--) {
            int n = count - gapCount + i;
            outside += symmetric ? byPosition[n] - byPosition[count - 1 - n] : byPosition[n];
            gradient[start + i] = gapRange * (centreGap && i == 0 ? outside / 2 : outside);
        }
        pullBackAperture(point, start, gradient, start);
    }

    /** Carries derivatives in the rescaled gaps, stored from {@code offset} on, back through the rescaling to a fixed aperture. */
    public void pullBackAperture(double[] point, int start, double[] gradient, int offset) {
        if (!keepsAperture()) {
            return;
        }
        double sum = gapSum(point, start, false);
        double pivot = sum >= gapTotal ? 0 : 1;
        double moment = 0;
        for (int i = 0; i < gapVariables; i++) {
            moment += gradient[offset + i] * (point[start + i] - pivot);
        }
        moment /= sum - pivot * (count - 1);
        double scale = scale(sum);
        for (int i = 0; i < gapVariables; i++) {
            gradient[offset + i] = scale * (gradient[offset + i] - multiplicity(i) * moment);
        }
    }

    /** Writes the coordinates of ascending positions. */
    public void encode(double[] positions, double[] point, int start) {
        double[] gaps = Numbers.differences(positions);
        for (int i = 0; i < gapVariables; i++) {
            double gap = symmetric ? (gaps[gaps.length - gapCount + i] + gaps[gapCount - 1 - i]) / 2 : gaps[i];
            point[start + i] = Numbers.unit((gap - minGap) / gapRange);
        }
        if (keepsAperture) {
            spreadOverBox(point, start);
        } else if (capsAperture) {
            fitAperture(point, start);
        }
    }

    // Decoding scales surplus away, so enlarging changes no design. It puts a seed on the scale of random points.
    private void spreadOverBox(double[] point, int start) {
        fitAperture(point, start);
        double largest = Numbers.max(Arrays.copyOfRange(point, start, start + gapVariables));
        double factor = Math.max(1, Math.min(1 / largest, 0.5 * (count - 1) / gapTotal));
        for (int i = start; i < start + gapVariables; i++) {
            point[i] = Numbers.unit(point[i] * factor);
        }
    }

    // Too long an array shrinks toward the least gaps, and too short a one grows toward the largest.
    private double scale(double sum) {
        if (!keepsAperture) {
            return sum > gapTotal ? gapTotal / sum : 1;
        }
        return sum >= gapTotal ? gapTotal / sum : (count - 1 - gapTotal) / (count - 1 - sum);
    }

    private double shift(double sum) {
        return keepsAperture && sum < gapTotal ? 1 - scale(sum) : 0;
    }

    private double gapSum(double[] point, int start, boolean clamped) {
        double sum = 0;
        for (int i = 0; i < gapVariables && (keepsAperture || (capsAperture && clamped)); i++) {
            sum += multiplicity(i) * (clamped ? Numbers.unit(point[start + i]) : point[start + i]);
        }
        return sum;
    }
}
