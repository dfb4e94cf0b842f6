package org.arraysynth.comparison.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.arraysynth.comparison.internal.config.Experiment;
import org.arraysynth.comparison.internal.config.Method;
import org.arraysynth.comparison.internal.config.NamedProblem;
import org.arraysynth.comparison.internal.config.Step;
import org.arraysynth.comparison.internal.run.FinishedRun;
import org.arraysynth.comparison.internal.run.Host;
import org.arraysynth.comparison.internal.run.RunKey;
import org.arraysynth.comparison.internal.run.StoredResult;
import org.arraysynth.core.Metrics;
import org.arraysynth.core.Problem;
import org.arraysynth.core.Status;
import org.arraysynth.core.TracePoint;
import org.arraysynth.core.model.Metric;
import org.junit.jupiter.api.Test;

class ProblemResultsTest {
    private static final Step SEARCH = new Step("search", Map.of(), null, null, false);
    private static final Step FIXED = new Step("fixed", Map.of(), null, null, true);

    private final Study study = new Study(new Experiment(
            6,
            1,
            4,
            OptionalDouble.empty(),
            false,
            60,
            List.of(new NamedProblem("p", Problem.linear(5).build(), OptionalDouble.empty())),
            List.of(
                    new Method("plain", SEARCH, null, OptionalLong.empty()),
                    new Method("seeded", SEARCH, FIXED, OptionalLong.empty()),
                    new Method("fixed", FIXED, null, OptionalLong.empty()))));

    @Test
    void aDeterministicMethodIsOneValue() {
        for (int run = 1; run <= 6; run++) {
            add("plain", run, -10 - run);
            add("fixed", run, -5);
        }
        ProblemResults.Pair pair = study.results().get(0).pairs().get(0);
        assertThat(pair.test()).isEqualTo("sign");
        assertThat(pair.p()).isCloseTo(2 / 64.0, within(1e-12));
    }

    @Test
    void failedRunsRankLastAndCostTime() {
        add("plain", 1, -10, -20);
        add("plain", 2, -10, -12, -15);
        study.add(new FinishedRun(
                new RunKey("p", "plain", 3), 0, StoredResult.without(Status.FAILED, "broken", 4, 40), Host.local()));
        ProblemResults problemResults = study.results().get(0);
        MethodRuns cell = problemResults.cells().get(0);

        assertThat(cell.scores().median()).isEqualTo(-15);
        assertThat(problemResults.success(cell)).isEqualTo(new MethodRuns.Success(1 / 3.0, 2 + 3 + 4, 20 + 30 + 40));
    }

    @Test
    void seedingIsMeasuredInLevelAndInEvaluations() {
        for (int run = 1; run <= 6; run++) {
            add("plain", run, -5, -8, -9, -10);
            add("seeded", run, -9, -10, -11, -12);
        }
        SeedingEffect effect = SeedingEffect.in(study.results().get(0)).get(0);
        assertThat(effect.gainDb()).isEqualTo(2);
        assertThat(effect.evaluationsSaved()).isEqualTo(4 - 2);
        assertThat(effect.verdict()).isEqualTo("gain");
    }

    private void add(String label, int run, double... levels) {
        study.add(finished(new RunKey("p", label, run), levels[levels.length - 1], levels));
    }

    // Each evaluation takes 10 ms.
    static FinishedRun finished(RunKey key, double measured, double... levels) {
        Metrics metrics = Metrics.ofValues(Map.of(Metric.SLL_DB, measured));
        List<TracePoint> trace = IntStream.range(0, levels.length)
                .mapToObj(i -> new TracePoint(i + 1, 10.0 * (i + 1), levels[i]))
                .toList();
        return new FinishedRun(
                key,
                0,
                new StoredResult(
                        Status.OK,
                        "",
                        Optional.empty(),
                        Optional.of(metrics),
                        levels.length,
                        10.0 * levels.length,
                        trace,
                        Optional.empty(),
                        Map.of()),
                Host.local());
    }
}
