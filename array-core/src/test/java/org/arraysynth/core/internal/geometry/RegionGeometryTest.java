package org.arraysynth.core.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.arraysynth.core.Given;
import org.arraysynth.core.internal.Elements;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.model.Region;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegionGeometryTest {
    private static Geometry of(int count, Region region, int rotations) {
        return Geometry.of(Given.settings("elements", count, "region", region, "rotations", rotations));
    }

    private static Elements placed(Geometry geometry, boolean legal, double[] point) {
        Elements into = new Elements(geometry.places());
        geometry.place(point, legal, into);
        return into;
    }

    // The densest known packings of points half a unit apart: a square and a hexagonal lattice, a zigzag, and rings.
    @ParameterizedTest
    @CsvSource({"1, 1, 9", "1.5, 1.5, 16", "2, 1.74, 23", "1.74, 2, 23", "3, 0.44, 13", "0.5, 0, 7", "0.3, 0, 3"})
    void aFullRegionIsFilledAndOneMoreIsRefused(double width, double height, int most) {
        Region region = height > 0 ? Region.rectangle(width, height) : Region.disc(width);
        Geometry full = of(most, region, 1);
        assertThat(full.violation(placed(full, true, new double[2 * most]))).isEmpty();
        assertThatThrownBy(() -> of(most + 1, region, 1)).hasMessageContaining("; " + most + " would fit");
    }

    @Test
    void rotatedCopiesFitOnlyClearOfEachOtherAndOfTheCentre() {
        assertThat(of(7, Region.disc(0.5), 6).dimension()).isEqualTo(2);
        assertThatThrownBy(() -> of(10, Region.disc(0.5), 3)).hasMessageContaining("; 7 would fit");
        assertThatThrownBy(() -> of(12, Region.rectangle(1, 1), 4)).hasMessageContaining("; 8 would fit");
        assertThatThrownBy(() -> of(8, Region.disc(3), 3))
                .hasMessageEndingWith("even with one at the centre; make them 9");
    }

    @Test
    void theMiddleOfTheBoxIsAnEvenLayout() {
        Elements even = placed(of(100, Region.rectangle(20, 5), 1), false, Numbers.filled(200, 0.5));
        for (int part = 0; part < 8; part++) {
            double left = 5 * (part % 4) - 10;
            boolean upper = part >= 4;
            assertThat(IntStream.range(0, 100)
                            .filter(n -> even.x[n] >= left && even.x[n] < left + 5 && even.y[n] > 0 == upper)
                            .count())
                    .isBetween(10L, 15L);
        }
        // Five strips of twenty, each from left to right.
        assertThat(Arrays.copyOf(even.x, 20)).isSorted();
        assertThat(Numbers.max(Arrays.copyOf(even.y, 20))).isLessThan(Numbers.min(Arrays.copyOfRange(even.y, 20, 100)));
    }

    @Test
    void aCoordinateMovesItsElementByAShareOfTheRegion() {
        Geometry region = of(25, Region.rectangle(8, 6), 1);
        assertThat(List.of(region.wavelengthsPerUnit(2), region.wavelengthsPerUnit(3), region.stiffness(0)))
                .containsExactly(8.0, 6.0, 0.0);
        double[] point = Numbers.filled(50, 0.5);
        Elements before = placed(region, false, point);
        point[0] = 2;
        point[1] = -99;
        Elements after = placed(region, false, point);
        assertThat(new double[] {after.x[0] - before.x[0], after.y[0] - before.y[0]})
                .containsExactly(new double[] {12, -15}, within(1e-12));
    }

    @Test
    void aRepairMovesElementsNoFartherThanItMust() {
        Geometry disc = of(4, Region.disc(3), 1);
        Elements repaired = placed(disc, true, disc.encode(Given.plane(-0.12, -0.16, 0.12, 0.16, 0, 3.5, -2, -1)));
        for (double[] place : new double[][] {{-0.15, -0.2}, {0.15, 0.2}, {0, 3}, {-2, -1}}) {
            int n = repaired.nearest(place[0], place[1]);
            assertThat(Math.hypot(repaired.x[n] - place[0], repaired.y[n] - place[1]))
                    .isLessThan(Math.abs(place[0]) == 0.15 ? 0.05 : 1e-9);
        }
        assertThat(disc.violation(repaired)).isEmpty();
    }

    @Test
    void crowdingIsTheSquaredShortfallInLeastGaps() {
        Geometry disc = of(3, Region.disc(3), 1);
        assertThat(disc.crowding(disc.encode(Given.plane(0, 0, 0.25, 0, 0, 4)), 2, new double[6]))
                .isCloseTo(2 * (0.25 + 4), within(0.002));
        Geometry turned = of(21, Region.disc(1.6), 3);
        double[] point = new Random(4).doubles(turned.dimension()).toArray();
        double[] gradient = new double[point.length];
        assertThat(turned.crowding(point, 3, gradient)).isPositive();
        assertThat(gradient)
                .containsExactly(
                        Given.slopes(point, at -> turned.crowding(at, 3, new double[at.length])), within(1e-3));
    }

    @Test
    void eachBrokenLimitIsNamed() {
        Geometry halves = of(3, Region.disc(2), 2);
        assertThat(halves.violation(Given.plane(1, 1, 0, 0, -1, -1))).isEmpty();
        assertThat(halves.violation(Given.plane(1, 1, 0, 0, -1, 1)))
                .contains("the layout does not repeat 2 times about the centre");
        assertThat(halves.violation(Given.plane(0, 0, 0, 2.5, 0, -2.5)))
                .contains("element 2 stands 0.5 outside the region");
        assertThat(halves.violation(Given.plane(0, 0, 0, 0.4, 0, -0.4)))
                .contains("a gap of 0.4 is below the least, 0.5");
        assertThatThrownBy(() -> halves.encode(Given.line(0, 1)))
                .hasMessage("the design has 2 elements, and the problem needs 3");
        assertThat(halves.words())
                .isEqualTo("3 elements in a disc of radius 2, in 2 equal sectors, gaps from 0.5 wavelengths");
        assertThat(of(5, Region.disc(2), 2).sharing().get(0).groupOf()).containsExactly(0, 1, 0, 1, 2);
    }
}
