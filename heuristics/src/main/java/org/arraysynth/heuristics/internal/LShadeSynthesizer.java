package org.arraysynth.heuristics.internal;

import java.util.List;
import org.arraysynth.core.Objective;
import org.arraysynth.core.Parameter;
import org.arraysynth.core.Request;
import org.arraysynth.core.Seeds;

/** L-SHADE, begun afresh whenever it has had the budget that its paper gives it. */
public final class LShadeSynthesizer extends BoxSearch {
    /** It has no default, so that the stored parameters of earlier results still match. */
    private static final String BOUNDS = "bounds";

    private static final int INDIVIDUALS_PER_VARIABLE = 18;
    private static final long EVALUATIONS_PER_VARIABLE = 10_000;

    /** The paper's population suits its budget. A far smaller one must still leave some generations, and fit in memory. */
    private static final int MIN_GENERATIONS = 100;

    private static final int MAX_COORDINATES = 4_000_000;

    @Override
    public String id() {
        return "lshade";
    }

    @Override
    public String description() {
        return "L-SHADE: adaptive differential evolution with a shrinking population";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.integer(
                        POPULATION,
                        4,
                        100_000,
                        "individuals at first; if left out, 18 for each variable, up to a hundredth of the budget"),
                Parameter.choice(
                        BOUNDS,
                        List.of("clip", "midpoint"),
                        "where a coordinate that leaves the box goes: onto the bound, as if left out, or half way there, as in the paper"));
    }

    @Override
    void search(Request request, Cost cost) {
        Objective objective = request.objective();
        int dimension = request.encoding().dimension();
        int size = request.parameters().has(POPULATION)
                ? request.parameters().integer(POPULATION)
                : (int) Math.max(
                        INDIVIDUALS_PER_VARIABLE,
                        Math.min(
                                objective.remaining() / MIN_GENERATIONS,
                                Math.min(INDIVIDUALS_PER_VARIABLE * dimension, MAX_COORDINATES / dimension)));
        request.report(POPULATION, size);
        boolean clips = !request.parameters().has(BOUNDS)
                || request.parameters().choice(BOUNDS).equals("clip");
        while (objective.remaining() > 0) {
            new LShade(cost, request.random(), clips)
                    .minimise(
                            Seeds.population(
                                    request.problem(),
                                    request.starts(),
                                    size,
                                    request.random().nextLong()),
                            Math.min(objective.remaining(), EVALUATIONS_PER_VARIABLE * dimension),
                            () -> objective.remaining() > 0);
        }
    }
}
