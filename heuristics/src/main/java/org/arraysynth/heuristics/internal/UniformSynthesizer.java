package org.arraysynth.heuristics.internal;

import java.util.List;
import org.arraysynth.core.Design;
import org.arraysynth.core.Parameter;
import org.arraysynth.core.Request;

/** The regular array that every unequal layout is measured against. */
public final class UniformSynthesizer extends EqualSpacing {
    @Override
    public String id() {
        return "uniform";
    }

    @Override
    public String description() {
        return "Equal gaps, and equal amplitudes unless they are prescribed";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.length(SPACING, 0.001, 100, "the gap; the least allowed if left out"));
    }

    @Override
    public Design synthesize(Request request) {
        Design design = design(request, 0, request.problem()::prescribedAmplitudes);
        request.objective().evaluate(design);
        return design;
    }
}
