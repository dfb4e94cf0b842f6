package org.arraysynth.core.internal.measure;

import java.util.OptionalDouble;
import org.arraysynth.core.Metrics;

/** Metrics as plain values, as they are measured and as they are stored. */
public record Measured(
        OptionalDouble sllDb,
        OptionalDouble hpbwDeg,
        OptionalDouble hpbwXDeg,
        OptionalDouble hpbwYDeg,
        OptionalDouble fnbwDeg,
        double directivityDbi,
        OptionalDouble steeringRangeDeg,
        double peakDeg,
        double peakAzimuthDeg)
        implements Metrics {}
