package org.arraysynth.minimax.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.arraysynth.core.Encoding;
import org.arraysynth.core.Problem;
import org.arraysynth.core.internal.Numbers;
import org.junit.jupiter.api.Test;

class RestraintTest {
    @Test
    void aMoveOfOneElementIsSharedByItsTurnedCopies() {
        // Two orbits of four copies, and one free element.
        double[] move = new double[18];
        move[2] = 4;
        move[16] = 7;
        Restraint.ofRotations(2, 4).apply(move);
        assertThat(move)
                .containsExactly(new double[] {0, 0, 1, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, -1, 7, 0}, within(1e-12));
    }

    @Test
    void heldPositionsLeaveTheWeightsFree() {
        Encoding encoding =
                Encoding.of(Problem.linear(5).freeAmplitudes(0).mainLobeDeg(40).build());
        double[] move = Numbers.filled(encoding.dimension(), 1);
        Restraint.ofPositions(encoding).apply(move);
        assertThat(move).containsExactly(0, 0, 1, 1, 1);
    }
}
