package org.arraysynth.minimax.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.arraysynth.core.Encoding;
import org.arraysynth.core.internal.Trig;

/** Keeps a descent to the layouts of one form, by taking out of each move in the {@link Positions} the part that would leave it. */
interface Restraint {
    Restraint NONE = move -> {};

    /** Projects a move or a gradient at right angles, in place. */
    void apply(double[] move);

    /** Lets only the weights change. */
    static Restraint ofPositions(Encoding encoding) {
        return move -> Arrays.setAll(move, i -> encoding.wavelengthsPerUnit(i) > 0 ? 0 : move[i]);
    }

    /** A region lists its first {@code orbits} elements and then each turned copy of them, which moves as they do. Any further elements are free. */
    static Restraint ofRotations(int orbits, int copies) {
        double[] cos = IntStream.range(0, copies)
                .mapToDouble(copy -> Trig.cosTurns((double) copy / copies))
                .toArray();
        double[] sin = IntStream.range(0, copies)
                .mapToDouble(copy -> Trig.sinTurns((double) copy / copies))
                .toArray();
        return move -> {
            for (int orbit = 0; orbit < orbits; orbit++) {
                double x = 0;
                double y = 0;
                for (int copy = 0, i = 2 * orbit; copy < copies; copy++, i += 2 * orbits) {
                    x += (move[i] * cos[copy] + move[i + 1] * sin[copy]) / copies;
                    y += (move[i + 1] * cos[copy] - move[i] * sin[copy]) / copies;
                }
                for (int copy = 0, i = 2 * orbit; copy < copies; copy++, i += 2 * orbits) {
                    move[i] = x * cos[copy] - y * sin[copy];
                    move[i + 1] = x * sin[copy] + y * cos[copy];
                }
            }
        };
    }
}
