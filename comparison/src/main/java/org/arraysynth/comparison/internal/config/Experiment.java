package org.arraysynth.comparison.internal.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import org.arraysynth.core.Synthesis;
import org.arraysynth.core.internal.StableRandom;

/**
 * Problems × methods × runs, with every default filled in and every file read.
 *
 * @param timeLimitS the wall-time budget of a run
 * @param timeoutS how long a run may go without an evaluation before it counts as hung
 */
public record Experiment(
        int runs,
        long seed,
        long evaluations,
        OptionalDouble timeLimitS,
        boolean stopAtTarget,
        double timeoutS,
        List<NamedProblem> problems,
        List<Method> methods) {
    public static final int MAX_RUNS = 1_000_000;
    public static final int DEFAULT_RUNS = 25;
    public static final long DEFAULT_EVALUATIONS = 10_000;

    /** Returns a run's seed. It depends on nothing else in the config, and has few enough digits for a spreadsheet. */
    public long seedOf(String problem, int run) {
        long derived = seed;
        for (byte part : problem.getBytes(UTF_8)) {
            derived = StableRandom.derive(derived, part);
        }
        return StableRandom.derive(derived, 1000L + run) >>> 16;
    }

    /** Returns a run, ready to start. */
    public Synthesis synthesis(Catalog catalog, NamedProblem named, Method method, long runSeed) {
        Synthesis synthesis = method.configure(
                        Synthesis.of(named.problem(), method.search().synthesizer(catalog)), catalog)
                .withEvaluations(evaluations)
                .withSeed(runSeed);
        if (timeLimitS.isPresent()) {
            synthesis = synthesis.withTimeLimit(Duration.ofNanos((long) (timeLimitS.getAsDouble() * 1e9)));
        }
        return named.targetSllDb().isPresent()
                ? synthesis.withTarget(named.targetSllDb().getAsDouble(), stopAtTarget)
                : synthesis;
    }
}
