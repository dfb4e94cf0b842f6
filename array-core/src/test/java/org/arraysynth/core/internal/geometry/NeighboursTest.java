package org.arraysynth.core.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.arraysynth.core.internal.Numbers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NeighboursTest {
    @ParameterizedTest
    @CsvSource({"10, 10, 0.7", "200, 0, 1.5", "3, 40, 0.2", "1, 1, 5"})
    void eachClosePairIsVisitedOnce(double width, double height, double reach) {
        Random random = new Random(7);
        double[] x = Numbers.map(random.doubles(150).toArray(), share -> width * share - 3);
        double[] y = Numbers.map(random.doubles(150).toArray(), share -> height * share + 8);
        List<List<Integer>> close = new ArrayList<>();
        double least = reach;
        for (int first = 0; first < x.length; first++) {
            for (int second = 0; second < first; second++) {
                double distance = Math.hypot(x[first] - x[second], y[first] - y[second]);
                least = Math.min(least, distance);
                if (distance < reach) {
                    close.add(List.of(first, second));
                }
            }
        }
        List<List<Integer>> visited = new ArrayList<>();
        Neighbours.forEachPair(x, y, reach, (first, second, dx, dy, distance) -> {
            visited.add(List.of(first, second));
            assertThat(new double[] {dx, dy}).containsExactly(x[first] - x[second], y[first] - y[second]);
        });
        assertThat(visited).isNotEmpty().hasSameSizeAs(close);
        assertThat(Set.copyOf(visited)).isEqualTo(Set.copyOf(close));
        assertThat(Neighbours.leastDistance(x, y, reach)).isCloseTo(least, within(1e-12));
    }
}
