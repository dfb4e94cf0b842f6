package org.arraysynth.heuristics;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.arraysynth.core.Design;
import org.arraysynth.core.Encoding;
import org.arraysynth.core.Metrics;
import org.arraysynth.core.Objective;
import org.arraysynth.core.Problem;
import org.arraysynth.core.Seeds;
import org.arraysynth.core.model.Feature;
import org.arraysynth.core.model.Metric;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.LessThanOrEqual;
import org.moeaframework.core.initialization.Initialization;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;

/**
 * An array problem for MOEA Framework. Every objective is minimised, and the first is the SLL in dB, or the excess over a mask. All limits
 * on the pattern become one constraint. It is thread-safe.
 *
 * <pre>{@code
 * MoeaProblem array = MoeaProblem.sllAndHpbw(Problem.linear(31).build());
 * NSGAII algorithm = new NSGAII(array);
 * algorithm.setInitialization(array.legendreInitialization());
 * algorithm.run(10_000);
 * }</pre>
 */
public final class MoeaProblem extends AbstractProblem {
    private final String name;
    private final Problem problem;
    private final Encoding encoding;
    private final ToDoubleFunction<double[]> cost;
    private final Set<Metric> needed;
    private final @Nullable ToDoubleFunction<Metrics> second;

    private MoeaProblem(String name, Problem problem, Set<Metric> needed, @Nullable ToDoubleFunction<Metrics> second) {
        super(
                Encoding.of(problem).dimension(),
                second == null ? 1 : 2,
                problem.maxHpbwDeg().isPresent()
                                || !Collections.disjoint(problem.features(), Set.of(Feature.NULLS, Feature.EFFICIENCY))
                        ? 1
                        : 0);
        this.name = name;
        this.problem = problem;
        this.needed = needed;
        this.second = second;
        encoding = Encoding.of(problem);
        ThreadLocal<Objective> objectives = ThreadLocal.withInitial(() -> Objective.of(problem));
        cost = point -> objectives.get().evaluate(point);
    }

    /** Minimises the SLL alone, on the fast kernel. */
    public static MoeaProblem sll(Problem problem) {
        return new MoeaProblem("ArraySll", problem, Set.of(), null);
    }

    /** Minimises the SLL and the half-power beamwidth in degrees. */
    public static MoeaProblem sllAndHpbw(Problem problem) {
        return new MoeaProblem(
                "ArraySllHpbw",
                problem,
                Set.of(Metric.HPBW_DEG),
                metrics -> metrics.hpbwDeg().orElse(360));
    }

    /**
     * Minimises the SLL and the negated steering range in degrees. A design with no steering range scores the dB by which
     * it misses the ceiling, which leads the search toward one.
     */
    public static MoeaProblem sllAndSteeringRange(Problem problem) {
        return new MoeaProblem(
                "ArraySllSteering",
                problem,
                Set.of(Metric.STEERING_RANGE_DEG, Metric.SLL_DB),
                metrics -> -metrics.steeringRangeDeg()
                        .orElse(problem.steeringCeilingDb() - metrics.sllDb().orElse(0)));
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public Solution newSolution() {
        Solution solution = new Solution(numberOfVariables, numberOfObjectives, numberOfConstraints);
        for (int i = 0; i < numberOfVariables; i++) {
            solution.setVariable(i, new RealVariable(0, 1));
        }
        if (numberOfConstraints > 0) {
            solution.setConstraint(0, LessThanOrEqual.to(0.0));
        }
        return solution;
    }

    @Override
    public void evaluate(Solution solution) {
        double value = cost.applyAsDouble(RealVariable.getReal(solution));
        solution.setObjectiveValue(0, value);
        if (second != null) {
            solution.setObjectiveValue(
                    1, second.applyAsDouble(problem.conditions().measure(design(solution), needed)));
        }
        if (numberOfConstraints > 0) {
            solution.setConstraintValue(0, value > problem.penaltyFloor() ? value : 0);
        }
    }

    /** Returns the design that a solution stands for. */
    public Design design(Solution solution) {
        return encoding.decode(RealVariable.getReal(solution));
    }

    /** Returns a first generation seeded with Legendre designs. {@code legendre-synth} must be on the class path. */
    public Initialization legendreInitialization() {
        return initialization(Seeds.legendre(problem));
    }

    /** Returns a first generation seeded with any designs, as {@link Seeds#population} makes it from MOEA's generator. */
    public Initialization initialization(List<Design> starts) {
        return size -> Arrays.stream(Seeds.population(
                        problem,
                        starts,
                        size,
                        org.moeaframework.core.PRNG.getRandom().nextLong()))
                .map(this::solution)
                .toArray(Solution[]::new);
    }

    private Solution solution(double[] point) {
        Solution solution = newSolution();
        RealVariable.setReal(solution, point);
        return solution;
    }
}
