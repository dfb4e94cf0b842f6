package org.arraysynth.core.internal.goal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import org.arraysynth.core.Given;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.feed.FedGeometry;
import org.arraysynth.core.internal.radiation.Coverage;
import org.arraysynth.core.internal.radiation.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BeamwidthTest {
    private static final Beamwidth TEN = new Beamwidth(10, OptionalDouble.empty());

    @ParameterizedTest
    @CsvSource({"0, 0", "0.5, 0", "-0.9, 0", "0.3, 0.6"})
    void itsEdgesSpanTheWidthOnTheirCut(double along, double across) {
        double horizon = Math.sqrt(1 - across * across), edge = TEN.edge(along, across);
        assertThat(horizon * Math.toDegrees(Math.asin((along + edge) / horizon) - Math.asin((along - edge) / horizon)))
                .isCloseTo(10, within(1e-9));
    }

    @Test
    void aBeamAtEndfireHasOneEdge() {
        assertThat(1 - TEN.edge(1, 0)).isCloseTo(Math.cos(Math.toRadians(5)), within(1e-12));
    }

    @Test
    void itHoldsAtFourPointsOfTheNominalSceneAlone() {
        Scene scene = Scene.at(1, 0.5, 0.25);
        Zone zone = TEN.zones(Skies.of(scene, true)).get(0);
        double du = TEN.edge(0.5, 0.25), dv = TEN.edge(0.25, 0.5);
        assertThat(Skies.borderPoints(zone))
                .containsExactlyInAnyOrder(
                        new double[] {0.5 + du, 0.25},
                        new double[] {0.5 - du, 0.25},
                        new double[] {0.5, 0.25 + dv},
                        new double[] {0.5, 0.25 - dv})
                .allMatch(at -> Math.abs(Skies.levelDb(zone, at[0], at[1]) + 3.0103) < 1e-4);
        assertThat(TEN.zones(new Sky(scene, View.SKY, true, 0.1, (u, v) -> 1, false)))
                .isEmpty();
    }

    @Test
    void aShapedBeamIsHeldDownAllTheWayToTheEdgeOfTheView() {
        Zone zone = new Beamwidth(10, OptionalDouble.of(0.2))
                .zones(new Sky(
                        Scene.folding(new Coverage(0.1, 0, 0, 1, 1)), View.disc(0.8), false, 0.1, (u, v) -> 1, true))
                .get(0);
        double[] held = Skies.borderPoints(zone).stream()
                .filter(at -> zone.holds(at[0], at[1]))
                .mapToDouble(at -> at[0])
                .sorted()
                .toArray();
        assertThat(new double[] {held[0], held[held.length - 1], Numbers.max(Numbers.differences(held))})
                .containsExactly(new double[] {-0.9, 0.7, 2 * TEN.edge(0.3, 0)}, within(0.002));
    }

    @Test
    void aWidthThatTwoEndElementsCannotReachIsRefusedUnlessPhasesAreFree() {
        Coverage broadside = new Coverage(0, 0, 0, 1, 1);
        TEN.check(new FedGeometry(Given.settings("elements", 4)), broadside);
        TEN.check(new FedGeometry(Given.settings("elements", 3, "phases", "free")), broadside);
        assertThatThrownBy(() -> TEN.check(new FedGeometry(Given.settings("elements", List.of(9, 3))), broadside))
                .hasMessageContaining("below 14.36");
        assertThat(TEN.violation(10)).isEmpty();
        assertThat(TEN.violation(10.01)).contains("the HPBW is 10.01 deg, above the limit of 10");
        assertThat(TEN.violation(Double.NaN).orElseThrow()).contains("360");
    }
}
