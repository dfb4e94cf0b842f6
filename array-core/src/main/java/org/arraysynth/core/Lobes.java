package org.arraysynth.core;

import java.util.Objects;
import org.arraysynth.core.internal.score.LobeRows;
import org.jspecify.annotations.Nullable;

/**
 * The near-highest lobes of a design and the limits on its pattern, with their gradients in the coordinates of its point.
 * {@link Objective#evaluate(double[], Lobes)} fills it, and may fill it again. The first gradient that is read after each
 * filling counts as one more evaluation. Not thread-safe.
 *
 * <pre>{@code
 * Lobes lobes = new Lobes();
 * objective.evaluate(point, lobes);
 * double[] downhill = lobes.gradient(lobes.highest());
 * }</pre>
 *
 * <p>Rows 0 to {@link #count} − 1 are lobes. Their values are field ratios, and the cost of a feasible design is
 * 20 log₁₀ of the largest. The {@link #limitCount} rows after them are limits, whose values must not be positive. Past a
 * largest aperture, gradients are those of the {@linkplain EncodedAxis#fitAperture fitted} point.
 *
 * @since 1.1
 */
public final class Lobes {
    final LobeRows lobes = new LobeRows();
    final LobeRows limits = new LobeRows();
    final int axis;

    /** The objective that is still to be paid for the gradients. */
    @Nullable
    Objective creditor;

    /** Creates an empty list. */
    public Lobes() {
        axis = -1;
    }

    private Lobes(int axis) {
        this.axis = axis;
    }

    /**
     * Creates a list for one axis of a problem whose {@linkplain Objective#hasIndependentAxes axes are independent}. Its
     * gradients cover that axis's coordinates alone.
     */
    public static Lobes ofAxis(int axis) {
        return new Lobes((int) InputException.requireIn("axis", axis, 0, 1));
    }

    /** Returns the number of lobes. It is 0 for a design with no side lobe. */
    public int count() {
        return lobes.count;
    }

    /** Returns the number of limits. */
    public int limitCount() {
        return limits.count;
    }

    /** Returns the row of the highest lobe, or −1 if there is none. */
    public int highest() {
        int highest = lobes.count > 0 ? 0 : -1;
        for (int row = 1; row < lobes.count; row++) {
            highest = lobes.values[row] > lobes.values[highest] ? row : highest;
        }
        return highest;
    }

    /** Returns a lobe's level, or the field by which a limit is passed. */
    public double value(int row) {
        return row < lobes.count
                ? lobes.values[row]
                : limits.values[Objects.checkIndex(row - lobes.count, limits.count)];
    }

    /**
     * Returns the gradient of a row's value. The array is reused by the next filling.
     *
     * @throws BudgetSpentException if it is not yet paid for, and no evaluation is left
     */
    public double[] gradient(int row) {
        if (creditor != null) {
            creditor.chargeGradient();
            creditor = null;
        }
        return row < lobes.count
                ? lobes.gradients[row]
                : limits.gradients[Objects.checkIndex(row - lobes.count, limits.count)];
    }

    /** Returns the row here that continues a row of a nearby point, or −1 if it has gone. */
    public int successorOf(Lobes earlier, int row) {
        if (row < earlier.count()) {
            return lobes.successorOf(earlier.lobes, row);
        }
        int limit = limits.successorOf(earlier.limits, row - earlier.count());
        return limit < 0 ? -1 : lobes.count + limit;
    }
}
