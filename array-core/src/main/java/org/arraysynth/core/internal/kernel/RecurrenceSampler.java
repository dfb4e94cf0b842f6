package org.arraysynth.core.internal.kernel;

import java.util.Arrays;
import org.arraysynth.core.internal.Trig;

/**
 * Samples eight terms abreast, in registers. For s = cos or sin, s(m + j) + s(m − j) = 2 cos(jδ) · s(m), so each term is
 * stepped only to every fourth sample, and the three after it take one multiply and one add. For short patterns this
 * beats the JIT's vector loops, which spend their first and last iterations on scalars.
 */
final class RecurrenceSampler implements Sampler {
    // 2 cos(jδ) of each term in the block, for j = 1 to 4.
    private final double[] one = new double[Series.BLOCK];
    private final double[] two = new double[Series.BLOCK];
    private final double[] three = new double[Series.BLOCK];
    private final double[] four = new double[Series.BLOCK];
    private final double[] current = new double[Series.BLOCK];
    private final double[] previous = new double[Series.BLOCK];

    @Override
    public void sample(Series series, double step, int count, double[] re, double[] im) {
        int end = PAD + count;
        Arrays.fill(re, PAD, end + SLACK, 0);
        if (!series.symmetric) {
            Arrays.fill(im, PAD, end + SLACK, 0);
        }
        for (int block = 0; block < series.count; block += Series.BLOCK) {
            for (int i = 0; i < Series.BLOCK; i++) {
                double k = twiceCos(angle(series, block + i, step));
                one[i] = k;
                two[i] = k * k - 2;
                three[i] = k * (two[i] - 1);
                four[i] = two[i] * two[i] - 2;
                current[i] = series.weights[block + i];
                previous[i] = current[i] * four[i] / 2;
            }
            accumulate(re, end);
            if (!series.symmetric) {
                beginSines(series, block, step, im);
                accumulate(im, end);
            }
        }
        finish(series, count, re, im);
    }

    /** Turns the accumulated sums into samples. */
    static void finish(Series series, int count, double[] re, double[] im) {
        int end = PAD + count;
        for (int j = 1; j < 4; j++) {
            re[PAD + j] = re[PAD + j] / 2 + series.centreWeight;
        }
        re[PAD] += series.centreWeight;
        unfold(re, end, series.centreWeight);
        if (!series.symmetric) {
            unfold(im, end, 0);
        }
    }

    /** Returns δ, by which a term turns from one sample to the next. */
    static double angle(Series series, int n, double step) {
        return 2 * Math.PI * step * series.positions[n];
    }

    static double firstSine(Series series, int n, double step) {
        return series.weights[n] * Trig.sinTurns(series.positions[n] * step);
    }

    // No term turns by as much as a radian between samples, so a short series needs no range reduction.
    static double twiceCos(double x) {
        double s = x * x;
        double s2 = s * s;
        double low = (2 - s) + s2 * (1.0 / 12 - s * (1.0 / 360));
        double high = (1.0 / 20160 - s * (1.0 / 1814400)) + s2 * (1.0 / 239500800 - s * (1.0 / 43589145600.0));
        return low + s2 * s2 * high;
    }

    // At m = 0 the identity reads 0 = 0 for sines, so samples 1 to 3 are summed directly.
    private void beginSines(Series series, int block, double step, double[] im) {
        for (int i = 0; i < Series.BLOCK; i++) {
            double first = firstSine(series, block + i, step);
            im[PAD + 1] += first;
            im[PAD + 2] += first * one[i];
            im[PAD + 3] += first * (two[i] + 1);
            current[i] = 0;
            previous[i] = -first * one[i] * two[i];
        }
    }

    /** Adds s(m) to sample m, and s(m + j) + s(m − j) to sample m + j. */
    private void accumulate(double[] sums, int end) {
        double p0 = one[0], p1 = one[1], p2 = one[2], p3 = one[3];
        double p4 = one[4], p5 = one[5], p6 = one[6], p7 = one[7];
        double q0 = two[0], q1 = two[1], q2 = two[2], q3 = two[3];
        double q4 = two[4], q5 = two[5], q6 = two[6], q7 = two[7];
        double r0 = three[0], r1 = three[1], r2 = three[2], r3 = three[3];
        double r4 = three[4], r5 = three[5], r6 = three[6], r7 = three[7];
        double k0 = four[0], k1 = four[1], k2 = four[2], k3 = four[3];
        double k4 = four[4], k5 = four[5], k6 = four[6], k7 = four[7];
        double a0 = current[0], a1 = current[1], a2 = current[2], a3 = current[3];
        double a4 = current[4], a5 = current[5], a6 = current[6], a7 = current[7];
        double b0 = previous[0], b1 = previous[1], b2 = previous[2], b3 = previous[3];
        double b4 = previous[4], b5 = previous[5], b6 = previous[6], b7 = previous[7];
        for (int m = PAD; m < end; m += 4) {
            sums[m] += ((a0 + a1) + (a2 + a3)) + ((a4 + a5) + (a6 + a7));
            sums[m + 1] += ((p0 * a0 + p1 * a1) + (p2 * a2 + p3 * a3)) + ((p4 * a4 + p5 * a5) + (p6 * a6 + p7 * a7));
            sums[m + 2] += ((q0 * a0 + q1 * a1) + (q2 * a2 + q3 * a3)) + ((q4 * a4 + q5 * a5) + (q6 * a6 + q7 * a7));
            sums[m + 3] += ((r0 * a0 + r1 * a1) + (r2 * a2 + r3 * a3)) + ((r4 * a4 + r5 * a5) + (r6 * a6 + r7 * a7));
            double c0 = k0 * a0 - b0, c1 = k1 * a1 - b1, c2 = k2 * a2 - b2, c3 = k3 * a3 - b3;
            double c4 = k4 * a4 - b4, c5 = k5 * a5 - b5, c6 = k6 * a6 - b6, c7 = k7 * a7 - b7;
            b0 = a0;
            a0 = c0;
            b1 = a1;
            a1 = c1;
            b2 = a2;
            a2 = c2;
            b3 = a3;
            a3 = c3;
            b4 = a4;
            a4 = c4;
            b5 = a5;
            a5 = c5;
            b6 = a6;
            a6 = c6;
            b7 = a7;
            a7 = c7;
        }
    }

    private static void unfold(double[] sums, int end, double constant) {
        // The three samples before m stay in registers: reading them back would make each step wait for memory.
        double first = sums[PAD + 1], second = sums[PAD + 2], third = sums[PAD + 3];
        for (int m = PAD + 4; m < end; m += 4) {
            double next = sums[m + 1] + 2 * constant - third;
            second = sums[m + 2] + 2 * constant - second;
            third = sums[m + 3] + 2 * constant - first;
            first = next;
            sums[m] += constant;
            sums[m + 1] = first;
            sums[m + 2] = second;
            sums[m + 3] = third;
        }
    }
}
