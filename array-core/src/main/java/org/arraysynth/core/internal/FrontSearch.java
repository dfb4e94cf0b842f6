package org.arraysynth.core.internal;

import java.util.List;
import org.arraysynth.core.Design;
import org.arraysynth.core.Problem;

/** A search for the trade-off between SLL and a second metric, found through {@code ServiceLoader}. */
public interface FrontSearch {
    /** Returns the designs of the final front, after {@code population} × {@code generations} evaluations. */
    List<Design> search(
            Problem problem, boolean againstSteering, List<Design> starts, int population, long generations, long seed);
}
