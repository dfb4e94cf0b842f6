package org.arraysynth.core;

import java.util.Map;
import java.util.OptionalDouble;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.model.Metric;

/** Metrics as plain values. */
record Measured(Map<Metric, Double> values) implements MetricsByName {
    @Override
    public OptionalDouble get(Metric metric) {
        return Numbers.ifFinite(values.getOrDefault(metric, Double.NaN));
    }
}
