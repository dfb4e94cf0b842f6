package org.arraysynth.heuristics.internal;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.arraysynth.core.Objective;

/** What a search minimises, for one point or a whole generation. */
interface Cost extends ToDoubleFunction<double[]> {
    default double[] ofAll(double[][] points) {
        return Arrays.stream(points).mapToDouble(this).toArray();
    }

    /** Libraries finish their generation. Individuals past the end of the budget are not evaluated, and cannot win. */
    static Cost of(Objective objective) {
        return new Cost() {
            @Override
            public double applyAsDouble(double[] point) {
                return objective.remaining() > 0 ? objective.evaluate(point) : Double.MAX_VALUE;
            }

            @Override
            public double[] ofAll(double[][] points) {
                if (objective.remaining() == 0) {
                    return Cost.super.ofAll(points);
                }
                double[] costs = new double[points.length];
                objective.evaluateAll(points, costs);
                return costs;
            }
        };
    }
}
