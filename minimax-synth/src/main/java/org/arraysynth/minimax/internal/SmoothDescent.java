package org.arraysynth.minimax.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Set;
import java.util.stream.IntStream;
import org.arraysynth.core.Objective;
import org.arraysynth.core.Request;
import org.arraysynth.core.SmoothBound;
import org.arraysynth.core.model.Feature;

/** Descent on the smooth bound, whose exponent doubles from stage to stage. A step costs about N log N. */
final class SmoothDescent {
    static final int FIRST_EXPONENT = 4;
    private static final int LAST_EXPONENT = 1024;

    /** In wavelengths. A longer step would pass the lobes that its gradient knows of. */
    private static final double MAX_STEP = 0.25;

    private final Objective objective;
    private final SmoothBound bound;
    private final Positions positions;
    private final int lastExponent;

    /** How often the last stage is repeated. Each time tightens the limits, which a null and an efficiency need. */
    private final int tightenings;

    /** Where a descent ended, and the best cost on its way. */
    record End(double[] point, double cost) {}

    SmoothDescent(Request request) {
        this(request, LAST_EXPONENT);
    }

    SmoothDescent(Request request, int lastExponent) {
        this.lastExponent = lastExponent;
        objective = request.objective();
        tightenings =
                Collections.disjoint(request.problem().features(), Set.of(Feature.NULLS, Feature.EFFICIENCY)) ? 0 : 3;
        bound = objective.smoothBound();
        positions = new Positions(request.encoding());
    }

    /** Counts no lobe within the main lobe region at any stage. */
    SmoothDescent withRegionOpen() {
        bound.leaveRegionOpenUpTo(lastExponent);
        return this;
    }

    /** Descends from an exponent, and shares the whole budget among its stages. */
    End run(double[] start, int firstExponent) {
        double[] at = positions.of(start);
        Lbfgs solver = new Lbfgs(at.length, MAX_STEP);
        End best = new End(start, Double.POSITIVE_INFINITY);
        long until = objective.evaluations() + objective.remaining();
        int[] stages = IntStream.concat(
                        IntStream.iterate(firstExponent, p -> p <= lastExponent, p -> 2 * p),
                        IntStream.generate(() -> lastExponent).limit(tightenings))
                .toArray();
        for (int stage = 0; stage < stages.length && objective.remaining() > 1; stage++) {
            int p = stages[stage];
            double weightLeft = Arrays.stream(stages)
                    .skip(stage)
                    .mapToDouble(SmoothDescent::weight)
                    .sum();
            long stageEnd =
                    objective.evaluations() + (long) ((until - objective.evaluations()) * weight(p) / weightLeft);
            bound.begin(positions.toPoint(at), p);
            solver.minimise(
                    this::value, at, () -> objective.evaluations() + 3 <= stageEnd && objective.remaining() > 2);
            if (objective.remaining() > 0) {
                double[] point = positions.toLegalPoint(at);
                double cost = objective.evaluate(point);

                best = cost < best.cost ? new End(point, cost) : best;
            }
        }

        return best.cost < Double.POSITIVE_INFINITY || objective.remaining() == 0
                ? best
                : new End(start, objective.evaluate(start));
    }

    // The first stages converge soon, and the last only polishes.
    private static double weight(int p) {
        return p <= 4 ? 0.3 : p <= 8 ? 0.6 : p > 512 ? 0.5 : 1;
    }

    private double value(double[] at, double[] gradient) {
        double value = bound.value(positions.toPoint(at), gradient);
        positions.pullBack(gradient);
        return value;
    }
}
