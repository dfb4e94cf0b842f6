package org.arraysynth.minimax.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arraysynth.core.Amplitudes;
import org.arraysynth.core.Design;
import org.arraysynth.core.Objective;
import org.arraysynth.core.Problem;
import org.arraysynth.core.Request;
import org.arraysynth.core.Synthesizer;
import org.arraysynth.core.Taper;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.model.Feature;

/**
 * Gradient descent with restarts. An exact step on the side lobe peaks costs the cube of the variables, so larger problems
 * descend on the smooth bound first, and the largest on that alone.
 */
public final class MinimaxSynthesizer implements Synthesizer {
    /** The variables up to which exact steps alone do best, and up to which they are worth a finish. */
    private static final int MAX_EXACT_ONLY = 48;

    private static final int MAX_EXACT = 512;

    /** A finish by exact steps gets this many evaluations divided by the number of variables, as each costs more with more. */
    private static final long EXACT_WORK = 240_000;

    /** Fewer evaluations are not worth another descent. */
    private static final long MIN_ROUND_SHARE = 500;

    /** The evaluations of one chain of exact descents, and the most chains in a round. */
    private static final long CHAIN = 30_000;

    private static final int MAX_CHAINS = 16;
    private static final long BEFORE_CHAINS = 2000;

    /** Off the line kernel, a search with more evaluations than this takes seconds. */
    private static final long MIN_SPLIT = 4000;

    /** A long run alternates between the two kinds of step. */
    private static final long MAX_SMOOTH_SHARE = 120_000;

    @Override
    public String id() {
        return "minimax";
    }

    @Override
    public String description() {
        return "Gradient descent on the side lobes, by exact or smooth steps, with restarts";
    }

    @Override
    public boolean takes(Feature feature) {
        return true;
    }

    /** A descent gains more from one step than a start does from further tuning. */
    @Override
    public long startEvaluations(Problem problem) {
        return 40;
    }

    @Override
    public Design synthesize(Request request) {
        if (request.problem().features().contains(Feature.SLOTS)) {
            return new TabuSynthesizer().synthesize(request); // no element can move by a small step
        }
        Objective objective = request.objective();

        List<double[]> starts = Stream.concat(classical(request).stream(), request.starts().stream())
                .map(request.encoding()::encode)
                .toList();
        if (request.problem().features().contains(Feature.POSITIONS)) {
            FeedSearch.run(request, starts);
            return objective.best();
        }
        int size = Span.of(request).stream().mapToInt(Span::size).max().orElse(0);
        boolean hasAxes = !request.encoding().axes().isEmpty();
        // A grid's exact steps see each axis as a line, and its smooth ones would sample the whole plane.
        if (hasAxes
                && !request.problem().features().contains(Feature.FREE_PHASES)
                && size
                        <= (objective.hasIndependentAxes() && request.problem().isPlanar()
                                ? Integer.MAX_VALUE
                                : MAX_EXACT_ONLY)) {
            hopInChains(request, starts);
        } else {
            long exactShare = hasAxes && size <= MAX_EXACT ? Math.min(objective.remaining() / 2, EXACT_WORK / size) : 0;
            List<double[]> from = starts;
            do {
                long smoothShare = Math.max(
                        1,
                        exactShare == 0
                                ? objective.remaining()
                                : Math.min(MAX_SMOOTH_SHARE, objective.remaining() - exactShare));
                List<double[]> finish = Stream.concat(
                                Stream.of(intoBox(request, SmoothSearch.run(request, from, smoothShare))),
                                from.stream())
                        .toList();
                if (exactShare > 0) {
                    request.branch(exactShare, List.of(branch -> hop(branch, finish, Long.MAX_VALUE)));
                }
                from = List.of(request.encoding().encode(objective.best()));
            } while (objective.remaining() > MIN_ROUND_SHARE);
        }
        return objective.best();
    }

    /** A smooth descent may turn a phase out of the box, where an exact one would cut it off. */
    private static double[] intoBox(Request request, double[] point) {
        return request.problem().features().contains(Feature.PHASE_COORDINATES)
                ? request.encoding().encode(request.encoding().decode(point))
                : point;
    }

    /** Splits a long search into chains that may run side by side. After each round, half of them go on from the best. */
    private static void hopInChains(Request request, List<double[]> starts) {
        Objective objective = request.objective();
        if (objective.remaining() <= (objective.hasIndependentAxes() ? 2 * CHAIN : MIN_SPLIT)
                || request.encoding().dimension() == 0) {
            hop(request, starts, Long.MAX_VALUE);
            return;
        }
        if (objective.hasIndependentAxes()) {
            hop(request, starts, BEFORE_CHAINS); // most targets are reached in less time than chains take to set up
        }
        for (List<double[]> from = starts;
                objective.remaining() > 0;
                from = List.of(request.encoding().encode(objective.best()))) {
            int chains = 2 * (int) Numbers.clamp(objective.remaining() / (2.0 * CHAIN), 1, MAX_CHAINS / 2.0);
            List<double[]> seeds = from;
            request.branch(
                    Math.min(CHAIN, (objective.remaining() + chains - 1) / chains),
                    IntStream.range(0, chains)
                            .<Function<Request, Double>>mapToObj(
                                    chain -> branch -> hop(branch, chain % 2 == 0 ? seeds : List.of(), Long.MAX_VALUE))
                            .toList());
        }
    }

    /** Makes exact descents until the request has spent its budget or about this many evaluations, and returns the lowest cost. */
    private static double hop(Request request, List<double[]> starts, long evaluations) {
        Objective objective = request.objective();
        double[] best = starts.isEmpty()
                ? new double[request.encoding().dimension()]
                : starts.get(0).clone();

        List<BasinHopping> searches = Span.of(request).stream()
                .filter(span -> span.size() > 0)
                .map(span -> new BasinHopping(request, span, starts, best))
                .toList();
        if (searches.isEmpty() && objective.remaining() > 0) {
            objective.evaluate(best);
        }
        while (!searches.isEmpty() && objective.remaining() > 0 && objective.evaluations() < evaluations) {
            // Only the worse axis can lower the SLL.
            Collections.max(searches, Comparator.comparingDouble(BasinHopping::bestMerit))
                    .hop();
        }
        return objective.bestCost();
    }

    /** Tunes the classical tapers where amplitudes are free. They are hard to beat, and hard to reach by descent. */
    private static Optional<Design> classical(Request request) {
        Problem problem = request.problem();
        Objective objective = request.objective();
        if (problem.amplitudes() != Amplitudes.FREE
                || request.encoding().axes().isEmpty()
                || problem.mainLobeDeg().isEmpty()) {
            return Optional.empty();
        }
        long keptForDescent = objective.remaining() / 3;
        Taper.chebyshev().tune(problem, objective, problem.minSpacing(), problem.maxSpacing());
        for (Taper taylor : Taper.taylors(problem)) {
            if (objective.remaining() > keptForDescent) {
                taylor.tune(problem, objective, problem.minSpacing(), problem.maxSpacing());
            }
        }
        return Optional.of(objective.best());
    }
}
