package org.arraysynth.comparison.internal.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.arraysynth.comparison.internal.config.Benchmark;
import org.arraysynth.comparison.internal.config.NamedProblem;
import org.arraysynth.core.internal.Numbers;

/** All methods on one problem. */
public record ProblemResults(NamedProblem named, List<MethodRuns> cells, long[] checkpoints) {
    public static final double SIGNIFICANCE = 0.05;

    private static final double NEAR_BEST_DB = 0.05;

    /** Two methods compared. {@code p} and {@code holmP} are NaN where there is nothing to test. It is {@code decidable} unless no result of so few runs could be significant. */
    public record Pair(
            MethodRuns first,
            MethodRuns second,
            String test,
            double chanceFirstLower,
            double p,
            double holmP,
            boolean decidable) {
        /** Returns the better of the two, if the difference is significant or between two fixed values. */
        public Optional<MethodRuns> winner() {
            boolean decided = chanceFirstLower != 0.5
                    && (holmP < SIGNIFICANCE || (first.singleValued() && second.singleValued()));
            return decided ? Optional.of(chanceFirstLower > 0.5 ? first : second) : Optional.empty();
        }
    }

    public String name() {
        return named.name();
    }

    public Score score() {
        return Score.of(named.problem());
    }

    public List<MethodRuns> competitors() {
        return cells.stream().filter(MethodRuns::competes).toList();
    }

    /** Returns the problem's target, or else 0.05 dB above the best run of all. */
    public double targetDb() {
        return named.targetSllDb().orElseGet(() -> score() == Score.ELEMENTS ? 0 : bestScore() + NEAR_BEST_DB);
    }

    /** Returns the score that the problem states as the best known, or else that of the best run. */
    public double bestKnown() {
        return named.benchmark().map(Benchmark::bestKnown).orElseGet(this::bestScore);
    }

    /** Returns the score of the best run of all, which is infinite if none is ok. */
    public double bestScore() {
        return cells.stream()
                .flatMap(cell -> cell.runs().stream())
                .mapToDouble(RunSummary::score)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    public MethodRuns.Success success(MethodRuns cell) {
        double target = targetDb();
        return cell.success(
                Double.isFinite(target) ? target : Double.NaN,
                named.targetSllDb().isPresent(),
                checkpoints);
    }

    /** Returns the methods with the lowest median, if any has one. */
    public List<MethodRuns> leaders() {
        double best = cells.stream()
                .filter(MethodRuns::competes)
                .mapToDouble(cell -> rounded(cell.scores().median()))
                .min()
                .orElse(Double.NaN);
        return cells.stream()
                .filter(cell -> cell.competes()
                        && Double.isFinite(best)
                        && rounded(cell.scores().median()) == best)
                .toList();
    }

    /** Compares every two methods, with Holm's correction over this problem's tests. */
    public List<Pair> pairs() {
        List<MethodRuns> all = competitors();
        // Levels are printed to 0.001 dB, so finer differences are ties.
        List<double[]> scores = all.stream()
                .map(cell -> Numbers.map(cell.scores().values(), ProblemResults::rounded))
                .toList();
        List<Pair> raw = new ArrayList<>();
        DoubleStream.Builder bestCases = DoubleStream.builder();
        for (int i = 0; i < all.size(); i++) {
            for (int j = i + 1; j < all.size(); j++) {
                double[] a = scores.get(i);
                double[] b = scores.get(j);
                boolean samples = a.length > 1 && b.length > 1;
                double p = samples
                        ? RankTests.rankSumP(a, b)
                        : a.length > 1
                                ? RankTests.signP(a, b[0])
                                : b.length > 1 ? RankTests.signP(b, a[0]) : Double.NaN;
                raw.add(new Pair(
                        all.get(i),
                        all.get(j),
                        samples ? "rank-sum" : Double.isNaN(p) ? "none" : "sign",
                        RankTests.chanceLower(a, b),
                        p,
                        p,
                        true));
                bestCases.add(
                        samples
                                ? RankTests.rankSumP(Numbers.spaced(1, 2, a.length), Numbers.spaced(3, 4, b.length))
                                : Double.isNaN(p) ? p : RankTests.signP(Numbers.filled(a.length * b.length, 1), 0));
            }
        }
        double[] adjusted = RankTests.holm(raw.stream().mapToDouble(Pair::p).toArray());
        double[] lowest = RankTests.holm(bestCases.build().toArray());
        return IntStream.range(0, raw.size())
                .mapToObj(i -> {
                    Pair pair = raw.get(i);
                    return new Pair(
                            pair.first,
                            pair.second,
                            pair.test,
                            pair.chanceFirstLower,
                            pair.p,
                            adjusted[i],
                            Math.min(adjusted[i], lowest[i]) < SIGNIFICANCE
                                    || (pair.first.singleValued() && pair.second.singleValued()));
                })
                .toList();
    }

    public static double rounded(double levelDb) {
        return Math.rint(levelDb * 1e3) / 1e3 + 0.0;
    }
}
