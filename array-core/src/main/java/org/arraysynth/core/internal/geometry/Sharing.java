package org.arraysynth.core.internal.geometry;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Which places share an amplitude, by the symmetry of a geometry. A grid has one sharing for its columns and one for its rows, and its
 * amplitudes are the products.
 *
 * @param indexOf each place's column or row, or where there are none its own index
 * @param groupOf the amplitude that each such index takes, counting from 0
 */
public record Sharing(int[] indexOf, int[] groupOf) {
    public static Sharing of(int places, IntUnaryOperator group) {
        return new Sharing(
                IntStream.range(0, places).toArray(),
                IntStream.range(0, places).map(group).toArray());
    }

    public int groups() {
        return Arrays.stream(groupOf).max().orElse(-1) + 1;
    }

    public int groupOfPlace(int place) {
        return groupOf[indexOf[place]];
    }
}
