package org.arraysynth.core;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.model.Metric;
import org.jspecify.annotations.Nullable;

/** Metrics by their keys. Those of a run that was interrupted before it had them are measured when the first is read. */
final class Measured implements Metrics {
    private final Supplier<Map<String, Double>> measurement;
    private @Nullable Map<String, Double> values;

    Measured(Supplier<Map<String, Double>> measurement) {
        this.measurement = measurement;
    }

    static Measured of(Map<String, Double> values) {
        Measured measured = new Measured(() -> values);
        measured.values = values;
        return measured;
    }

    synchronized boolean isPending() {
        return values == null;
    }

    @Override
    public OptionalDouble named(String key) {
        return Numbers.ifFinite(values().getOrDefault(key, Double.NaN));
    }

    @Override
    public OptionalDouble sllDb() {
        return get(Metric.SLL_DB);
    }

    @Override
    public OptionalDouble hpbwDeg() {
        return get(Metric.HPBW_DEG);
    }

    @Override
    public OptionalDouble hpbwXDeg() {
        return get(Metric.HPBW_X_DEG);
    }

    @Override
    public OptionalDouble hpbwYDeg() {
        return get(Metric.HPBW_Y_DEG);
    }

    @Override
    public OptionalDouble fnbwDeg() {
        return get(Metric.FNBW_DEG);
    }

    @Override
    public OptionalDouble steeringRangeDeg() {
        return get(Metric.STEERING_RANGE_DEG);
    }

    @Override
    public double directivityDbi() {
        return get(Metric.DIRECTIVITY_DBI).orElse(Double.NaN);
    }

    @Override
    public double peakDeg() {
        return get(Metric.PEAK_DEG).orElse(0);
    }

    @Override
    public double peakAzimuthDeg() {
        return get(Metric.PEAK_AZIMUTH_DEG).orElse(0);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Measured that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return isPending() ? "unmeasured" : new TreeMap<>(values()).toString();
    }

    private synchronized Map<String, Double> values() {
        values = values == null ? measurement.get() : values;
        return values;
    }
}
