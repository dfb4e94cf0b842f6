package org.arraysynth.core.internal.field;

import org.arraysynth.core.internal.Summit;
import org.arraysynth.core.internal.goal.Zone;

/**
 * A direction in which a pattern comes nearest to a zone's bound, or passes it the most.
 *
 * @param zone the zone's place in its scene's list
 * @param field the level there, relative to that of {@code peak}
 */
public record Lobe(int zone, Zone.Role role, double u, double v, double field, double bound, Summit peak) {
    public boolean isLimit() {
        return role == Zone.Role.LIMIT;
    }

    /** Returns the ratio that is minimised. */
    public double level() {
        return role == Zone.Role.FLOOR ? bound / Math.max(field, 1e-15) : field / bound;
    }
}
