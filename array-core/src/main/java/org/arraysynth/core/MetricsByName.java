package org.arraysynth.core;

import java.util.OptionalDouble;
import org.arraysynth.core.model.Metric;

/** The named metrics, from {@link #get}. */
interface MetricsByName extends Metrics {
    @Override
    OptionalDouble get(Metric metric);

    @Override
    default OptionalDouble sllDb() {
        return get(Metric.SLL_DB);
    }

    @Override
    default OptionalDouble hpbwDeg() {
        return get(Metric.HPBW_DEG);
    }

    @Override
    default OptionalDouble hpbwXDeg() {
        return get(Metric.HPBW_X_DEG);
    }

    @Override
    default OptionalDouble hpbwYDeg() {
        return get(Metric.HPBW_Y_DEG);
    }

    @Override
    default OptionalDouble fnbwDeg() {
        return get(Metric.FNBW_DEG);
    }

    @Override
    default double directivityDbi() {
        return get(Metric.DIRECTIVITY_DBI).orElse(Double.NaN);
    }

    @Override
    default OptionalDouble steeringRangeDeg() {
        return get(Metric.STEERING_RANGE_DEG);
    }

    @Override
    default double peakDeg() {
        return get(Metric.PEAK_DEG).orElse(0);
    }

    @Override
    default double peakAzimuthDeg() {
        return get(Metric.PEAK_AZIMUTH_DEG).orElse(0);
    }
}
