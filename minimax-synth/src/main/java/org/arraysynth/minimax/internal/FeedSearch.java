package org.arraysynth.minimax.internal;

import java.util.List;
import org.arraysynth.core.Encoding;
import org.arraysynth.core.Objective;
import org.arraysynth.core.Problem;
import org.arraysynth.core.Request;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.model.Feature;
import org.arraysynth.core.model.Metric;

/**
 * The feeds of elements at given positions. With free amplitudes and a pencil beam the problem is convex, so long descents do more than many restarts. Exact steps finish it where they are affordable.
 */
final class FeedSearch {
    /** The number of variables up to which exact steps are worth a finish. */
    private static final int MAX_EXACT = 300;

    /** The finish gets this many evaluations divided by the number of variables. */
    private static final long EXACT_WORK = 120_000;
    /** At this exponent the smooth optimum lies within about 0.01 dB of the true one. */
    private static final int CONVEX_EXPONENT = 4096;
    /** A descent that gains less than this, in nepers, is not repeated. */
    private static final double CONVERGED = 1e-4;

    private FeedSearch() {}

    static void run(Request request, List<double[]> starts) {
        Objective objective = request.objective();
        Encoding encoding = request.encoding();
        double[] equal = encoding.encode(encoding.decode(Numbers.filled(encoding.dimension(), 1)));
        objective.evaluate(equal);
        if (equal.length == 0 || objective.remaining() == 0) {
            return;
        }
        long exactShare =
                equal.length <= MAX_EXACT ? Math.min(objective.remaining() / 3, EXACT_WORK / equal.length) : 0;
        long smoothShare = objective.remaining() - exactShare;
        if (isConvex(request.problem())) {
            // Only what lies outside the main lobe region is convex. Should that leave a lobe inside it, the second
            // descent does better.
            double[] start = starts.isEmpty() ? equal : starts.get(0);
            request.branch(
                    (smoothShare + 1) / 2,
                    List.of(
                            branch -> new SmoothDescent(branch, CONVEX_EXPONENT)
                                    .withRegionOpen()
                                    .run(start, SmoothDescent.FIRST_EXPONENT),
                            branch -> new SmoothDescent(branch, CONVEX_EXPONENT)
                                    .run(start, SmoothDescent.FIRST_EXPONENT)));
        } else {
            SmoothSearch.run(request, starts, smoothShare);
        }
        if (exactShare > 0) {
            double[] best = encoding.encode(objective.best());
            request.branch(exactShare, List.of(branch -> polish(branch, best)));
        }
    }

    private static boolean isConvex(Problem problem) {
        return problem.goal() == Metric.SLL_DB && !problem.features().contains(Feature.PHASE_COORDINATES);
    }

    /** Makes exact descents in place for as long as they gain, and returns the lowest cost. */
    private static double polish(Request request, double[] point) {
        Objective objective = request.objective();
        Descent descent = new Descent(Span.of(request).get(0), objective);
        double merit = Double.POSITIVE_INFINITY;
        for (double gain = Double.POSITIVE_INFINITY; objective.remaining() > 0 && gain > CONVERGED; ) {
            double before = merit;
            merit = descent.run(point, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY)
                    .merit();
            gain = before - merit;
        }
        return objective.bestCost();
    }
}
