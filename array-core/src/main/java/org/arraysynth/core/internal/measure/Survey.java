package org.arraysynth.core.internal.measure;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.goal.MainLobe;
import org.arraysynth.core.internal.radiation.Antennas;
import org.arraysynth.core.model.Direction;
import org.arraysynth.core.model.Mask;
import org.arraysynth.core.model.Metric;

/** Measures any design, whoever made it, at the worst of its steerings and frequencies. */
public final class Survey {
    private static final Set<Metric> OF_SHAPE = EnumSet.of(
            Metric.HPBW_DEG,
            Metric.HPBW_X_DEG,
            Metric.HPBW_Y_DEG,
            Metric.FNBW_DEG,
            Metric.PEAK_DEG,
            Metric.PEAK_AZIMUTH_DEG);
    private static final Set<Metric> OF_WORST_LOBE = EnumSet.range(Metric.WORST_LOBE_DEG, Metric.WORST_FREQUENCY_RATIO);
    private static final Set<Metric> OF_BOUNDS = EnumSet.range(Metric.MASK_EXCESS_DB, Metric.NULL_EXCESS_DB);

    private final Specimen specimen;
    private final Viewpoint view;
    private final Antennas antennas;
    private final Set<Metric> wanted;
    private final Case own;
    private final Measurement measurement;
    private final Map<Metric, Double> metrics = new EnumMap<>(Metric.class);

    private Survey(Specimen specimen, Set<Metric> wanted) {
        this.specimen = specimen;
        this.wanted = wanted;
        view = specimen.view;
        antennas = view.antennas();
        own = view.ownCase();
        measurement = specimen.measure(own);
    }

    public static Map<Metric, Double> metrics(Subject design, Viewpoint view) {
        return metrics(design, view, EnumSet.allOf(Metric.class));
    }

    /** Measures only some metrics. A planar layout's SLL, say, takes a fraction of the time of all. */
    public static Map<Metric, Double> metrics(Subject design, Viewpoint view, Set<Metric> wanted) {
        return new Survey(new Specimen(design, view, true), wanted).measured();
    }

    /** Measures without the shortcut for separable grids, so that a test can hold the shortcut to it. */
    static Map<Metric, Double> ofAnyLayout(Subject design, Viewpoint view) {
        return new Survey(new Specimen(design, view, false), EnumSet.allOf(Metric.class)).measured();
    }

    public static OptionalDouble sllDb(Subject design, Viewpoint view) {
        return Numbers.ifFinite(metrics(design, view, Set.of(Metric.SLL_DB)).getOrDefault(Metric.SLL_DB, Double.NaN));
    }

    private Map<Metric, Double> measured() {
        if (wantsAny(OF_SHAPE)) {
            metrics.putAll(measurement.shape());
        }
        if (wanted.contains(Metric.SLL_DB) || wantsAny(OF_WORST_LOBE)) {
            measureSideLobes();
        }
        measure(Metric.DIRECTIVITY_DBI, this::directivityDbi);
        measure(Metric.EFFICIENCY, measurement::efficiency);
        measure(
                Metric.STEERING_RANGE_DEG,
                () -> specimen.shifts()
                        ? shiftedRangeDeg()
                        : WorstCase.steeringRangeDeg(specimen, view.ceilingPower()));
        if (!specimen.shifts()) {
            measure(Metric.SCAN_LOSS_DB, () -> Math.max(0, worstDb(this::loss)));
        }
        if (antennas.coupling().isPresent()) {
            measure(Metric.WORST_REFLECTION_DB, () -> worstDb(specimen.excitation::reflection));
        }
        if (!view.goal().isPlainSll() && wantsAny(OF_BOUNDS)) {
            Compliance.measure(specimen, measurement.peak(), this::directivityDbi, metrics);
        }
        view.goal()
                .mask()
                .filter(Mask::shapesBeam)
                .ifPresent(mask -> measure(Metric.SHAPED_SLL_DB, () -> shapedSllDb(mask)));
        metrics.keySet().retainAll(wanted);
        metrics.values().removeIf(value -> !Double.isFinite(value));
        return metrics;
    }

    private boolean wantsAny(Set<Metric> group) {
        return !Collections.disjoint(wanted, group);
    }

    private void measure(Metric metric, DoubleSupplier value) {
        if (wanted.contains(metric)) {
            metrics.put(metric, value.getAsDouble());
        }
    }

    private double directivityDbi() {
        return metrics.computeIfAbsent(
                Metric.DIRECTIVITY_DBI, unused -> measurement.directivityDbi(antennas.element()));
    }

    private void measureSideLobes() {
        if (antennas.band().isEmpty()) {
            Spot unused = specimen.sideLobe(own, measurement); // its samples then serve the steering range too
        }
        Case worst = WorstCase.of(specimen);
        metrics.put(Metric.SLL_DB, decibels(specimen.level(worst)));
        if (specimen.level(worst) > 0 && (!specimen.shifts() || antennas.band().isPresent())) {
            locate(worst);
        }
    }

    private void locate(Case worst) {
        Spot lobe = specimen.sideLobe(worst);
        Spot steering = worst.steering().turned(-specimen.lineAzimuthDeg.orElse(0));
        // A lobe beyond the horizon of a wider view stands at the horizon once the beam is steered away from it.
        double beyond = 1 - 1 / Math.max(1, lobe.distanceTo(0, 0));
        putDirection(lobe, Metric.WORST_LOBE_DEG, Metric.WORST_LOBE_AZIMUTH_DEG);
        putDirection(
                steering.plus(-beyond * lobe.u(), -beyond * lobe.v()),
                Metric.WORST_STEERING_DEG,
                Metric.WORST_STEERING_AZIMUTH_DEG);
        if (antennas.band().isPresent()) {
            metrics.put(Metric.WORST_FREQUENCY_RATIO, worst.scale());
        }
    }

    private void putDirection(Spot spot, Metric angle, Metric azimuth) {
        Direction direction = Direction.of(spot.u(), spot.v());
        OptionalDouble line = specimen.lineAzimuthDeg;
        metrics.put(angle, line.isPresent() ? Trig.asinDeg(spot.u()) + 0.0 : direction.thetaDeg());
        metrics.put(azimuth, line.orElse(direction.azimuthDeg()));
    }

    private double worstDb(ToDoubleFunction<Case> power) {
        return Trig.powerDb(power.applyAsDouble(Scan.of(specimen).worst(power)));
    }

    private double loss(Case at) {
        return specimen.peak(new Case(0, 0, at.scale())).power()
                / specimen.peak(at).power();
    }

    /** Returns the highest top where the mask has an upper bound and no lower one. */
    private double shapedSllDb(Mask mask) {
        OptionalDouble line = specimen.lineAzimuthDeg;
        Predicate<Spot> counts = lobe -> {
            double[] thetas = line.isPresent()
                    ? new double[] {
                        Trig.asinDeg(lobe.turned(-line.getAsDouble()).u())
                    }
                    : new double[] {Trig.asinDeg(lobe.distanceTo(0, 0)), -Trig.asinDeg(lobe.distanceTo(0, 0))};
            return Arrays.stream(thetas).allMatch(theta -> Double.isNaN(mask.minDb(theta)))
                    && Arrays.stream(thetas).anyMatch(theta -> !Double.isNaN(mask.maxDb(theta)));
        };
        return decibels(Stream.concat(
                        Stream.of(measurement.peak().withPower(1)), measurement.sideLobes(MainLobe.NONE, 0, 0).stream())
                .filter(counts)
                .mapToDouble(Spot::power)
                .max()
                .orElse(0));
    }

    private double shiftedRangeDeg() {
        double radius = Arrays.stream(Scan.of(specimen).scales())
                .map(scale -> (scale == own.scale() ? measurement : specimen.measure(new Case(own.steering(), scale)))
                        .clearRadius(specimen.region(scale), view.ceilingPower()))
                .min()
                .orElseThrow();
        return radius < 1 ? Double.NaN : Trig.asinDeg(radius - 1);
    }

    // Adding zero turns the −0.0 of a grating lobe into 0.
    private static double decibels(double power) {
        return power > 0 ? Math.rint(Trig.powerDb(power) * 1e10) / 1e10 + 0.0 : Double.NaN;
    }
}
