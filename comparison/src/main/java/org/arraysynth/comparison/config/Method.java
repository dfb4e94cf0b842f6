package org.arraysynth.comparison.config;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** An entry of a comparison: a synthesizer with its parameters and any start, under a label. */
public record Method(String label, Step search, @Nullable Step start, OptionalLong startEvaluations) {
    /** Tells whether all runs give the same design, so that they count as one value. */
    public boolean deterministic() {
        return search.deterministic() && (start == null || start.deterministic());
    }
}
