package org.arraysynth.core.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.arraysynth.core.InputException;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;

/**
 * The pattern of one element, which multiplies the array factor and stays put when the beam is steered. It is taken to be
 * the same at every frequency. Implementations are immutable values.
 *
 * @since 1.1
 */
public interface ElementPattern {
    /** Returns the pattern whose field is cos θ to this power in front, and nothing behind. */
    static ElementPattern cosine(double exponent) {
        return new CosineElement(InputException.requireIn("element_pattern", exponent, 0, 100));
    }

    /** Returns the pattern of a dipole along y, 0.47 wavelengths long. It is flat in the x-z plane. */
    static ElementPattern dipole() {
        return new DipoleElement();
    }

    /**
     * Returns a pattern whose field is linear between samples, and nothing behind the array unless θ reaches there. With one
     * φ it is the same at every azimuth.
     *
     * @param thetaDeg rising angles from broadside, from 0 to 90 at least
     * @param phiDeg rising azimuths from +x toward +y, within one turn
     * @param field the magnitudes, at every φ for each θ in turn
     */
    static ElementPattern table(double[] thetaDeg, double[] phiDeg, double[] field) {
        return new TabulatedElement(thetaDeg.clone(), phiDeg.clone(), field.clone());
    }

    /** Returns the power toward the unit vector (u, v, w), on any scale. */
    double power(double u, double v, double w);

    /** Returns the pattern as the key {@code element_pattern} takes it, such as cos:1, unless it is a table. */
    default Optional<String> shorthand() {
        return Optional.empty();
    }

    /** Returns the three arguments of {@link #table} that give this pattern, to within a degree's interpolation. */
    default List<double[]> samples() {
        double[] field = new double[181 * 360];
        Arrays.setAll(field, i -> {
            int theta = i / 360;
            return Math.sqrt(power(
                    Trig.sinDeg(theta) * Trig.cosDeg(i % 360),
                    Trig.sinDeg(theta) * Trig.sinDeg(i % 360),
                    Trig.cosDeg(theta)));
        });
        return List.of(Numbers.spaced(0, 180, 181), Numbers.spaced(0, 359, 360), field);
    }
}
