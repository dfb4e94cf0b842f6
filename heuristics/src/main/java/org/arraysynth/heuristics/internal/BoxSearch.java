package org.arraysynth.heuristics.internal;

import org.arraysynth.core.Design;
import org.arraysynth.core.Objective;
import org.arraysynth.core.Request;
import org.arraysynth.core.Synthesizer;
import org.arraysynth.core.model.Feature;

/** A synthesizer that searches the encoding's unit box until its budget is spent. */
abstract class BoxSearch implements Synthesizer {
    static final String POPULATION = "population";

    @Override
    public final boolean takes(Feature feature) {
        return true;
    }

    @Override
    public final Design synthesize(Request request) {
        Objective objective = request.objective();
        if (request.encoding().dimension() == 0) {
            objective.evaluate(new double[0]); // the limits leave a single design
        } else {
            search(request, Cost.of(objective));
        }
        return objective.best();
    }

    abstract void search(Request request, Cost cost);
}
