package org.arraysynth.minimax.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.arraysynth.core.Objective;
import org.arraysynth.core.Request;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;

/** Basin hopping by exact descents, in rounds whose parts may run side by side. Half of each round goes on from the best layout so far. */
final class ExactSearch {
    /** The evaluations of a part, for each variable: at first, and at most. They double from round to round. */
    private static final long FIRST_SHARE = 250;

    private static final long MAX_SHARE = 2000;
    private static final int IDLE_ROUNDS = 4;
    private static final int MAX_PARTS = 16;

    /** The evaluations before the first round. Most targets are reached in less time than parts take to set up. */
    private static final long OPENING = 2000;

    private final Objective objective;
    private final double[] best;
    private final List<BasinHopping> searches;

    private ExactSearch(Request request, List<double[]> starts, boolean resumes) {
        objective = request.objective();
        best = starts.isEmpty()
                ? new double[request.encoding().dimension()]
                : starts.get(0).clone();
        searches = Span.of(request).stream()
                .filter(span -> span.size() > 0)
                .map(span -> new BasinHopping(request, span, starts, resumes, best))
                .toList();
    }

    /** Searches for as long as the effort allows. */
    static void run(Request request, List<double[]> starts, Effort effort) {
        ExactSearch opening = new ExactSearch(request, starts, false);
        if (opening.searches.isEmpty()) {
            opening.evaluateOnlyDesign();
            effort.settle();
            return;
        }
        // Coupling, nulls and the like can hide a narrow, deep basin beside a wide one.
        BooleanSupplier isEasy = () -> request.isOpenEnded()
                && request.objective().hasIndependentAxes()
                && opening.worseAxis().showsOneFunnel();
        opening.hopWhile(() -> effort.remaining() > 0
                && (isEasy.getAsBoolean() ? !opening.worseAxis().hasChainEnded() : effort.spent() < OPENING));
        if (isEasy.getAsBoolean() && opening.worseAxis().hasChainEnded()) {
            effort.settle();
        }
        long size = Span.of(request).stream().mapToInt(Span::size).sum();
        for (long share = FIRST_SHARE * size; effort.remaining() > 0; share = Math.min(2 * share, MAX_SHARE * size)) {
            List<double[]> leader =
                    List.of(request.encoding().encode(request.objective().best()));
            int parts = 2 * (int) Numbers.clamp(effort.spent() / (8.0 * share), 1, MAX_PARTS / 2.0);
            List<Function<Request, List<Double>>> round = IntStream.range(0, parts)
                    .<Function<Request, List<Double>>>mapToObj(
                            part -> branch -> spend(branch, part % 2 == 0 ? leader : List.of()))
                    .toList();
            long each = Math.min(share, (effort.remaining() + parts - 1) / parts);
            effort.endRound(
                    request.branch(each, round).stream().flatMap(List::stream).toList(), IDLE_ROUNDS);
        }
    }

    /** Spends a request's budget, going on from a layout if one is given, and returns the costs at which independent chains ended. */
    static List<Double> spend(Request request, List<double[]> leader) {
        ExactSearch search = new ExactSearch(request, leader, !leader.isEmpty());
        search.hopWhile(() -> true);
        return search.searches.stream()
                .flatMap(own -> own.chainEnds().stream())
                .map(merit -> Trig.fieldDb(StrictMath.exp(merit)))
                .toList();
    }

    private void evaluateOnlyDesign() {
        if (objective.remaining() > 0) {
            objective.evaluate(best);
        }
    }

    private void hopWhile(BooleanSupplier wanted) {
        while (!searches.isEmpty() && objective.remaining() > 0 && wanted.getAsBoolean()) {
            worseAxis().hop();
        }
    }

    /** Only the worse axis can lower the SLL. */
    private BasinHopping worseAxis() {
        return Collections.max(searches, Comparator.comparingDouble(BasinHopping::bestMerit));
    }
}
