package org.arraysynth.comparison.internal.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arraysynth.comparison.internal.config.Benchmark;
import org.arraysynth.core.internal.Checkpoints;

/**
 * COCO's summary of some problems: the share of (problem, target) pairs that each method has reached, as its runs go on.
 * Every problem counts equally, and one that a method declined counts as missed. No restarts are simulated.
 */
public record TargetShares(String kind, List<ProblemResults> problems) {
    /** How far the targets lie above the best known: from 10 to 0.01, five to a decade as in COCO. */
    private static final double[] DISTANCES = IntStream.rangeClosed(0, 15)
            .mapToDouble(k -> Math.pow(10, 1 - k / 5.0))
            .toArray();
    /** Scores have four decimals, and traces are floats. */
    private static final double ROUNDING = 1e-5;

    /** What a run spends. Both are counted in whole units, and logged at round numbers of them. */
    public enum Cost {
        EVALUATIONS,
        MICROSECONDS;

        /** Returns what a run had spent at an entry of its trace, or in all if there is none such. */
        private double spent(RunSummary run, int entry, long[] checkpoints) {
            if (entry >= run.traceMs().length) {
                return this == EVALUATIONS ? (double) run.evaluations() : 1e3 * run.runtimeMs();
            }
            return this == EVALUATIONS ? (double) run.evaluationsAt(entry, checkpoints) : 1e3 * run.traceMs()[entry];
        }
    }

    /** Returns the summary of all problems, and then that of each kind, if there are several. */
    public static List<TargetShares> of(List<ProblemResults> results) {
        Map<String, List<ProblemResults>> kinds = new LinkedHashMap<>();
        for (ProblemResults problem : results) {
            kinds.computeIfAbsent(Benchmark.ALL, kind -> new ArrayList<>()).add(problem);
            problem.named()
                    .benchmark()
                    .ifPresent(benchmark -> kinds.computeIfAbsent(benchmark.kind(), kind -> new ArrayList<>())
                            .add(problem));
        }
        return kinds.entrySet().stream()
                .filter(kind ->
                        kind.getKey().equals(Benchmark.ALL) || kind.getValue().size() < results.size())
                .map(kind -> new TargetShares(kind.getKey(), kind.getValue()))
                .toList();
    }

    /** Returns the labels of the methods that took on any of the problems, with the share that each reaches in the end, the highest first. */
    public Map<String, Double> finalShares() {
        long[] end = {Long.MAX_VALUE};
        return shares(Cost.EVALUATIONS, end).entrySet().stream()
                .sorted(Comparator.comparingDouble(method -> -method.getValue()[0]))
                .collect(Collectors.toMap(
                        Map.Entry::getKey, method -> method.getValue()[0], (a, b) -> a, LinkedHashMap::new));
    }

    /** Returns the round costs from 1 up to the most that any run spent. */
    public long[] checkpoints(Cost cost) {
        return Checkpoints.upTo((long) Math.ceil(problems.stream()
                .flatMapToDouble(problem -> problem.cells().stream()
                        .flatMap(cell -> cell.runs().stream())
                        .mapToDouble(run -> cost.spent(run, Integer.MAX_VALUE, problem.checkpoints())))
                .reduce(1, Math::max)));
    }

    /** Returns each method's share at these rising costs. The last of them takes in whatever was reached later. */
    public Map<String, double[]> shares(Cost cost, long[] at) {
        double[] edges = Arrays.stream(at).asDoubleStream().toArray();
        Map<String, double[]> shares = new LinkedHashMap<>();
        for (ProblemResults problem : problems) {
            double best = problem.bestKnown();
            for (MethodRuns cell : problem.competitors()) {
                double[] gains = shares.computeIfAbsent(cell.label(), label -> new double[at.length]);
                double pair = 1.0 / problems.size() / cell.runs().size() / DISTANCES.length;
                for (RunSummary run : cell.runs()) {
                    entriesReaching(run, problem.score(), best).forEach(entry -> {
                        int found = Arrays.binarySearch(edges, cost.spent(run, entry, problem.checkpoints()));
                        gains[Math.min(found < 0 ? -found - 1 : found, at.length - 1)] += pair;
                    });
                }
            }
        }
        shares.values().forEach(gains -> Arrays.parallelPrefix(gains, Double::sum));
        return shares;
    }

    /** Returns how many of the problems a method took on. */
    public long takenOn(String label) {
        return problems.stream()
                .flatMap(problem -> problem.competitors().stream())
                .filter(cell -> cell.label().equals(label))
                .count();
    }

    /**
     * Returns the first entry of the trace at each target that the run reached. The measured design decides whether it did, since a trace holds the
     * search's estimate. A count of elements is known only at the end.
     */
    private static IntStream entriesReaching(RunSummary run, Score score, double best) {
        int end = run.traceCost().length;
        return Arrays.stream(DISTANCES)
                .map(distance -> best + distance + ROUNDING)
                .filter(target -> Double.isFinite(run.score()) && run.score() <= target)
                .mapToInt(target ->
                        score == Score.ELEMENTS ? end : run.firstEntryAt(target).orElse(end));
    }
}
