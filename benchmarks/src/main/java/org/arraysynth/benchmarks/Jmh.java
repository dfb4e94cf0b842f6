package org.arraysynth.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * The time and allocation of one call. The time is that of JMH's quickest iteration in three JVMs: other work on a shared
 * core can only add to it, and adds more to vector code than to the plain code that it is compared with.
 */
record Jmh(double microseconds, double bytes) {
    /** Takes the benchmark's parameters as names and values in turn. */
    static Jmh measure(Class<?> type, String method, Object... parameters) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(type.getName() + "." + method + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .forks(3)
                .warmupIterations(3)
                .warmupTime(TimeValue.milliseconds(500))
                .measurementIterations(4)
                .measurementTime(TimeValue.milliseconds(300))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        for (int i = 0; i < parameters.length; i += 2) {
            options.param(parameters[i].toString(), parameters[i + 1].toString());
        }
        try {
            RunResult result = new Runner(options.build()).runSingle();
            return new Jmh(
                    result.getPrimaryResult().getStatistics().getMin(),
                    requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                            .getScore());
        } catch (RunnerException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
