package org.arraysynth.core.model;

import org.arraysynth.core.InputException;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;

/**
 * A direction in front of the array: θ from broadside, at an azimuth from +x toward +y. A negative θ lies at the opposite azimuth.
 *
 * @since 1.2
 */
public record Direction(double thetaDeg, double azimuthDeg) {
    /** The array's normal. */
    public static final Direction BROADSIDE = new Direction(0, 0);

    /** Refuses a direction behind the array. */
    public Direction {
        thetaDeg = InputException.requireIn("beam_deg", thetaDeg, -90, 90) + 0.0;
        azimuthDeg = InputException.requireIn("azimuth_deg", azimuthDeg, -360, 360) + 0.0;
    }

    /** Returns the direction with these direction cosines, or the one on the horizon that is nearest. */
    public static Direction of(double u, double v) {
        return new Direction(
                Trig.asinDeg(Math.sqrt(u * u + v * v)), Math.toDegrees(StrictMath.atan2(v + 0.0, u + 0.0)));
    }

    /** Returns sin θ cos φ. */
    public double u() {
        return Trig.sinDeg(thetaDeg) * Trig.cosDeg(azimuthDeg);
    }

    /** Returns sin θ sin φ. */
    public double v() {
        return Trig.sinDeg(thetaDeg) * Trig.sinDeg(azimuthDeg);
    }

    /** Returns the direction as the key {@code beam_deg} takes it. */
    @Override
    public String toString() {
        return Numbers.exact(thetaDeg) + (azimuthDeg == 0 ? "" : "/" + Numbers.exact(azimuthDeg));
    }
}
