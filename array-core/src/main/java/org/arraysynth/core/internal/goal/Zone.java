package org.arraysynth.core.internal.goal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;

/**
 * Directions in which a pattern is held to a bound.
 *
 * @param bound the field relative to the peak at (u, v), or NaN outside the zone
 * @param borders the curves on which the worst direction may lie without being the top of a lobe
 * @param gain the element's power that a limit takes throughout, where its directions stand for others
 */
public record Zone(Role role, DoubleBinaryOperator bound, List<Curve> borders, OptionalDouble gain) {
    public Zone(Role role, DoubleBinaryOperator bound, List<Curve> borders) {
        this(role, bound, borders, OptionalDouble.empty());
    }

    /** What a zone's bound means. */
    public enum Role {
        /** The peak of a shaped beam may lie anywhere in it. Such a zone comes first, and bounds nothing. */
        PEAK,
        /** The level outside the main lobe, over the bound, is minimised. */
        SIDE_LOBES,
        /** The level over the bound is minimised. */
        CEILING,
        /** The bound over the level is minimised. */
        FLOOR,
        /** The level must stay under the bound. The borders cover the zone closely enough to find every lobe. */
        LIMIT
    }

    public boolean holds(double u, double v) {
        return !Double.isNaN(bound.applyAsDouble(u, v));
    }
}
