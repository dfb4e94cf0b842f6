package org.arraysynth.core.internal.measure;

import java.util.OptionalDouble;
import org.arraysynth.core.Problem;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;

/**
 * The conditions of a measurement.
 *
 * @param regionEdge half the main lobe region as an offset in u, or infinity if there is none
 */
public record Viewpoint(double steerDeg, double azimuthDeg, double scanDeg, double regionEdge, double ceilingDb) {
    /** About the side lobe level of an equally fed, equally spaced array. */
    public static final double DEFAULT_CEILING_DB = -13;

    public static final Viewpoint BROADSIDE = of(0, OptionalDouble.empty(), DEFAULT_CEILING_DB);

    public static Viewpoint of(Problem problem) {
        return of(problem.scanDeg(), problem.mainLobeDeg(), problem.steeringCeilingDb());
    }

    public static Viewpoint of(double scanDeg, OptionalDouble mainLobeDeg, double ceilingDb) {
        double edge = mainLobeDeg.isPresent() ? Trig.sinDeg(mainLobeDeg.getAsDouble() / 2) : Double.POSITIVE_INFINITY;
        return new Viewpoint(0, 0, scanDeg, edge, ceilingDb);
    }

    /** Returns one steering direction in place of the scan. */
    public Viewpoint steered(double thetaDeg, double towardDeg) {
        Numbers.requireIn("steer_deg", thetaDeg, -90, 90);
        Numbers.requireIn("azimuth_deg", towardDeg, -360, 360);
        return new Viewpoint(thetaDeg, towardDeg, 0, regionEdge, ceilingDb);
    }

    /** Returns the equal gap at which the grating lobe's skirt just reaches the edge of the view. */
    public double widestEqualGap() {
        return 1 / (reach() + regionEdge);
    }

    double steerU() {
        return Trig.sinDeg(steerDeg) * Trig.cosDeg(azimuthDeg);
    }

    double steerV() {
        return Trig.sinDeg(steerDeg) * Trig.sinDeg(azimuthDeg);
    }

    /** Returns the largest |u| that some steering within the scan brings into view. */
    double reach() {
        return 1 + Trig.sinDeg(scanDeg);
    }

    double ceilingPower() {
        return StrictMath.pow(10, ceilingDb / 10);
    }
}
