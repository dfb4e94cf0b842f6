package org.arraysynth.core.internal.measure;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Refusal;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.field.Lobe;
import org.arraysynth.core.internal.field.LobeFinder;
import org.arraysynth.core.internal.field.PatternSamples;
import org.arraysynth.core.internal.field.Probe;
import org.arraysynth.core.internal.goal.Zone;
import org.arraysynth.core.internal.radiation.Scene;
import org.arraysynth.core.model.Mask;
import org.arraysynth.core.model.Metric;

/** Holds a pattern to a mask and to nulls. */
final class Compliance {
    /** Samples to a lobe, at which interpolation errs by less than 0.001 dB even in a null. */
    private static final int LINE_DENSITY = 24;

    private static final int PLANE_DENSITY = 8;

    /** The square wavelengths of a planar layout whose samples still fit in memory. */
    private static final double MAX_AREA = 15_000;

    private Compliance() {}

    /** {@code directivityDbi} is asked for only where the mask is in dBi. */
    static void measure(Specimen specimen, Spot peak, DoubleSupplier directivityDbi, Map<Metric, Double> metrics) {
        Viewpoint view = specimen.view;
        OptionalDouble lineAzimuthDeg = specimen.lineAzimuthDeg;
        boolean planar = lineAzimuthDeg.isEmpty();
        ArrayPattern weights = specimen.pattern(view.ownCase()).turned(lineAzimuthDeg.orElse(0));
        double extentX = Math.max(4, Numbers.extent(weights.currents().x));
        double extentY = planar ? Math.max(4, Numbers.extent(weights.currents().y)) : 0;
        if (weights.currents().hasHeights() || extentX * extentY > MAX_AREA) {
            throw new Refusal(
                    "",
                    "masks and nulls are checked on flat layouts of up to " + Numbers.text(MAX_AREA)
                            + " square wavelengths; leave them out");
        }
        PatternSamples pattern = new PatternSamples(
                new PatternSamples.Plan(extentX, extentY, planar ? PLANE_DENSITY : LINE_DENSITY, 1, false, 1e-10),
                weights::gainAt,
                weights.currents().count);
        pattern.load(weights.currents());
        List<Zone> zones = view.goal().zones(Scene.BROADSIDE, false, planar, 1 / Math.max(extentX, extentY));
        Spot beam = peak.turned(-lineAzimuthDeg.orElse(0));
        List<Lobe> lobes = LobeFinder.find(pattern, new Scene(1, beam.u(), planar ? beam.v() : 0, 1, 1), zones, 1);
        double liftDb = view.goal().mask().map(Mask::referenceDbi).orElse(OptionalDouble.empty()).stream()
                .map(reference -> directivityDbi.getAsDouble() - reference)
                .sum();
        ToDoubleFunction<Lobe> excessDb =
                lobe -> Trig.fieldDb(lobe.level()) + (lobe.role() == Zone.Role.FLOOR ? -liftDb : liftDb);
        lobes.stream()
                .filter(lobe -> lobe.role() == Zone.Role.CEILING || lobe.role() == Zone.Role.FLOOR)
                .max(Comparator.comparingDouble(excessDb))
                .ifPresent(worst -> {
                    metrics.put(Metric.MASK_EXCESS_DB, excessDb.applyAsDouble(worst));
                    metrics.put(
                            Metric.MASK_WORST_DEG,
                            Trig.asinDeg(planar ? StrictMath.hypot(worst.u(), worst.v()) : worst.u()));
                    metrics.put(
                            Metric.MASK_WORST_AZIMUTH_DEG,
                            lineAzimuthDeg.orElse(Math.toDegrees(StrictMath.atan2(worst.v(), worst.u()))));
                });
        lobes.stream()
                .filter(lobe -> lobe.role() == Zone.Role.LIMIT)
                .mapToDouble(
                        lobe -> new Probe(weights.currents(), weights::gainAt, lobe.u(), lobe.v(), lobe.peak()).field()
                                / lobe.bound())
                .max()
                .ifPresent(ratio -> metrics.put(Metric.NULL_EXCESS_DB, Trig.fieldDb(ratio)));
    }
}
