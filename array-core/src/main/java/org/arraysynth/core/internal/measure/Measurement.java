package org.arraysynth.core.internal.measure;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.arraysynth.core.internal.Elements;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.goal.MainLobe;
import org.arraysynth.core.internal.goal.View;
import org.arraysynth.core.model.Direction;
import org.arraysynth.core.model.ElementPattern;
import org.arraysynth.core.model.Metric;
import org.jspecify.annotations.Nullable;

/** The beam of one steering at one frequency. */
public final class Measurement {
    /** A layout narrower than this, in wavelengths, has the side lobes of a line to 0.001 dB. */
    private static final double STRAIGHT = 2e-6;

    /** A layout narrower than this has no beam across itself, so its beam is described as a line's. */
    private static final double NEARLY_STRAIGHT = 0.02;

    /** Weights that reach this share of the highest possible power are in phase to 0.03°, as solver files round them. */
    private static final double IN_PHASE = 1 - 3e-7;

    /** What is known of where the beam lies. */
    enum Fix {
        /** It is the highest lobe, and of equal ones the nearest. */
        HIGHEST,
        /** It is the lobe that holds a direction. */
        NEAR,
        /** Its top is exactly there. */
        EXACT,
        /** That is broadside, and the pattern is the product of its two cuts through it. */
        SEPARABLE
    }

    final Beam beam;
    private final ArrayPattern pattern;

    /** Where the main lobe region is centred: where the beam was steered, or else on the peak that was found. */
    private final Spot centre;

    /** The azimuth of the line that the elements follow, or NaN for a layout that fills a plane. */
    private final double lineAzimuthDeg;

    /** The beam along that line. */
    private final @Nullable LineBeam alongLine;

    /**
     * Finds the beam of some currents.
     *
     * @param view where the highest lobe is looked for
     */
    Measurement(ArrayPattern pattern, double u, double v, Fix fix, View view) {
        boolean known = fix != Fix.HIGHEST;
        boolean exact = fix == Fix.EXACT || fix == Fix.SEPARABLE;
        this.pattern = pattern;
        lineAzimuthDeg = lineAzimuthDeg(pattern);
        if (!Double.isNaN(lineAzimuthDeg)) {
            double cos = Trig.cosDeg(lineAzimuthDeg);
            double sin = Trig.sinDeg(lineAzimuthDeg);
            ArrayPattern turned = pattern.turned(lineAzimuthDeg);
            LinePattern cut = turned.cut(pattern.isPlain() ? v * cos - u * sin : 0);
            double along = u * cos + v * sin;
            alongLine = !known
                    ? LineBeam.search(cut, along, view.along(lineAzimuthDeg).radius())
                    : exact ? new LineBeam(cut, along) : LineBeam.near(cut, along);
            beam = Numbers.extent(turned.currents().y) < STRAIGHT || !pattern.isPlain()
                    ? alongLine
                    : known && exact
                            ? PlaneBeam.at(pattern, u, v)
                            : PlaneBeam.search(
                                    pattern, alongLine.peakU() * cos, alongLine.peakU() * sin, known ? View.SKY : view);
            centre = !known
                    ? new Spot(beam.peakU(), beam.peakV(), 0)
                    : beam instanceof LineBeam ? new Spot(along, 0, 0) : new Spot(u, v, 0);
            return;
        }
        alongLine = null;
        if (fix == Fix.SEPARABLE) {
            beam = new SeparableBeam(
                    new LineBeam(pattern.cut(0), 0),
                    new LineBeam(pattern.transposed().cut(0), 0));
        } else {
            beam = !known
                    ? PlaneBeam.search(pattern, u, v, view)
                    : exact ? PlaneBeam.at(pattern, u, v) : PlaneBeam.near(pattern, u, v);
        }
        centre = known ? new Spot(u, v, 0) : new Spot(beam.peakU(), beam.peakV(), 0);
    }

    /** Returns the azimuth of the line that holds every element, if there is one. */
    public static OptionalDouble lineAzimuthDeg(Elements design) {
        return Numbers.ifFinite(lineAzimuthDeg(new ArrayPattern(design, null)));
    }

    /** Returns the direction toward which a flat layout's weights add in phase. Of several, it is the nearest to broadside. */
    static Optional<Direction> planeWave(Elements design) {
        if (design.hasHeights()) {
            return Optional.empty();
        }
        ArrayPattern pattern = new ArrayPattern(design.centred().normalised(), null);
        Spot peak = new Measurement(pattern, 0, 0, Fix.HIGHEST, View.SKY).peak();
        double sum = Arrays.stream(pattern.currents().amplitudes()).sum();
        return Optional.of(Direction.of(peak.u(), peak.v())).filter(found -> peak.power() > IN_PHASE * sum * sum);
    }

    /** Returns the top of the beam. */
    Spot peak() {
        return inDesignFrame(new Spot(beam.peakU(), beam.peakV(), beam.peakPower()));
    }

    /** Returns the side lobes that pass a share of the beam's power, and come within another of the highest. */
    List<Spot> sideLobes(MainLobe region, Sight sight, double floor, double share) {
        return beam.sideLobes(centred(region), own(sight), floor * beam.peakPower(), share).stream()
                .map(lobe -> inDesignFrame(lobe.withPower(lobe.power() / beam.peakPower())))
                .toList();
    }

    double clearMargin(MainLobe region, View view, double ceilingPower) {
        return beam.clearMargin(centred(region), own(Sight.of(view)).view(), ceilingPower);
    }

    /** Returns |AF|² / (N Σ|w|²) at the peak. */
    double efficiency() {
        return pattern.withGain(null).power(peak())
                / (pattern.currents().count * pattern.currents().fedPower());
    }

    /** Turns a direction of the beam's own, whose u runs along a line. */
    Spot inDesignFrame(Spot spot) {
        return beam instanceof LineBeam ? spot.turned(lineAzimuthDeg) : spot;
    }

    private Sight own(Sight sight) {
        return beam instanceof LineBeam ? sight.along(lineAzimuthDeg) : sight;
    }

    private MainLobe centred(MainLobe region) {
        return region.shifted(centre.u() - beam.peakU(), centre.v() - beam.peakV());
    }

    /** Returns the highest side lobe, with its power relative to the peak. A line's u runs along it. */
    Spot sideLobe(MainLobe region, Sight sight) {
        Spot lobe = beam.sideLobe(centred(region), own(sight));
        return new Spot(lobe.u(), lobe.v(), lobe.power() / beam.peakPower());
    }

    double directivityDbi(Optional<ElementPattern> element) {
        double meanPower = element.map(own -> alongLine != null
                        ? SphereMean.ofLine(pattern, lineAzimuthDeg, own)
                        : SphereMean.ofPlane(pattern, own))
                .orElseGet(this::meanPower);
        return Trig.powerDb(beam.peakPower() / meanPower);
    }

    /** Returns the peak's direction and widths. One that does not exist is NaN. */
    Map<String, Double> shape() {
        Map<String, Double> metrics = new HashMap<>();
        if (alongLine != null) {
            metrics.put(Metric.HPBW_DEG.key(), alongLine.halfPowerWidthDeg(1));
            metrics.put(Metric.HPBW_X_DEG.key(), metrics.get(Metric.HPBW_DEG.key()));
            metrics.put(Metric.FNBW_DEG.key(), alongLine.firstNullWidthDeg(1));
            metrics.put(Metric.PEAK_DEG.key(), Trig.asinDeg(alongLine.peakU()));
            metrics.put(Metric.PEAK_AZIMUTH_DEG.key(), lineAzimuthDeg);
        } else {
            describePlanarBeam(metrics);
        }

        return metrics;
    }

    private void describePlanarBeam(Map<String, Double> metrics) {
        double u = beam.peakU();
        double v = beam.peakV();
        LineBeam alongX = new LineBeam(pattern.cut(v), u);
        LineBeam alongY = new LineBeam(pattern.transposed().cut(u), v);
        double horizonX = Math.sqrt(Math.max(0, 1 - v * v));
        double horizonY = Math.sqrt(Math.max(0, 1 - u * u));
        double widthX = alongX.halfPowerWidthDeg(horizonX);
        double widthY = alongY.halfPowerWidthDeg(horizonY);
        double sine = Math.sqrt(u * u + v * v);
        metrics.put(Metric.HPBW_DEG.key(), Math.max(widthX, widthY));
        metrics.put(Metric.HPBW_X_DEG.key(), widthX);
        metrics.put(Metric.HPBW_Y_DEG.key(), widthY);
        metrics.put(
                Metric.FNBW_DEG.key(),
                Math.max(alongX.firstNullWidthDeg(horizonX), alongY.firstNullWidthDeg(horizonY)));
        metrics.put(Metric.PEAK_DEG.key(), Trig.asinDeg(sine));
        metrics.put(Metric.PEAK_AZIMUTH_DEG.key(), sine < 1e-7 ? 0 : Math.toDegrees(StrictMath.atan2(v, u)));
    }

    private double meanPower() {
        if (beam instanceof SeparableBeam) {
            LinePattern alongX = pattern.cut(0);
            LinePattern alongY = pattern.transposed().cut(0);
            if (3 * SeparableMeanPower.nodes(alongX, alongY) < pattern.currents().count) {
                return SeparableMeanPower.of(alongX, alongY);
            }
        }
        return pattern.meanPower();
    }

    private static double lineAzimuthDeg(ArrayPattern pattern) {
        double axisDeg = pattern.longAxisDeg();
        ArrayPattern turned = pattern.turned(axisDeg);
        double width = Numbers.extent(turned.currents().y);
        if (pattern.currents().hasHeights()
                || width > Math.min(NEARLY_STRAIGHT, Numbers.extent(turned.currents().x) / 10)) {
            return Double.NaN;
        }
        // A survey's errors must not turn a line along x by a few hundredths of a degree.
        return width > STRAIGHT && Numbers.extent(pattern.currents().y) <= NEARLY_STRAIGHT ? 0 : axisDeg;
    }
}
