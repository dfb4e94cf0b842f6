package org.arraysynth.core.internal.goal;

import static org.arraysynth.core.internal.Numbers.text;

import java.util.List;
import java.util.Optional;
import org.arraysynth.core.InputException;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.geometry.Geometry;
import org.arraysynth.core.model.Metric;

/** A limit on the half-power beamwidth, along both axes of a plane. */
public record Beamwidth(double maxDeg) implements Requirement {
    /** The field at the half-power points. */
    public static final double HALF_POWER = Math.sqrt(0.5);

    /** Returns the u at which the beam must have fallen to half power. */
    public double edge() {
        return Trig.sinDeg(maxDeg / 2);
    }

    @Override
    public String metric() {
        return Metric.HPBW_DEG.key();
    }

    @Override
    public List<Zone> zones(Sky sky) {
        List<Curve> points = List.of(
                Curve.point(edge(), 0), Curve.point(-edge(), 0), Curve.point(0, edge()), Curve.point(0, -edge()));
        return sky.isNominal()
                ? List.of(new Zone(Zone.Role.LIMIT, (u, v) -> HALF_POWER, points.subList(0, sky.planar() ? 4 : 2)))
                : List.of();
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
    public void check(Geometry geometry) {
        double widest = Math.min(geometry.maxExtent(0), geometry.maxExtent(geometry.spansPlane() ? 1 : 0));
        double narrowestDeg = 2 * Trig.asinDeg(0.25 / widest);
        if (maxDeg < narrowestDeg) {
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
