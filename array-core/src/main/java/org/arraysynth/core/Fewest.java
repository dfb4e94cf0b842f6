package org.arraysynth.core;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.arraysynth.core.internal.Checkpoints;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.model.Metric;

/**
 * Finds the least count that meets a level, by bisection. More elements do not always help: a full aperture leaves no room
 * for a taper, and odd and even counts differ. So lower counts are tried where the limit fails, and two below each success.
 */
final class Fewest {
    /** The counts that may be tried beyond those of the bisection. */
    private static final int EXTRA_TRIALS = 6;

    private final Run.Options options;
    private final double levelDb;
    private final int trials;
    private final long startNanos = System.nanoTime();
    private final NavigableMap<Integer, Result> results = new TreeMap<>();
    private long used;
    private boolean ended;

    Fewest(Run.Options options) {
        this.options = options;
        levelDb = Double.isFinite(options.targetDb) || options.problem.goal() == Metric.SLL_DB ? options.targetDb : 0;
        trials = (int) Math.min(options.evaluations, trials(options.problem));
    }

    /** Returns the most counts that are tried. */
    static int trials(Problem problem) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(problem.elements()) + EXTRA_TRIALS;
    }

    Result result() {
        if (!Double.isFinite(levelDb)) {
            return Outcome.without(
                    Status.UNSUPPORTED, "the fewest elements need a level to meet; add target_sll_db, or a mask", 0, 0);
        }
        int limit = options.problem.elements();
        for (int quarters = 4; quarters >= 2 && least().isEmpty(); quarters--) {
            attempt(Math.max(2, limit * quarters / 4), -1);
        }
        for (int fails = 1; least().orElse(0) - fails > 1; ) {
            int meets = least().orElseThrow();
            int middle = (fails + meets) / 2;
            attempt(middle, 1);
            fails = least().orElseThrow() < meets ? fails : middle;
        }
        for (int below = 1; below <= 2 && least().isPresent(); below++) {
            int meets = least().orElseThrow();
            attempt(meets - below, -1);
            below = least().orElseThrow() < meets ? 0 : below;
        }
        least().ifPresent(meets -> attempt(meets + 1, 1));
        return outcome();
    }

    /** Runs the first count, from this one on in a direction, that the problem allows.  */
    private void attempt(int from, int direction) {
        for (int count = from; count >= 2 && count <= options.problem.elements(); count += direction) {
            Optional<Problem> problem =
                    results.containsKey(count) ? Optional.empty() : options.problem.withElements(count);
            if (problem.isPresent() && results.size() < trials && !ended) {
                Run.Options own = options.copy();
                own.problem = problem.get();
                own.evaluations = options.evaluations / trials;
                own.timeLimitNanos =
                        options.timeLimitNanos == Long.MAX_VALUE ? Long.MAX_VALUE : options.timeLimitNanos / trials;
                own.stopAtTarget = false; // the levels of the neighbouring counts are part of the answer
                Result result = new Run(own).result();
                results.put(count, result);
                used += result.evaluations();
                ended = result.interrupted();
            }
            if (problem.isPresent() || results.containsKey(count)) {
                return;
            }
        }
    }

    private Optional<Integer> least() {
        return results.entrySet().stream()
                .filter(tried -> level(tried.getValue()) <= levelDb)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private double level(Result result) {
        return result.status() != Status.OK || !result.measured()
                ? Double.POSITIVE_INFINITY
                : result.metrics().orElseThrow().get(options.problem.goal()).orElse(Trig.fieldDb(0));
    }

    private Result outcome() {
        Result best = least().map(results::get)
                .orElseGet(() -> Collections.min(results.values(), Comparator.comparingDouble(this::level)));
        double level = level(best);
        Map<String, Double> levels = new LinkedHashMap<>();
        results.forEach((count, result) ->
                Numbers.ifFinite(level(result)).ifPresent(own -> levels.put("level_db_at_" + count, own)));
        TracePoint end = new TracePoint(used, (System.nanoTime() - startNanos) / 1e6, level);
        // No count is the answer until the last is tried, so the trace has a level at its end only.
        List<TracePoint> trace = Stream.concat(
                        Arrays.stream(Checkpoints.upTo(Math.max(1, used)))
                                .filter(count -> count < used)
                                .mapToObj(count ->
                                        new TracePoint(count, end.timeMs() * count / used, Double.POSITIVE_INFINITY)),
                        Stream.of(end))
                .toList();
        boolean missed = best.status() == Status.OK && best.measured() && level > levelDb;
        String reason = missed
                ? "no count up to " + options.problem.elements() + " meets " + Numbers.text(levelDb)
                        + " dB, and the nearest misses it by " + Numbers.text(Math.rint(1e3 * (level - levelDb)) / 1e3)
                        + " dB"
                : best.reason();
        return new Outcome(
                missed ? Status.INFEASIBLE : best.status(),
                ended && !best.interrupted() ? Outcome.INTERRUPTED + (missed ? "; " + reason : "") : reason,
                best.design(),
                best.metrics(),
                used,
                end.timeMs(),
                trace,
                least().map(count -> end),
                levels,
                best.stop().map(stop -> new Ending(ended ? Stop.INTERRUPT : stop, best.stillGaining())));
    }
}
