package org.arraysynth.core.internal.score;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.arraysynth.core.internal.Elements;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.field.LobeFinder;
import org.arraysynth.core.internal.field.PatternSamples;
import org.arraysynth.core.internal.field.PowerNorm;
import org.arraysynth.core.internal.field.Probe;
import org.arraysynth.core.internal.geometry.Geometry;
import org.arraysynth.core.internal.goal.Curve;
import org.arraysynth.core.internal.goal.PatternBound;
import org.arraysynth.core.internal.goal.Zone;
import org.arraysynth.core.internal.radiation.Scene;

/**
 * The smooth bound of a problem: a p-norm of the levels in all scenes, plus a penalty for each limit. The penalties are
 * those of an augmented Lagrangian: each is shifted, between stages, by what its limit was still missed by. Not thread-safe.
 */
public final class SmoothScorer {
    private static final double TOLERANCE = 1e-4;

    /** The weight of a squared shortfall in least gaps, for each unit of the exponent, and divided among the elements. */
    private static final double CROWDING = 3;

    /** The weights of a squared excess of field, for each unit of the exponent. A null's also grows with its depth. */
    private static final double BEAM_WEIGHT = 40;

    private static final double NULL_WEIGHT = 0.4;

    /** Limits are aimed this far inside: a share of a null's depth, which also covers the lobes between its samples, and a field. */
    private static final double NULL_MARGIN = 0.03;

    private static final double BEAM_MARGIN = 1e-4;

    private static final int LIMIT_SAMPLES = 12;

    /** A direction in which the field must stay under a bound. */
    private static final class Limit {
        final double u;
        final double v;
        final double bound;
        double shift;
        double excess;

        Limit(double u, double v, double bound) {
            this.u = u;
            this.v = v;
            this.bound = bound > 0.5 ? bound - BEAM_MARGIN : bound * (1 - NULL_MARGIN);
        }
    }

    private final Model model;
    private final Geometry geometry;
    private final Scenes scenes;
    private final Elements placed;
    private final Elements byCurrents;
    private final Elements byFeeds;
    private final List<PowerNorm> norms = new ArrayList<>();
    private final List<Limit> limits = new ArrayList<>();
    private final double[] stiffness;

    /** The shifts of each coordinate's lower and upper bound. */
    private final double[] lowerShifts;

    private final double[] upperShifts;

    private int exponent;
    private double density;

    public SmoothScorer(Model model) {
        this.model = model;
        geometry = model.geometry();
        scenes = new Scenes(model);
        placed = new Elements(geometry.places());
        byCurrents = new Elements(placed.count);
        byFeeds = new Elements(placed.count);
        stiffness = IntStream.range(0, model.array().dimension())
                .mapToDouble(model.array()::stiffness)
                .toArray();
        lowerShifts = new double[stiffness.length];
        upperShifts = new double[stiffness.length];
    }

    public boolean hasBegun() {
        return exponent > 0;
    }

    /** Begins a stage at a point. Unless it is the first of a descent, the limits are tightened by what the point misses them by. */
    public void begin(double[] point, int newExponent, boolean first) {
        double kept =
                first || exponent == 0 ? 0 : (double) exponent / newExponent; // the weights grow with the exponent
        exponent = newExponent;
        for (int i = 0; i < point.length; i++) {
            lowerShifts[i] = kept * Math.max(0, lowerShifts[i] - point[i]);
            upperShifts[i] = kept * Math.max(0, upperShifts[i] + point[i] - 1);
        }
        model.array().place(point, false, placed);
        if (density != density()) {
            scenes.forgetPatterns();
            density = density();
        }
        norms.clear();
        for (int i = 0; i < scenes.list.size(); i++) {
            Scene scene = scenes.list.get(i);
            Elements currents = scenes.currents.excite(placed, scene);
            PatternSamples pattern = scenes.sample(scene, currents, density, TOLERANCE);
            norms.add(new PowerNorm(
                    pattern, scene, scenes.zones.get(i), model.goal().mainLobe(), exponent));
            if (i == 0) {
                tightenLimits(pattern, currents, kept);
            }
        }
    }

    public double value(double[] point, double[] gradient) {
        model.array().place(point, false, placed);
        byFeeds.clear();
        Elements byLimits = new Elements(placed.count);
        double penalty = 0;
        double value = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < norms.size(); i++) {
            Elements currents = scenes.currents.excite(placed, scenes.list.get(i));
            double own = norms.get(i).value(currents, byCurrents);
            // The norm of all scenes grows one scene at a time, and each takes its share of the gradient.
            double joint = i == 0
                    ? own
                    : Math.max(own, value) + Trig.log(1 + StrictMath.exp(-exponent * Math.abs(own - value))) / exponent;
            double share = StrictMath.exp(exponent * (own - joint));
            byFeeds.add(-share, byFeeds);
            scenes.currents.pullBack(byCurrents, share, byFeeds);
            value = joint;
            if (i == 0 && !limits.isEmpty()) {
                byCurrents.clear();
                penalty += limitPenalty(currents, byCurrents);
                scenes.currents.pullBack(byCurrents, 1, byLimits);
            }
        }
        byFeeds.add(1, byLimits);
        double weight = CROWDING * exponent / placed.count;
        penalty += geometry.crowding(placed, weight, byFeeds);
        model.array().pullBack(point, byFeeds, gradient);
        for (int i = 0; i < point.length; i++) {
            double below = Math.max(0, lowerShifts[i] - point[i]);
            double above = Math.max(0, upperShifts[i] + point[i] - 1);
            penalty += weight * stiffness[i] * (below * below + above * above);
            gradient[i] += 2 * weight * stiffness[i] * (above - below);
        }
        return value + penalty;
    }

    // A high exponent sees only the tops of lobes, and a descent would hide them between coarse samples.
    private double density() {
        double planar = exponent <= 8 ? 3 : exponent <= 32 ? 4 : exponent <= 256 ? 5 : 7;
        return geometry.spansPlane()
                ? planar
                : Math.min(
                        12,
                        1.4 * planar
                                + (model.goal()
                                                .all(PatternBound.class)
                                                .findAny()
                                                .isEmpty()
                                        ? 0
                                        : 3));
    }

    private void tightenLimits(PatternSamples pattern, Elements currents, double kept) {
        if (limits.isEmpty()) {
            for (Zone zone : scenes.zones.get(0)) {
                for (Curve curve : zone.role() == Zone.Role.LIMIT ? zone.borders() : List.<Curve>of()) {
                    for (double t : curve.places(pattern.lobeU / LIMIT_SAMPLES)) {
                        double u = curve.u().applyAsDouble(t);
                        double v = curve.v().applyAsDouble(t);
                        limits.add(new Limit(u, v, zone.bound().applyAsDouble(u, v)));
                    }
                }
            }
            limits.removeIf(limit -> Double.isNaN(limit.bound));
        }
        if (kept > 0 && limits.stream().anyMatch(limit -> limit.bound < 0.5)) {
            // A descent pushes a null's lobes between its samples, so those that stand out become samples too.
            LobeFinder.find(pattern, scenes.list.get(0), scenes.zones.get(0), 1).stream()
                    .filter(lobe -> lobe.role() == Zone.Role.LIMIT && lobe.level() > 1 && lobe.bound() < 0.5)
                    .forEach(lobe -> limits.add(new Limit(lobe.u(), lobe.v(), lobe.bound())));
        }
        norms.get(0).value(currents, byCurrents);
        limitPenalty(currents, byCurrents);
        // A null's field is a cone, so a shift past its depth would put a kink at the bottom.
        limits.forEach(limit -> limit.shift = Math.min(0.9 * limit.bound, kept * limit.excess));
    }

    private double limitPenalty(Elements currents, Elements gradient) {
        double penalty = 0;
        for (Limit limit : limits) {
            Probe probe = new Probe(
                    currents,
                    model.radiation()::gain,
                    limit.u,
                    limit.v,
                    norms.get(0).peak());
            double weight =
                    exponent * (limit.bound > 0.5 ? BEAM_WEIGHT : NULL_WEIGHT * Math.sqrt(exponent / limit.bound));
            limit.excess = Math.max(0, probe.field() - limit.bound + limit.shift);
            if (limit.excess > 0) {
                penalty += weight * limit.excess * limit.excess;
                probe.addGradient(probe.phase(), 2 * weight * limit.excess, gradient);
            }
        }
        return penalty;
    }
}
