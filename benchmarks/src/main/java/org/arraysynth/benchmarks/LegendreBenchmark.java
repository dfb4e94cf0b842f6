package org.arraysynth.benchmarks;

import java.util.Map;
import org.arraysynth.core.Design;
import org.arraysynth.core.Problem;
import org.arraysynth.core.Result;
import org.arraysynth.core.Synthesis;
import org.arraysynth.core.Synthesizers;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.legendre.LegendreMethod;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One Legendre pass with fixed inputs, and a whole planar run with its measurement, as the count on an axis grows. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class LegendreBenchmark {
    @Param({"37", "51", "101", "501", "1001"})
    public int elements;

    private LegendreMethod method;
    private double[] amplitudes;
    private Synthesis planar;

    @Setup
    public void setUp() {
        method = LegendreMethod.withSamples(Math.max(107, 2 * elements + 3));
        amplitudes = Numbers.filled(elements, 1);
        int side = Math.min(elements, 101);
        planar = Synthesis.of(Problem.planar(side, side).build(), Synthesizers.byId("legendre"))
                .withParameters(Map.of("delta", 0.3, "offset", 0.3, "pencil_width", 6));
    }

    @Benchmark
    public Design pass() {
        return method.positions(amplitudes, 0.5, 0.3, 0.3, method.pencil(6));
    }

    @Benchmark
    public Result planarRun() {
        return planar.run();
    }
}
