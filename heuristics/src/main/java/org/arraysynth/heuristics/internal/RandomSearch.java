package org.arraysynth.heuristics.internal;

import java.util.stream.Stream;
import org.arraysynth.core.Request;
import org.arraysynth.core.internal.StableRandom;

/** The floor that any search should beat. */
public final class RandomSearch extends BoxSearch {
    private static final int BATCH = 128;

    @Override
    public String id() {
        return "random";
    }

    @Override
    public String description() {
        return "The best of uniformly random designs";
    }

    @Override
    void search(Request request, Cost cost) {
        int dimension = request.encoding().dimension();
        StableRandom random = new StableRandom(request.seed());
        while (request.objective().remaining() > 0) {
            double[] unused = cost.ofAll(Stream.generate(() -> random.nextPoint(dimension))
                    .limit(Math.min(BATCH, request.objective().remaining()))
                    .toArray(double[][]::new)); // the objective keeps the best
        }
    }
}
