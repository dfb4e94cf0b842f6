package org.arraysynth.core.internal.kernel;

/** The few samples of a pattern that may lie beside its highest side lobe. The others need no closer look. */
final class HighSamples {
    /** In a shorter pattern, a vector loop saves less than it costs to start. */
    private static final int MIN_VECTOR_LENGTH = 200;

    private final double[] before;
    private final double[] ceilings;

    /** The first {@link #count} of these are the samples, in order. */
    final int[] indices;

    int count;

    /** The largest magnitude among all the samples. */
    double highest;

    HighSamples(int maxLength) {
        double[][] rows = Lanes.allocate(2, maxLength);
        before = rows[0];
        ceilings = rows[1];
        indices = new int[maxLength];
    }

    // Magnitudes order as their bits do, and integers compare faster.
    static double highest(double[] levels, int first, int last) {
        long highest = 0;
        for (int i = first; i <= last; i++) {
            highest = Math.max(highest, Double.doubleToRawLongBits(levels[i]) & Long.MAX_VALUE);
        }
        return Double.longBitsToDouble(highest);
    }

    /** Lists at least each sample that reaches {@code share} of the highest, itself or by a parabola that it tops. */
    void find(double[] levels, int first, int last, double share) {
        count = 0;
        if (last >= MIN_VECTOR_LENGTH) {
            findInLanes(levels, first, last, share);
            return;
        }
        highest = highest(levels, first, last);
        double floor = share * highest;
        for (int i = first; i <= last; i++) {
            if (ceiling(levels[i - 1], levels[i], levels[i + 1]) >= floor) {
                indices[count++] = i;
            }
        }
    }

    // A loop is vectorised only if it reads all its arrays at one index, hence the shifted copies.
    private void findInLanes(double[] levels, int first, int last, double share) {
        System.arraycopy(levels, 0, before, 1, last);
        System.arraycopy(levels, 1, ceilings, 0, last + 1);
        for (int i = 0; i <= last; i++) {
            ceilings[i] = ceiling(before[i], levels[i], ceilings[i]);
        }
        highest = 0;
        double floor = 0;
        for (int i = first; i <= last; i++) {
            if (ceilings[i] >= floor) {
                indices[count++] = i;
                highest = Math.max(highest, Math.abs(levels[i]));
                floor = share * highest;
            }
        }
    }

    // A parabola rises above the highest of its three samples by at most an eighth of the other two's difference.
    private static double ceiling(double before, double middle, double after) {
        return Math.abs(middle) + 0.125 * Math.abs(after - before);
    }
}
