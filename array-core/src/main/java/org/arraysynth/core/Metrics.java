package org.arraysynth.core;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.arraysynth.core.model.Metric;

/**
 * What a design's pattern achieves, to 0.003 dB and 0.001°. A metric that does not
 * exist is empty. Do not implement this interface: later releases may add to it.
 */
public interface Metrics {
    /** Measures a design as it is fed. Where its phases steer the beam, the peak is found first. */
    static Metrics of(Design design) {
        return Conditions.broadside().measure(design);
    }

    /** Measures a design with the problem's scan range, main lobe region and steering ceiling. */
    static Metrics of(Design design, Problem problem) {
        return problem.conditions().measure(design);
    }

    /** Measures a design steered θ from broadside toward +x. */
    static Metrics steered(Design design, double thetaDeg) {
        return Conditions.broadside().steeredTo(thetaDeg, 0).measure(design);
    }

    /**
     * Returns metrics that were measured earlier, as when they are read from a file.
     *
     * @since 1.1
     */
    static Metrics ofValues(Map<Metric, Double> values) {
        return Measured.of(values.keySet().stream().collect(Collectors.toMap(Metric::key, values::get)));
    }

    /**
     * Returns any metric, those that have no method here included.
     *
     * @since 1.1
     */
    default OptionalDouble get(Metric metric) {
        return named(metric.key());
    }

    /**
     * Returns a metric by its {@linkplain Metric#key key}.
     *
     * @since 1.2
     */
    default OptionalDouble named(String key) {
        return OptionalDouble.empty();
    }

    /** Returns the highest visible level outside the main lobe, relative to the peak, over the scan. */
    OptionalDouble sllDb();

    /** Returns the half-power beamwidth: for a planar design, the wider of its two axes. */
    OptionalDouble hpbwDeg();

    /** Returns the half-power beamwidth along x, or along the line of a linear design. */
    OptionalDouble hpbwXDeg();

    /** Returns the half-power beamwidth along y, for planar designs. */
    OptionalDouble hpbwYDeg();

    /** Returns the width between the first minima: for a planar design, the wider of its two axes. */
    OptionalDouble fnbwDeg();

    /** Returns the directivity over the full sphere, toward the peak. */
    double directivityDbi();

    /** Returns the largest θ such that the SLL stays under the ceiling for all steering within ±θ, at any azimuth. */
    OptionalDouble steeringRangeDeg();

    /** Returns the peak's angle from broadside. It is signed for a linear design. */
    double peakDeg();

    /** Returns the peak's azimuth from +x toward +y. It is 0 for a design along x. */
    double peakAzimuthDeg();
}
