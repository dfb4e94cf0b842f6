package org.arraysynth.core;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arraysynth.core.internal.Elements;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.keys.Settings;

/** Short ways to write the inputs of the inner packages. */
public final class Given {
    private Given() {}

    /** Takes keys and values in turn. */
    public static Settings settings(Object... pairs) {
        Map<String, Object> values = new HashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            values.put((String) pairs[i], pairs[i + 1]);
        }
        return Settings.of(values);
    }

    public static Elements line(double... x) {
        return Elements.line(x, Numbers.filled(x.length, 1));
    }

    /** Takes x and y in turn. */
    public static Elements plane(double... xy) {
        int count = xy.length / 2;
        return new Elements(
                IntStream.range(0, count).mapToDouble(n -> xy[2 * n]).toArray(),
                IntStream.range(0, count).mapToDouble(n -> xy[2 * n + 1]).toArray(),
                Numbers.filled(count, 1),
                new double[count]);
    }

    /** Returns the places of some elements as the keys slots and positions take them. */
    public static List<List<Double>> places(Elements elements) {
        return Stream.of(elements.x, elements.y)
                .map(axis -> Arrays.stream(axis).boxed().toList())
                .toList();
    }

    /** Returns a function's central differences at a point. */
    public static double[] slopes(double[] point, ToDoubleFunction<double[]> function) {
        return IntStream.range(0, point.length)
                .mapToDouble(i -> {
                    double[] up = point.clone(), down = point.clone();
                    up[i] += 1e-6;
                    down[i] -= 1e-6;
                    return (function.applyAsDouble(up) - function.applyAsDouble(down)) / 2e-6;
                })
                .toArray();
    }
}
