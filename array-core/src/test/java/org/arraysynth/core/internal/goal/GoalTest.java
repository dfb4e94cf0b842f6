package org.arraysynth.core.internal.goal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.arraysynth.core.Given;
import org.arraysynth.core.internal.feed.FedGeometry;
import org.arraysynth.core.internal.keys.Settings;
import org.arraysynth.core.internal.radiation.Coverage;
import org.arraysynth.core.internal.radiation.Scene;
import org.arraysynth.core.model.Mask;
import org.arraysynth.core.model.NullSector;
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
    void onlyTheSllIsCappedAtTheBeam() {
        Goal masked = Goal.of(Given.settings("mask", new Mask(List.of(new Mask.Row(30, -9, Double.NaN)))));
        assertThat(new double[] {Goal.of(Settings.DEFAULTS).cost(10, 0), masked.cost(10, 0), masked.cost(10, 0.5)})
                .containsExactly(new double[] {0, 20, 1050}, within(1e-9));
        assertThat(masked.objective().metric() + masked.words()).isEqualTo("mask_excess_db, a mask");
    }

    @Test
    void itWalksItsRequirementsInOrder() {
        Goal goal = Goal.of(Given.settings(
                "elements",
                9,
                "nulls",
                List.of(new NullSector(30, 30, 0, 40)),
                "max_hpbw_deg",
                9,
                "min_efficiency",
                0.8,
                "main_lobe_deg",
                20,
                "fov_deg",
                List.of(60, 40)));
        assertThat(goal.requirements())
                .extracting(Requirement::metric)
                .containsExactly("sll_db", "null_excess_db", "hpbw_deg", "efficiency");
        assertThat(goal.requirements()).extracting(Requirement::isSeparable).containsExactly(true, false, true, false);
        assertThat(List.of(
                        goal.isSeparable(),
                        Goal.of(Settings.DEFAULTS).isSeparable(),
                        Goal.of(Given.settings("main_lobe_deg", List.of(9, 9))).isSeparable()))
                .containsExactly(false, true, false);
        assertThat(goal.zones(Skies.of(Scene.at(1, 0, 0), false)))
                .extracting(zone -> zone.role() + " " + zone.holds(0.5, 0) + " " + zone.holds(1.1, 0))
                .containsExactly("SIDE_LOBES true false", "LIMIT true false", "LIMIT true false");
        assertThat(goal.words())
                .isEqualTo(
                        ", nulls 30@40, HPBW up to 9 deg, efficiency from 0.8, main lobe region 20 deg, field of view 60x40 deg");
        Map<String, Double> measured =
                Map.of("sll_db", 5.0, "null_excess_db", -1.0, "hpbw_deg", 9.5, "efficiency", 0.1);
        assertThat(goal.violation(key -> OptionalDouble.of(measured.get(key))).orElseThrow())
                .contains("HPBW is 9.5");
    }

    @Test
    void aBeamMustLieInViewAndAlongALine() {
        FedGeometry line = new FedGeometry(Given.settings("elements", 9));
        Goal goal = Goal.of(Given.settings("fov_deg", 30, "nulls", List.of(new NullSector(0, 0, 0, 40))));
        goal.check(line, new Coverage(0.5, 0, 0, 1, 1));
        assertThatThrownBy(() -> goal.check(line, new Coverage(0.6, 0, 0, 1, 1)))
                .hasMessageContaining("outside fov_deg");
        assertThatThrownBy(() -> goal.check(line, new Coverage(0.1, 0.1, 0, 1, 1)))
                .hasMessageContaining("a line has none");
        assertThatThrownBy(() -> goal.check(line, new Coverage(0, 0, 0, 1, 1))).hasMessageContaining("covers the beam");
    }
}
