package org.arraysynth.minimax.internal;

import java.util.Arrays;
import org.arraysynth.core.Lobes;
import org.arraysynth.core.Objective;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Trust-region descent on the highest lobe, by sequential quadratic programming. The merit is ln(level), plus a penalty
 * for the worst limit. Each trial point costs one evaluation, and the gradients of an accepted one cost one more.
 */
final class Descent {
    /** Why a descent stopped. */
    enum Reason {
        CONVERGED,
        /** It cannot catch up with its rival. */
        OUTPACED,
        /** No step can be found, however short. */
        STUCK,
        /** It was still going downhill, and must leave budget for other basins. */
        TURN_OVER,
        BUDGET_SPENT
    }

    record End(double merit, Reason reason) {}

    /** The trust region is a box, in wavelengths of gap and in amplitude. */
    private static final double FIRST_RADIUS = 0.2;

    private static final double MAX_RADIUS = 0.3;
    private static final double MIN_RADIUS = 1e-6;

    /** Predicted gains, in nepers, under which a descent has converged: in general, at a record, and while it breaks a limit. */
    private static final double TOLERANCE = 0.0003;

    private static final double RECORD_TOLERANCE = 1e-6;
    private static final double INFEASIBLE_TOLERANCE = 1e-9;

    /** A descent gives up when its rival is more than this many recent gains away. */
    private static final double MAX_GAINS_BEHIND = 3;

    /** Shares of the predicted gain: under which a step is corrected, is poor, is good, and is too cautious. */
    private static final double CORRECTED_GAIN = 0.1;

    private static final double POOR_GAIN = 0.25;
    private static final double GOOD_GAIN = 0.6;
    private static final double CAUTIOUS_GAIN = 0.85;

    /** Steps aim this far inside each limit, so that they converge on it from the feasible side. */
    private static final double LIMIT_MARGIN = 2e-6;

    private static final double FIRST_PENALTY = 10;
    private static final double MAX_PENALTY = 300;

    private final Span span;
    private final int size;
    private final double[] units;
    private final Objective objective;
    private final Curvature curvature;
    private final StepSolver solver;
    private final double[] change;
    private final double[] expected;
    private Lobes current;
    private Lobes next;
    private double[][] gradients = {};
    private double[] values = {};
    private double penalty;
    private double radius;
    private double recentGain;

    Descent(Span span, Objective objective) {
        this.span = span;
        this.objective = objective;
        size = span.size();
        units = span.units();
        curvature = new Curvature(size);
        solver = new StepSolver(size, curvature, () -> objective.remaining() == 0);
        current = span.newLobes();
        next = span.newLobes();
        change = new double[size];
        expected = new double[size];
    }

    /** Moves {@code point} downhill in place. It gives up if it cannot get under {@code rival}, and converges closely only under {@code record}. */
    End run(double[] point, double rival, double record) {
        span.settle(point);
        objective.evaluate(point, current);
        forgetCurvature(1);
        penalty = FIRST_PENALTY;
        radius = FIRST_RADIUS;
        recentGain = 1;
        Reason reason = null;
        for (int steps = 0; reason == null; steps++) {
            reason = steps == 100 + size / 2 ? Reason.TURN_OVER : step(point, rival, record);
        }
        return new End(Trig.log(highest(current)) + MAX_PENALTY * Math.max(0, worstLimit(current)), reason);
    }

    /** Returns null if the descent goes on. */
    private @Nullable Reason step(double[] point, double rival, double record) {
        if (current.count() == 0 && worstLimit(current) <= 0) {
            return Reason.CONVERGED;
        }
        if (objective.remaining() < 2) {
            return Reason.BUDGET_SPENT;
        }
        setModel(point);
        if (!solver.solve()) {
            forgetCurvature(0.1); // rounding has spoilt the estimate
            if (!solver.solve()) {
                return Reason.STUCK;
            }
        }
        penalty = Math.min(
                MAX_PENALTY, Math.max(1.5 * solver.limitMultiplier(), (penalty + solver.limitMultiplier()) / 2));
        double merit = merit(current);
        double predicted = predictedGain();
        if (!(predicted
                > (worstLimit(current) > 0 ? INFEASIBLE_TOLERANCE : merit < record ? RECORD_TOLERANCE : TOLERANCE))) {
            return Reason.CONVERGED;
        }
        if (radius < MIN_RADIUS) {
            return Reason.STUCK;
        }
        if (merit - rival > MAX_GAINS_BEHIND * Math.max(predicted, recentGain)) {
            return Reason.OUTPACED;
        }
        if (objective.remaining() == 0) {
            return Reason.BUDGET_SPENT;
        }
        double[] trial = point.clone();
        double gain = merit - attempt(point, trial);
        if (gain < CORRECTED_GAIN * predicted && next.count() > 0 && objective.remaining() > 0) {
            correctForCurvature();
            gain = merit - attempt(point, trial);
        }
        double length = stepLength();
        if (gain > 0) {
            accept();
            System.arraycopy(trial, 0, point, 0, point.length);
            recentGain = (recentGain + gain) / 2;
        }
        resize(gain / predicted, length);
        return null;
    }

    private void resize(double gainShare, double length) {
        if (gainShare <= 0) {
            radius = Math.max(0.7 * length, 0.3 * radius);
            curvature.scale(0.7);
        } else if (gainShare < POOR_GAIN) {
            radius = Math.max(length, 0.3 * radius);
        } else if (gainShare > GOOD_GAIN) {
            if (gainShare > CAUTIOUS_GAIN && length < 0.9 * radius) {
                curvature.scale(2);
            }
            radius = Math.min(MAX_RADIUS, Math.max(radius, 2 * length));
        }
    }

    private void forgetCurvature(double scale) {
        curvature.reset(span);
        curvature.scale(scale);
        solver.activeCount = 0;
    }

    private double merit(Lobes lobes) {
        return Trig.log(highest(lobes)) + penalty * overshoot(worstLimit(lobes));
    }

    private double predictedGain() {
        double worst = -1;
        for (int row = current.count(); row < rows(current); row++) {
            worst = Math.max(worst, current.value(row) + Vectors.dot(gradients[row], solver.step, size));
        }
        return (current.count() > 0 ? 1 - solver.level : 0)
                + penalty * (overshoot(worstLimit(current)) - overshoot(worst));
    }

    private void setModel(double[] point) {
        for (int i = 0; i < size; i++) {
            solver.lower[i] = Math.max(-point[span.start() + i], -radius / units[i]);
            solver.upper[i] = Math.min(1 - point[span.start() + i], radius / units[i]);
        }
        if (values.length < rows(current)) {
            values = new double[rows(current) + 8];
            gradients = new double[values.length][];
        }
        for (int row = 0; row < rows(current); row++) {
            gradients[row] = current.gradient(row);
            setValue(row, current.value(row));
        }
        solver.setRows(gradients, values, current.count(), current.limitCount(), 1 / highest(current));
    }

    private void setValue(int row, double value) {
        if (row < current.count()) {
            values[row] = value;
            return;
        }
        // Ask for no more than the box can give, or the limit's multiplier would swamp the lobes.
        double reachable = 0;
        for (int i = 0; i < size; i++) {
            reachable -= Math.min(gradients[row][i] * solver.lower[i], gradients[row][i] * solver.upper[i]);
        }
        values[row] = Math.min(value + LIMIT_MARGIN, reachable / 4);
    }

    private double attempt(double[] point, double[] trial) {
        for (int i = 0; i < size; i++) {
            double step = Double.isNaN(solver.step[i]) ? 0 : solver.step[i];
            trial[span.start() + i] = point[span.start() + i] + Numbers.clamp(step, solver.lower[i], solver.upper[i]);
        }
        span.settle(trial);
        objective.evaluate(trial, next);
        return merit(next);
    }

    // A good step along a curved ridge can raise the highest lobe. Solving again with the errors just seen follows the
    // ridge.
    private void correctForCurvature() {
        for (int row = 0; row < rows(current); row++) {
            int same = next.successorOf(current, row);
            if (same >= 0) {
                setValue(row, next.value(same) - Vectors.dot(gradients[row], solver.step, size));
            }
        }
        solver.solveAgain();
    }

    private double stepLength() {
        double length = 0;
        for (int i = 0; i < size; i++) {
            length = Math.max(length, Math.abs(solver.step[i]) * units[i]);
        }
        return length < radius ? length : radius;
    }

    /** Learns the curvature from the step, and renames the active rows to their successors. */
    private void accept() {
        boolean learns = solver.limitMultiplier() < MAX_PENALTY && objective.remaining() > 1;
        solver.pull(expected);
        Arrays.fill(change, 0);
        for (int i = 0; i < solver.activeCount; i++) {
            int row = solver.active[i] - solver.firstRow;
            if (row >= 0) {
                int same = next.successorOf(current, row);
                double weight = solver.multipliers[i] * solver.weight(solver.active[i]);
                solver.active[i] = same < 0 ? -1 : solver.firstRow + same;
                if (same >= 0 && learns) {
                    Vectors.addScaled(change, weight, next.gradient(same), size);
                    Vectors.addScaled(change, -weight, gradients[row], size);
                }
            }
        }
        if (learns) {
            curvature.learn(solver.step, change, expected);
        }
        Lobes spare = current;
        current = next;
        next = spare;
    }

    private static int rows(Lobes lobes) {
        return lobes.count() + lobes.limitCount();
    }

    private static double highest(Lobes lobes) {
        return lobes.count() == 0 ? 1e-15 : Math.max(1e-15, lobes.value(lobes.highest()));
    }

    private static double worstLimit(Lobes lobes) {
        double worst = -1;
        for (int row = lobes.count(); row < rows(lobes); row++) {
            worst = Math.max(worst, lobes.value(row));
        }
        return worst;
    }

    private static double overshoot(double excess) {
        return Math.max(0, excess + LIMIT_MARGIN);
    }
}
