package org.arraysynth.core;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A result as plain values. */
record Outcome(
        Status status,
        String reason,
        Optional<Design> design,
        Optional<Metrics> metrics,
        long evaluations,
        double runtimeMs,
        List<TracePoint> trace,
        Optional<TracePoint> targetReached,
        Map<String, Double> chosen,
        Optional<Ending> ending)
        implements Result {
    /** Begins the reason of a run that was interrupted. */
    static final String INTERRUPTED = "interrupted";

    @Override
    public Optional<Stop> stop() {
        return ending.map(Ending::stop);
    }

    @Override
    public boolean stillGaining() {
        return ending.filter(Ending::stillGaining).isPresent();
    }

    /** Returns a result with no design. */
    static Outcome without(Status status, String reason, long evaluations, double runtimeMs) {
        return new Outcome(
                status,
                reason,
                Optional.empty(),
                Optional.empty(),
                evaluations,
                runtimeMs,
                List.of(),
                Optional.empty(),
                Map.of(),
                Optional.empty());
    }
}
