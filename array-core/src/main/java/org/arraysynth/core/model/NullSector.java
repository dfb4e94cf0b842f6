package org.arraysynth.core.model;

import org.arraysynth.core.InputException;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;

/**
 * Directions in which the level must stay {@code depthDb} or more below the peak. For a planar array they are the disc in u
 * and v whose diameter runs between the two angles, at an azimuth from +x toward +y.
 *
 * @since 1.1
 */
public record NullSector(double fromDeg, double toDeg, double azimuthDeg, double depthDb) {
    /**
     * A null that misses its depth by no more than this holds. Levels are converged to it.
     *
     * @since 1.2
     */
    public static final double TOLERANCE_DB = 0.001;

    /** The angles may come in either order, and a depth of 60 or −60 means the same. */
    public NullSector {
        double first = InputException.requireIn("nulls", fromDeg, -90, 90);
        fromDeg = Math.min(first, InputException.requireIn("nulls", toDeg, -90, 90)) + 0.0;
        toDeg = Math.max(first, toDeg) + 0.0;
        InputException.requireIn("nulls", azimuthDeg, -360, 360);
        depthDb = Math.abs(depthDb);
        if (!(depthDb >= 6 && depthDb <= 100)) {
            throw new InputException(
                    "nulls", "nulls has a depth of " + Numbers.text(depthDb) + " dB; it must be from 6 to 100");
        }
    }

    /** Returns the u and v of the centre, and the radius. */
    public double[] disc() {
        double middle = (Trig.sinDeg(fromDeg) + Trig.sinDeg(toDeg)) / 2;
        return new double[] {
            middle * Trig.cosDeg(azimuthDeg), middle * Trig.sinDeg(azimuthDeg), Trig.sinDeg(toDeg) - middle
        };
    }

    /** Returns the null as the key {@code nulls} takes it. */
    @Override
    public String toString() {
        return Numbers.exact(fromDeg) + (toDeg > fromDeg ? ":" + Numbers.exact(toDeg) : "")
                + (azimuthDeg != 0 ? "/" + Numbers.exact(azimuthDeg) : "") + "@" + Numbers.exact(depthDb);
    }
}
