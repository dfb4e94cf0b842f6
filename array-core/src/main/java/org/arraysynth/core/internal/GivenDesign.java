package org.arraysynth.core.internal;

import java.util.Optional;
import org.arraysynth.core.Design;
import org.arraysynth.core.Parameters;
import org.arraysynth.core.Problem;
import org.arraysynth.core.Request;
import org.arraysynth.core.Synthesizer;

/** A ready design in the role of a synthesizer: a start from a file, or a published entry in a comparison. */
public record GivenDesign(Design design) implements Synthesizer {
    @Override
    public String id() {
        return "file";
    }

    @Override
    public boolean deterministic() {
        return true;
    }

    @Override
    public Optional<String> unsupported(Problem problem, Parameters parameters) {
        return design.size() == problem.elements()
                ? Optional.empty()
                : Optional.of(Feasibility.wrongShape(problem, design));
    }

    @Override
    public Design synthesize(Request request) {
        return design;
    }
}
