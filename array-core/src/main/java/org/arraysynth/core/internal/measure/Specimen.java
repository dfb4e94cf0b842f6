package org.arraysynth.core.internal.measure;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.arraysynth.core.internal.Elements;
import org.arraysynth.core.internal.Interruption;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.geometry.Grid;
import org.arraysynth.core.internal.goal.MainLobe;
import org.arraysynth.core.internal.goal.Sky;
import org.arraysynth.core.internal.radiation.Scene;
import org.arraysynth.core.model.Direction;

/** A design under the conditions of a measurement, and its beam in any case. Not thread-safe. */
final class Specimen {
    final Elements design;
    final Viewpoint view;
    final Excitation excitation;
    final OptionalDouble lineAzimuthDeg;

    /** Where the design's own phases put the beam at the design frequency. If that is not known, it is the highest lobe. */
    private final Optional<Direction> aim;

    private final boolean inPhase;
    private final boolean shifts;
    private final boolean separable;
    private final Map<Case, Spot> sideLobes = new HashMap<>();
    private final Map<Case, Spot> peaks = new HashMap<>();

    /** {@code mayShortcut} lets a separable grid be measured by its two cuts. */
    Specimen(Subject given, Viewpoint view, boolean mayShortcut) {
        this.view = view;
        Subject wanted = view.drawn().isPresent() ? given : Excitation.uncompensated(given, view);
        design = wanted.elements();
        inPhase = design.isInPhase();
        excitation = new Excitation(design, view);
        shifts = view.radiation().steeringOnlyShifts(Numbers.extent(design.y), Numbers.extent(design.z))
                && factorShifts();
        lineAzimuthDeg = Measurement.lineAzimuthDeg(design);
        // Where steering only shifts the pattern, a plane wave's lobe is the highest, and is found as that.
        aim = view.drawn()
                .map(Subject::beam)
                .orElseGet(() ->
                        shifts && view.radiation().element().isEmpty() ? statedAim(wanted, view) : aimOf(wanted, view));
        separable = mayShortcut
                && shifts
                && view.radiation().element().isEmpty()
                && inPhase
                && aim.equals(Optional.of(Direction.BROADSIDE))
                && !view.goal().mainLobe().elliptical()
                && Grid.of(design).filter(Grid::separable).isPresent();
    }

    static Optional<Direction> aimOf(Subject design, Viewpoint view) {
        return statedAim(design, view).or(() -> Measurement.planeWave(design.elements()));
    }

    private static Optional<Direction> statedAim(Subject design, Viewpoint view) {
        boolean focused = !design.elements().hasHeights()
                || view.steer().isPresent()
                || view.coverage().scanDeg() > 0;
        return design.beam()
                .or(() -> Optional.of(Direction.BROADSIDE)
                        .filter(unused -> (design.elements().isInPhase() && focused) || view.anchorsBeam()));
    }

    /** Tells whether steering only shifts the pattern, so that a whole scan is one wider view. */
    boolean shifts() {
        return shifts;
    }

    /** Tells whether it only shifts the array factor, which an element's pattern may then multiply. */
    boolean factorShifts() {
        boolean displaced = view.coverage().scanDeg() > 0
                && view.drawn()
                        .map(Subject::elements)
                        .filter(drawn -> !Arrays.equals(drawn.x, design.x) || !Arrays.equals(drawn.y, design.y))
                        .isPresent();
        return excitation.givesWantedCurrents() && !design.hasHeights() && !displaced;
    }

    boolean aimsAtBroadside() {
        return aim.filter(direction -> direction.thetaDeg() < 1e-4).isPresent();
    }

    /** Tells whether opposite steerings give mirrored patterns. */
    boolean isEven() {
        return view.radiation().hasEvenElement()
                && view.radiation().coupler().isEmpty()
                && factorShifts()
                && inPhase
                && aimsAtBroadside();
    }

    ArrayPattern pattern(Case at) {
        Interruption.check();
        return excitation.pattern(at);
    }

    /** Returns where the beam is sent. Phases that stay fixed send it elsewhere at another frequency, and time delays do not. */
    Spot target(Case at) {
        double squint = view.coverage().hasBand() ? 1 : 1 / at.scale();
        Direction own = aim.orElse(Direction.BROADSIDE);
        return new Spot(squint * at.u() + own.u() / at.scale(), squint * at.v() + own.v() / at.scale(), 0);
    }

    /** Returns the centre of the main lobe region, for a beam with this peak. */
    Spot regionCentre(Case at, Spot peak) {
        return knowsBeam(at) ? target(at) : peak;
    }

    MainLobe region(double scale) {
        return view.goal().mainLobe().in(Scene.at(scale, 0, 0));
    }

    /** Returns the width in u or v of the narrowest lobes. */
    double lobeWidth(double scale) {
        return 1 / Math.max(4, scale * design.extent());
    }

    Sky sky() {
        return new Sky(Scene.at(1, 0, 0), lineAzimuthDeg.isEmpty(), lobeWidth(view.scale()));
    }

    Measurement measure(Case at) {
        Spot target = target(at);
        boolean exact = inPhase
                && view.drawn().isEmpty()
                && aim.equals(Optional.of(Direction.BROADSIDE))
                && view.radiation().element().isEmpty()
                && excitation.givesWantedCurrents()
                && (!design.hasHeights() || view.scale() == 1);
        Measurement measurement = new Measurement(
                pattern(at), target.u(), target.v(), knowsBeam(at), exact, separable && at.u() == 0 && at.v() == 0);
        peaks.put(at, measurement.peak());
        return measurement;
    }

    Spot peak(Case at) {
        Spot known = peaks.get(at);
        return known != null ? known : measure(at).peak();
    }

    /** Returns the highest side lobe, with its power relative to the peak. A line's u runs along it. */
    Spot sideLobe(Case at) {
        Spot known = sideLobes.get(at);
        return known != null ? known : sideLobe(at, measure(at));
    }

    Spot sideLobe(Case at, Measurement measurement) {
        double scanned = Math.min(1, Trig.sinDeg(view.coverage().scanDeg()) / view.scale());
        return sideLobes.computeIfAbsent(
                at, unused -> measurement.sideLobe(region(at.scale()), shifts() ? 1 + scanned : 1));
    }

    double level(Case at) {
        return sideLobe(at).power();
    }

    // A beam that is sent beyond the horizon is none, and the highest lobe takes its place.
    private boolean knowsBeam(Case at) {
        return aim.isPresent() && target(at).distanceTo(0, 0) <= 1 + 1e-9;
    }
}
