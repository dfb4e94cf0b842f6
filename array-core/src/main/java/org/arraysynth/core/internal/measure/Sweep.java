package org.arraysynth.core.internal.measure;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.arraysynth.core.internal.Interruption;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Solve;

/**
 * Samples of a power along a path, from which maxima and crossings are converged on the exact function.
 *
 * @param share the least share of a lobe's height that its highest sample reaches
 */
record Sweep(DoubleUnaryOperator power, double from, double to, double[] samples, double share) {
    /** A parabola through the three highest samples of a long sweep's lobe reaches at least this share of it. */
    private static final double PARABOLA_SHARE = 0.99;

    /** Samples the exact function at steps no longer than {@code step}. */
    static Sweep of(DoubleUnaryOperator power, double from, double to, double step, double share) {
        double[] places = Numbers.spaced(from, to, (int) (Math.abs(to - from) / step) + 3);
        return new Sweep(power, from, to, Numbers.map(places, power), share);
    }

    /** Returns the places of the local maxima, ends included, that may reach {@code floor}. */
    DoubleStream tops(double floor) {
        return IntStream.range(0, samples.length).filter(i -> mayTop(i, floor)).mapToDouble(this::top);
    }

    /** Returns the places of the maxima that hide on a shoulder, where the samples only rise or only fall. */
    DoubleStream shoulderTops(double floor) {
        return IntStream.range(1, samples.length - 2)
                .filter(i -> samples[i] >= share * floor && isShoulder(i))
                .mapToObj(i -> Sweep.of(power, place(i - 1), place(i + 2), Math.abs(place(1) - from) / 32, share))
                .flatMapToDouble(closer -> IntStream.range(1, closer.samples.length - 1)
                        .filter(i -> closer.mayTop(i, floor))
                        .mapToDouble(closer::top));
    }

    // Where a cubic's slope just vanishes, the least of three rises is at most an eighth of the other two together.
    private boolean isShoulder(int i) {
        double before = samples[i] - samples[i - 1];
        double rise = samples[i + 1] - samples[i];
        double after = samples[i + 2] - samples[i + 1];
        return before * rise > 0 && after * rise > 0 && Math.abs(rise) < Math.abs(before + after) / 5;
    }

    double highestSample() {
        return Numbers.max(samples);
    }

    /** Returns the place of the highest power. */
    double highest() {
        // An optimised array has thousands of nearly equal lobes, of which a parabola rules out most.
        double floor = IntStream.range(0, samples.length)
                .filter(i -> mayTop(i, 0))
                .mapToDouble(this::estimate)
                .max()
                .orElse(0);
        return IntStream.range(0, samples.length)
                .filter(i -> mayTop(i, floor)
                        && (estimate(i) >= PARABOLA_SHARE * floor
                                || i == 0
                                || i == samples.length - 1
                                || samples.length < 1000))
                .mapToDouble(this::top)
                .mapToObj(place -> new Spot(place, 0, power.applyAsDouble(place)))
                .max(Spot.BY_POWER)
                .map(Spot::u)
                .orElse(from);
    }

    private double estimate(int i) {
        if (i == 0 || i == samples.length - 1) {
            return samples[i];
        }
        double rise = samples[i + 1] - samples[i - 1];
        return samples[i] + rise * rise / (8 * (2 * samples[i] - samples[i - 1] - samples[i + 1]));
    }

    /** Returns the first place at which the power exceeds {@code level}, or NaN. */
    double firstAbove(double level) {
        for (int i = 0; i < samples.length; i++) {
            double above = samples[i] > level ? place(i) : mayTop(i, level) ? top(i) : Double.NaN;
            if (!Double.isNaN(above) && power.applyAsDouble(above) > level) {
                return Solve.boundary(at -> power.applyAsDouble(at) > level, place(Math.max(0, i - 1)), above, 36);
            }
        }
        return Double.NaN;
    }

    private boolean mayTop(int i, double floor) {
        return samples[i] >= share * floor
                && (i == 0 || samples[i] > samples[i - 1])
                && (i == samples.length - 1 || samples[i] >= samples[i + 1]);
    }

    private double top(int i) {
        Interruption.check();
        double found = Solve.maximum(power, place(Math.max(0, i - 1)), place(Math.min(samples.length - 1, i + 1)), 26);
        return power.applyAsDouble(found) > power.applyAsDouble(place(i)) ? found : place(i);
    }

    private double place(int i) {
        return from + (to - from) * i / (samples.length - 1);
    }
}
