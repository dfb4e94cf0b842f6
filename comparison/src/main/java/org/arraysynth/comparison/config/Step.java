package org.arraysynth.comparison.config;

import java.util.Map;
import org.arraysynth.core.Design;
import org.arraysynth.core.Synthesizer;
import org.arraysynth.core.internal.GivenDesign;
import org.jspecify.annotations.Nullable;

/** A synthesizer with checked parameters, or a ready design in the place of one. */
public record Step(
        String id, Map<String, Object> parameters, @Nullable Design design, boolean deterministic) {
    public static Step of(Design design) {
        return new Step(new GivenDesign(design).id(), Map.of(), design, true);
    }

    public Synthesizer synthesizer(Catalog catalog) {
        return design != null ? new GivenDesign(design) : catalog.require(id);
    }
}
