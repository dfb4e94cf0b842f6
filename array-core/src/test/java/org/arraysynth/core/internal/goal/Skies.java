package org.arraysynth.core.internal.goal;

import java.util.Arrays;
import java.util.List;
import org.arraysynth.core.internal.radiation.Scene;

final class Skies {
    private Skies() {}

    static Sky of(Scene scene, boolean planar) {
        return new Sky(scene, View.SKY, planar, 0.1, (u, v) -> 1 - u * u - v * v, true);
    }

    /** Returns {u, v} at close steps along every border of a zone. */
    static List<double[]> borderPoints(Zone zone) {
        return zone.borders().stream()
                .flatMap(border -> Arrays.stream(border.places(0.002)).mapToObj(t ->
                        new double[] {border.u().applyAsDouble(t), border.v().applyAsDouble(t)}))
                .toList();
    }

    static double distanceTo(List<double[]> points, double u, double v) {
        return points.stream()
                .mapToDouble(at -> Math.sqrt((at[0] - u) * (at[0] - u) + (at[1] - v) * (at[1] - v)))
                .min()
                .orElseThrow();
    }

    static double levelDb(Zone zone, double u, double v) {
        return 20 * Math.log10(zone.bound().applyAsDouble(u, v));
    }
}
