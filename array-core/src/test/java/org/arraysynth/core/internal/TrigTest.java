package org.arraysynth.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class TrigTest {
    @Test
    void agreesWithStrictMath() {
        new Random(7).doubles(20_000, -3, 3).forEach(t -> {
            assertThat(Trig.sinTurns(t)).isCloseTo(StrictMath.sin(2 * Math.PI * t), within(4e-15));
            assertThat(Trig.cosTurns(t)).isCloseTo(StrictMath.cos(2 * Math.PI * t), within(4e-15));
            assertThat(Trig.log(StrictMath.exp(10 * t))).isCloseTo(10 * t, within(1e-14));
        });
    }
}
