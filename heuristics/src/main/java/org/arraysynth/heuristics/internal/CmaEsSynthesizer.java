package org.arraysynth.heuristics.internal;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.exception.MathUnsupportedOperationException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.MersenneTwister;
import org.arraysynth.core.Objective;
import org.arraysynth.core.Parameter;
import org.arraysynth.core.Parameters;
import org.arraysynth.core.Request;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.StableRandom;
import org.arraysynth.core.internal.Trig;

/** Active CMA-ES from Commons Math, restarted with a doubled population (IPOP; Auger and Hansen, 2005). */
public final class CmaEsSynthesizer extends BoxSearch {
    /** Above this many variables the full covariance costs far more than the evaluations, so only its diagonal adapts. */
    private static final int FULL_COVARIANCE_LIMIT = 200;

    private static final int MAX_POPULATION = 2048;
    private static final double CONVERGED_DB = 0.001;
    private static final double OUTSIDE_PENALTY_DB = 1;

    @Override
    public String id() {
        return "cmaes";
    }

    @Override
    public String description() {
        return "CMA-ES with restarts (Commons Math)";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.integer(
                        POPULATION,
                        4,
                        MAX_POPULATION,
                        "offspring in the first start; 2 (4 + 3 ln n) for n variables if left out"),
                Parameter.real(
                                "sigma",
                                1e-6,
                                1,
                                "first step size, as a share of the range; a quarter of it from a start")
                        .withDefault(0.3));
    }

    @Override
    void search(Request request, Cost cost) {
        int dimension = request.encoding().dimension();
        Parameters parameters = request.parameters();
        int population =
                parameters.has(POPULATION) ? parameters.integer(POPULATION) : 2 * (4 + (int) (3 * Trig.log(dimension)));
        request.report(POPULATION, population);
        StableRandom random = new StableRandom(request.seed());
        for (int restart = 0; request.objective().remaining() > 0; restart++) {
            boolean seeded = restart % 2 == 0 && restart / 2 < request.starts().size();
            double[] mean =
                    seeded ? request.encoding().encode(request.starts().get(restart / 2)) : random.nextPoint(dimension);
            descend(
                    request.objective(),
                    cost,
                    mean,
                    parameters.real("sigma") * (seeded ? request.encoding().localScale() / 4 : 1),
                    population,
                    random.nextLong());
            population = Math.min(MAX_POPULATION, 2 * population);
        }
    }

    private static void descend(
            Objective objective,
            ToDoubleFunction<double[]> cost,
            double[] mean,
            double sigma,
            int population,
            long seed) {
        Generation generation = new Generation();
        // The library's bound penalty shrinks with the spread of the costs, and then lets the mean drift out of the
        // box.
        ToDoubleFunction<double[]> penalised =
                point -> generation.note(cost.applyAsDouble(point) + OUTSIDE_PENALTY_DB * squaredExcess(point));
        IntPredicate converged = iteration -> objective.remaining() == 0 || generation.hasConverged(iteration);
        if (mean.length > FULL_COVARIANCE_LIMIT) {
            new SeparableCmaEs(mean, sigma, population, seed).minimise(penalised, converged);
            return;
        }
        CMAESOptimizer optimizer = new CMAESOptimizer(
                Integer.MAX_VALUE,
                0,
                true,
                0,
                0,
                new MersenneTwister(seed),
                false,
                (iteration, previous, current) -> converged.test(iteration));
        try {
            optimizer.optimize(
                    new ObjectiveFunction(penalised::applyAsDouble),
                    GoalType.MINIMIZE,
                    MaxEval.unlimited(),
                    SimpleBounds.unbounded(mean.length),
                    new InitialGuess(mean),
                    new CMAESOptimizer.Sigma(Numbers.filled(mean.length, sigma)),
                    new CMAESOptimizer.PopulationSize(population));
        } catch (MathIllegalStateException | MathUnsupportedOperationException degenerate) {
            // A covariance that can no longer be decomposed ends this start like any other convergence.
        }
    }

    private static double squaredExcess(double[] point) {
        double sum = 0;
        for (double z : point) {
            double excess = z - Numbers.clamp(z, 0, 1);
            sum += excess * excess;
        }
        return sum;
    }

    /** The spread of the costs within the current generation. */
    private static final class Generation {
        private double lowest = Double.POSITIVE_INFINITY;
        private double highest = Double.NEGATIVE_INFINITY;
        private int checked;

        double note(double cost) {
            lowest = Math.min(lowest, cost);
            highest = Math.max(highest, cost);
            return cost;
        }

        boolean hasConverged(int iteration) {
            if (iteration == checked) {
                return false; // the library asks twice in a generation
            }
            checked = iteration;
            double spread = highest - lowest;
            lowest = Double.POSITIVE_INFINITY;
            highest = Double.NEGATIVE_INFINITY;
            return spread < CONVERGED_DB;
        }
    }
}
