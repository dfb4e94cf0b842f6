package org.arraysynth.heuristics.internal;

import java.util.function.ToDoubleFunction;
import org.arraysynth.core.Request;
import org.arraysynth.core.internal.StableRandom;

/** The floor that any search should beat. */
public final class RandomSearch extends BoxSearch {
    @Override
    public String id() {
        return "random";
    }

    @Override
    public String description() {
        return "The best of uniformly random designs";
    }

    @Override
    void search(Request request, ToDoubleFunction<double[]> cost) {
        StableRandom random = new StableRandom(request.seed());
        while (request.objective().remaining() > 0) {
            double unused = cost.applyAsDouble(
                    random.nextPoint(request.encoding().dimension())); // the objective keeps the best
        }
    }
}
