package org.arraysynth.core.internal.kernel;

import java.util.Arrays;
import org.arraysynth.core.internal.Trig;

/**
 * Steps s(m + 1) = 2 cos δ · s(m) − s(m − 1) for eight terms at once, in registers. For short patterns this beats the
 * JIT's vector loops, which spend their first and last iterations on scalars.
 */
final class RecurrenceSampler implements Sampler {
    private final double[] twiceCos = new double[Terms.BLOCK];
    private final double[] current = new double[Terms.BLOCK];
    private final double[] previous = new double[Terms.BLOCK];

    @Override
    public void sample(Terms terms, double step, int count, double[] re, double[] im) {
        int end = PAD + count;
        Arrays.fill(re, PAD, end + 1, terms.centreWeight);
        if (!terms.symmetric) {
            Arrays.fill(im, PAD, end + 1, 0);
        }
        for (int block = 0; block < terms.count; block += Terms.BLOCK) {
            for (int i = 0; i < Terms.BLOCK; i++) {
                double cos = Trig.cosTurns(terms.positions[block + i] * step);
                twiceCos[i] = 2 * cos;
                current[i] = terms.weights[block + i];
                previous[i] = current[i] * cos;
            }
            accumulate(re, end);
            if (!terms.symmetric) {
                for (int i = 0; i < Terms.BLOCK; i++) {
                    current[i] = 0;
                    previous[i] = -terms.weights[block + i] * Trig.sinTurns(terms.positions[block + i] * step);
                }
                accumulate(im, end);
            }
        }
    }

    private void accumulate(double[] sums, int end) {
        double k0 = twiceCos[0], k1 = twiceCos[1], k2 = twiceCos[2], k3 = twiceCos[3];
        double k4 = twiceCos[4], k5 = twiceCos[5], k6 = twiceCos[6], k7 = twiceCos[7];
        double a0 = current[0], a1 = current[1], a2 = current[2], a3 = current[3];
        double a4 = current[4], a5 = current[5], a6 = current[6], a7 = current[7];
        double b0 = previous[0], b1 = previous[1], b2 = previous[2], b3 = previous[3];
        double b4 = previous[4], b5 = previous[5], b6 = previous[6], b7 = previous[7];
        for (int m = PAD; m < end; m += 2) {
            sums[m] += ((a0 + a1) + (a2 + a3)) + ((a4 + a5) + (a6 + a7));
            b0 = k0 * a0 - b0;
            b1 = k1 * a1 - b1;
            b2 = k2 * a2 - b2;
            b3 = k3 * a3 - b3;
            b4 = k4 * a4 - b4;
            b5 = k5 * a5 - b5;
            b6 = k6 * a6 - b6;
            b7 = k7 * a7 - b7;
            sums[m + 1] += ((b0 + b1) + (b2 + b3)) + ((b4 + b5) + (b6 + b7));
            a0 = k0 * b0 - a0;
            a1 = k1 * b1 - a1;
            a2 = k2 * b2 - a2;
            a3 = k3 * b3 - a3;
            a4 = k4 * b4 - a4;
            a5 = k5 * b5 - a5;
            a6 = k6 * b6 - a6;
            a7 = k7 * b7 - a7;
        }
    }
}
