package org.arraysynth.core.internal.field;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Solve;
import org.arraysynth.core.internal.Summit;
import org.arraysynth.core.internal.goal.Curve;
import org.arraysynth.core.internal.goal.View;
import org.arraysynth.core.internal.goal.Zone;
import org.arraysynth.core.internal.radiation.Scene;

/** Finds the directions in which a loaded pattern is worst against each zone of a goal. */
public final class LobeFinder {
    /** The sample nearest to the top of a lobe reaches at least this share of its power. */
    private static final double SAMPLE_SHARE = 0.6;

    /** Samples to a lobe along a border. Lobes within a null are squeezed, and need more. */
    private static final int BORDER_SAMPLES = 6;

    private static final int LIMIT_SAMPLES = 16;

    /** In lobe widths. */
    private static final double NUDGE = 0.02;

    /** Tops closer than this, in lobe widths, are one. */
    private static final double SAME_TOP = 0.02;

    private final PatternSamples pattern;
    private final Zone zone;
    private final int index;
    private final Summit peak;
    private final double squaredShare;
    private final List<Lobe> lobes = new ArrayList<>();

    /** The highest squared level so far. */
    private double highest;

    private LobeFinder(PatternSamples pattern, Zone zone, int index, Summit peak, double share) {
        this.pattern = pattern;
        this.zone = zone;
        this.index = index;
        this.peak = peak;
        squaredShare = zone.role() == Zone.Role.LIMIT ? 0 : share * share;
    }

    /** Returns every lobe of a limit, and those of the other zones that reach {@code share} of their zone's highest level. */
    public static List<Lobe> find(PatternSamples pattern, Scene scene, List<Zone> zones, double share) {
        boolean shaped = zones.get(0).role() == Zone.Role.PEAK;
        List<Summit> peaks = shaped ? peaks(pattern, zones.get(0), share) : List.of(pattern.beam(scene));
        List<Summit> references = shaped ? peaks : List.of(pattern.reference(scene, peaks.get(0)));
        List<Lobe> all = new ArrayList<>();
        for (int index = shaped ? 1 : 0; index < zones.size(); index++) {
            LobeFinder finder = new LobeFinder(pattern, zones.get(index), index, peaks.get(0), share);
            finder.search();
            for (Lobe lobe : finder.lobes) {
                if (lobe.level() * lobe.level() >= finder.squaredShare * finder.highest * (1 - 1e-12)) {
                    // A trough is judged against the highest ripple, which any of the nearly highest may become.
                    references.stream()
                            .limit(lobe.role() == Zone.Role.FLOOR ? peaks.size() : 1)
                            .forEach(other -> all.add(new Lobe(
                                    lobe.zone(),
                                    lobe.role(),
                                    lobe.u(),
                                    lobe.v(),
                                    lobe.field() * Math.sqrt(lobe.peak().value() / other.value()),
                                    lobe.bound(),
                                    other)));
                }
            }
        }
        return all;
    }

    /** Returns the top that levels are relative to. */
    public static Summit peak(PatternSamples pattern, Scene scene, List<Zone> zones) {
        return zones.get(0).role() == Zone.Role.PEAK
                ? peaks(pattern, zones.get(0), 1).get(0)
                : pattern.beam(scene);
    }

    /** Returns the nearly highest tops in view, highest first.  */
    private static List<Summit> peaks(PatternSamples pattern, Zone view, double share) {
        LobeFinder finder = new LobeFinder(pattern, view, 0, new Summit(0, 0, 1, false), Math.max(0.9, share));
        finder.searchBorders();
        finder.searchSamples();
        finder.searchRidges();
        return finder.lobes.stream()
                .filter(lobe -> lobe.field() * lobe.field() >= finder.squaredShare * finder.highest * (1 - 1e-12))
                .sorted(Comparator.comparingDouble(lobe -> -lobe.field()))
                .limit(12)
                .map(lobe -> new Summit(lobe.u(), lobe.v(), lobe.field() * lobe.field(), false))
                .toList();
    }

    private void search() {
        searchBorders();
        if (zone.role() != Zone.Role.LIMIT) {
            searchSamples();
        }
        if (zone.role() == Zone.Role.SIDE_LOBES) {
            searchShouldersAndRim();
        }
        if (zone.role() != Zone.Role.LIMIT) {
            searchRidges();
        }
    }

    /** Returns the squared level over the bound, or its negative for a floor, so that the worst is always a maximum. */
    private double badness(double u, double v) {
        double bound = zone.bound().applyAsDouble(u, v);
        return Double.isNaN(bound)
                ? bound
                : (zone.role() == Zone.Role.FLOOR ? -1 : 1) * pattern.power(zone, u, v) / (bound * bound);
    }

    private boolean mayCount(double badness) {
        return zone.role() == Zone.Role.FLOOR || badness >= SAMPLE_SHARE * squaredShare * highest * peak.value();
    }

    private void searchSamples() {
        double[][] weights = pattern.weights(zone);
        double sign = zone.role() == Zone.Role.FLOOR ? -1 : 1;
        List<Summit> samples = new ArrayList<>();
        int rows = weights.length;
        double least = sign < 0 ? Double.NEGATIVE_INFINITY : SAMPLE_SHARE * squaredShare * highest * peak.value();
        for (int j = rows > 1 ? 1 : 0; j < Math.max(1, rows - 1); j++) {
            double[] power = pattern.powers[j], weight = weights[j];
            for (int i = pattern.firstColumn(); i < power.length - 1; i++) {
                double value = sign * power[i] * weight[i];
                if (value > least
                        && weight[i] > 0
                        && tops(value, sign, j, i, weights)
                        && (rows == 1
                                || (tops(value, sign, j - 1, i, weights) && tops(value, sign, j + 1, i, weights)))) {
                    samples.add(new Summit(pattern.factor.u.at(i), pattern.factor.v.at(j), value, false));
                }
            }
        }
        samples.sort(Comparator.comparingDouble(sample -> -sample.value()));
        for (Summit sample : samples) {
            if (!mayCount(sample.value())) {
                break;
            }
            Summit top = pattern.climb(this::badness, sample.u(), sample.v());
            // A sample on the very edge of its zone cannot be climbed from, though the top may lie just inside.
            for (int side = 0;
                    side < (pattern.planar ? 4 : 2) && top.blocked() && top.u() == sample.u() && top.v() == sample.v();
                    side++) {
                double shift = side % 2 == 0 ? -NUDGE : NUDGE;
                Summit retried = pattern.climb(
                        this::badness,
                        sample.u() + (side < 2 ? shift * pattern.lobeU : 0),
                        sample.v() + (side < 2 ? 0 : shift * pattern.lobeV));
                top = retried.blocked() ? top : retried;
            }
            addIfReached(top);
        }
    }

    // Along a ridge the samples rise and fall with their distance from the crest, which hides where the crest itself is
    // highest.
    private void searchRidges() {
        if (!pattern.planar || highest == 0) {
            return;
        }
        boolean floor = zone.role() == Zone.Role.FLOOR;
        double worst = floor ? peak.value() / highest : peak.value() * highest;
        for (Summit crest : Ridges.crests(pattern, zone, worst)) {
            double step = 1.5 / pattern.plan.density();
            if (zone.role() == Zone.Role.SIDE_LOBES && isNear(crest.u(), crest.v(), peak.u(), peak.v(), 2 * step)) {
                continue;
            }
            addIfReached(pattern.climb(this::badness, crest.u(), crest.v()));
        }
    }

    private boolean tops(double value, double sign, int row, int column, double[][] weights) {
        for (int i = column - 1; i <= column + 1; i++) {
            if (sign * pattern.powers[row][i] * weights[row][i] > value && weights[row][i] > 0) {
                return false;
            }
        }
        return true;
    }

    private void searchBorders() {
        for (Curve border : zone.borders()) {
            for (Summit top : topsAlong(border)) {
                add(top.u(), top.v());
                if (zone.role() == Zone.Role.LIMIT
                        && pattern.planar
                        && zone.borders().size() > 1) {
                    addIfReached(pattern.climb(this::badness, top.u(), top.v()));
                }
            }
        }
    }

    // A shoulder of the main lobe can hold a side lobe between two samples, and so can the rim.
    private void searchShouldersAndRim() {
        View view = pattern.plan.frame().view();
        boolean pastMainLobe = !pattern.planar;
        for (int quarter = 0;
                quarter < (pattern.plan.half() ? 2 : 4)
                        && (!pattern.planar || zone.borders().isEmpty());
                quarter += pattern.planar ? 1 : 2) {
            Ray ray = Ray.cast(
                    pattern, peak, quarter / 4.0, 2 * pattern.plan.frame().sky().farthest());
            pastMainLobe &= view.holds(peak.u() + ray.end() * ray.du(), peak.v() + ray.end() * ray.dv());
            if (Double.isFinite(ray.end())) {
                Summit top =
                        pattern.climb(this::badness, peak.u() + ray.top() * ray.du(), peak.v() + ray.top() * ray.dv());
                boolean ownTop =
                        Math.abs((top.u() - peak.u()) * ray.du() + (top.v() - peak.v()) * ray.dv()) >= ray.end();
                add(
                        ownTop ? top.u() : peak.u() + ray.top() * ray.du(),
                        ownTop ? top.v() : peak.v() + ray.top() * ray.dv());
            }
        }
        for (Curve ring : pattern.fadingRing()) {
            for (Summit sample : topsAlong(ring)) {
                addIfReached(Summit.climb(
                        this::badness, sample.u(), sample.v(), pattern.lobeU, pattern.lobeV, 0.001, NUDGE / 2));
            }
        }
        double inward = 1 - 1e-3 * pattern.lobe();
        for (Curve rim : view.rims(pattern.planar)) {
            for (Summit top : topsAlong(rim)) {
                if (!view.holds(peak.u(), peak.v()) && isOnSkirt(top)) {
                    continue;
                }
                if (pastMainLobe || pattern.power(inward * top.u(), inward * top.v()) < top.value()) {
                    add(top.u(), top.v());
                } else if (pattern.planar) {
                    Summit inside = pattern.climb(
                            this::badness,
                            top.u() * (1 - 0.02 * pattern.lobe()),
                            top.v() * (1 - 0.02 * pattern.lobe()));
                    add(inside.u(), inside.v());
                }
            }
        }
    }

    /** Tells whether the pattern falls all the way from the peak to a direction. A beam that is steered out of view rises toward its rim. */
    private boolean isOnSkirt(Summit spot) {
        double du = spot.u() - peak.u(), dv = spot.v() - peak.v();
        return Ray.cast(pattern, peak, StrictMath.atan2(dv, du) / (2 * Math.PI), StrictMath.hypot(du, dv))
                        .end()
                == Double.POSITIVE_INFINITY;
    }

    private List<Summit> topsAlong(Curve curve) {
        DoubleUnaryOperator along = t -> {
            double value = badness(curve.u().applyAsDouble(t), curve.v().applyAsDouble(t));
            return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
        };
        double[] places =
                curve.places(pattern.lobe() / (zone.role() == Zone.Role.LIMIT ? LIMIT_SAMPLES : BORDER_SAMPLES));
        double[] values = Numbers.map(places, along);
        int count = places.length;
        List<Summit> tops = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            boolean end = !curve.closed() && (i == 0 || i == count - 1);
            boolean top = (values[i] > values[Math.floorMod(i - 1, count)] || (i == 0 && end))
                    && (values[i] >= values[(i + 1) % count] || (i == count - 1 && end));
            boolean mirrored = pattern.plan.half()
                    && zone.role() == Zone.Role.SIDE_LOBES
                    && curve.u().applyAsDouble(places[i]) < -pattern.lobe() / BORDER_SAMPLES;
            if (mirrored || values[i] == Double.NEGATIVE_INFINITY || !mayCount(values[i])) {
                continue;
            }
            double t = places[i];
            if (top && count > 1) {
                double step = places[1];
                double found = Solve.maximum(along, end && i == 0 ? 0 : t - step, end && i > 0 ? 1 : t + step, 12);
                t = along.applyAsDouble(found) > values[i] ? found : t;
            }
            if (top || end) {
                tops.add(new Summit(
                        curve.u().applyAsDouble(t), curve.v().applyAsDouble(t), along.applyAsDouble(t), false));
            }
        }
        return tops;
    }

    private void addIfReached(Summit top) {
        if (!top.blocked()) {
            add(top.u(), top.v());
        }
    }

    private void add(double u, double v) {
        if (zone.role() == Zone.Role.SIDE_LOBES
                && isNear(u, v, peak.u(), peak.v(), 0.1)
                && zone.borders().stream().noneMatch(border -> passes(border, u, v))) {
            return;
        }
        Lobe lobe = new Lobe(
                index,
                zone.role(),
                u,
                v,
                Math.sqrt(pattern.power(zone, u, v) / peak.value()),
                zone.bound().applyAsDouble(u, v),
                peak);
        if (Double.isNaN(lobe.level())) {
            return;
        }
        highest = Math.max(highest, lobe.level() * lobe.level());
        // Repeats matter only where lobes become rows of a solver, and those lists are short.
        for (int k = 0; k < lobes.size() && lobes.size() < 2000 && squaredShare < 1; k++) {
            if (isNear(u, v, lobes.get(k).u(), lobes.get(k).v(), zone.role() == Zone.Role.LIMIT ? 1e-6 : SAME_TOP)) {
                lobes.set(k, lobe.level() > lobes.get(k).level() ? lobe : lobes.get(k));
                return;
            }
        }
        lobes.add(lobe);
    }

    // A main lobe region may be so tight that its border runs close by the peak.
    private boolean passes(Curve border, double u, double v) {
        return isNear(border.u().applyAsDouble(0), border.v().applyAsDouble(0), peak.u(), peak.v(), 0.15)
                && !isNear(u, v, peak.u(), peak.v(), 0.005);
    }

    private boolean isNear(double u, double v, double otherU, double otherV, double lobeWidths) {
        return Math.abs(u - otherU) <= lobeWidths * pattern.lobeU
                && Math.abs(v - otherV) <= lobeWidths * pattern.lobeV + 1e-12;
    }
}
