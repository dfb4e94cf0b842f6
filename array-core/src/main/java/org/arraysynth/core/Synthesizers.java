package org.arraysynth.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

    /**
     * Returns the synthesizer that always gives this design, so that it can stand beside others in a comparison.
     *
     * @since 1.1
     */
    public static Synthesizer of(Design design) {
        return new GivenDesign(design);
    }

    /**
     * Returns the reason why a synthesizer is not handed a problem: a feature that it does not take, or a reason of its own.
     *
     * @since 1.1
     */
    public static Optional<String> obstacle(Synthesizer synthesizer, Problem problem, Parameters parameters) {
        return problem.features().stream()
                .filter(feature -> !synthesizer.takes(feature))
                .findFirst()
                .map(feature -> "it does not take " + feature.words())
                .or(problem::withdrawn)
                .or(() -> synthesizer.unsupported(problem, parameters));
    }
}
