package org.arraysynth.comparison.internal.stats;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.ranking.NaNStrategy;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.stat.ranking.TiesStrategy;

/** Tests on ranks. Commons Math's own Mann-Whitney test corrects for neither ties nor continuity, and optimisers tie often. */
public final class RankTests {
    /** The mean rank of each treatment, 1 being the lowest value, and the test of whether they differ. */
    public record Friedman(double[] meanRanks, double statistic, double p) {}

    private RankTests() {}

    /** Returns Mann and Whitney's U: the pairs in which a is the higher, ties counting half. */
    public static double u(double[] a, double[] b) {
        return Arrays.stream(ranks(joined(a, b)), 0, a.length).sum() - a.length * (a.length + 1.0) / 2;
    }

    /** Returns Vargha and Delaney's A: the chance that a value of a is lower than one of b, ties counting half. */
    public static double chanceLower(double[] a, double[] b) {
        return 1 - u(a, b) / a.length / b.length;
    }

    /** Returns the two-sided p of the rank-sum test, by the normal approximation with tie and continuity corrections. */
    public static double rankSumP(double[] a, double[] b) {
        double pairs = (double) a.length * b.length;
        double total = a.length + b.length;
        double variance = pairs / (total * (total - 1)) * spread(ranks(joined(a, b)));
        return variance == 0 ? 1 : Erf.erfc(Math.max(0, Math.abs(u(a, b) - pairs / 2) - 0.5) / Math.sqrt(2 * variance));
    }

    /** Returns the two-sided p of the exact sign test of a sample against one value. Ties are left out. */
    public static double signP(double[] sample, double value) {
        long below = Arrays.stream(sample).filter(x -> x < value).count();
        long above = Arrays.stream(sample).filter(x -> x > value).count();
        return below == above
                ? 1
                : Math.min(
                        1,
                        2 * Beta.regularizedBeta(0.5, (double) Math.max(below, above), Math.min(below, above) + 1.0));
    }

    /** Returns Holm's adjusted p-values, in the order given. NaN stands for no test, and stays so. */
    public static double[] holm(double[] p) {
        List<Integer> order = IntStream.range(0, p.length)
                .filter(i -> !Double.isNaN(p[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> p[i]))
                .toList();
        double[] adjusted = p.clone();
        double floor = 0;
        for (int place = 0; place < order.size(); place++) {
            floor = Math.max(floor, Math.min(1, (order.size() - place) * p[order.get(place)]));
            adjusted[order.get(place)] = floor;
        }
        return adjusted;
    }

    /** Returns Friedman's test on {@code values[block][treatment]}, corrected for ties. */
    public static Friedman friedman(double[][] values) {
        int treatments = values[0].length;
        double[] means = new double[treatments];
        double spread = 0;
        for (double[] block : values) {
            double[] ranks = ranks(block);
            Arrays.setAll(means, j -> means[j] + ranks[j] / values.length);
            spread += spread(ranks);
        }
        double statistic =
                spread == 0 ? 0 : (treatments - 1.0) * values.length * values.length * spread(means) / spread;
        return new Friedman(
                means, statistic, spread == 0 ? 1 : Gamma.regularizedGammaQ((treatments - 1) / 2.0, statistic / 2));
    }

    /** Returns the difference of two mean ranks from which Nemenyi's test tells the treatments apart (Demšar, 2006). */
    public static double criticalDifference(int treatments, int blocks, double significance) {
        double range = new BrentSolver(1e-6)
                .solve(100, width -> rangeProbability(treatments, width) - (1 - significance), 0, 10);
        return range * Math.sqrt(treatments * (treatments + 1.0) / (12.0 * blocks));
    }

    /** Returns the chance that so many standard normal values lie within a range of this width. */
    private static double rangeProbability(int count, double width) {
        double step = 0.1; // the trapezoid rule converges very fast on a smooth bell
        return IntStream.rangeClosed(-70, 70)
                .mapToDouble(i -> i * step)
                .map(lowest -> step
                        * count
                        * Math.exp(-lowest * lowest / 2)
                        / Math.sqrt(2 * Math.PI)
                        * Math.pow(Erf.erf(lowest / Math.sqrt(2), (lowest + width) / Math.sqrt(2)) / 2, count - 1))
                .sum();
    }

    // The sum of squares about the mean rank. Ties lower it by just the usual correction.
    private static double spread(double[] ranks) {
        double mean = (ranks.length + 1) / 2.0;
        return Arrays.stream(ranks).map(rank -> (rank - mean) * (rank - mean)).sum();
    }

    private static double[] ranks(double[] values) {
        return new NaturalRanking(NaNStrategy.FAILED, TiesStrategy.AVERAGE).rank(values);
    }

    private static double[] joined(double[] a, double[] b) {
        return DoubleStream.concat(Arrays.stream(a), Arrays.stream(b)).toArray();
    }
}
