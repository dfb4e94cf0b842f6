package org.arraysynth.core.internal.kernel;

import java.util.Arrays;
import org.arraysynth.core.internal.Trig;

/**
 * Samples in vector lanes. For s = cos or sin, s((B + b)δ) + s((b − B)δ) = 2 cos(Bδ) · s(bδ), so one short row of s(bδ)
 * for each term yields every later block of samples by a multiply-add loop that the JIT vectorises. Lanes never mix, so
 * the bits are the same with any vector width or none.
 */
final class LaneSampler implements Sampler {
    /** Each value of a row waits six cycles for the one before it, in which a core can work on this many rows. */
    private static final int ABREAST = 10;

    /** Rows are stored in a ring, to stay in the first cache. It holds those being filled and those not yet added. */
    private static final int RING = ABREAST + Series.BLOCK;

    private final int width;

    /** The ring, and then each block's sums. */
    private final double[][] lanes;

    /** Each term's row, which lies in the ring. */
    private final double[][] rows;

    /** Each term's weight · cos(Bδ), for block −1, block 0 and so on. */
    private final double[][] scales;

    private final double[] stepCosines;
    private final double[] stepSines;
    private final double[] blockCosines;

    LaneSampler(Series series, int maxCount) {
        // Rows are filled one value at a time and each block pays for a loop's start, so balance the two.
        width = 32 * (int) Math.ceil(Math.sqrt(16.0 * maxCount) / 32);
        int blocks = maxCount / width + 1;
        int padded = series.positions.length + ABREAST;
        lanes = Lanes.allocate(RING + blocks, width);
        rows = new double[padded][];
        Arrays.setAll(rows, n -> lanes[n % RING]);
        scales = new double[blocks + 1][series.positions.length];
        stepCosines = new double[padded];
        stepSines = new double[padded];
        blockCosines = new double[padded];
    }

    @Override
    public void sample(Series series, double step, int count, double[] re, double[] im) {
        int blocks = (count + width - 1) / width;
        Trig.cosTurns(series.positions, step, stepCosines);
        Trig.cosTurns(series.positions, step * width, blockCosines);
        scale(series.weights, blocks);
        sumRows(series.count, count, 1, stepCosines);
        unfold(count, 1, re);
        for (int m = 0; m < count; m++) {
            re[PAD + m] += series.centreWeight;
        }
        if (!series.symmetric) {
            for (int n = 0; n < series.count; n++) {
                stepSines[n] = Trig.sinTurns(series.positions[n] * step);
            }
            sumRows(series.count, count, 0, stepSines);
            // At b = 0 the identity reads 0 = 0 for sines, so those samples are summed directly.
            for (int block = 1; block < blocks; block++) {
                lanes[RING + block][0] = sineSum(series, step * width * block);
            }
            unfold(count, -1, im);
        }
    }

    private void scale(double[] weights, int blocks) {
        for (int n = 0; n < weights.length; n++) {
            scales[0][n] = weights[n] * blockCosines[n];
        }
        System.arraycopy(weights, 0, scales[1], 0, weights.length);
        for (int block = 1; block < blocks; block++) {
            double[] previous = scales[block - 1], current = scales[block], next = scales[block + 1];
            for (int n = 0; n < next.length; n++) {
                next[n] = 2 * blockCosines[n] * current[n] - previous[n];
            }
        }
    }

    /** Sums, for each block, the scaled rows that begin with {@code first} and each term's {@code second}. */
    private void sumRows(int termCount, int count, double first, double[] second) {
        for (int block = 0; block * width < count; block++) {
            Arrays.fill(lanes[RING + block], 0);
        }
        int filled = 0;
        for (int n = 0; n < termCount; n += Series.BLOCK) {
            if (filled < Math.min(n + Series.BLOCK, termCount)) {
                fillRows(filled, first, second);
                filled += ABREAST;
            }
            for (int block = 0; block * width < count; block++) {
                addRows(n, scales[block + 1], lanes[RING + block], Math.min(width, count - block * width));
            }
        }
    }

    private void fillRows(int n, double first, double[] second) {
        double[] r0 = rows[n], r1 = rows[n + 1], r2 = rows[n + 2], r3 = rows[n + 3], r4 = rows[n + 4];
        double[] r5 = rows[n + 5], r6 = rows[n + 6], r7 = rows[n + 7], r8 = rows[n + 8], r9 = rows[n + 9];
        double[] c = stepCosines;
        double k0 = 2 * c[n], k1 = 2 * c[n + 1], k2 = 2 * c[n + 2], k3 = 2 * c[n + 3], k4 = 2 * c[n + 4];
        double k5 = 2 * c[n + 5], k6 = 2 * c[n + 6], k7 = 2 * c[n + 7], k8 = 2 * c[n + 8], k9 = 2 * c[n + 9];
        double a0 = first, a1 = a0, a2 = a0, a3 = a0, a4 = a0, a5 = a0, a6 = a0, a7 = a0, a8 = a0, a9 = a0;
        double b0 = second[n], b1 = second[n + 1], b2 = second[n + 2], b3 = second[n + 3], b4 = second[n + 4];
        double b5 = second[n + 5], b6 = second[n + 6], b7 = second[n + 7], b8 = second[n + 8], b9 = second[n + 9];
        for (int b = 0; b < width; b += 2) {
            a0 = storeAndStep(r0, b, a0, b0, k0);
            a1 = storeAndStep(r1, b, a1, b1, k1);
            a2 = storeAndStep(r2, b, a2, b2, k2);
            a3 = storeAndStep(r3, b, a3, b3, k3);
            a4 = storeAndStep(r4, b, a4, b4, k4);
            a5 = storeAndStep(r5, b, a5, b5, k5);
            a6 = storeAndStep(r6, b, a6, b6, k6);
            a7 = storeAndStep(r7, b, a7, b7, k7);
            a8 = storeAndStep(r8, b, a8, b8, k8);
            a9 = storeAndStep(r9, b, a9, b9, k9);
            b0 = k0 * a0 - b0;
            b1 = k1 * a1 - b1;
            b2 = k2 * a2 - b2;
            b3 = k3 * a3 - b3;
            b4 = k4 * a4 - b4;
            b5 = k5 * a5 - b5;
            b6 = k6 * a6 - b6;
            b7 = k7 * a7 - b7;
            b8 = k8 * a8 - b8;
            b9 = k9 * a9 - b9;
        }
    }

    /** Stores two values of a row, and returns the one after them. */
    private static double storeAndStep(double[] row, int at, double value, double next, double twiceCos) {
        row[at] = value;
        row[at + 1] = next;
        return twiceCos * next - value;
    }

    // A padding term has the scale 0, so it does not matter what its row was left with.
    private void addRows(int n, double[] scale, double[] sums, int length) {
        double[] r0 = rows[n], r1 = rows[n + 1], r2 = rows[n + 2], r3 = rows[n + 3];
        double[] r4 = rows[n + 4], r5 = rows[n + 5], r6 = rows[n + 6], r7 = rows[n + 7];

        double a0 = scale[n], a1 = scale[n + 1], a2 = scale[n + 2], a3 = scale[n + 3];
        double a4 = scale[n + 4], a5 = scale[n + 5], a6 = scale[n + 6], a7 = scale[n + 7];
        int end = Lanes.bounded(length);
        for (int b = 0; b < end; b++) {
            sums[b] = sums[b]
                    + ((a0 * r0[b] + a1 * r1[b]) + (a2 * r2[b] + a3 * r3[b]))
                    + ((a4 * r4[b] + a5 * r5[b]) + (a6 * r6[b] + a7 * r7[b]));
        }
    }

    private void unfold(int count, double parity, double[] out) {
        System.arraycopy(lanes[RING], 0, out, PAD, Math.min(width, count));
        for (int block = 1; block * width < count; block++) {
            double[] sums = lanes[RING + block];
            int origin = PAD + block * width;
            int length = Math.min(width, count - block * width);
            out[origin] = sums[0];
            for (int b = 1; b < length; b++) {
                out[origin + b] = 2 * sums[b] - parity * out[origin - b];
            }
        }
    }

    private static double sineSum(Series series, double u) {
        double sum = 0;
        for (int n = 0; n < series.count; n++) {
            sum += series.weights[n] * Trig.sinTurns(series.positions[n] * u);
        }
        return sum;
    }
}
