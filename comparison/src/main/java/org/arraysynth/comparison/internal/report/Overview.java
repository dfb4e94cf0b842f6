package org.arraysynth.comparison.internal.report;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arraysynth.charts.Chart;
import org.arraysynth.charts.Chart.Scale;
import org.arraysynth.charts.RankDiagram;
import org.arraysynth.charts.SeriesStyle;
import org.arraysynth.comparison.internal.config.Benchmark;
import org.arraysynth.comparison.internal.config.Method;
import org.arraysynth.comparison.internal.stats.ProblemResults;
import org.arraysynth.comparison.internal.stats.Ranking;
import org.arraysynth.comparison.internal.stats.TargetShares;
import org.arraysynth.io.internal.output.Precision;
import org.arraysynth.io.internal.output.SafeFiles;
import org.arraysynth.io.internal.output.Table;

/** The tables and figures that sum up all problems together. */
final class Overview {
    /** The kinds that get charts. The table has every one. */
    private static final int MAX_KINDS_DRAWN = 24;

    private record Share(TargetShares group, String label, double share) {}

    private final List<TargetShares> groups;
    private final Optional<Ranking> ranking;

    Overview(List<ProblemResults> results) {
        groups = TargetShares.of(results);
        ranking = Ranking.of(results);
    }

    /** Returns the groups of problems that get charts: all problems, and then each kind. */
    List<TargetShares> drawn() {
        return groups.stream().limit(1 + MAX_KINDS_DRAWN).toList();
    }

    Table<?> targets() {
        return targets(groups);
    }

    static Table<?> targets(List<TargetShares> groups) {
        List<Share> rows = groups.stream()
                .flatMap(group -> group.finalShares().entrySet().stream()
                        .map(method -> new Share(group, method.getKey(), method.getValue())))
                .toList();
        return new Table<>(rows::stream)
                .text("kind", "Kind", row -> row.group.kind())
                .text("synthesizer", "Synthesizer", Share::label)
                .number(
                        "problems",
                        "Problems",
                        Precision.WHOLE,
                        row -> row.group.problems().size())
                .number("taken_on", "Taken on", Precision.WHOLE, row -> (double) row.group.takenOn(row.label))
                .number("share_reached", "Share of targets reached", Precision.DECIMALS, Share::share);
    }

    /** Returns a group's charts by the names of their files. They show the methods with these labels, or else those that reach the most. */
    static Map<String, Chart> charts(TargetShares group, List<Method> methods, List<String> curves) {
        Set<String> shown = group.finalShares().keySet().stream()
                .filter(label -> curves.isEmpty() || curves.contains(label))
                .limit(ProblemCharts.MAX_SERIES)
                .collect(Collectors.toSet());
        List<SeriesStyle> styles = IntStream.range(0, methods.size())
                .mapToObj(i -> new SeriesStyle(methods.get(i).label(), i))
                .filter(style -> shown.contains(style.name()))
                .toList();
        String suffix = group.kind().equals(Benchmark.ALL) ? "" : "-" + SafeFiles.fileName(group.kind());
        Map<String, Chart> charts = new LinkedHashMap<>();
        if (!styles.isEmpty()) {
            charts.put("targets-evaluations" + suffix, chart(group, TargetShares.Cost.EVALUATIONS, styles));
            charts.put("targets-time" + suffix, chart(group, TargetShares.Cost.MICROSECONDS, styles));
        }
        return charts;
    }

    private static Chart chart(TargetShares group, TargetShares.Cost cost, List<SeriesStyle> styles) {
        boolean byTime = cost == TargetShares.Cost.MICROSECONDS;
        Chart chart = new Chart(
                "Targets reached by " + (byTime ? "time" : "evaluations"),
                Scale.logarithmic(byTime ? "Time (ms)" : "Evaluations (count)"),
                Scale.between("Problem and target pairs reached (%)", 0, 100, 20));
        long[] at = group.checkpoints(cost);
        Map<String, double[]> shares = group.shares(cost, at);
        int firstGain = IntStream.range(0, at.length)
                .filter(i -> shares.values().stream().anyMatch(share -> share[i] > 0))
                .findFirst()
                .orElse(0);
        int from = Math.max(0, firstGain - 1);
        for (SeriesStyle style : styles) {
            chart.steps(
                    style,
                    Arrays.stream(at, from, at.length)
                            .mapToDouble(spent -> spent / (byTime ? 1e3 : 1))
                            .toArray(),
                    Arrays.stream(requireNonNull(shares.get(style.name())), from, at.length)
                            .map(share -> 100 * share)
                            .toArray());
        }
        return chart;
    }

    /** Returns the critical-difference diagram as SVG, where there are ranks. */
    Optional<String> rankDiagram() {
        return ranking.map(found -> RankDiagram.of(
                found.bestFirst()
                        .map(place -> new RankDiagram.Ranked(place.label(), place.meanRank()))
                        .toList(),
                found.criticalDifference()));
    }
}
