package org.arraysynth.minimax.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.arraysynth.core.Problem;
import org.arraysynth.core.internal.Axis;
import org.arraysynth.core.internal.kernel.AxisKernel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LobesTest {
    @ParameterizedTest
    @CsvSource({"17, true", "16, true", "13, false"})
    void gradientsAgreeWithFiniteDifferences(int elements, boolean symmetric) {
        Axis axis = Axis.of(Problem.linear(elements)
                        .symmetric(symmetric)
                        .scanDeg(20)
                        .freeAmplitudes(0.2)
                        .mainLobeDeg(9)
                        .maxHpbwDeg(4)
                        .build())
                .get(0);
        double[] point = new Random(elements).doubles(axis.end(), 0.1, 0.9).toArray();
        Lobes at = measured(axis, point, 0, 0);
        assertThat(at.peaks.count).isGreaterThan(3);
        for (int i = 0; i < point.length; i++) {
            // The peaks are found afresh on both sides, so this also checks that their movement does not matter.
            Lobes up = measured(axis, point, i, 1e-6);
            Lobes down = measured(axis, point, i, -1e-6);
            for (int k = 0; k < at.peaks.count; k++) {
                assertThat(at.gradients[k][i]).isCloseTo((up.levels[k] - down.levels[k]) / 2e-6, within(5e-5));
            }
            assertThat(at.beamGradient[i]).isCloseTo((up.beamExcess - down.beamExcess) / 2e-6, within(1e-7));
        }
    }

    private static Lobes measured(Axis axis, double[] point, int coordinate, double shift) {
        double[] moved = point.clone();
        moved[coordinate] += shift;
        Lobes lobes = new Lobes(axis, new AxisKernel(axis));
        lobes.measure(moved);
        return lobes;
    }
}
