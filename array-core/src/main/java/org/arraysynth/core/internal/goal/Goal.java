package org.arraysynth.core.internal.goal;

import static org.arraysynth.core.internal.Numbers.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arraysynth.core.internal.Refusal;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.geometry.Geometry;
import org.arraysynth.core.internal.keys.Keys;
import org.arraysynth.core.internal.keys.Settings;
import org.arraysynth.core.internal.radiation.Scene;
import org.arraysynth.core.model.Mask;
import org.arraysynth.core.model.Metric;
import org.arraysynth.core.model.NullSector;

/**
 * What is minimised, and which limits hold.
 *
 * @param maxHpbwDeg the widest beam allowed at broadside
 */
public record Goal(MainLobe mainLobe, OptionalDouble maxHpbwDeg, List<NullSector> nulls, Optional<Mask> mask) {
    /** The field at the half-power points. */
    public static final double HALF_POWER = Math.sqrt(0.5);

    /** A smaller excess over a limit is rounding. */
    public static final double NEGLIGIBLE_EXCESS = 1e-12;

    /** The metrics that limits are set on. */
    public static final Set<Metric> LIMITED = Set.of(Metric.NULL_EXCESS_DB, Metric.HPBW_DEG);

    public static Goal of(Settings settings) {
        return new Goal(
                MainLobe.of(settings),
                settings.number(Keys.MAX_HPBW_DEG),
                settings.get(Keys.NULLS),
                settings.find(Keys.MASK));
    }

    /** Refuses a goal that no design of the geometry can meet, or that any search could cheat. */
    public void check(Geometry geometry) {
        for (NullSector sector : nulls) {
            if (mask.isEmpty() && sector.fromDeg() <= 0 && sector.toDeg() >= 0) {
                throw new Refusal(
                        "nulls", "nulls has " + sector + ", which covers the beam at broadside; move it to one side");
            }
            if (sector.azimuthDeg() != 0 && !geometry.spansPlane()) {
                throw new Refusal(
                        "nulls",
                        "nulls has " + sector
                                + ", and a line has no azimuth; give a negative angle for the other side");
            }
        }
        // No array with in-phase elements has a narrower beam than two elements at its ends.
        double widest =
                geometry.spansPlane() ? Math.min(geometry.maxExtent(0), geometry.maxExtent(1)) : geometry.maxExtent(0);
        double narrowestDeg = 2 * Trig.asinDeg(Math.min(1, 0.25 / widest));
        if (maxHpbwDeg.orElse(180) < narrowestDeg) {
            throw new Refusal(
                    "max_hpbw_deg",
                    "max_hpbw_deg " + text(maxHpbwDeg.orElseThrow()) + " is below " + text(narrowestDeg)
                            + ", the narrowest beam of any array " + text(widest)
                            + " wavelengths long; raise it or allow a longer array");
        }
    }

    /** Tells whether the SLL is minimised under a beamwidth limit at most, as the line kernel needs. */
    public boolean isPlainSll() {
        return nulls.isEmpty() && mask.isEmpty();
    }

    /** Returns what is minimised. */
    public Metric metric() {
        return mask.isPresent() ? Metric.MASK_EXCESS_DB : Metric.SLL_DB;
    }

    /** Tells whether a pattern that is the same at (u, v) and (−u, −v) may be judged by half of its samples. */
    public boolean isEven() {
        return mask.isEmpty();
    }

    /** Returns the u at which the beam must have fallen to half power, or NaN if its width is free. */
    public double beamEdge() {
        return maxHpbwDeg.isPresent() ? Trig.sinDeg(maxHpbwDeg.getAsDouble() / 2) : Double.NaN;
    }

    /** Returns a cost above that of every feasible design, from which the penalties begin. */
    public double penaltyFloor() {
        return mask.isPresent() ? 1000 : 1;
    }

    /** Returns the cost of a design whose worst level is this field ratio, and whose fields pass their limits by this much in all. */
    public double cost(double level, double excess) {
        return excess > NEGLIGIBLE_EXCESS
                ? penaltyFloor() + 100 * excess
                : Trig.fieldDb(level < 1 || mask.isPresent() ? level : 1);
    }

    /** Returns the zones of a scene. Limits hold in the first scene only. */
    public List<Zone> zones(Scene scene, boolean first, boolean planar, double lobeWidth) {
        double reach = scene.reach() + 1e-9;
        List<Zone> zones = new ArrayList<>();
        if (mask.isPresent()) {
            zones.addAll(Shapes.of(mask.get(), planar));
        } else {
            zones.add(new Zone(
                    Zone.Role.SIDE_LOBES,
                    (u, v) -> u * u + v * v <= reach * reach ? 1 : Double.NaN,
                    mainLobe.scaled(scene.lobeScale()).border(scene.steerU(), scene.steerV(), planar)));
        }
        nulls.forEach(sector -> zones.add(Shapes.of(sector, planar, lobeWidth)));
        if (first && maxHpbwDeg.isPresent()) {
            double edge = beamEdge();
            List<Curve> points =
                    List.of(Curve.point(edge, 0), Curve.point(-edge, 0), Curve.point(0, edge), Curve.point(0, -edge));
            zones.add(new Zone(Zone.Role.LIMIT, (u, v) -> HALF_POWER, points.subList(0, planar ? 4 : 2)));
        }
        return zones;
    }

    /** Returns the first limit that measured values break, in words. */
    public Optional<String> violation(Function<Metric, OptionalDouble> metrics) {
        double shallow = metrics.apply(Metric.NULL_EXCESS_DB).orElse(0);
        if (shallow > NullSector.TOLERANCE_DB) {
            return Optional.of("a null misses its depth by " + text(Math.rint(1e3 * shallow) / 1e3) + " dB");
        }
        double width = metrics.apply(Metric.HPBW_DEG).orElse(360);
        double limit = maxHpbwDeg.orElse(360);
        return width <= limit + Geometry.TOLERANCE
                ? Optional.empty()
                : Optional.of("the HPBW is " + text(width) + " deg, above the limit of " + text(limit));
    }

    /** Describes whatever is not the default, each part after a comma. */
    public String words() {
        return (mask.isEmpty() ? "" : ", a mask")
                + (nulls.isEmpty()
                        ? ""
                        : ", nulls " + nulls.stream().map(String::valueOf).collect(Collectors.joining(" ")))
                + (maxHpbwDeg.isEmpty() ? "" : ", HPBW up to " + text(maxHpbwDeg.getAsDouble()) + " deg")
                + (mainLobe.isSet()
                        ? ", main lobe region "
                                + Stream.of(mainLobe.halfU(), mainLobe.halfV())
                                        .map(half -> text(2 * Trig.asinDeg(half)))
                                        .distinct()
                                        .collect(Collectors.joining("x"))
                                + " deg"
                        : "");
    }
}
