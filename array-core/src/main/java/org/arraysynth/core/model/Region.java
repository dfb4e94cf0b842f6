package org.arraysynth.core.model;

import java.util.List;
import java.util.Optional;
import org.arraysynth.core.InputException;
import org.arraysynth.core.internal.Limits;

/**
 * A part of the plane in which elements may stand, in wavelengths. Implementations are immutable values. Polygons with
 * keep-out zones come from {@code Regions} in array-io.
 *
 * @since 1.1
 */
public interface Region {
    /** Returns the disc of this radius about the origin. */
    static Region disc(double radius) {
        return new Disc(InputException.requireIn("region", radius, 0.01, Limits.REGION_EXTENT / 2.0));
    }

    /** Returns the rectangle of these sides about the origin. */
    static Region rectangle(double width, double height) {
        return new Rectangle(
                InputException.requireIn("region", width, 0.01, Limits.REGION_EXTENT),
                InputException.requireIn("region", height, 0.01, Limits.REGION_EXTENT));
    }

    /** Returns the middle of the bounding box along x (axis 0) or y (axis 1). */
    double centre(int axis);

    /** Returns the side of the bounding box along x (axis 0) or y (axis 1). */
    double extent(int axis);

    /** Moves the point {x, y} to the nearest place in the region, its border included, and tells whether it had to. */
    boolean moveInside(double[] point);

    /** Returns the corners {x, y} of each panel's outline, and then those of each keep-out zone. A curve is given by many corners. */
    List<double[][]> outlines();

    /**
     * Returns how many of the outlines are panels.
     *
     * @since 1.2
     */
    default int panels() {
        return 1;
    }

    /** Returns the region as the key {@code region} takes it, such as disc:4.5, unless only its outlines describe it. */
    default Optional<String> shorthand() {
        return Optional.empty();
    }
}
