package org.arraysynth.core.internal.goal;

import static org.arraysynth.core.internal.Numbers.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.arraysynth.core.InputException;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.feed.FedGeometry;
import org.arraysynth.core.internal.geometry.Geometry;
import org.arraysynth.core.internal.radiation.Coverage;
import org.arraysynth.core.internal.radiation.Scene;
import org.arraysynth.core.model.Metric;

/**
 * A limit on the half-power beamwidth, along both axes of a plane.
 *
 * @param shapedU where a mask puts a beam that free phases could put anywhere
 */
public record Beamwidth(double maxDeg, OptionalDouble shapedU) implements Requirement {
    /** The field at the half-power points. */
    public static final double HALF_POWER = Math.sqrt(0.5);

    /**
     * Returns how far from a beam it must have fallen to half power, along a cut on which the beam lies at {@code along}. Away from
     * broadside, equal offsets to both sides span the width W where sin θ cos(W/2) is the beam's sine.
     */
    public double edge(double along, double across) {
        double horizon = Math.sqrt(Math.max(1e-12, 1 - across * across));
        double halfDeg = Math.min(90, maxDeg / 2 / horizon);
        double middle = Math.abs(along) / horizon / Trig.cosDeg(halfDeg);
        // A beam that reaches endfire continues through it, as its own mirror image.
        return along == 0 || middle < Trig.cosDeg(halfDeg)
                ? horizon * Trig.sinDeg(halfDeg) * (along == 0 ? 1 : Math.sqrt(1 - middle * middle))
                : Math.max(0, Math.abs(along) - horizon * Trig.cosDeg(halfDeg));
    }

    @Override
    public String metric() {
        return Metric.HPBW_DEG.key();
    }

    /** A beam that a mask shapes could leave the two points, so there the level stays under half power all the way outward. */
    @Override
    public List<Zone> zones(Sky sky) {
        if (!sky.nominal()) {
            return List.of();
        }
        Scene scene = sky.scene();
        double offset = sky.planar() ? 0 : shapedU.orElse(0);
        double u = scene.steerU() + offset, v = scene.steerV();
        double beamU = scene.cases().beamU() + offset, beamV = scene.cases().beamV();
        double outward = shapedU.isPresent() ? 2 : 0;
        List<Curve> edges = new ArrayList<>();
        for (int side = 1; side >= -1; side -= 2) {
            double du = side * edge(beamU, beamV), dv = side * edge(beamV, beamU);
            edges.add(Curve.segment(u + du, v, u + du + side * outward, v));
            if (sky.planar()) {
                edges.add(Curve.segment(u, v + dv, u, v + dv + side * outward));
            }
        }
        View visible = View.SKY.centredOn(
                scene.steerU() - scene.cases().beamU(),
                scene.steerV() - scene.cases().beamV());
        View counted = sky.fieldOfView().centredOn(visible.centreU(), visible.centreV());
        double nearest = Math.max(edge(beamU, beamV), edge(beamV, beamU)) + View.ROUNDING;
        return List.of(new Zone(
                Zone.Role.LIMIT,
                (a, b) -> visible.holds(a, b) && (counted.holds(a, b) || Math.abs(a - u) + Math.abs(b - v) <= nearest)
                        ? HALF_POWER
                        : Double.NaN,
                edges));
    }

    @Override
    public Optional<String> violation(double hpbwDeg) {
        return hpbwDeg <= maxDeg + Geometry.TOLERANCE
                ? Optional.empty()
                : Optional.of("the HPBW is " + text(Double.isNaN(hpbwDeg) ? 360 : hpbwDeg) + " deg, above the limit of "
                        + text(maxDeg));
    }

    @Override
    public String words() {
        return ", HPBW up to " + text(maxDeg) + " deg";
    }

    /** No array with in-phase elements has a narrower beam than two elements at its ends. */
    @Override
    public void check(FedGeometry array, Coverage coverage) {
        Geometry geometry = array.geometry;
        double widest = Math.min(geometry.maxExtent(0), geometry.maxExtent(geometry.spansPlane() ? 1 : 0));
        double narrowestDeg = 2 * Trig.asinDeg(0.25 / widest);
        if (maxDeg < narrowestDeg && array.feed.isInPhase()) {
            throw new InputException(
                    "max_hpbw_deg",
                    "max_hpbw_deg " + text(maxDeg) + " is below " + text(narrowestDeg)
                            + ", the narrowest beam of any array " + text(widest)
                            + " wavelengths long; raise it or allow a longer array");
        }
    }

    @Override
    public boolean isSeparable() {
        return true;
    }
}
