package org.arraysynth.heuristics.internal;

import java.util.ArrayList;
import java.util.List;
import org.arraysynth.core.Design;
import org.arraysynth.core.Problem;
import org.arraysynth.core.internal.FrontSearch;
import org.arraysynth.heuristics.MoeaProblem;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;

/** The trade-off front by MOEA Framework's NSGA-II, with its default operators. */
public final class Nsga2Search implements FrontSearch {
    @Override
    public List<Design> search(
            Problem problem,
            boolean againstSteering,
            List<Design> starts,
            int population,
            long generations,
            long seed) {
        MoeaProblem array =
                againstSteering ? MoeaProblem.sllAndSteeringRange(problem) : MoeaProblem.sllAndHpbw(problem);
        PRNG.setSeed(seed);
        NSGAII algorithm;
        // The constructor looks up its operators in a global registry that is not thread-safe.
        synchronized (Nsga2Search.class) {
            algorithm = new NSGAII(array);
        }
        algorithm.setInitialPopulationSize(population);
        algorithm.setInitialization(array.initialization(starts));
        for (long generation = 0; generation < generations; generation++) {
            algorithm.step();
        }
        List<Design> front = new ArrayList<>();
        for (Solution solution : algorithm.getResult()) {
            if (solution.isFeasible()) {
                front.add(array.design(solution));
            }
        }
        return front;
    }
}
