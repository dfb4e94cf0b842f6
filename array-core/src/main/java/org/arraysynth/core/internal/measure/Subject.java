package org.arraysynth.core.internal.measure;

import java.util.Optional;
import org.arraysynth.core.internal.Elements;
import org.arraysynth.core.model.Direction;

/**
 * A design that is to be measured: its elements, and what their weights do not show of themselves.
 *
 * @param beam the direction that their phases were made for
 * @param compensated whether they are feeds that already undo the coupling
 */
public record Subject(Elements elements, Optional<Direction> beam, boolean compensated) {
    public Subject(Elements elements) {
        this(elements, Optional.empty(), false);
    }
}
