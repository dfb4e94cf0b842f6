package org.arraysynth.core;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The outcome of one run. Do not implement this interface: later releases may add to it. */
public interface Result {
    /** Returns how the run ended. */
    Status status();

    /** Returns why the status is not {@code OK}, or a remark on a run that is. It may be empty. */
    String reason();

    /** Returns the design. An infeasible run has one too. */
    Optional<Design> design();

    /** Returns the design's converged metrics under the problem's conditions. */
    Optional<Metrics> metrics();

    /** Returns the evaluations made, those of the start included. */
    long evaluations();

    /** Returns the wall time of the start and the search, without the final measurement. */
    double runtimeMs();

    /** Returns the best cost at ten evaluation counts to a decade, the same for all runs, and at the end. */
    List<TracePoint> trace();

    /** Returns the moment at which the run first reached its target. */
    Optional<TracePoint> targetReached();

    /** Returns the values that the synthesizer {@linkplain Request#report reported}. */
    Map<String, Double> chosen();

    /**
     * Tells whether the run was interrupted before its end, so that its design is only the best so far.
     *
     * @since 1.1
     */
    default boolean interrupted() {
        return reason().equals(Outcome.INTERRUPTED) || reason().startsWith(Outcome.INTERRUPTED + "; ");
    }

    /**
     * Tells whether the design has been measured. An interrupt also ends a long measurement, and reading any of the {@link
     * #metrics} then takes that time after all.
     *
     * @since 1.2
     */
    default boolean measured() {
        return metrics()
                .filter(own -> !(own instanceof Measured values && values.isPending()))
                .isPresent();
    }

    /**
     * Returns why the search stopped. A run that failed has no such reason, and a stored result keeps none.
     *
     * @since 1.2
     */
    default Optional<Stop> stop() {
        return Optional.empty();
    }

    /**
     * Tells whether the search was cut short while it was still gaining, so that a longer one is likely to end lower.
     *
     * @since 1.2
     */
    default boolean stillGaining() {
        return false;
    }
}
