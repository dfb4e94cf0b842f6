package org.arraysynth.core.internal.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.arraysynth.core.Given;
import org.arraysynth.core.internal.Elements;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.geometry.Geometry;
import org.arraysynth.core.internal.keys.Settings;
import org.junit.jupiter.api.Test;

class FeedTest {

    private static Feed feed(Object... keys) {
        Settings settings = Given.settings(keys);
        return Feed.of(settings, Geometry.of(settings));
    }

    private static Elements fed(double... amplitudes) {
        return Elements.line(Numbers.spaced(0, 1, amplitudes.length), amplitudes);
    }

    private static Elements grid(double... amplitudes) {
        return new Elements(new double[] {0, 1, 0, 1}, new double[] {0, 0, 1, 1}, amplitudes, new double[4]);
    }

    @Test
    void eachKindHasItsWordsAndItsCoordinates() {
        List<List<Double>> listed = List.of(List.of(1.0, 2.0, 2.0, 1.0));
        assertThat(List.of(
                        feed("elements", 4),
                        feed("elements", 4, "amplitudes", listed),
                        feed("elements", 4, "amplitudes", "free"),
                        feed("elements", 4, "amplitudes", "free", "min_amplitude", 1),
                        feed("elements", 4, "phases", "free"),
                        feed("elements", 4, "phases", "free", "amplitudes", "free", "min_amplitude", 0.1),
                        feed("elements", 4, "phases", "free", "amplitudes", "free")))
                .extracting(own -> own.words() + ": " + own.dimension() + (own.isInPhase() ? ", in phase" : "")
                        + (own.isEqual() ? ", equal" : ""))
                .containsExactly(
                        "equal amplitudes: 0, in phase, equal",
                        "prescribed amplitudes: 0, in phase",
                        "free amplitudes: 2, in phase",
                        "free amplitudes: 0, in phase",
                        "equal amplitudes, free phases: 4",
                        "free amplitudes, free phases: 8",
                        "free amplitudes and phases: 8");
    }

    @Test
    void aPhaseRunsThroughTwoTurnsAndMayLeaveTheBox() {
        Feed polar = feed("elements", 2, "phases", "free", "amplitudes", "free", "min_amplitude", 0.5);
        Elements weights = new Elements(2);
        polar.weigh(new double[] {-3, 0.5, 0.625, 1.25}, true, weights);
        assertThat(weights.re).containsExactly(new double[] {0, -0.75}, within(1e-12));
        assertThat(weights.im).containsExactly(new double[] {0.5, 0}, within(1e-12));
        assertThat(IntStream.range(1, 3).mapToDouble(polar::stiffness).toArray())
                .containsExactly(1, 0);
        assertThat(IntStream.range(1, 3).mapToDouble(polar::weightPerUnit).toArray())
                .containsExactly(0.5, 4 * Math.PI);
        assertThatThrownBy(() -> polar.weigh(new double[] {0, 0, 0, Double.NaN}, true, weights))
                .hasMessageContaining("NaN");
    }

    @Test
    void complexWeightsAreClampedAndLeaveRoomToGrow() {
        Feed complex = feed("elements", 2, "phases", "free", "amplitudes", "free");
        Elements weights = new Elements(2);
        complex.weigh(new double[] {2, 0.5, 0.25, -1}, true, weights);
        assertThat(weights.re).containsExactly(1, -0.5);
        assertThat(weights.im).containsExactly(0, -1);
        assertThat(complex.encode(fed(4, -2), place -> true))
                .containsExactly(new double[] {0.85, 0.5, 0.325, 0.5}, within(1e-12));
        assertThat(List.of(complex.stiffness(0), complex.weightPerUnit(0))).containsExactly(1.0, 2.0);
        complex.weighDesign(new double[] {0.6, 0.5, 0.5, 0.7}, weights);
        assertThat(weights.amplitudes()).containsExactly(new double[] {0.5, 1}, within(1e-12));
    }

    @Test
    void encodingAveragesMirroredAmplitudesAndGivesAnEmptyPlaceTheMean() {
        assertThat(feed("elements", 4, "amplitudes", "free", "min_amplitude", 0.2)
                        .encode(fed(0, 10, 8, 8), place -> true))
                .containsExactly(new double[] {0.875, 0.25}, within(1e-12));
        assertThat(feed("elements", 3, "symmetric", false, "amplitudes", "free")
                        .encode(fed(4, 0, 2), place -> place != 1))
                .containsExactly(1, 0.75, 0.5);
    }

    @Test
    void eachBrokenLimitIsNamed() {
        Feed floored = feed("elements", 3, "amplitudes", "free", "min_amplitude", 0.5);
        assertThat(floored.violation(fed(1, 2, 1), place -> true)).isEmpty();
        assertThat(floored.violation(fed(0.9, 2, 0.9), place -> true))
                .contains("an amplitude of 0.45 is below the floor, 0.5");
        assertThat(floored.violation(fed(1, 2, 1.5), place -> true)).contains("the amplitudes are not symmetric");
        assertThat(floored.violation(fed(1, -2, 1), place -> true).orElseThrow())
                .contains("in phase");
        assertThat(feed("elements", 3).violation(fed(1, 1.001, 1), place -> true))
                .contains("the amplitudes are not equal");
        Feed listed = feed("elements", 3, "amplitudes", List.of(List.of(1.0, 3.0, 1.0)));
        assertThat(listed.violation(fed(2, 6, 2), place -> true)).isEmpty();
        assertThat(listed.violation(fed(1, 1, 1), place -> true))
                .contains("the amplitudes are not the prescribed ones");
    }

    @Test
    void aGridKeepsItsFloorOnEachAxisOrElseItsSquare() {
        Feed floored = feed("elements", List.of(2, 2), "symmetric", false, "amplitudes", "free", "min_amplitude", 0.5);
        assertThat(floored.violation(grid(1, 0.5, 0.5, 0.25), place -> true)).isEmpty();
        assertThat(floored.violation(grid(1, 0.4, 1, 0.4), place -> true).orElseThrow())
                .contains("0.4 along x");
        assertThat(floored.violation(grid(1, 1, 0.4, 0.4), place -> true).orElseThrow())
                .contains("0.4 along y");
        assertThat(floored.violation(grid(1, 0.3, 0.3, 1), place -> true)).isEmpty();
        assertThat(floored.violation(grid(1, 0.2, 0.3, 1), place -> true).orElseThrow())
                .endsWith("floor, 0.25");
    }

    @Test
    void listsThatDoNotFitAreRefused() {
        assertThatThrownBy(() -> feed("elements", 3, "amplitudes", List.of(List.of(1.0, 1.0))))
                .hasMessageContaining("2 values for 3 elements");
        assertThatThrownBy(() -> feed("elements", 3, "amplitudes", List.of(List.of(1.0, 2.0, 1.1))))
                .hasMessageContaining("do not mirror");
        assertThatThrownBy(() -> feed("elements", List.of(2, 2), "amplitudes", List.of(List.of(1.0, 1.0))))
                .hasMessageContaining("one list for each");
    }
}
