package org.arraysynth.comparison.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.arraysynth.comparison.internal.config.Benchmark;
import org.arraysynth.comparison.internal.config.Experiment;
import org.arraysynth.comparison.internal.config.Method;
import org.arraysynth.comparison.internal.config.NamedProblem;
import org.arraysynth.comparison.internal.config.Step;
import org.arraysynth.comparison.internal.run.FinishedRun;
import org.arraysynth.comparison.internal.run.Host;
import org.arraysynth.comparison.internal.run.RunKey;
import org.arraysynth.comparison.internal.run.StoredResult;
import org.arraysynth.core.Problem;
import org.arraysynth.core.Status;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** The targets lie 10, 6.3, 4.0, 2.5, 1.6, 1, 0.63 … 0.01 dB above the best known, 16 in all. Each evaluation takes 10 ms. */
class TargetSharesTest {
    private static final Step SEARCH = new Step("search", Map.of(), null, null, false);
    private static final Offset<Double> EXACT = within(1e-12);

    private final Study study = new Study(new Experiment(
            2,
            1,
            4,
            OptionalDouble.empty(),
            false,
            60,
            List.of(
                    problem("p", "line"),
                    problem("q", "disc"),
                    new NamedProblem("own", Problem.linear(5).build(), OptionalDouble.empty())),
            List.of(
                    new Method("a", SEARCH, null, OptionalLong.empty()),
                    new Method("b", SEARCH, null, OptionalLong.empty()))));

    @Test
    void aShareCountsThePairsReachedByEachCost() {
        add("p", "a", 1, -20, -5, -11, -19, -20);
        add("p", "a", 2, -15, -15);
        TargetShares all = TargetShares.of(study.results()).get(0);
        double[] expected = {(0 + 2) / 32.0, (1 + 2) / 32.0, (6 + 2) / 32.0, (16 + 2) / 32.0};

        assertThat(all.checkpoints(TargetShares.Cost.EVALUATIONS)).containsExactly(1, 2, 3, 4);
        assertThat(all.shares(TargetShares.Cost.EVALUATIONS, new long[] {1, 2, 3, 4})
                        .get("a"))
                .containsExactly(expected, EXACT);
        assertThat(all.shares(TargetShares.Cost.MICROSECONDS, new long[] {19_000, 20_000, 35_000, 40_000})
                        .get("a"))
                .containsExactly(expected, EXACT);
    }

    @Test
    void everyProblemCountsEquallyAndADeclinedOneIsMissed() {
        add("p", "a", 1, -20, -20);
        add("p", "a", 2, -20, -20);
        add("q", "a", 1, -19, -19);
        add("p", "b", 1, -21, -21);
        study.add(new FinishedRun(
                new RunKey("q", "b", 1), 0, StoredResult.without(Status.UNSUPPORTED, "no", 0, 0), Host.local()));
        List<TargetShares> groups = TargetShares.of(study.results());

        assertThat(groups).extracting(TargetShares::kind).containsExactly("all", "line", "disc");
        assertThat(groups.get(0).finalShares()).containsExactly(Map.entry("a", (16 + 6) / 32.0), Map.entry("b", 0.5));
        assertThat(groups.get(0).takenOn("b")).isEqualTo(1);
        assertThat(groups.get(2).finalShares()).containsOnlyKeys("a");
    }

    @Test
    void theMeasuredLevelDecidesWhereTheSearchsEstimateDiffers() {
        add("p", "a", 1, -19, -20, -20);
        add("p", "b", 1, -20, -19, -19);
        Map<String, double[]> shares =
                TargetShares.of(study.results()).get(0).shares(TargetShares.Cost.EVALUATIONS, new long[] {1, 2});
        assertThat(shares.get("a")).containsExactly(6 / 16.0, 6 / 16.0);
        assertThat(shares.get("b")).containsExactly(6 / 16.0, 1);
    }

    @Test
    void withNoBestKnownLevelTheBestRunStandsIn() {
        add("own", "a", 1, -3, -3);
        add("own", "b", 1, -2, -2);
        assertThat(TargetShares.of(study.results()).get(0).finalShares())
                .containsExactly(Map.entry("a", 1.0), Map.entry("b", 6 / 16.0));
    }

    private static NamedProblem problem(String name, String kind) {
        return new NamedProblem(
                name, Problem.linear(5).build(), OptionalDouble.empty(), Optional.of(new Benchmark(kind, 1, -20, "")));
    }

    private void add(String problem, String label, int run, double measured, double... trace) {
        study.add(ProblemResultsTest.finished(new RunKey(problem, label, run), measured, trace));
    }
}
