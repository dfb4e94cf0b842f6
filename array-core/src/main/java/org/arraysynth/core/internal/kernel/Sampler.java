package org.arraysynth.core.internal.kernel;

/** Samples an array factor at u = 0, step, 2 · step and so on. Implementations hold working storage: one per thread. */
interface Sampler {
    /** Sample m is stored at index PAD + m, leaving room for the mirror image that interpolation near u = 0 reads. */
    int PAD = 4;

    /** Extra room that the arrays need after the last sample, since samplers write whole blocks. */
    int SLACK = 3;

    /** Writes {@code count} samples. The imaginary part is written for asymmetric terms only. */
    void sample(Series series, double step, int count, double[] re, double[] im);

    /** Picks by size alone, never by timing, so that results repeat. Each sampler rounds in its own way, so moving a crossover would change the designs of published seeds. */
    static Sampler fastestFor(Series series, int maxCount) {
        int passes = series.symmetric ? 1 : 2;
        if (series.count * passes >= 280) {
            return new FftSampler();
        }
        return maxCount >= 420 ? new LaneSampler(series, maxCount) : new RecurrenceSampler();
    }
}
