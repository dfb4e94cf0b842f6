package org.arraysynth.core;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;

/** Finds the synthesizers on the class path, built-in or not, through {@link ServiceLoader}. */
public final class Synthesizers {
    private Synthesizers() {}

    /**
     * Returns the synthesizer with an id.
     *
     * @throws InputException if there is none
     */
    public static Synthesizer byId(String id) {
        List<String> known = new ArrayList<>();
        for (Synthesizer synthesizer : ServiceLoader.load(Synthesizer.class)) {
            if (synthesizer.id().equals(id)) {
                return synthesizer;
            }
            known.add(synthesizer.id());
        }
        throw new InputException("no synthesizer on the class path has the id '" + id
                + "'; add its module (legendre-synth, minimax-synth or heuristics) as a dependency. Found: " + known);
    }
}
