package org.arraysynth.minimax.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.arraysynth.core.Design;
import org.arraysynth.core.Encoding;
import org.arraysynth.core.Objective;
import org.arraysynth.core.Request;
import org.arraysynth.core.SmoothBound;
import org.arraysynth.core.internal.Trig;

/**
 * One chain of moves for slots with free weights. A move switches off a slot, switches on one that the gradient
 * asks for, and descends on the weights. It is kept if the smooth bound falls.
 */
final class FedThinning {
    /** The evaluations of a move's descent, and the exponents that it runs through. */
    private static final int MOVE_EVALUATIONS = 120;

    private static final int[] MOVE_EXPONENTS = {16, 64};
    /** The same for the descents that begin and end a chain. */
    private static final int WHOLE_EVALUATIONS = 1200;

    private static final int[] WHOLE_EXPONENTS = {4, 8, 16, 32, 64, 128, 256, 512, 1024, 1024};
    /** No weight's coordinate moves by more than this in one step. */
    private static final double MAX_STEP = 0.2;
    /** A move picks among about so many of the most promising slots. */
    private static final double SHORTLIST = 3;

    /** A chain ends after this many moves, for each coordinate in use, have each lowered the bound by less than this. */
    private static final double PATIENCE = 4;

    private static final double MIN_GAIN = 1e-3;

    private final Objective objective;
    private final Encoding encoding;
    private final RandomGenerator random;
    private final SmoothBound bound;
    /** The slots' coordinates come first, and there are so many. */
    private final int slots;

    private final double[] gradient;

    FedThinning(Request request) {
        objective = request.objective();
        encoding = request.encoding();
        random = request.random();
        bound = objective.smoothBound();
        slots = slotCoordinates(encoding);
        gradient = new double[encoding.dimension()];
    }

    static int slotCoordinates(Encoding encoding) {
        return (int) IntStream.range(0, encoding.dimension())
                .filter(i -> encoding.weightPerUnit(i) == 0)
                .count();
    }

    /** Races the starts briefly. The winner makes some moves whatever they cost, and then only those that gain, until they no longer do. Returns the lowest cost. */
    double run(List<Design> starts, int kicks) {
        double[] point = winner(starts);
        for (int kick = 0; kick < kicks && slots > 0; kick++) {
            point = moved(point);
        }
        descend(point, WHOLE_EXPONENTS, Math.min(WHOLE_EVALUATIONS, objective.remaining()));
        double cost = descend(point, MOVE_EXPONENTS, MOVE_EVALUATIONS);
        double patience = PATIENCE * Arrays.stream(point, 0, slots).sum();
        for (int stalled = 0;
                stalled < patience && objective.remaining() > WHOLE_EVALUATIONS + MOVE_EVALUATIONS;
                stalled++) {
            double[] trial = moved(point);
            double trialCost = descend(trial, MOVE_EXPONENTS, MOVE_EVALUATIONS);
            if (trialCost < cost) {
                stalled = trialCost < cost - MIN_GAIN ? 0 : stalled;
                point = trial;
                cost = trialCost;
            }
        }
        descend(point, WHOLE_EXPONENTS, Math.min(WHOLE_EVALUATIONS, objective.remaining()));
        return objective.bestCost();
    }

    private double[] winner(List<Design> starts) {
        double[] best = switches(starts.get(0));
        double lowest = Double.POSITIVE_INFINITY;
        for (int i = 0; starts.size() > 1 && i < starts.size() && objective.remaining() > WHOLE_EVALUATIONS; i++) {
            double[] point = switches(starts.get(i));
            double cost = descend(point, MOVE_EXPONENTS, 2 * MOVE_EVALUATIONS);
            if (cost < lowest) {
                best = point;
                lowest = cost;
            }
        }
        return best;
    }

    private double[] switches(Design design) {
        double[] point = encoding.encode(design);
        IntStream.range(0, slots).forEach(i -> point[i] = Math.rint(point[i]));
        return point;
    }

    /** Descends on the weights alone, in place, and returns the smooth bound, or infinity if the budget is spent. */
    private double descend(double[] point, int[] exponents, long evaluations) {
        double[] weights = Arrays.copyOfRange(point, slots, point.length);
        Lbfgs solver = new Lbfgs(weights.length, MAX_STEP);
        double lowest = Double.POSITIVE_INFINITY;
        for (int stage = 0; stage < exponents.length && objective.remaining() > 1; stage++) {
            long until = objective.evaluations() + evaluations / exponents.length - 1;
            bound.begin(point, exponents[stage]);
            lowest = solver.minimise(
                    (at, slopes) -> {
                        System.arraycopy(at, 0, point, slots, at.length);
                        double value = bound.value(point, gradient);
                        System.arraycopy(gradient, slots, slopes, 0, slopes.length);

                        return value;
                    },
                    weights,
                    () -> objective.evaluations() + 2 <= until && objective.remaining() > 2);
            System.arraycopy(weights, 0, point, slots, weights.length);
        }
        if (objective.remaining() > 0) {
            objective.evaluate(point);
        }
        return lowest;
    }

    /** The gradient says little of a slot in use, whose weight has settled, so any of them may go. */
    private double[] moved(double[] point) {
        double[] trial = point.clone();
        int[] used = IntStream.range(0, slots).filter(i -> point[i] == 1).toArray();
        if (used.length == 0 || used.length == slots) {
            return trial;
        }
        int dropped = used[random.nextInt(used.length)];
        trial[dropped] = 0;
        bound.begin(trial, MOVE_EXPONENTS[0]);
        if (objective.remaining() > 0) {
            bound.value(trial, gradient);
        }
        int[] ranked = IntStream.range(0, slots)
                .filter(i -> point[i] == 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> gradient[i]))
                .mapToInt(i -> i)
                .toArray();
        trial[ranked[Math.min(ranked.length - 1, (int) (-SHORTLIST * Trig.log(1 - random.nextDouble())))]] = 1;
        // Encoding anew gives each empty slot a usual weight, and takes the layout as any limits on its gaps leave it.
        return switches(encoding.decode(trial));
    }
}
