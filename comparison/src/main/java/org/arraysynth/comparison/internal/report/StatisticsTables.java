package org.arraysynth.comparison.internal.report;

import static org.arraysynth.comparison.internal.stats.RunSummary.shown;
import static org.arraysynth.io.internal.output.Precision.DECIMALS;
import static org.arraysynth.io.internal.output.Precision.DIGITS;
import static org.arraysynth.io.internal.output.Precision.WHOLE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.arraysynth.comparison.internal.stats.MethodRuns;
import org.arraysynth.comparison.internal.stats.ProblemResults;
import org.arraysynth.comparison.internal.stats.Ranking;
import org.arraysynth.comparison.internal.stats.RunSummary;
import org.arraysynth.comparison.internal.stats.Sample;
import org.arraysynth.comparison.internal.stats.Score;
import org.arraysynth.comparison.internal.stats.SeedingEffect;
import org.arraysynth.core.Status;
import org.arraysynth.io.internal.output.Table;

/** Tables of statistics over runs. */
record StatisticsTables(List<ProblemResults> results) {
    private static final List<String> ON_THE_PAGE = List.of(
            "synthesizer",
            "runs",
            "ok",
            "sll_median_db",
            "sll_best_db",
            "sll_worst_db",
            "hpbw_deg",
            "steering_range_deg",
            "evaluations",
            "runtime_ms",
            "success_rate",
            "expected_time_ms");

    private record Summary(
            ProblemResults problemResults,
            MethodRuns cell,
            Sample scores,
            double targetDb,
            MethodRuns.Success success,
            boolean leads) {
        double level(double share) {
            return shown(scores.quantile(share));
        }

        double intervalEnd(int end) {
            return scores.size() > 1 ? shown(scores.medianInterval()[end]) : Double.NaN;
        }

        double median(ToDoubleFunction<RunSummary> quantity) {
            return cell.of(quantity).median();
        }
    }

    private record Of<T>(String problem, T item) {}

    /** Returns for each problem the columns that fit a terminal or a printed page. */
    Map<String, Table<?>> brief() {
        Map<String, Table<?>> tables = new LinkedHashMap<>();
        results.forEach(problemResults -> tables.put(
                problemResults.name()
                        + (problemResults.score() == Score.SLL ? "" : ", by " + problemResults.score().words),
                new Table<>(summaries(problemResults).toList()::stream)
                        .text("synthesizer", "Synthesizer", row -> row.cell.label())
                        .number("runs", "Runs", WHOLE, row -> row.cell.runs().size())
                        .number("ok", "Ok", WHOLE, row -> (double) row.cell.count(Status.OK))
                        .number("median", "Median (dB)", DECIMALS, row -> row.level(0.5))
                        .number("best", "Best", DECIMALS, row -> row.level(0))
                        .number("worst", "Worst", DECIMALS, row -> row.level(1))
                        .number("hpbw", "HPBW (deg)", DECIMALS, row -> row.median(RunSummary::hpbwDeg))
                        .number(
                                "steering",
                                "Steering (deg)",
                                DECIMALS,
                                row -> -row.median(run -> -run.steeringRangeDeg()))
                        .number("evaluations", "Evals", WHOLE, row -> row.median(run -> (double) run.evaluations()))
                        .number("runtime", "Runtime (ms)", DIGITS, row -> row.median(RunSummary::runtimeMs))
                        .marking(Summary::leads, "synthesizer", "median")));
        return tables;
    }

    /** Returns the columns that stand above a problem's charts. */
    Table<?> forThePage() {
        return summary().only(ON_THE_PAGE);
    }

    Table<?> summary() {
        return new Table<>(() -> results.stream().flatMap(StatisticsTables::summaries))
                .text("problem", "Problem", row -> row.problemResults.name())
                .text("synthesizer", "Synthesizer", row -> row.cell.label())
                .number("runs", "Runs", WHOLE, row -> row.cell.runs().size())
                .number("ok", "Ok", WHOLE, row -> (double) row.cell.count(Status.OK))
                .number("sll_median_db", "Median SLL (dB)", DECIMALS, row -> row.level(0.5))
                .number("sll_best_db", "Best", DECIMALS, row -> row.level(0))
                .number("sll_worst_db", "Worst", DECIMALS, row -> row.level(1))
                .number("sll_q1_db", "Lower quartile", DECIMALS, row -> row.level(0.25))
                .number("sll_q3_db", "Upper quartile", DECIMALS, row -> row.level(0.75))
                .number("sll_ci_low_db", "95% interval from", DECIMALS, row -> row.intervalEnd(0))
                .number("sll_ci_high_db", "to", DECIMALS, row -> row.intervalEnd(1))
                .number("hpbw_deg", "HPBW (deg)", DECIMALS, row -> row.median(RunSummary::hpbwDeg))
                .number("fnbw_deg", "FNBW (deg)", DECIMALS, row -> row.median(RunSummary::fnbwDeg))
                .number("directivity_dbi", "Directivity (dBi)", DECIMALS, row -> row.median(RunSummary::directivityDbi))
                .number(
                        "steering_range_deg",
                        "Steering (deg)",
                        DECIMALS,
                        row -> -row.median(run -> -run.steeringRangeDeg()))
                .number("evaluations", "Evaluations", WHOLE, row -> row.median(run -> (double) run.evaluations()))
                .number("runtime_ms", "Runtime (ms)", DIGITS, row -> row.median(RunSummary::runtimeMs))
                .number("target_sll_db", "Target (dB)", DECIMALS, row -> shown(row.targetDb))
                .number("success_rate", "Success rate", DECIMALS, row -> row.success.rate())
                .number("expected_evaluations", "Expected evaluations", WHOLE, row -> row.success.expectedEvaluations())
                .number("expected_time_ms", "Expected time (ms)", DIGITS, row -> row.success.expectedMs())
                .text("score", "Ranked by", row -> row.problemResults.score().words)
                .marking(Summary::leads, "synthesizer");
    }

    Table<?> pairs() {
        return each(ProblemResults::pairs)
                .text("first", "First", row -> row.item.first().label())
                .text("second", "Second", row -> row.item.second().label())
                .text("test", "Test", row -> row.item.test())
                .number("p", "p", DIGITS, row -> row.item.p())
                .number("p_holm", "p after Holm", DIGITS, row -> row.item.holmP())
                .number("a12", "Chance that the first is lower", DECIMALS, row -> row.item.chanceFirstLower())
                .text(
                        "better",
                        "Better",
                        row -> row.item.winner().map(MethodRuns::label).orElse(""));
    }

    Table<?> seeding() {
        return each(SeedingEffect::in)
                .text("seeded", "Seeded", row -> row.item.seeded().label())
                .text("unseeded", "Unseeded", row -> row.item.unseeded().label())
                .text("effect", "Effect at the full budget", row -> row.item.verdict())
                .number("gain_db", "Gain (dB)", DECIMALS, row -> row.item.gainDb())
                .number("p_holm", "p after Holm", DIGITS, row -> row.item.pair().holmP())
                .number("early_gain_db", "Gain at a tenth of the budget (dB)", DECIMALS, row -> row.item.earlyGainDb())
                .number("level_db", "Level that both reach (dB)", DECIMALS, row -> row.item.levelDb())
                .number("seeded_evaluations", "Evaluations, seeded", WHOLE, row -> row.item.seededEvaluations())
                .number("unseeded_evaluations", "Evaluations, unseeded", WHOLE, row -> row.item.unseededEvaluations())
                .number("evaluations_saved", "Evaluations saved", WHOLE, row -> row.item.evaluationsSaved());
    }

    Table<?> ranks() {
        Optional<Ranking> found = Ranking.of(results);
        return new Table<>(() -> found.stream().flatMap(Ranking::bestFirst))
                .text("synthesizer", "Synthesizer", Ranking.Place::label)
                .number("mean_rank", "Mean rank", DECIMALS, Ranking.Place::meanRank)
                .number(
                        "friedman_statistic",
                        "Friedman statistic",
                        DECIMALS,
                        place -> found.orElseThrow().test().statistic())
                .number(
                        "friedman_p",
                        "Friedman p",
                        DIGITS,
                        place -> found.orElseThrow().test().p())
                .number(
                        "critical_difference",
                        "Critical difference",
                        DECIMALS,
                        place -> found.orElseThrow().criticalDifference());
    }

    private static Stream<Summary> summaries(ProblemResults problemResults) {
        double target = problemResults.targetDb();
        List<MethodRuns> leaders = problemResults.leaders();
        return problemResults.cells().stream()
                .map(cell -> new Summary(
                        problemResults,
                        cell,
                        cell.scores(),
                        target,
                        problemResults.success(cell),
                        leaders.contains(cell)));
    }

    private <T> Table<Of<T>> each(Function<ProblemResults, List<T>> items) {
        return new Table<Of<T>>(() -> results.stream()
                        .flatMap(problemResults -> items.apply(problemResults).stream()
                                .map(item -> new Of<>(problemResults.name(), item))))
                .text("problem", "Problem", Of::problem);
    }
}
