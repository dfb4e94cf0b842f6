package org.arraysynth.core.internal.kernel;

import java.util.Arrays;

/**
 * Makes the sums of {@link RecurrenceSampler}, to the bit, for many layouts of one axis at once. Each layout has a vector
 * lane for its cosines and, if it is asymmetric, one for its sines. A table holds one quantity for a block of series, with
 * term t of lane i at index t · {@link #MAX_LANES} + i.
 */
final class PopulationSampler {
    /** The tables of one block then fit in a first cache of 48 KB. */
    private static final int MAX_LANES = 128;

    /** With fewer, the vector loops spend too much of their time on starting and ending to beat the registers. */
    private static final int MIN_LANES = 64;

    // Where each term of a block begins in a table.
    private static final int T1 = MAX_LANES,
            T2 = 2 * T1,
            T3 = 3 * T1,
            T4 = 4 * T1,
            T5 = 5 * T1,
            T6 = 6 * T1,
            T7 = 7 * T1;
    private static final int TABLE = Series.BLOCK * MAX_LANES;

    private final int lanesPerLayout;

    /** Each block's tables of δ, and of the first cosine or the second sine. */
    private final double[][] angles;

    private final double[][] starts;

    // The tables of 2 cos(jδ) for j = 1 to 3, and of two values of the recurrence.
    private final double[] one;
    private final double[] two;
    private final double[] three;
    private double[] current;
    private double[] previous;

    /** One value for each lane. */
    private final double[] halfSums;

    /** For each sample, one value for each lane. */
    private final double[][] sums;

    private int lanes;
    private int longest;

    PopulationSampler(Series series, int maxCount) {
        lanesPerLayout = lanesPerLayout(series);
        int blocks = series.positions.length / Series.BLOCK;
        angles = new double[blocks][TABLE];
        starts = new double[blocks][TABLE];
        int[] lengths = new int[5 + 1 + maxCount + Sampler.SLACK];
        Arrays.setAll(lengths, row -> row < 5 ? TABLE : MAX_LANES);
        double[][] rows = Lanes.allocate(lengths);
        one = rows[0];
        two = rows[1];
        three = rows[2];
        current = rows[3];
        previous = rows[4];
        halfSums = rows[5];
        sums = Arrays.copyOfRange(rows, 6, rows.length);
    }

    /** One block of cosines alone is no quicker in lanes, since the samples must then be copied out of them. */
    static int maxLayouts(Series series) {
        return series.count * lanesPerLayout(series) <= Series.BLOCK ? 1 : MAX_LANES / lanesPerLayout(series);
    }

    static int minLayouts(Series series) {
        return MIN_LANES / lanesPerLayout(series);
    }

    private static int lanesPerLayout(Series series) {
        return series.symmetric ? 1 : 2;
    }

    void clear() {
        lanes = 0;
        longest = 0;
    }

    void add(Series series, double step, int count) {
        for (int block = 0; block < angles.length; block++) {
            double[] angle = angles[block], start = starts[block];
            for (int t = 0; t < Series.BLOCK; t++) {
                int n = block * Series.BLOCK + t;
                int at = t * MAX_LANES + lanes;
                angle[at] = RecurrenceSampler.angle(series, n, step);
                start[at] = series.weights[n];
                if (!series.symmetric) {
                    angle[at + 1] = angle[at];
                    start[at + 1] = RecurrenceSampler.firstSine(series, n, step);
                }
            }
        }
        lanes += lanesPerLayout;
        longest = Math.max(longest, count);
    }

    /** Makes the sums of all the layouts added. */
    void sum() {
        for (int m = 0; m < longest + Sampler.SLACK; m++) {
            Arrays.fill(sums[m], 0);
        }
        for (int block = 0; block < angles.length; block++) {
            beginCosines(angles[block], starts[block]);
            if (lanesPerLayout == 2) {
                beginSines();
            }
            for (int m = 0; m < longest; m += 4) {
                addCurrent(sums[m]);
                addProducts(one, sums[m + 1]);
                addProducts(two, sums[m + 2]);
                addProducts(three, sums[m + 3]);
                advance();
            }
        }
    }

    /** Writes the samples of a layout, which is numbered in the order of adding. */
    void copy(int layout, Series series, int count, double[] re, double[] im) {
        copyLane(layout * lanesPerLayout, count, re);
        if (!series.symmetric) {
            copyLane(layout * lanesPerLayout + 1, count, im);
        }
        RecurrenceSampler.finish(series, count, re, im);
    }

    private void copyLane(int lane, int count, double[] into) {
        for (int m = 0; m < count + Sampler.SLACK; m++) {
            into[Sampler.PAD + m] = sums[m][lane];
        }
    }

    // A loop that writes to two arrays is not vectorised.
    private void beginCosines(double[] angle, double[] start) {
        double[] k1 = one, k2 = two, k3 = three, b = previous;
        for (int i = 0; i < TABLE; i++) {
            k1[i] = RecurrenceSampler.twiceCos(angle[i]);
        }
        for (int i = 0; i < TABLE; i++) {
            k2[i] = k1[i] * k1[i] - 2;
        }
        for (int i = 0; i < TABLE; i++) {
            k3[i] = k1[i] * (k2[i] - 1);
        }
        for (int i = 0; i < TABLE; i++) {
            b[i] = start[i] * (k2[i] * k2[i] - 2) / 2;
        }
        System.arraycopy(start, 0, current, 0, TABLE);
    }

    private void beginSines() {
        for (int table = 0; table < TABLE; table += MAX_LANES) {
            for (int lane = 1; lane < lanes; lane += 2) {
                int at = table + lane;
                double first = current[at];
                sums[1][lane] += first;
                sums[2][lane] += first * one[at];
                sums[3][lane] += first * (two[at] + 1);
                previous[at] = -first * one[at] * two[at];
                current[at] = 0;
            }
        }
    }

    private void addCurrent(double[] into) {
        double[] a = current;
        int end = Lanes.bounded(lanes);
        for (int i = 0; i < end; i++) {
            into[i] += ((a[i] + a[T1 + i]) + (a[T2 + i] + a[T3 + i]))
                    + ((a[T4 + i] + a[T5 + i]) + (a[T6 + i] + a[T7 + i]));
        }
    }

    private void addProducts(double[] k, double[] into) {
        double[] a = current, half = halfSums;
        int end = Lanes.bounded(lanes);
        for (int i = 0; i < end; i++) {
            half[i] = k[i] * a[i] + k[T1 + i] * a[T1 + i];
        }
        for (int i = 0; i < end; i++) {
            half[i] += k[T2 + i] * a[T2 + i] + k[T3 + i] * a[T3 + i];
        }
        for (int i = 0; i < end; i++) {
            into[i] += half[i]
                    + ((k[T4 + i] * a[T4 + i] + k[T5 + i] * a[T5 + i])
                            + (k[T6 + i] * a[T6 + i] + k[T7 + i] * a[T7 + i]));
        }
    }

    private void advance() {
        double[] k2 = two, a = current, b = previous;
        for (int i = 0; i < TABLE; i++) {
            b[i] = (k2[i] * k2[i] - 2) * a[i] - b[i];
        }
        previous = a;
        current = b;
    }
}
