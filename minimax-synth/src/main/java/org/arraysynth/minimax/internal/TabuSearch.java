package org.arraysynth.minimax.internal;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.arraysynth.core.Objective;
import org.arraysynth.core.Request;
import org.arraysynth.core.SmoothBound;

/**
 * One chain of tabu moves (Glover, 1989) on the smooth bound. A move switches off the element whose loss does the least harm,
 * switches on the slot that helps the most, and freezes both for a few moves. Every element adds a term of the same size to
 * the pattern, so one gradient ranks them all.
 */
final class TabuSearch {
    private static final int EXPONENT = 8;
    private static final int MIN_FROZEN = 2;
    private static final int MAX_FROZEN = 7;

    /** The moves after which the end of the main lobe is found anew. */
    private static final int STAGE = 50;

    /** A layout whose bound is this near to the lowest, in nepers, may have the lowest cost. Large ones differ less. */
    private static final double NEAR = 0.04;

    /** Above so many slots there are too few moves for one at a time, and the first moves switch up to this share. */
    private static final int MANY_SLOTS = 500;

    private static final double FIRST_SHARE = 0.005;

    private final Objective objective;
    private final RandomGenerator random;
    private final SmoothBound bound;
    private final int slots;
    private final double[] used;
    private final double[] gradient;
    private final long[] frozenUntil;

    /** Switches the first coordinates of a point, which stand for slots. Any weights after them stay as they are. */
    TabuSearch(Request request, double[] start, int slots) {
        this.slots = slots;
        IntStream.range(0, slots).forEach(i -> start[i] = Math.rint(start[i]));
        objective = request.objective();
        random = request.random();
        bound = objective.smoothBound();
        used = start;
        gradient = new double[used.length];
        frozenUntil = new long[used.length];
    }

    /** Spends the budget, and returns the lowest cost. */
    double run() {
        double budget = (double) objective.remaining();
        double lowest = Double.POSITIVE_INFINITY;
        for (long move = 0; objective.remaining() > 6; move++) {
            if (move % STAGE == 0) {
                bound.begin(used, EXPONENT);
            }
            double value = objective.remaining() > 2 ? bound.value(used, gradient) : Double.NaN;
            lowest = Math.min(lowest, value);
            if (value < lowest + NEAR / Math.max(1, (double) slots / MANY_SLOTS) && objective.remaining() > 0) {
                objective.evaluate(used);
            }
            double left = objective.remaining() / budget;
            int switched =
                    flip(1, 1 + (slots > MANY_SLOTS ? (int) (slots * FIRST_SHARE * left * left * left) : 0), move);
            if (objective.remaining() > 2) {
                bound.value(used, gradient);
            }
            flip(0, switched, move);
        }
        while (objective.remaining() > 0) {
            objective.evaluate(used);
        }
        return objective.bestCost();
    }

    /** Switches the most promising slots that are in a state, frozen ones only if no other is left, and returns their number. */
    private int flip(int state, int count, long move) {
        for (int done = 0; done < count; done++) {
            int best = -1;
            double bestGain = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < slots; i++) {
                double gain = (state == 1 ? gradient[i] : -gradient[i]) - (frozenUntil[i] > move ? 1e9 : 0);
                if (used[i] == state && gain > bestGain) {
                    best = i;
                    bestGain = gain;
                }
            }
            if (best < 0) {
                return done;
            }
            used[best] = 1 - state;
            frozenUntil[best] = move + random.nextInt(MIN_FROZEN, MAX_FROZEN + 1);
        }
        return count;
    }
}
