package org.arraysynth.core;

import java.util.OptionalDouble;
import org.arraysynth.core.model.Metric;
import org.jspecify.annotations.Nullable;

/** The metrics of a run that was interrupted before it had them. They are measured when the first is read. */
final class Unmeasured implements MetricsByName {
    private final Design design;
    private final Problem problem;
    private @Nullable Metrics measured;

    Unmeasured(Design design, Problem problem) {
        this.design = design;
        this.problem = problem;
    }

    @Override
    public synchronized OptionalDouble get(Metric metric) {
        if (measured == null) {
            measured = Metrics.of(design, problem);
        }
        return measured.get(metric);
    }
}
