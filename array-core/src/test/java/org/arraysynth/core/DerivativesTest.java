package org.arraysynth.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.model.Coupling;
import org.arraysynth.core.model.ElementPattern;
import org.arraysynth.core.model.Mask;
import org.arraysynth.core.model.NullSector;
import org.arraysynth.core.model.Region;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DerivativesTest {
    private static final double STEP = 2e-5;

    static Stream<Problem> problems() {
        return Stream.of(
                Problem.linear(17)
                        .scanDeg(20)
                        .freeAmplitudes(0.2)
                        .mainLobeDeg(9)
                        .maxHpbwDeg(4)
                        .build(),
                Problem.linear(16).aperture(11).build(),
                Problem.linear(13)
                        .symmetric(false)
                        .aperture(8)
                        .freeAmplitudes(0)
                        .mainLobeDeg(12)
                        .maxHpbwDeg(5)
                        .build(),
                Problem.linear(60).symmetric(false).build(),
                Problem.linear(11).maxAperture(9.9).beamDeg(20, 0).fovDeg(50).build(),
                Problem.linear(8)
                        .freeAmplitudes(0.1)
                        .mainLobeDeg(30)
                        .minEfficiency(0.99)
                        .maxAperture(6.9)
                        .build(),
                Problem.linear(9)
                        .symmetric(false)
                        .coupling(Coupling.dipoles())
                        .scanDeg(7)
                        .band(0.99, 1.02)
                        .build(),
                Problem.planar(4, 3)
                        .symmetric(false)
                        .coupling(Coupling.dipoles())
                        .freeAmplitudes(0.2)
                        .mainLobeDeg(50)
                        .build(),
                Problem.linear(12)
                        .elementPattern(ElementPattern.cosine(1.5))
                        .scanDeg(25)
                        .build(),
                Problem.inRegion(30, Region.disc(6))
                        .minSpacing(0.01)
                        .scanDeg(20)
                        .build(),
                Problem.planar(7, 6)
                        .symmetric(false)
                        .aperture(4, 4.2)
                        .freeAmplitudes(0.1)
                        .mainLobeDeg(20)
                        .build());
    }

    static Stream<Problem> nullsAndFloors() {
        Mask flatTop = new Mask(List.of(
                new Mask.Row(-20, 0, -1),
                new Mask.Row(20, 0, -2),
                new Mask.Row(40, -20, Double.NaN),
                new Mask.Row(90, -20, Double.NaN)));
        return Stream.of(
                Problem.linear(10).nulls(new NullSector(30, 34, 0, 40)).build(),
                Problem.linear(9)
                        .symmetric(false)
                        .nulls(new NullSector(-50, -50, 0, 50))
                        .build(),
                Problem.linear(7)
                        .symmetric(false)
                        .freeAmplitudes(0)
                        .freePhases()
                        .mask(flatTop)
                        .build());
    }

    @ParameterizedTest
    @MethodSource({"problems", "nullsAndFloors"})
    void lobeGradientsAgreeWithFiniteDifferences(Problem problem) {
        Objective objective = Objective.of(problem);
        double[] point = interior(problem);
        Lobes at = lobesAt(objective, point);
        assertThat(at.count()).isPositive();
        int compared = 0;
        for (int i = 0; i < point.length; i++) {
            // The lobes are found afresh on both sides, so this also checks that their movement does not matter.
            Lobes up = lobesAt(objective, moved(point, i, STEP));
            Lobes down = lobesAt(objective, moved(point, i, -STEP));
            for (int row = 0; row < at.count() + at.limitCount(); row++) {
                double difference =
                        (up.value(up.successorOf(at, row)) - down.value(down.successorOf(at, row))) / (2 * STEP);
                // Tops are interpolated to 5e-7, and the row of a deep trough magnifies that.
                double noise = 0.015 * Math.max(1, at.value(row));
                assertThat(at.gradient(row)[i])
                        .as("row %d, coordinate %d", row, i)
                        .isCloseTo(difference, within(noise + 2e-3 * Math.abs(difference)));
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(point.length);
    }

    static Stream<Problem> crowded() {
        return Stream.of(
                Problem.inRegion(40, Region.rectangle(4, 3))
                        .freeAmplitudes(0.2)
                        .mainLobeDeg(40)
                        .maxHpbwDeg(12)
                        .build(),
                Problem.inRegion(37, Region.disc(2)).rotations(3).build(),
                Problem.thinned(18, 8, 5).build(),
                Problem.thinned(8, 15)
                        .spacing(0.9, 1.6)
                        .freeAmplitudes(0.1)
                        .mainLobeDeg(30)
                        .build(),
                Problem.linear(8)
                        .freePhases()
                        .beamDeg(-15, 0)
                        .elementPattern(ElementPattern.cosine(1))
                        .band(0.9, 1.1)
                        .nulls(new NullSector(40, 40, 0, 40))
                        .build(),
                Problem.linear(10).nulls(new NullSector(30, 34, 0, 40)).build(),
                Problem.linear(9)
                        .freeAmplitudes(0)
                        .freePhases()
                        .mask(new Mask(List.of(
                                new Mask.Row(0, 0, -1),
                                new Mask.Row(8, 0, -2),
                                new Mask.Row(30, -20, Double.NaN),
                                new Mask.Row(90, -20, Double.NaN))))
                        .build());
    }

    @ParameterizedTest
    @MethodSource({"problems", "crowded"})
    void theSmoothGradientAgreesWithFiniteDifferences(Problem problem) {
        SmoothBound bound = Objective.of(problem).smoothBound();
        double[] point = interior(problem);
        point[0] = -0.02; // outside the box, where a penalty acts
        double[] gradient = new double[point.length];
        double[] unused = new double[point.length];
        for (int p : new int[] {4, 64}) {
            bound.begin(point, p);
            bound.value(point, gradient);
            double scale = Numbers.max(Numbers.map(gradient, Math::abs));
            for (int i = 0; i < point.length; i++) {
                double difference =
                        (bound.value(moved(point, i, STEP), unused) - bound.value(moved(point, i, -STEP), unused))
                                / (2 * STEP);
                assertThat(gradient[i]).as("p %d, coordinate %d", p, i).isCloseTo(difference, within(1e-3 * scale));
            }
        }
    }

    @Test
    void theSmoothBoundClosesInOnTheLevelOfAUniformArray() {
        SmoothBound bound = Objective.of(Problem.linear(41).build()).smoothBound();
        bound.begin(new double[20], 4096);
        assertThat(bound.value(new double[20], new double[20]) * 20 / Math.log(10))
                .isCloseTo(-13.244, within(0.1));
    }

    @Test
    void theHighestLobeIsTheCostAndDerivativesAreCharged() {
        Objective objective = Objective.of(Problem.linear(17).build());
        Lobes lobes = new Lobes();
        assertThat(objective.evaluate(new double[8], lobes))
                .isCloseTo(20 * Math.log10(lobes.value(lobes.highest())), within(0.01))
                .isCloseTo(-13.16, within(0.01));
        assertThat(objective.evaluations()).isEqualTo(1);
        lobes.gradient(0);
        lobes.gradient(1);
        assertThat(objective.evaluations()).isEqualTo(2);
        SmoothBound bound = objective.smoothBound();
        bound.begin(new double[8], 8);
        bound.value(new double[8], new double[8]);
        assertThat(objective.evaluations()).isEqualTo(2 + 1 + 2);
    }

    private static double[] interior(Problem problem) {
        double spread = problem.region().isPresent() ? 0.002 : 0.4; // no element may need repair
        return new Random(problem.elements())
                .doubles(Encoding.of(problem).dimension(), 0.5 - spread, 0.5 + spread)
                .toArray();
    }

    private static double[] moved(double[] point, int coordinate, double shift) {
        double[] moved = point.clone();
        moved[coordinate] += shift;
        return moved;
    }

    private static Lobes lobesAt(Objective objective, double[] point) {
        Lobes lobes = new Lobes();
        objective.evaluate(point, lobes);
        return lobes;
    }
}
