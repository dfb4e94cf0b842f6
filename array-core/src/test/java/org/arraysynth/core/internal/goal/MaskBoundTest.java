package org.arraysynth.core.internal.goal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.arraysynth.core.internal.radiation.Coverage;
import org.arraysynth.core.internal.radiation.Scene;
import org.arraysynth.core.model.Mask;
import org.junit.jupiter.api.Test;

class MaskBoundTest {
    private static final double NONE = Double.NaN;
    /** The sines of its corners are −1, −0.5, 0, 0.5 and 1. */
    private static final MaskBound MASK = new MaskBound(new Mask(List.of(
            new Mask.Row(-90, -30, NONE),
            new Mask.Row(-60, -25, NONE),
            new Mask.Row(-30, -20, NONE),
            new Mask.Row(0, NONE, -1),
            new Mask.Row(30, NONE, -7),
            new Mask.Row(30, -10, NONE),
            new Mask.Row(90, -10, NONE))));

    private static List<Zone> zones(Scene scene, boolean planar) {
        return MASK.zones(Skies.of(scene, planar));
    }

    @Test
    void itMovesWithTheBeamAndGoesOnPastItsLastRow() {
        List<Zone> steered = zones(Scene.at(1, 0.3, 0), false);
        assertThat(steered).extracting(Zone::role).containsExactly(Zone.Role.PEAK, Zone.Role.CEILING, Zone.Role.FLOOR);
        assertThat(DoubleStream.of(-1, -0.2, 0, 0.8, 1.01)
                        .map(u -> Math.rint(Skies.levelDb(steered.get(1), u, 0)))
                        .toArray())
                .containsExactly(-30, -20, NONE, -10, NONE);
        assertThat(Skies.levelDb(steered.get(2), 0.3 + Math.sin(Math.toRadians(15)), 0))
                .isCloseTo(-4, within(1e-9));
        assertThat(Skies.borderPoints(steered.get(1)).stream()
                        .mapToDouble(at -> at[0])
                        .sorted()
                        .toArray())
                .containsExactly(new double[] {-1, -0.7, -0.2, 0.8, 1, 1.3}, within(1e-9));
    }

    @Test
    void theUnsteeredSceneHasItsPeakWhereTheBeamSeesAndItsBoundsOverTheScan() {
        List<Zone> folded = zones(Scene.folding(new Coverage(0.3, 0.4, 0, 1, 1)), true);
        assertThat(List.of(
                        folded.get(0).holds(-1.29, -0.4),
                        folded.get(0).holds(0.71, -0.4),
                        folded.get(0).holds(-0.3, 0.61)))
                .containsExactly(true, false, false);
        List<Zone> scanned = zones(Scene.folding(new Coverage(0, 0, 30, 1, 1)), false);
        assertThat(List.of(scanned.get(0).holds(1.4, 0), scanned.get(1).holds(1.4, 0)))
                .containsExactly(false, true);
    }

    @Test
    void aBandTakesTheStrictestBoundThatALobePassesInView() {
        List<Zone> band = zones(Scene.folding(new Coverage(0, 0, 0, 0.5, 2)), false);
        // At half the frequency a lobe at −0.25 lies at −30°. One at 0.4 passes the step, which is the floor's last
        // corner.
        assertThat(Skies.levelDb(band.get(1), -0.25, 0)).isCloseTo(-20, within(1e-9));
        assertThat(band.get(1).holds(-0.24, 0)).isFalse();
        assertThat(Skies.levelDb(band.get(1), -1.5, 0)).isCloseTo(-30, within(0.01));
        assertThat(Skies.levelDb(band.get(2), 2 * Math.sin(Math.toRadians(10)), 0))
                .isCloseTo(-3, within(1e-9));
        assertThat(Skies.distanceTo(Skies.borderPoints(band.get(1)), -0.25, 0)).isLessThan(1e-9);
        MaskBound notch = new MaskBound(new Mask(
                List.of(new Mask.Row(20, -10, NONE), new Mask.Row(30, -40, NONE), new Mask.Row(40, -10, NONE))));
        assertThat(Skies.levelDb(
                        notch.zones(Skies.of(Scene.folding(new Coverage(0, 0, 0, 0.8, 1.2)), false))
                                .get(1),
                        0.5,
                        0))
                .isCloseTo(-40, within(1e-6));
    }

    @Test
    void inAPlaneTheStricterSideHoldsAtEveryAzimuth() {
        Zone ceiling = zones(Scene.at(1, 0.1, 0.2), true).get(1);
        assertThat(Skies.levelDb(ceiling, 0.1 + 0.3, 0.2 - 0.4)).isCloseTo(-20, within(1e-6));
        assertThat(Skies.distanceTo(Skies.borderPoints(ceiling), 0.4, -0.2)).isLessThan(0.002);
        assertThat(ceiling.borders()).hasSize(3);
        assertThat(zones(Scene.at(1, 0, 0), true).get(1).borders())
                .as("the horizon is listed once")
                .hasSize(2);
    }

    @Test
    void aBoundOutOfViewIsNoZone() {
        assertThat(MASK.zones(new Sky(Scene.at(1, 0, 0), View.disc(0.3), false, 0.1, (u, v) -> 1, true)))
                .extracting(Zone::role)
                .containsExactly(Zone.Role.PEAK, Zone.Role.FLOOR);
    }

    @Test
    void theBeamLiesWhereTheFloorIsHighOrNothingBounds() {
        assertThat(MASK.middleU()).isCloseTo(Math.sin(Math.toRadians(7.5)), within(1e-3));
        assertThat(new MaskBound(new Mask(List.of(
                                new Mask.Row(-90, -9, NONE),
                                new Mask.Row(28, -9, NONE),
                                new Mask.Row(30, 0, NONE),
                                new Mask.Row(30, NONE, NONE),
                                new Mask.Row(32, -9, NONE))))
                        .middleU())
                .isCloseTo(0.515, within(0.002));
        assertThat(List.of(MASK.violation(0).isPresent(), MASK.violation(1e-4).isPresent()))
                .containsExactly(false, true);
    }
}
