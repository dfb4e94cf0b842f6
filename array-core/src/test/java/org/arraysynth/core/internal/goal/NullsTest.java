package org.arraysynth.core.internal.goal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.arraysynth.core.Given;
import org.arraysynth.core.internal.feed.FedGeometry;
import org.arraysynth.core.internal.radiation.Coverage;
import org.arraysynth.core.internal.radiation.Scene;
import org.arraysynth.core.model.NullSector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NullsTest {
    private static Zone zone(NullSector sector, Scene scene, boolean planar) {
        return new Nulls(List.of(sector), true).zones(Skies.of(scene, planar)).get(0);
    }

    @Test
    void onALineABeamMovesANullAndABandDrawsItOut() {
        Zone zone = zone(new NullSector(30, 90, 0, 40), Scene.folding(new Coverage(0.2, 0, 0, 0.5, 2)), false);
        assertThat(Skies.borderPoints(zone).stream().mapToDouble(at -> at[0]).summaryStatistics())
                .satisfies(span -> assertThat(new double[] {span.getMin(), span.getMax()})
                        .containsExactly(new double[] {0.15, 1.6}, within(1e-12)));
        assertThat(DoubleStream.of(0.149, 0.151, 1.599, 1.601).mapToObj(u -> zone.holds(u, 0)))
                .containsExactly(false, true, true, false);
        assertThat(Skies.levelDb(zone, 1, 0)).isCloseTo(-40, within(1e-9));
        assertThat(zone.gain()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"50, 0, 0.7", "60, 0, 1.2", "50, 10, 0.7", "60, 5, 0.6"})
    void inAPlaneTheCoverPassesCloseByEveryCaseAndHoldsNoOther(double toDeg, double scanDeg, double low) {
        NullSector sector = new NullSector(50, toDeg, 35, 30);
        Scene scene = Scene.at(2, 0.1, -0.2).guarding(new Coverage(-0.1, 0.05, scanDeg, low, 1.2));
        Zone zone = zone(sector, scene, true);
        List<double[]> cover = Skies.borderPoints(zone);
        assertThat(cover).allMatch(at -> zone.holds(at[0], at[1]));
        double[] disc = sector.disc();
        double radius = disc[2] + Math.sin(Math.toRadians(scanDeg));
        Random random = new Random(3);
        for (int i = 0; i < 200; i++) {
            double ratio = random.nextDouble(low - 1e-12, 1.2) / 2,
                    angle = random.nextDouble(7),
                    size = radius * Math.sqrt(random.nextDouble());
            double u = 0.1 + ratio * (disc[0] + 0.1 + size * Math.cos(angle)),
                    v = -0.2 + ratio * (disc[1] - 0.05 + size * Math.sin(angle));
            assertThat(zone.holds(u, v)).isTrue();
            assertThat(Skies.distanceTo(cover, u, v)).isLessThan(0.012);
            // Whatever lies just outside the zone lies as near to its outline.
            double outU = u + 0.004 * Math.cos(angle), outV = v + 0.004 * Math.sin(angle);
            assertThat(zone.holds(outU, outV) || Skies.distanceTo(cover, outU, outV) < 0.0042)
                    .isTrue();
            double anyU = u + random.nextDouble(-0.2, 0.2), anyV = v + random.nextDouble(-0.2, 0.2);
            assertThat(zone.holds(anyU, anyV) && Skies.distanceTo(cover, anyU, anyV) > 0.012)
                    .isFalse();
        }
    }

    @Test
    void aSceneThatGuardsAScanTakesTheWorstOfTheElement() {
        // The power is cos²: 3/4 at the sector's inner edge, and 1/2 at the scan's. On top comes 0.1 dB.
        Zone zone =
                zone(new NullSector(-60, -30, 0, 40), Scene.at(1, 0, 0).guarding(new Coverage(0, 0, 45, 1, 1)), false);
        assertThat(zone.gain().orElseThrow()).isCloseTo(1.5 * 1.023, within(1e-9));
    }

    @Test
    void aNullOnTheBeamOrOffALineIsRefused() {
        FedGeometry line = new FedGeometry(Given.settings("elements", 9));
        Nulls nulls = new Nulls(List.of(new NullSector(20, 25, 0, 40)), true);
        nulls.check(line, new Coverage(0, 0, 19, 1, 1));
        assertThatThrownBy(() -> nulls.check(line, new Coverage(0, 0, 21, 1, 1)))
                .hasMessageContaining("covers the beam within the scan;");
        assertThatThrownBy(() -> nulls.check(line, new Coverage(0.4, 0, 0, 1, 1)))
                .hasMessageContaining("covers the beam;");
        assertThatThrownBy(() -> new Nulls(List.of(new NullSector(20, 25, 9, 40)), true)
                        .check(line, new Coverage(0, 0, 0, 1, 1)))
                .hasMessageContaining("no azimuth");
        assertThat(nulls.violation(0.001)).isEmpty();
        assertThat(nulls.violation(1.2344)).contains("the pattern misses its nulls by 1.234 dB");
    }
}
