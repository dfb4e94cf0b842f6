package org.arraysynth.heuristics.internal;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.arraysynth.core.Parameter;
import org.arraysynth.core.Parameters;
import org.arraysynth.core.Request;

/** Taylor's n̄ distribution, sampled at the elements. */
public final class TaylorSynthesizer extends TaperSynthesizer {
    private static final String NBAR = "nbar";
    private static final int USUAL_NBAR = 4;
    private static final int LARGEST_SEARCHED = 20;

    @Override
    public String id() {
        return "taylor";
    }

    @Override
    public String description() {
        return "Equal gaps with Taylor amplitudes";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                LEVEL_PARAMETER,
                SPACING_PARAMETER,
                Parameter.integer(
                        NBAR,
                        1,
                        100,
                        "one more than the number of nearly equal side lobes; searched if left out, or 4 when sll_db is given"));
    }

    @Override
    List<Shape> shapes(Request request) {
        Parameters parameters = request.parameters();
        IntStream nbars = parameters.has(NBAR)
                ? IntStream.of(parameters.integer(NBAR))
                : parameters.has(LEVEL)
                        ? IntStream.of(USUAL_NBAR)
                        : IntStream.rangeClosed(
                                1,
                                Math.min(
                                        LARGEST_SEARCHED,
                                        (Collections.min(request.problem().counts()) + 1) / 2));
        return nbars.<Shape>mapToObj(nbar -> (count, levelDb) -> Tapers.taylor(count, levelDb, nbar))
                .toList();
    }
}
