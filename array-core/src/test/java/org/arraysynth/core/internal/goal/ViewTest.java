package org.arraysynth.core.internal.goal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arraysynth.core.Given;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.radiation.Coverage;
import org.arraysynth.core.internal.radiation.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ViewTest {
    static Stream<View> views() {
        return Stream.of(
                View.disc(0.4),
                new View(0.5, 0.2, 1, 0, 0, 0),
                new View(0.9, 0.7, 1, 0, 0.1, -0.2),
                new View(0.9, 0.7, 1, 0.3, 0, 0),
                View.disc(0.4).widened(0.1).centredOn(0.3, 0.1));
    }

    /** Returns points all along the rim of a view with no margin. */
    private static List<double[]> plainRim(View view) {
        return IntStream.range(0, 8000)
                .mapToObj(k -> {
                    double cos = Math.cos(k * Math.PI / 4000), sin = Math.sin(k * Math.PI / 4000);
                    double size = Math.min(
                            view.radius(), Math.min(view.halfU() / Math.abs(cos), view.halfV() / Math.abs(sin)));
                    return new double[] {view.centreU() + size * cos, view.centreV() + size * sin};
                })
                .toList();
    }

    @ParameterizedTest
    @MethodSource("views")
    void distancesAreThoseToTheNearestPointOfTheRim(View view) {
        Random random = new Random(1);
        List<double[]> rim = plainRim(view);
        for (int i = 0; i < 150; i++) {
            double u = random.nextDouble(-1.5, 1.5), v = random.nextDouble(-1.5, 1.5);
            double a = Math.abs(u - view.centreU()), b = Math.abs(v - view.centreV());
            double expected = (a < view.halfU() && b < view.halfV() && Math.hypot(a, b) < view.radius() ? -1 : 1)
                            * rim.stream()
                                    .mapToDouble(at -> Math.hypot(at[0] - u, at[1] - v))
                                    .min()
                                    .orElseThrow()
                    - view.margin();
            assertThat(view.distance(u, v)).isCloseTo(expected, within(1e-3));
            double[] near = view.nearest(u, v);
            assertThat(view.holds(near[0], near[1])).isTrue();
            assertThat(Math.hypot(near[0] - u, near[1] - v)).isCloseTo(Math.max(0, expected), within(1e-3));
        }
    }

    @ParameterizedTest
    @MethodSource("views")
    void theRimRunsOnceRoundNoFasterThanItsLength(View view) {
        Curve rim = view.rim();
        double turned = 0;
        double farthest = 0;
        for (double t : Numbers.spaced(-0.3, 0.699, 1000)) {
            double u = rim.u().applyAsDouble(t) - view.centreU(), v = rim.v().applyAsDouble(t) - view.centreV();
            double nextU = rim.u().applyAsDouble(t + 1e-3) - view.centreU(),
                    nextV = rim.v().applyAsDouble(t + 1e-3) - view.centreV();
            assertThat(view.distance(u + view.centreU(), v + view.centreV())).isCloseTo(0, within(1e-9));
            assertThat(Math.hypot(nextU - u, nextV - v)).isLessThan(1.001e-3 * rim.length());
            turned += Math.atan2(u * nextV - v * nextU, u * nextU + v * nextV);
            farthest = Math.max(farthest, Math.hypot(u, v));
        }
        assertThat(turned).isCloseTo(2 * Math.PI, within(1e-9));
        assertThat(view.farthest()).isCloseTo(farthest, within(2e-3));
    }

    @Test
    void aSceneSeesTheScanAndTheTopOfTheBand() {
        View view = View.of(Given.settings("fov_deg", List.of(30, 90)));
        assertThat(view.in(Scene.folding(new Coverage(0, 0, 30, 0.5, 2))).rims(false))
                .extracting(end -> Math.rint(1e9 * end.u().applyAsDouble(0)) / 1e9)
                .containsExactly(-2.0, 2.0);
        View seen = view.in(Scene.folding(new Coverage(0.25, -0.5, 0, 1, 2)));
        assertThat(new double[] {seen.centreU(), seen.centreV(), seen.reach(0), seen.reach(1)})
                .containsExactly(new double[] {-0.5, 1, 1, 2}, within(1e-12));
        assertThat(view.in(Scene.at(2, 0.25, 0.5))).isEqualTo(view);
        assertThat(List.of(
                        view.isCentred(), seen.isCentred(), view.centredOn(0, 1).isCentred()))
                .containsExactly(true, false, false);
    }

    @Test
    void aLineSeesAlongItsAzimuthAndNarrowingMayLeaveNothing() {
        View view = new View(0.5, 0.2, 1, 0, 0, 0);
        assertThat(new double[] {
                    view.along(0).radius(),
                    view.along(30).radius(),
                    view.widened(0.1).along(90).radius(),
                    view.widened(0.1).widened(-0.15).along(0).radius(),
                    View.SKY.widened(0.5).along(9).radius()
                })
                .containsExactly(new double[] {0.5, 0.4, 0.3, 0.45, 1.5}, within(1e-9));
        assertThat(view.widened(-0.3).along(0).holds(0, 0)).isFalse();
    }
}
