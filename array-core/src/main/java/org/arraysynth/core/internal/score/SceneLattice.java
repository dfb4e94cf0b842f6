package org.arraysynth.core.internal.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.geometry.Geometry;
import org.arraysynth.core.internal.radiation.Coverage;
import org.arraysynth.core.internal.radiation.Scene;

/** Chooses the scenes whose worst is a search's cost. */
final class SceneLattice {
    /** The steps between steerings and between frequencies. Coupled currents change the faster with both. */
    private static final double LINE_STEP_DEG = 15;

    private static final double PLANE_STEP_DEG = 30;
    private static final double STEERINGS_PER_LOBE = 2;
    private static final int MAX_STEERINGS = 30;
    private static final double COUPLED_STEP_SCALE = 0.04;
    /** The steerings on the outermost ring of a plane. */
    private static final int AZIMUTHS = 16;

    private SceneLattice() {}

    /** The first is at broadside and the design frequency. */
    static List<Scene> of(Model model) {
        Coverage cases = model.coverage();
        if (model.steeringOnlyShifts()) {
            return List.of(new Scene(1, 0, 0, cases));
        }
        int frequencies = model.radiation().isCoupled()
                ? 2 + (int) Math.min(10, (cases.high() - cases.low()) / COUPLED_STEP_SCALE)
                : 3;
        return DoubleStream.concat(
                        DoubleStream.of(1), Arrays.stream(Numbers.spaced(cases.low(), cases.high(), frequencies)))
                .map(scale -> Math.abs(scale - 1) < 1e-9 ? 1 : scale)
                .distinct()
                .boxed()
                .flatMap(scale -> steerings(model, scale).stream())
                .toList();
    }

    /** Returns broadside, and then rings out to the limit of the scan. Of two opposite steerings that are alike, one is enough. */
    private static List<Scene> steerings(Model model, double scale) {
        Geometry geometry = model.geometry();
        boolean mirrors = geometry.axes().stream().anyMatch(axis -> axis.limits.symmetric());
        boolean half = model.array().feed.isInPhase()
                && model.radiation().hasEvenElement()
                && (mirrors || !model.radiation().isCoupled());
        double scanDeg = model.coverage().scanDeg();
        int rings = (int) Math.ceil(scanDeg / stepDeg(model));
        List<Scene> scenes = new ArrayList<>(List.of(Scene.at(scale, 0, 0)));
        for (int ring = 1; ring <= rings; ring++) {
            double sine = Trig.sinDeg(scanDeg * ring / rings);
            int azimuths = geometry.spansPlane() ? 4 * (int) Math.ceil(AZIMUTHS / 4.0 * ring / rings) : 2;
            for (double k = 0; k < (half ? azimuths / 2 : azimuths); k++) {
                scenes.add(
                        Scene.at(scale, sine * Trig.cosTurns(k / azimuths), sine * Trig.sinTurns(k / azimuths) + 0.0));
            }
        }
        return scenes;
    }

    private static double stepDeg(Model model) {
        if (model.geometry().spansPlane()) {
            return PLANE_STEP_DEG;
        }
        double rippleDeg =
                Math.toDegrees(1 / (STEERINGS_PER_LOBE * model.geometry().maxExtent(0)));
        return model.radiation().isCoupled()
                ? Math.max(model.coverage().scanDeg() / MAX_STEERINGS, Math.min(LINE_STEP_DEG, rippleDeg))
                : LINE_STEP_DEG;
    }
}
