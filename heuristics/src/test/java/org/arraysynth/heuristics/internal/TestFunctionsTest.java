package org.arraysynth.heuristics.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arraysynth.core.internal.StableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Standard functions of ten variables, each 0 at its minimum, with the budget of the CEC competitions. */
class TestFunctionsTest {
    private static final int BUDGET = 100_000;
    private static final Map<String, ToDoubleFunction<double[]>> FUNCTIONS = Map.of(
            "sphere",
                    z -> Arrays.stream(z)
                            .map(own -> Math.pow(200 * own - 63, 2))
                            .sum(),
            "rastrigin",
                    z -> Arrays.stream(z)
                            .map(own -> 10.24 * own - 4)
                            .map(x -> x * x + 10 - 10 * Math.cos(2 * Math.PI * x))
                            .sum(),
            "rosenbrock",
                    z -> IntStream.range(0, 9)
                            .mapToDouble(i -> 100 * Math.pow(60 * z[i + 1] - 30 - Math.pow(60 * z[i] - 30, 2), 2)
                                    + Math.pow(60 * z[i] - 31, 2))
                            .sum(),
            "ackley",
                    z -> 20
                            + Math.E
                            - 20
                                    * Math.exp(-0.2
                                            * Math.sqrt(Arrays.stream(z)
                                                            .map(own -> Math.pow(64 * own - 20, 2))
                                                            .sum()
                                                    / 10))
                            - Math.exp(Arrays.stream(z)
                                            .map(own -> Math.cos(2 * Math.PI * (64 * own - 20)))
                                            .sum()
                                    / 10));

    private final StableRandom random = new StableRandom(1);
    private int calls;
    private double lowest = Double.POSITIVE_INFINITY;

    @ParameterizedTest
    @ValueSource(strings = {"sphere", "rastrigin", "rosenbrock", "ackley"})
    void lshadeSolvesThemAll(String name) {
        new LShade(counted(name), random, true).minimise(points(180), BUDGET, () -> true);
        assertThat(lowest).isLessThan(1e-6);
        assertThat(calls).isBetween(BUDGET, BUDGET + 4);
    }

    // A swarm is known to stall a few local minima above Rastrigin's, and to crawl along Rosenbrock's valley.
    @ParameterizedTest
    @CsvSource({
        "sphere, true, 1e-20",
        "sphere, false, 1e-20",
        "ackley, true, 1e-8",
        "rastrigin, true, 8",
        "rosenbrock, true, 8"
    })
    void theSwarmDoesAsPublished(String name, boolean ring, double limit) {
        ParticleSwarm.minimise(counted(name), points(50), ring, random, () -> calls < BUDGET);
        assertThat(lowest).isLessThan(limit);
    }

    private double[][] points(int count) {
        return Stream.generate(() -> random.nextPoint(10)).limit(count).toArray(double[][]::new);
    }

    private Cost counted(String name) {
        return point -> {
            double value = FUNCTIONS.get(name).applyAsDouble(point);
            calls++;
            lowest = Math.min(lowest, value);
            return value;
        };
    }
}
