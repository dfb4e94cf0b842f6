package org.arraysynth.minimax.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.arraysynth.core.Objective;
import org.arraysynth.core.Request;
import org.arraysynth.core.Stop;

/**
 * Tells a search that works in rounds how much more it may do. A run with a budget spends it. An open-ended one stops early when independent searches agree or it has long
 * gained nothing. Otherwise it spends its {@link Allowance}, and goes on past that only while it gains well. All of this counts evaluations, so it repeats on any machine and any number of threads.
 *
 * <p>The constants were chosen on the problems of {@code benchmarks/run generalise} with seeds 1 and 2.
 */
final class Effort {
    /** So many independent searches must end this near to the best level, in dB. Two may share a wide basin that is not the deepest. */
    private static final int AGREEMENTS = 3;

    private static final double SAME_DB = 0.01;

    /** A search has long gained nothing once it has made this many times the evaluations at its last gain of at least this size. */
    private static final int PATIENCE = 4;

    private static final double LEAST_GAIN_DB = 0.02;

    /** The gains in the second half of the evaluations: above which a search is still gaining, and above which it pays to go on past the allowance. */
    private static final double NOTABLE_GAIN_DB = 0.05;

    private static final double GOOD_GAIN_DB = 0.12;

    /** It then goes on to this many times the evaluations. */
    private static final double EXTENSION = 1.5;

    private final Request request;
    private final Objective objective;
    private final long begun;
    private final double most;

    /** The best cost after each round, by the evaluations spent. */
    private final NavigableMap<Long, Double> history = new TreeMap<>();

    private final List<Double> agreeing = new ArrayList<>();
    private long limit;
    /** When the limit was last raised. One gain must not raise it twice. */
    private long extendedAt;

    /** The allowance counts from now on, and is asked for in an open-ended run alone. */
    Effort(Request request, Supplier<Allowance> allowance) {
        this(request, allowance, 0);
    }

    /** Keeps some evaluations of a budget back, for a finish. */
    Effort(Request request, Supplier<Allowance> allowance, long keptBack) {
        this.request = request;
        objective = request.objective();
        begun = objective.evaluations();
        Allowance allowed =
                request.isOpenEnded() ? allowance.get() : Allowance.fixed((double) (objective.remaining() - keptBack));
        limit = (long) allowed.usual();
        most = allowed.most();
        report(false);
    }

    long spent() {
        return objective.evaluations() - begun;
    }

    long remaining() {
        return Math.max(0, Math.min(objective.remaining(), limit - spent()));
    }

    /**
     * @param independentEnds the costs at which the round's searches from fresh starts ended
     * @param idleRounds the rounds in a row that may gain nothing by chance
     */
    void endRound(List<Double> independentEnds, int idleRounds) {
        double best = objective.bestCost();
        history.put(spent(), best);
        agreeing.addAll(independentEnds);
        agreeing.removeIf(end -> !(Math.abs(end - best) < SAME_DB));
        double lateGain = gainSince(spent() / 2);
        report(history.size() == 1 || lateGain > NOTABLE_GAIN_DB);
        boolean isLast = remaining() < spent() / history.size() / 4;
        if (agreeing.size() >= AGREEMENTS || hasLongGainedNothing(idleRounds)) {
            settle();
        } else if (isLast && lateGain > GOOD_GAIN_DB && gainSince(extendedAt) > NOTABLE_GAIN_DB) {
            extendedAt = spent();
            limit = (long) Math.min(EXTENSION * limit, most);
        } else if (isLast && lateGain <= LEAST_GAIN_DB && history.size() > 2) {
            settle();
        }
    }

    /** Ends an open-ended search. */
    void settle() {
        report(false);
        if (request.isOpenEnded()) {
            limit = 0;
            request.reportStop(Stop.SETTLED, false);
        }
    }

    private double gainSince(long evaluations) {
        return Optional.ofNullable(history.floorEntry(evaluations))
                        .orElse(history.firstEntry())
                        .getValue()
                - objective.bestCost();
    }

    private boolean hasLongGainedNothing(int idleRounds) {
        double best = objective.bestCost();
        long lastGain = history.entrySet().stream()
                .filter(round -> round.getValue() <= best + LEAST_GAIN_DB)
                .findFirst()
                .orElseThrow()
                .getKey();
        return history.tailMap(lastGain, false).size() >= idleRounds && spent() >= PATIENCE * lastGain;
    }

    private void report(boolean stillGaining) {
        request.reportStop(request.isOpenEnded() ? Stop.ALLOWANCE : Stop.BUDGET, stillGaining);
    }
}
