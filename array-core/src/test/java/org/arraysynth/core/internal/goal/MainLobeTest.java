package org.arraysynth.core.internal.goal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.arraysynth.core.Given;
import org.arraysynth.core.internal.keys.Settings;
import org.arraysynth.core.internal.radiation.Coverage;
import org.arraysynth.core.internal.radiation.Scene;
import org.arraysynth.core.model.Region;
import org.junit.jupiter.api.Test;

class MainLobeTest {
    private static final MainLobe SQUARE = MainLobe.of(Given.settings("main_lobe_deg", 60));
    private static final MainLobe OF_REGION = MainLobe.of(Given.settings("region", Region.rectangle(16.2, 8.1)));

    @Test
    void aSquareReachesFartherAtItsCornersThanACircle() {
        assertThat(SQUARE.reach(0.6, 0.8)).isCloseTo(0.625, within(1e-12));
        assertThat(MainLobe.of(Given.settings("main_lobe_deg", List.of(60, 60))).reach(0.6, 0.8))
                .isCloseTo(0.5, within(1e-12));
        assertThat(new double[] {OF_REGION.reach(1, 0), OF_REGION.reach(0, -1)})
                .containsExactly(new double[] {0.1, 0.2}, within(1e-12));
    }

    @Test
    void aGivenOneKeepsItsAngleAndARegionsNarrowsWithTheBeam() {
        Scene band = Scene.folding(new Coverage(0, 0, 0, 0.8, 2));
        Scene doubled = Scene.at(2, 0, 0);
        assertThat(new double[] {
                    SQUARE.in(band).halfU(),
                    SQUARE.in(doubled).halfV(),
                    OF_REGION.in(band).halfU(),
                    OF_REGION.in(doubled).halfV()
                })
                .containsExactly(new double[] {0.4, 0.5, 0.1, 0.1}, within(1e-12));
    }

    @Test
    void itsBorderRunsAllRoundAtItsReach() {
        for (MainLobe region : List.of(SQUARE, OF_REGION)) {
            List<double[]> border = Skies.borderPoints(new Zone(
                    Zone.Role.SIDE_LOBES, (u, v) -> 1, region.shifted(0.1, 0.2).border(0.2, -0.1, true)));
            for (double angle = 0; angle < 7; angle += 0.1) {
                double reach = region.reach(Math.cos(angle), Math.sin(angle));
                assertThat(Skies.distanceTo(border, 0.3 + reach * Math.cos(angle), 0.1 + reach * Math.sin(angle)))
                        .isLessThan(0.0011);
            }
        }
        assertThat(SQUARE.border(0.25, 0, false))
                .extracting(end -> Math.rint(100 * end.u().applyAsDouble(0)))
                .containsExactly(-25.0, 75.0);
        assertThat(MainLobe.of(Settings.DEFAULTS).border(0, 0, true)).isEmpty();
    }
}
