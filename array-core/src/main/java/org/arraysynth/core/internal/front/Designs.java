package org.arraysynth.core.internal.front;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.arraysynth.core.Design;
import org.arraysynth.core.internal.geometry.Elements;
import org.arraysynth.core.internal.geometry.Intent;
import org.arraysynth.core.internal.goal.Goal;
import org.arraysynth.core.internal.goal.MainLobe;
import org.arraysynth.core.internal.keys.Settings;
import org.arraysynth.core.internal.measure.Measurement;

/** Facts about designs that are no part of the public API. */
public final class Designs {
    private Designs() {}

    /** Returns the longer of the spans in x and y. */
    public static double extent(Design design) {
        return elements(design).extent();
    }

    public static boolean inPhase(Design design) {
        return elements(design).inPhase();
    }

    /** Returns the azimuth of the line that the elements follow, if there is one. */
    public static OptionalDouble lineAzimuthDeg(Design design) {
        return Measurement.lineAzimuthDeg(elements(design));
    }

    /** Throws an IllegalArgumentException for a layout that is too large or too small to measure. */
    public static void requireMeasurable(Design design) {
        Measurement.requireWithinLimits(elements(design));
    }

    /** Returns the half-widths in u and v of the main lobe region that a problem's settings give, if any. */
    public static Optional<double[]> mainLobeRegion(Map<String, Object> settings) {
        return Optional.of(Goal.of(new Settings(settings)).mainLobe())
                .filter(MainLobe::isSet)
                .map(region -> new double[] {region.halfU(), region.halfV()});
    }

    public static Elements elements(Design design) {
        return new Elements(
                design.x(),
                design.y(),
                design.amplitudes(),
                design.phasesDeg(),
                design.z(),
                new Intent(design.beam(), design.compensated()));
    }
}
