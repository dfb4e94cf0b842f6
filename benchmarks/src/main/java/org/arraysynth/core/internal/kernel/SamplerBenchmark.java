package org.arraysynth.core.internal.kernel;

import java.util.List;
import org.arraysynth.core.internal.StableRandom;
import org.arraysynth.core.internal.feed.FedAxis;
import org.arraysynth.core.internal.feed.FedGeometry;
import org.arraysynth.core.internal.keys.Keys;
import org.arraysynth.core.internal.keys.Settings;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The three samplers at each size, to place the crossovers. It shares their package to reach them. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class SamplerBenchmark {
    @Param({"31", "61", "101", "201", "301", "1001"})
    public int elements;

    @Param({"recurrence", "lanes", "fft"})
    public String sampler;

    private Sampler chosen;
    private Series series;
    private int count;
    private double[] re;
    private double[] im;

    @Setup
    public void setUp() {
        FedAxis axis = new FedGeometry(Settings.DEFAULTS.with(Keys.ELEMENTS, List.of(elements))).axes.get(0);
        series = new AxisKernel(axis, 1, Double.POSITIVE_INFINITY, Double.NaN)
                .load(new StableRandom(1).nextPoint(axis.end()));
        count = (int) (4 * series.aperture) + 5;
        chosen = sampler.equals("fft")
                ? new FftSampler()
                : sampler.equals("lanes") ? new LaneSampler(series, 4 * elements) : new RecurrenceSampler();
        re = new double[Sampler.PAD + count + Sampler.SLACK];
        im = new double[re.length];
    }

    @Benchmark
    public double[] sample() {
        chosen.sample(series, 0.25 / series.aperture, count, re, im);
        return re;
    }
}
