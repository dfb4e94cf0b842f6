package org.arraysynth.core;

import org.arraysynth.core.internal.score.SmoothScorer;

/**
 * A smooth stand-in for the cost, for methods such as L-BFGS: (1/p) ln Σ levelᵖ over samples of the pattern, in nepers,
 * plus a penalty for each limit that is broken. It costs about as little for thousands of variables as for ten.
 *
 * <pre>{@code
 * SmoothBound bound = objective.smoothBound();
 * for (int p = 4; p <= 512; p *= 2) {
 *     bound.begin(point, p);
 *     descend(point, bound::value);
 *     objective.evaluate(point);
 * }
 * }</pre>
 *
 * <p>Points are neither clamped nor repaired here: leaving the box is one more penalty. So the objective keeps no design
 * from these calls, and a point counts only once it is {@linkplain Objective#evaluate(double[]) evaluated}. Not thread-safe.
 *
 * @since 1.1
 */
public final class SmoothBound {
    private final Objective objective;
    private final SmoothScorer scorer;
    private int exponent = Integer.MAX_VALUE;
    private int openExponent = 16;

    SmoothBound(Objective objective) {
        this.objective = objective;
        scorer = new SmoothScorer(objective.problem().model());
    }

    /**
     * Begins a stage with an even exponent, for one evaluation. The samples, and which of them lie in the main lobe, are
     * chosen at this point. Unless the exponent falls, which begins a new descent, each penalty is also tightened by what
     * the point still misses its limit by.
     *
     * @throws BudgetSpentException if no evaluation is left
     */
    public void begin(double[] point, int p) {
        if (p < 2 || p % 2 == 1) {
            throw new IllegalArgumentException("the exponent is " + p + "; it must be even and at least 2");
        }
        objective.chargeGradient();
        scorer.begin(objective.encoding().checked(point), p, p < exponent, p <= openExponent);
        exponent = p;
    }

    /**
     * Sets the exponent up to which a stage leaves out the whole main lobe region, and not only the main lobe in it. The beam may then widen
     * to fill its region. The default is 16.
     *
     * @since 1.2
     */
    public void leaveRegionOpenUpTo(int p) {
        openExponent = p;
    }

    /** Returns the bound at a point and writes its gradient, for two evaluations.
     *
     * @throws BudgetSpentException if no evaluation is left
     * @throws IllegalStateException if no stage has begun
     */
    public double value(double[] point, double[] gradient) {
        if (!scorer.hasBegun()) {
            throw new IllegalStateException("call begin(point, p) before value");
        }
        objective.chargeGradient();
        if (objective.remaining() > 0) {
            objective.chargeGradient(); // the time may have run out between the two
        }
        return scorer.value(
                objective.encoding().checked(point), objective.encoding().checked(gradient));
    }
}
