package org.arraysynth.core.internal.goal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.arraysynth.core.internal.keys.Settings;
import org.junit.jupiter.api.Test;

class GoalTest {
    @Test
    void anyMissedLimitCostsMoreThanAnyLevel() {
        Goal goal = Goal.of(Settings.DEFAULTS);
        assertThat(goal.cost(0.1, 0)).isCloseTo(-20, within(1e-9));
        assertThat(goal.cost(1e-9, 1e-9))
                .isGreaterThan(goal.penaltyFloor())
                .isGreaterThan(goal.cost(5, 0))
                .isLessThan(goal.cost(0, 0.1));
    }

    @Test
    void aSquareRegionReachesFartherAtItsCornersThanACircle() {
        assertThat(new MainLobe(0.1, 0.1, false, false, 0, 0).reach(0.6, 0.8)).isCloseTo(0.125, within(1e-12));
        assertThat(new MainLobe(0.1, 0.1, true, false, 0, 0).reach(0.6, 0.8)).isCloseTo(0.1, within(1e-12));
    }
}
