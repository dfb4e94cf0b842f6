package org.arraysynth.heuristics.internal;

import java.util.ArrayList;
import java.util.List;
import org.arraysynth.core.Parameter;
import org.arraysynth.core.Parameters;
import org.arraysynth.core.Request;
import org.arraysynth.heuristics.MoeaProblem;
import org.moeaframework.algorithm.single.DifferentialEvolution;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.comparator.LinearDominanceComparator;
import org.moeaframework.core.operator.real.DifferentialEvolutionVariation;
import org.moeaframework.core.selection.DifferentialEvolutionSelection;
import org.moeaframework.core.variable.RealVariable;

/** DE/rand/1/bin (Storn and Price, 1997), as MOEA Framework implements it. */
public final class DifferentialEvolutionSynthesizer extends BoxSearch {
    @Override
    public String id() {
        return "de";
    }

    @Override
    public String description() {
        return "Differential evolution, rand/1/bin (MOEA Framework)";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.integer(POPULATION, 4, 100_000, "individuals in a generation")
                        .withDefault(40),
                // MOEA's own 0.1 suits separable problems, and here every gap moves all the elements outside it.
                Parameter.real("crossover_rate", 0, 1, "share of coordinates taken from the mutant, CR")
                        .withDefault(0.9),
                Parameter.real("step_size", 0.001, 2, "scale of the difference vector, F")
                        .withDefault(0.55));
    }

    @Override
    void search(Request request, Cost cost) {
        Parameters parameters = request.parameters();
        MoeaProblem array = MoeaProblem.sll(request.problem());
        PRNG.setSeed(request.seed()); // this thread's generator only
        DifferentialEvolution evolution =
                new DifferentialEvolution(
                        array,
                        parameters.integer(POPULATION),
                        new LinearDominanceComparator(),
                        array.initialization(request.starts()),
                        new DifferentialEvolutionSelection(),
                        new DifferentialEvolutionVariation(
                                parameters.real("crossover_rate"), parameters.real("step_size"))) {
                    @Override
                    public void evaluateAll(Iterable<Solution> generation) {
                        List<Solution> solutions = new ArrayList<>();
                        generation.forEach(solutions::add);
                        double[] costs = cost.ofAll(
                                solutions.stream().map(RealVariable::getReal).toArray(double[][]::new));
                        for (int i = 0; i < costs.length; i++) {
                            Solution solution = solutions.get(i);
                            solution.setObjectiveValue(0, costs[i]);
                            // The cost already ranks a beam that is too wide last.
                            if (array.getNumberOfConstraints() > 0) {
                                solution.setConstraintValue(0, 0);
                            }
                        }
                    }
                };
        while (request.objective().remaining() > 0) {
            evolution.step();
        }
    }
}
