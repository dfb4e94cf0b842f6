package org.arraysynth.comparison.internal.config;

import java.util.List;
import java.util.OptionalLong;
import org.arraysynth.core.Synthesis;
import org.jspecify.annotations.Nullable;

/** An entry of a comparison: a synthesizer with its parameters and any start, under a label. */
public record Method(String label, Step search, @Nullable Step start, OptionalLong startEvaluations) {
    /** Returns the label of an entry that is given none, such as de+legendre. */
    public static String defaultLabel(Step search, @Nullable Step start) {
        return search.id() + (start == null ? "" : "+" + start.id());
    }

    /** Gives a run of this entry's synthesizer its parameters and its start. */
    public Synthesis configure(Synthesis bare, Catalog catalog) {
        Synthesis synthesis = bare.withParameters(search.parameters());
        if (start != null) {
            synthesis = synthesis.withStart(start.synthesizer(catalog), start.parameters());
        }
        return startEvaluations.isPresent() ? synthesis.withStartEvaluations(startEvaluations.getAsLong()) : synthesis;
    }

    /** Returns the search, and then any start. */
    public List<Step> steps() {
        return start == null ? List.of(search) : List.of(search, start);
    }

    /** Tells whether all runs give the same design, so that they count as one value. */
    public boolean deterministic() {
        return steps().stream().allMatch(Step::deterministic);
    }
}
