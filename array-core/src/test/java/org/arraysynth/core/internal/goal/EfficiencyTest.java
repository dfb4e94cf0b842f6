package org.arraysynth.core.internal.goal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.arraysynth.core.Given;
import org.arraysynth.core.internal.Elements;
import org.arraysynth.core.internal.Summit;
import org.junit.jupiter.api.Test;

class EfficiencyTest {
    @Test
    void binomialWeightsHaveAnEfficiencyOfEightNinths() {
        assertThat(new Efficiency(0.5, 3)
                        .excess(
                                Elements.line(new double[] {0, 1, 2}, new double[] {1, 2, 1}),
                                new Summit(0, 0, 1, false),
                                new Elements(3)))
                .isCloseTo(1 - 4.0 / 3, within(1e-12));
        assertThat(new Efficiency(0.5, 3).violation(0.5)).isEmpty();
        assertThat(new Efficiency(0.5, 3).violation(0.499)).contains("the efficiency is 0.499, below the limit of 0.5");
    }

    @Test
    void itsGradientIsItsSlope() {
        Efficiency limit = new Efficiency(0.7, 2);
        Summit peak = new Summit(0.3, 0.2, 1, false);
        Function<double[], Elements> of = p -> new Elements(
                Arrays.copyOf(p, 2),
                Arrays.copyOfRange(p, 2, 4),
                Arrays.copyOfRange(p, 4, 6),
                Arrays.copyOfRange(p, 6, 8));
        double[] point = new Random(1).doubles(8).toArray();
        Elements slopes = new Elements(2);
        limit.excess(of.apply(point), peak, slopes);
        assertThat(Stream.of(slopes.x, slopes.y, slopes.re, slopes.im)
                        .flatMapToDouble(Arrays::stream)
                        .toArray())
                .containsExactly(
                        Given.slopes(point, at -> limit.excess(of.apply(at), peak, new Elements(2))), within(1e-7));
    }
}
