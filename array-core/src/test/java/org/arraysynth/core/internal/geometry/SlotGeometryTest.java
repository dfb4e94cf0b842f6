package org.arraysynth.core.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arraysynth.core.Given;
import org.arraysynth.core.internal.Elements;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.model.Region;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlotGeometryTest {
    private static Geometry of(Object... keys) {
        return Geometry.of(Given.settings(keys));
    }

    private static double[] used(Geometry geometry, double... point) {
        Elements into = new Elements(geometry.places());
        geometry.place(point, true, into);
        return IntStream.range(0, into.count)
                .filter(n -> into.re[n] == 1)
                .mapToDouble(n -> into.x[n])
                .toArray();
    }

    @Test
    void theEndsAndTheHighestAreUsed() {
        assertThat(used(of("elements", 4, "slots", 7, "pitch", 1, "symmetric", false), 0.1, 0.9, 0.5, 0.2, 0.5))
                .containsExactly(-3, -1, 0, 3);
        assertThat(used(of("elements", 5, "slots", 9, "pitch", 1), 0.1, 0.9, 0.5))
                .containsExactly(-4, -2, 0, 2, 4);
        assertThat(used(of("elements", 2, "slots", 4, "pitch", 1), 1)).containsExactly(-1.5, 1.5);
    }

    @Test
    void aPlaneKeepsTheMiddleOfEachSide() {
        Geometry grid = of("elements", 4, "slots", List.of(5, 3), "pitch", 1);
        assertThat(grid.violation(Given.plane(0, -1, -2, 0, 2, 0, 0, 1))).isEmpty();
        assertThat(used(grid, new double[grid.dimension()])).containsExactly(0, -2, 2, 0);
    }

    @Test
    void aStrayElementGoesToTheNearestSlotAndTiesGoToTheCentre() {
        Geometry line = of("elements", 4, "slots", 7, "pitch", 1, "symmetric", false);
        assertThat(used(line, line.encode(Given.line(10, 11.2, 16)))).containsExactly(-3, -2, 0, 3);
        assertThat(line.match(Given.line(16, 11.2, 10))).containsExactly(2, 1, -1, -1, -1, -1, 0);
    }

    @Test
    void onlySlotsInARegionCount() {
        // Gauss's circle: 13 lattice points lie within a radius of 2.
        assertThat(of("elements", 5, "slots", List.of(9, 9), "pitch", 1, "region", Region.disc(2))
                        .places())
                .isEqualTo(13);
        assertThatThrownBy(() -> of("elements", 2, "slots", List.of(3, 3), "region", Region.disc(0.2)))
                .hasMessageContaining("holds 1 of the slots");
    }

    @ParameterizedTest
    @CsvSource({
        "12, 5, false, 2, 3",
        "13, 5, true, 2, 4",
        "14, 6, true, 1, 3",
        "13, 4, true, 3, 6",
        "12, 4, false, 2, 99"
    })
    void onALineTheLegalChoiceWithTheHighestSumIsMade(int slots, int count, boolean symmetric, int least, int largest) {
        Random random = new Random(slots);
        SlotChain chain = new SlotChain(Numbers.spaced(0, slots - 1, slots), least, largest, symmetric);
        for (int trial = 0; trial < 20; trial++) {
            double[] drawn = random.doubles(slots).toArray();
            double[] priorities = IntStream.range(0, slots)
                    .mapToDouble(n -> drawn[symmetric ? Math.min(n, slots - 1 - n) : n])
                    .toArray();
            BitSet best = IntStream.range(0, 1 << slots)
                    .filter(bits -> Integer.bitCount(bits) == count
                            && (!symmetric || Integer.reverse(bits) >>> (32 - slots) == bits))
                    .mapToObj(bits -> BitSet.valueOf(new long[] {bits}))
                    .filter(set -> set.get(0)
                            && set.get(slots - 1)
                            && Arrays.stream(Numbers.differences(
                                            set.stream().asDoubleStream().toArray()))
                                    .allMatch(gap -> gap >= least && gap <= largest))
                    .max(Comparator.comparingDouble(
                            set -> set.stream().mapToDouble(n -> priorities[n]).sum()))
                    .orElseThrow();
            assertThat(chain.best(priorities, count)).isEqualTo(best);
        }
    }

    @Test
    void aCountThatTheGapsRuleOutIsRefusedWithOneThatFits() {
        assertThatThrownBy(() -> of("elements", 9, "slots", 11, "min_spacing", 1, "symmetric", false))
                .hasMessageContaining("from 1; 6 would fit");
        assertThatThrownBy(() -> of("elements", 3, "slots", 13, "max_spacing", 1.5))
                .hasMessageContaining("from 0.5 to 1.5; 5 would fit");
        assertThatThrownBy(() -> of("elements", 3, "slots", 13, "max_spacing", 0.4))
                .hasMessageEndingWith("allow other gaps");
        // No two neighbours on a board of 5 by 5, with the middle of each side taken: the 13 black squares.
        assertThatThrownBy(() -> of("elements", 15, "slots", List.of(5, 5), "min_spacing", 0.6))
                .hasMessageContaining("13 would fit");
        assertThatThrownBy(() -> of("elements", 5000, "slots", 20_000, "min_spacing", 1))
                .hasMessageContaining("use fewer");
    }

    @Test
    void aFullPlaneIsFilledFromAnyPointAndALooseOneFollowsIt() {
        Geometry full = of("elements", 13, "slots", List.of(5, 5), "min_spacing", 0.6, "symmetric", false);
        Random random = new Random(1);
        assertThat(Stream.generate(() ->
                                used(full, random.doubles(full.dimension()).toArray()).length)
                        .limit(20))
                .containsOnly(13);
        Geometry loose = of("elements", 5, "slots", List.of(5, 5), "min_spacing", 0.6, "symmetric", false);
        double[] point = new double[loose.dimension()];
        point[1] = 1; // next to a slot that is kept
        point[3] = 0.9;
        point[20] = 0.95;
        assertThat(used(loose, point)).containsExactly(0, -1, 1, 0, 1);
    }

    @Test
    void crowdingCountsTheGapsThatBreakALimit() {
        Geometry line =
                of("elements", 4, "slots", 9, "pitch", 1, "min_spacing", 2, "max_spacing", 3, "symmetric", false);
        assertThat(line.crowding(new double[] {0, 1, 0, 0, 1, 0, 0}, 1, new double[7]))
                .isZero();
        // Slots 0, 1, 4 and 8 have one gap too narrow, and one too wide.
        assertThat(line.crowding(new double[] {1, 0, 0, 1, 0, 0, 0}, 0.5, new double[7]))
                .isEqualTo(10);
        double[] point = new Random(2).doubles(7).toArray();
        double[] gradient = new double[7];
        line.crowding(point, 2, gradient);
        assertThat(gradient)
                .containsExactly(Given.slopes(point, at -> line.crowding(at, 2, new double[7])), within(1e-6));
        assertThat(line.violation(Given.line(0, 1, 5, 8))).contains("a gap of 1 is below the least, 2");
        assertThat(line.violation(Given.line(0, 2, 4, 8))).contains("a gap of 4 is above the largest, 3");
        assertThat(line.words()).isEqualTo("4 of 9 slots, asymmetric, gaps from 2 to 3 wavelengths");
    }

    @Test
    void eachBrokenLimitIsNamed() {
        Geometry line = of("elements", 4, "slots", 6, "pitch", 1);
        assertThat(line.violation(Given.line(0, 1, 3, 5))).contains("the positions are not symmetric");
        assertThat(line.violation(Given.line(0, 1, 2, 3))).contains("the design does not span the slots");
        assertThat(line.violation(Given.line(0, 1.5, 4, 5)).orElseThrow()).contains("3 of them in slots");
        assertThat(line.words()).isEqualTo("4 of 6 slots, symmetric");
        assertThatThrownBy(() -> of("elements", 7, "slots", 6)).hasMessageEndingWith("from 2 to 6");
        assertThatThrownBy(() -> of("elements", 3, "slots", 6)).hasMessageContaining("in pairs");
        assertThatThrownBy(() -> of("elements", 2, "slots", Given.places(Given.line(0, 1, 3)), "symmetric", true))
                .hasMessageContaining("do not mirror");
        assertThatThrownBy(() -> of("elements", 9, "slots", List.of(9, 9), "pitch", 60))
                .hasMessageContaining("more than 400");
    }
}
