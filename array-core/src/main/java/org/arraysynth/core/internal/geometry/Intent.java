package org.arraysynth.core.internal.geometry;

import java.util.Optional;
import org.arraysynth.core.model.Direction;

/**
 * What a design's weights do not show of themselves.
 *
 * @param beam the direction that their phases were made for
 * @param compensated whether they are feeds that already undo the coupling
 */
public record Intent(Optional<Direction> beam, boolean compensated) {
    public static final Intent UNKNOWN = new Intent(Optional.empty(), false);

    public Intent withBeam(Optional<Direction> other) {
        return new Intent(other, compensated);
    }

    public Intent withCompensated(boolean other) {
        return new Intent(beam, other);
    }
}
