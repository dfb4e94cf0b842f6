package org.arraysynth.core;

import java.util.List;
import java.util.Optional;

/** Why a search stopped, and whether it was still gaining then. */
record Ending(Stop stop, boolean stillGaining) {
    /** A method that does not say is still gaining if this last share of its evaluations gained this much. */
    private static final double LATE_SHARE = 0.3;

    private static final double NOTABLE_GAIN_DB = 0.05;

    /** The reason is the method's own, unless the run cut it off. */
    static Ending of(Optional<Stop> cutOff, Optional<Ending> reported, List<TracePoint> trace) {
        Stop stop = cutOff.or(() -> reported.map(Ending::stop)).orElse(Stop.FINISHED);
        boolean cutShort = stop == Stop.ALLOWANCE || stop == Stop.BUDGET || stop == Stop.TIME_LIMIT;
        return new Ending(
                stop,
                cutShort
                        && reported.map(Ending::stillGaining).orElseGet(() -> !trace.isEmpty() && gainedLately(trace)));
    }

    private static boolean gainedLately(List<TracePoint> trace) {
        TracePoint end = trace.get(trace.size() - 1);
        return trace.stream()
                .filter(point -> point.evaluations() <= (1 - LATE_SHARE) * end.evaluations())
                .reduce((earlier, later) -> later)
                .filter(point -> point.bestCost() > end.bestCost() + NOTABLE_GAIN_DB)
                .isPresent();
    }
}
