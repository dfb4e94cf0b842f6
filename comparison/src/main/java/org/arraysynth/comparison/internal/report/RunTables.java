package org.arraysynth.comparison.internal.report;

import static org.arraysynth.io.internal.output.Precision.DECIMALS;
import static org.arraysynth.io.internal.output.Precision.WHOLE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arraysynth.comparison.internal.stats.MethodRuns;
import org.arraysynth.comparison.internal.stats.ProblemResults;
import org.arraysynth.comparison.internal.stats.RunSummary;
import org.arraysynth.comparison.internal.store.RunJson;
import org.arraysynth.core.Encoding;
import org.arraysynth.core.Status;
import org.arraysynth.core.model.Metric;
import org.arraysynth.io.internal.output.Precision;
import org.arraysynth.io.internal.output.Table;

/** Tables about single runs. */
record RunTables(List<ProblemResults> results) {

    private record Row(ProblemResults problemResults, MethodRuns cell, RunSummary run) {}

    private record TraceRow(Row row, int dimension, int checkpoint) {}

    private record Trouble(String problem, String label, Status status, String firstReason, long count) {}

    Table<?> runs() {
        Table<Row> table = new Table<>(
                        () -> results.stream().flatMap(problemResults -> rows(problemResults, problemResults.cells())))
                .text("problem", "", row -> row.problemResults.name())
                .text("synthesizer", "", row -> row.cell.label())
                .number("run", "", WHOLE, row -> row.run.run())
                .number("seed", "", WHOLE, row -> (double) row.run.seed())
                .text("status", "", row -> RunJson.name(row.run.status()))
                .number("sll_db", "", DECIMALS, row -> row.run.sllDb())
                .number("hpbw_deg", "", DECIMALS, row -> row.run.hpbwDeg())
                .number("fnbw_deg", "", DECIMALS, row -> row.run.fnbwDeg())
                .number("directivity_dbi", "", DECIMALS, row -> row.run.directivityDbi())
                .number("steering_range_deg", "", DECIMALS, row -> row.run.steeringRangeDeg())
                .number("evaluations", "", WHOLE, row -> (double) row.run.evaluations())
                .number("runtime_ms", "", DECIMALS, row -> row.run.runtimeMs())
                .number("evaluations_to_target", "", WHOLE, row -> row.run.evaluationsToTarget())
                .number("runtime_to_target_ms", "", DECIMALS, row -> row.run.msToTarget())
                .text("reason", "", row -> row.run.reason())
                .text("host", "", row -> row.run.host().name())
                .text("arraysynth", "", row -> row.run.host().arraysynth())
                .number("elements", "", WHOLE, row -> row.run.elements() > 0 ? row.run.elements() : Double.NaN);
        IntStream.range(0, RunSummary.LATER_METRICS.size())
                .forEach(i -> table.number(
                        RunSummary.LATER_METRICS.get(i).key(),
                        "",
                        RunSummary.LATER_METRICS.get(i) == Metric.EFFICIENCY ? Precision.DIGITS : DECIMALS,
                        row -> row.run.laterMetrics()[i]));
        return table;
    }

    /** Returns the best level so far at the same counts for all runs, in the columns that IOHanalyzer asks for. It takes a running minimum, which one empty cell would spoil, so a penalty stands for no design. */
    Table<?> traces() {
        return new Table<>(() -> results.stream().flatMap(RunTables::traceRows))
                .number("evaluations", "", WHOLE, at ->
                        (double) at.row.problemResults.checkpoints()[at.checkpoint])
                .number(
                        "value",
                        "",
                        DECIMALS,
                        at -> Math.min(
                                at.row.problemResults.named().problem().penaltyFloor(),
                                at.row.run.costAt(at.checkpoint)))
                .text("function_id", "", at -> at.row.problemResults.name())
                .text("algorithm_id", "", at -> at.row.cell.label())
                .number("dimension", "", WHOLE, TraceRow::dimension)
                .number("run_id", "", WHOLE, at -> at.row.run.run());
    }

    /** Counts the runs that are not ok. */
    Table<?> troubles() {
        return new Table<>(() -> results.stream()
                        .flatMap(problemResults ->
                                problemResults.cells().stream().flatMap(cell -> troubles(problemResults, cell))))
                .text("problem", "Problem", Trouble::problem)
                .text("synthesizer", "Synthesizer", Trouble::label)
                .number("runs", "Runs", WHOLE, trouble -> (double) trouble.count)
                .text("status", "Status", trouble -> RunJson.name(trouble.status))
                .text("reason", "First reason", Trouble::firstReason);
    }

    List<String> troublesInWords() {
        return results.stream()
                .flatMap(problemResults ->
                        problemResults.cells().stream().flatMap(cell -> troubles(problemResults, cell)))
                .map(trouble -> "On " + trouble.problem + ", " + trouble.count
                        + (trouble.count == 1
                                ? " run of " + trouble.label + " is "
                                : " runs of " + trouble.label + " are ")
                        + RunJson.name(trouble.status) + ": " + trouble.firstReason)
                .toList();
    }

    private static Stream<Trouble> troubles(ProblemResults problemResults, MethodRuns cell) {
        return Arrays.stream(Status.values())
                .filter(status -> status != Status.OK)
                .flatMap(status -> cell.runs().stream()
                        .filter(run -> run.status() == status)
                        .limit(1)
                        .map(run -> new Trouble(
                                problemResults.name(), cell.label(), status, run.reason(), cell.count(status))));
    }

    private static Stream<TraceRow> traceRows(ProblemResults problemResults) {
        int dimension = Encoding.of(problemResults.named().problem()).dimension();
        return rows(problemResults, problemResults.competitors())
                .flatMap(row -> IntStream.range(0, problemResults.checkpoints().length)
                        .mapToObj(checkpoint -> new TraceRow(row, dimension, checkpoint)));
    }

    private static Stream<Row> rows(ProblemResults problemResults, List<MethodRuns> cells) {
        return cells.stream().flatMap(cell -> cell.runs().stream().map(run -> new Row(problemResults, cell, run)));
    }
}
