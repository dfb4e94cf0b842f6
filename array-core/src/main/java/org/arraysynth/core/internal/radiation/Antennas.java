package org.arraysynth.core.internal.radiation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.arraysynth.core.internal.Dipole;
import org.arraysynth.core.internal.Limits;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Refusal;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.feed.FedGeometry;
import org.arraysynth.core.internal.geometry.Geometry;
import org.arraysynth.core.internal.keys.Keys;
import org.arraysynth.core.internal.keys.Settings;
import org.arraysynth.core.model.Band;
import org.arraysynth.core.model.Coupling;
import org.arraysynth.core.model.ElementPattern;

/**
 * Real elements, with a pattern, coupling or a band. Time delays steer them, so the beam stays put across the band.
 *
 * @param compensated whether the feeds undo the coupling, which leaves the currents as they are wanted
 * @param fixedLobe whether the main lobe region keeps its angle across the band, or narrows as the beam does
 * @param mirrored whether a search's layouts are symmetric
 */
public record Antennas(
        double scanDeg,
        Optional<ElementPattern> element,
        Optional<Coupling> coupling,
        boolean compensated,
        Optional<Band> band,
        boolean fixedLobe,
        boolean mirrored)
        implements Radiation {
    /** The steps of a search between steerings and between frequencies. Coupled currents change the faster with both. */
    private static final double STEP_DEG = 15;

    private static final double STEERINGS_PER_LOBE = 2;
    private static final int MAX_STEERINGS = 30;
    private static final double COUPLED_STEP_SCALE = 0.04;

    /** Toward a whole wavelength, a dipole's feed current vanishes and the model with it. */
    private static final double MAX_DIPOLE_SCALE = 1.5;

    public static Antennas of(Settings settings) {
        Optional<Coupling> coupling = settings.find(Keys.COUPLING)
                .or(() -> Optional.of(Coupling.dipoles()).filter(dipoles -> settings.has(Keys.COMPENSATE)));
        boolean dipoles = coupling.filter(Coupling.dipoles()::equals).isPresent();

        if (dipoles
                && settings.find(Keys.BAND)
                        .filter(band -> band.high() > MAX_DIPOLE_SCALE)
                        .isPresent()) {
            throw new Refusal(
                    "band",
                    "band reaches past " + MAX_DIPOLE_SCALE
                            + " times the design frequency, where the model of the dipoles fails; narrow it");
        }
        return new Antennas(
                settings.get(Keys.SCAN_DEG),
                settings.find(Keys.ELEMENT_PATTERN)
                        .or(() -> Optional.of(ElementPattern.dipole()).filter(own -> dipoles)),
                coupling,
                settings.has(Keys.COMPENSATE),
                settings.find(Keys.BAND),
                settings.has(Keys.MAIN_LOBE_DEG),
                settings.get(Keys.SYMMETRIC) && !settings.has(Keys.REGION));
    }

    /** Tells whether the currents differ from a design's weights. */
    public boolean isCoupled() {
        return coupling.isPresent() && !compensated;
    }

    @Override
    public void check(Geometry geometry) {
        if (coupling.isEmpty()) {
            return;
        }

        int limit = compensated ? Limits.COUPLED_ELEMENTS : Limits.COUPLED_SEARCH_ELEMENTS;
        if (geometry.places() > limit) {
            throw new Refusal(
                    "coupling",
                    "coupling takes at most " + limit
                            + " elements here, since its work grows with their cube, and there are "
                            + geometry.places() + "; use fewer, or leave it out");
        }
        double least = geometry.spansPlane() ? Dipole.LENGTH + Dipole.CLEARANCE : Dipole.CLEARANCE;
        if (geometry.leastGap() < least - 1e-9) {
            throw new Refusal(
                    "min_spacing",
                    "gaps may be as small as " + Numbers.text(geometry.leastGap())
                            + ", at which dipoles could touch; make min_spacing, or the pitch of slots, "
                            + Numbers.text(least) + " or more");
        }
    }

    @Override
    public boolean isArrayFactor(boolean planar) {
        return shifts(planar) && band.isEmpty();
    }

    @Override
    public boolean isEven() {
        return !isCoupled() && element.stream().allMatch(own -> own.shorthand().isPresent());
    }

    @Override
    public double gain(double u, double v) {
        if (element.isEmpty()) {
            return 1;
        }
        // Past the horizon, where a transform has samples too, the pattern stays as it is there.
        double squared = u * u + v * v;
        return squared <= 1
                ? element.get().power(u, v, Math.sqrt(1 - squared))
                : element.get().power(u / Math.sqrt(squared), v / Math.sqrt(squared), 0);
    }

    @Override
    public List<Scene> scenes(FedGeometry array) {
        Geometry geometry = array.geometry;
        double high = band.map(Band::high).orElse(1.0);
        double low = band.map(Band::low).orElse(1.0);
        if (shifts(geometry.spansPlane())) {
            // The top of the band sees the most of the pattern, and the bottom has the widest beam.
            return List.of(new Scene(1, 0, 0, high * (1 + Trig.sinDeg(scanDeg)), fixedLobe ? low : 1));
        }
        double[] scales =
                Numbers.spaced(low, high, isCoupled() ? 2 + (int) Math.min(10, (high - low) / COUPLED_STEP_SCALE) : 3);
        boolean half = array.feed.isInPhase()
                && element.stream().allMatch(own -> own.shorthand().isPresent())
                && (!isCoupled() || (mirrored && !geometry.axes().isEmpty()));
        double stepDeg = geometry.spansPlane()
                ? 2 * STEP_DEG
                : isCoupled()
                        ? Math.max(
                                scanDeg / MAX_STEERINGS,
                                Math.min(STEP_DEG, Math.toDegrees(1 / (STEERINGS_PER_LOBE * geometry.maxExtent(0)))))
                        : STEP_DEG;
        List<double[]> steerings = Steerings.within(scanDeg, stepDeg, geometry.spansPlane() ? 16 : 2, half);
        return DoubleStream.concat(DoubleStream.of(1), Arrays.stream(scales))
                .map(scale -> Math.abs(scale - 1) < 1e-9 ? 1 : scale)
                .distinct()
                .boxed()
                .flatMap(scale -> steerings.stream()
                        .map(steering -> new Scene(scale, steering[0], steering[1], 1, lobeScale(scale))))
                .toList();
    }

    /** Returns the factor on the main lobe region at a frequency. */
    public double lobeScale(double scale) {
        return fixedLobe ? 1 : 1 / scale;
    }

    @Override
    public Currents newCurrents() {
        return new SteeredCurrents(isCoupled());
    }

    @Override
    public String words() {
        return new Isotropic(scanDeg).words()
                + element.map(own -> ", " + own.shorthand().orElse("tabulated") + " elements")
                        .orElse("")
                + (coupling.isEmpty() ? "" : compensated ? ", coupling compensated" : ", coupled")
                + band.map(own -> ", " + Numbers.text(own.low()) + " to " + Numbers.text(own.high())
                                + " times the design frequency with time delays")
                        .orElse("");
    }

    /** Tells whether steering only shifts the pattern. A dipole's is flat along a line. */
    private boolean shifts(boolean planar) {
        return !isCoupled() && element.stream().allMatch(own -> !planar && own.equals(ElementPattern.dipole()));
    }
}
