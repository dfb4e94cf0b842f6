package org.arraysynth.core.internal.kernel;

import java.util.Arrays;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;
import org.jspecify.annotations.Nullable;

/**
 * Samples by a non-uniform FFT: each term is spread over a regular grid with a Gaussian, the grid is transformed, and
 * the Gaussian's own transform is divided out. The error is about 1e-7 of the peak.
 */
final class FftSampler implements Sampler {
    private static final int TAPS = 16;
    private static final double VARIANCE = 1.6;
    private static final double[] TAP_DECAY = new double[TAPS];

    static {
        Arrays.setAll(TAP_DECAY, tap -> StrictMath.exp(-tap * tap / (2 * VARIANCE)));
    }

    /** One plan for each power of two, made when it is first needed. */
    private final @Nullable Plan[] plans = new Plan[Integer.SIZE];

    @Override
    public void sample(Series series, double step, int count, double[] re, double[] im) {
        // Only the lowest quarter of the spectrum is clear of the Gaussian's aliases.
        int bits = Math.max(6, Integer.SIZE - Integer.numberOfLeadingZeros(4 * count - 1));
        Plan plan = plans[bits];
        if (plan == null) {
            plan = new Plan(1 << bits);
            plans[bits] = plan;
        }
        plan.spread(series, step);
        plan.transform();
        plan.extract(count, series.centreWeight, re, im);
    }

    /** A real transform of {@code size} points, done as a complex one of half the size. */
    private static final class Plan {
        private final int size;
        private final int half;

        /** Interleaved real and imaginary parts, which is also the real grid in natural order. */
        private final double[] data;

        private final double[] twiddles;
        private final double[] correction;
        private final int[] reversed;

        Plan(int size) {
            this.size = size;
            half = size / 2;
            data = new double[size];
            twiddles = new double[2 * size];
            Arrays.setAll(
                    twiddles,
                    i -> i % 2 == 0
                            ? Trig.cosTurns((double) (i >> 1) / size)
                            : Trig.sinTurns((double) (i >> 1) / size));
            correction = Numbers.map(
                    Numbers.spaced(0, 0.25, size / 4 + 1),
                    f -> 0.5
                            * StrictMath.exp(2 * Math.PI * Math.PI * VARIANCE * f * f)
                            / Math.sqrt(2 * Math.PI * VARIANCE));
            reversed = new int[half];
            Arrays.setAll(reversed, i -> 2 * (Integer.reverse(i) >>> (Integer.numberOfLeadingZeros(half) + 1)));
        }

        void spread(Series series, double step) {
            Arrays.fill(data, 0);
            for (int n = 0; n < series.count; n++) {
                double place = series.positions[n] * step * size;
                int first = (int) Math.floor(place) - TAPS / 2 + 1;
                double distance = place - first;
                double value = series.weights[n] * StrictMath.exp(-distance * distance / (2 * VARIANCE));
                double growth = StrictMath.exp(distance / VARIANCE);
                for (int tap = 0; tap < TAPS; tap++) {
                    data[(first + tap) & (size - 1)] += value * TAP_DECAY[tap];
                    value *= growth;
                }
            }
        }

        // Decimation in frequency, two levels a pass. The result is left in bit-reversed order.
        void transform() {
            int span = half;
            for (; span >= 4; span /= 4) {
                for (int start = 0; start < size; start += 2 * span) {
                    butterflies(start, span / 2, 2 * size / span);
                }
            }
            for (int i = 0; span == 2 && i < size; i += 4) {
                double re = data[i + 2];
                double im = data[i + 3];
                data[i + 2] = data[i] - re;
                data[i + 3] = data[i + 1] - im;
                data[i] += re;
                data[i + 1] += im;
            }
        }

        private void butterflies(int start, int quarter, int stride) {
            double[] z = data;
            for (int a = start, t = 0; a < start + quarter; a += 2, t += stride) {
                int b = a + quarter, c = b + quarter, d = c + quarter;
                double sumRe = z[a] + z[c], sumIm = z[a + 1] + z[c + 1];
                double diffRe = z[a] - z[c], diffIm = z[a + 1] - z[c + 1];
                double oddSumRe = z[b] + z[d], oddSumIm = z[b + 1] + z[d + 1];
                double turnedRe = z[d + 1] - z[b + 1], turnedIm = z[b] - z[d];
                z[a] = sumRe + oddSumRe;
                z[a + 1] = sumIm + oddSumIm;
                store(b, sumRe - oddSumRe, sumIm - oddSumIm, 2 * t);
                store(c, diffRe + turnedRe, diffIm + turnedIm, t);
                store(d, diffRe - turnedRe, diffIm - turnedIm, 3 * t);
            }
        }

        private void store(int at, double re, double im, int twiddle) {
            double cos = twiddles[twiddle];
            double sin = twiddles[twiddle + 1];
            data[at] = re * cos - im * sin;
            data[at + 1] = re * sin + im * cos;
        }

        void extract(int count, double constant, double[] re, double[] im) {
            for (int m = 0; m < count; m++) {
                int up = reversed[m];
                int down = reversed[(half - m) & (half - 1)];
                double oddRe = data[up + 1] + data[down + 1];
                double oddIm = data[down] - data[up];
                double cos = twiddles[2 * m];
                double sin = twiddles[2 * m + 1];
                re[PAD + m] = constant + correction[m] * (data[up] + data[down] + oddRe * cos - oddIm * sin);
                im[PAD + m] = correction[m] * (data[up + 1] - data[down + 1] + oddRe * sin + oddIm * cos);
            }
        }
    }
}
