package org.arraysynth.comparison.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RankTestsTest {
    @Test
    void rankSumWithTiesMatchesScipy() {
        double[] a = {-20.6, -20.6, -20.6, -20.58, -20.55, -20.6, -20.01, -20.6, -20.59, -20.6};
        double[] b = {-20.6, -20.31, -20.01, -20.01, -19.9, -20.44, -20.55, -20.2, -20.01, -20.6};
        assertThat(RankTests.u(a, b)).isEqualTo(20);
        assertThat(RankTests.rankSumP(a, b)).isCloseTo(0.020658377241239013, within(1e-12));
        assertThat(RankTests.chanceLower(a, b)).isCloseTo(0.8, within(1e-12));
    }

    @Test
    void friedmanMatchesConoversGrassExample() {
        double[][] ranks = {
            {4, 3, 2, 1},
            {4, 2, 3, 1},
            {3, 1.5, 1.5, 4},
            {3, 1, 2, 4},
            {4, 2, 1, 3},
            {2, 2, 2, 4},
            {1, 3, 2, 4},
            {2, 4, 1, 3},
            {3.5, 1, 2, 3.5},
            {4, 1, 3, 2},
            {4, 2, 3, 1},
            {3.5, 1, 2, 3.5}
        };
        RankTests.Friedman test = RankTests.friedman(ranks);
        assertThat(test.statistic()).isCloseTo(8.097, within(0.001));
        assertThat(test.p()).isCloseTo(0.044, within(0.001));
        assertThat(test.meanRanks())
                .containsExactly(new double[] {38 / 12.0, 23.5 / 12, 24.5 / 12, 34 / 12.0}, within(1e-12));
    }

    @Test
    void holmStepsDownAndNeverDecreases() {
        assertThat(RankTests.holm(new double[] {0.01, 0.04, 0.03, 0.005}))
                .containsExactly(new double[] {0.03, 0.06, 0.06, 0.02}, within(1e-12));
    }

    @Test
    void theSignTestIsBinomial() {
        assertThat(RankTests.signP(new double[] {1, 2, 3, 4, 5, 6, 7, 8, 8.5, 9, 10}, 8.5))
                .isCloseTo(2 * (1 + 10 + 45) / 1024.0, within(1e-12));
    }

    @Test
    void theBootstrapMatchesEfronsTableForSeven() {
        Sample mice = new Sample(DoubleStream.of(94, 197, 16, 38, 99, 141, 23));
        assertThat(IntStream.rangeClosed(1, 3)
                        .mapToDouble(i -> mice.chanceAtOrBelow(4, i))
                        .toArray())
                .containsExactly(new double[] {0.0102, 0.0102 + 0.0981, 0.0102 + 0.0981 + 0.2386}, within(2e-4));
        assertThat(mice.medianInterval()).containsExactly(23, 141);
        assertThat(mice.quantile(0.25)).isEqualTo(30.5);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 5, 6})
    void theIntervalIsThatOfEveryPossibleResample(int size) {
        double[] values = new Random(size).doubles(size).toArray();
        double[] medians = IntStream.range(0, (int) Math.pow(size, size))
                .mapToDouble(code -> new Sample(IntStream.iterate(code, rest -> rest / size)
                                .limit(size)
                                .mapToDouble(rest -> values[rest % size]))
                        .median())
                .sorted()
                .toArray();
        assertThat(new Sample(Arrays.stream(values)).medianInterval())
                .containsExactly(
                        new double[] {medians[(int) (0.025 * medians.length)], medians[(int) (0.975 * medians.length)]},
                        within(1e-12));
    }

    @Test
    void aLargeEvenSampleHasTheNormalInterval() {
        // The median of n evenly spread values from 0 to n has a deviation of √n / 2.
        assertThat(new Sample(IntStream.range(0, 10_000).asDoubleStream()).medianInterval())
                .containsExactly(new double[] {4999.5 - 98, 4999.5 + 98}, within(1.0));
    }

    /** Demšar's Table 5a. With this many blocks the critical difference is the critical value itself. */
    @ParameterizedTest
    @CsvSource({
        "2, 0.05, 1.960",
        "3, 0.05, 2.343",
        "5, 0.05, 2.728",
        "6, 0.05, 2.850",
        "8, 0.05, 3.031",
        "9, 0.05, 3.102",
        "9, 0.1, 2.855"
    })
    void nemenyisCriticalValuesAreThePublishedOnes(int treatments, double significance, double published) {
        assertThat(RankTests.criticalDifference(treatments, treatments * (treatments + 1) / 6, significance))
                .isCloseTo(published, within(0.001));
    }

    @Test
    void theCriticalDifferencesAreThoseOfDemsarsExample() {
        assertThat(RankTests.criticalDifference(4, 14, 0.05)).isCloseTo(1.25, within(0.005));
        assertThat(RankTests.criticalDifference(4, 14, 0.1)).isCloseTo(1.12, within(0.005));
    }
}
