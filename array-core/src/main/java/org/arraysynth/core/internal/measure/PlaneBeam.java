package org.arraysynth.core.internal.measure;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Solve;
import org.arraysynth.core.internal.goal.Curve;
import org.arraysynth.core.internal.goal.MainLobe;
import org.arraysynth.core.internal.goal.View;

/**
 * The beam of any planar layout. A side lobe is a local maximum of the pattern in view, other than the peak:
 * an inner top, or a point of the rim past which the pattern still rises.
 */
final class PlaneBeam implements Beam {
    /** Of the lobes whose quick powers are the highest, at most so many are converged. */
    private static final int MAX_CONVERGED = 400;

    /** A power under this share of the peak's is none. */
    private static final double SILENCE = 1e-20;

    /** The pattern and every spot are in a frame whose x axis points toward this azimuth. */
    private final double frameDeg;

    private final PlanePattern pattern;
    private final Spot peak;

    private PlaneBeam(double frameDeg, PlanePattern pattern, double peakU, double peakV) {

        this.frameDeg = frameDeg;
        this.pattern = pattern;
        peak = new Spot(peakU, peakV, pattern.power(peakU, peakV));
    }

    /** Takes the beam to peak at (u, v). */
    static PlaneBeam at(ArrayPattern exact, double u, double v) {
        // The lobes of a narrow layout are ridges. Along an axis they are quick to scan and to climb.
        double axisDeg = exact.longAxisDeg();
        ArrayPattern turned = exact.turned(axisDeg);
        boolean turn = Numbers.extent(turned.currents().x) * Numbers.extent(turned.currents().y)
                < Numbers.extent(exact.currents().x) * Numbers.extent(exact.currents().y) / 2;
        Spot peak = new Spot(u, v, 0).turned(turn ? -axisDeg : 0);
        return new PlaneBeam(turn ? axisDeg : 0, new PlanePattern(turn ? turned : exact), peak.u(), peak.v());
    }

    /** Takes the beam to be the lobe that holds (u, v). An element's pattern or coupling moves its top. */
    static PlaneBeam near(ArrayPattern exact, double u, double v) {
        PlaneBeam wanted = at(exact, 0.9999 * u, 0.9999 * v);
        Spot top = wanted.pattern.polish(wanted.peak);
        double beyond = Math.max(1, top.distanceTo(0, 0));
        return new PlaneBeam(wanted.frameDeg, wanted.pattern, top.u() / beyond, top.v() / beyond);
    }

    /** Finds the highest lobe in view. Of equal ones it takes that nearest to (u, v). */
    static PlaneBeam search(ArrayPattern exact, double u, double v, View view) {
        PlaneBeam wanted = at(exact, u, v);
        List<Spot> lobes = wanted.lobes(
                Sight.of(view), 0, EQUAL_LOBES * PlanePattern.QUICK_SHARE, Double.POSITIVE_INFINITY, spot -> true);
        double floor =
                EQUAL_LOBES * lobes.stream().mapToDouble(Spot::power).max().orElse(0);
        Spot peak = lobes.stream()
                .filter(spot -> spot.power() >= floor)
                .min(Comparator.comparingDouble(spot -> spot.distanceTo(wanted.peak.u(), wanted.peak.v())))
                .orElse(wanted.peak);
        Spot top = wanted.distance(view, peak) < -1e-6 ? wanted.pattern.polish(peak) : peak;
        return new PlaneBeam(wanted.frameDeg, wanted.pattern, top.u(), top.v());
    }

    @Override
    public double peakU() {
        return peak.turned(frameDeg).u();
    }

    @Override
    public double peakV() {
        return peak.turned(frameDeg).v();
    }

    @Override
    public double peakPower() {
        return peak.power();
    }

    @Override
    public Spot sideLobe(MainLobe region, Sight sight) {
        List<Spot> lobes = lobes(sight, 0, 1, Double.POSITIVE_INFINITY, this::isSideLobe).stream()
                .sorted(Comparator.comparingDouble(spot -> -spot.power()))
                .toList();
        return lobes.stream()
                .limit(MAX_CONVERGED)
                .filter(spot ->
                        spot.power() >= PlanePattern.QUICK_SHARE * lobes.get(0).power())
                .map(spot -> new Spot(spot.u(), spot.v(), pattern.power(spot.u(), spot.v())).turned(frameDeg))
                .reduce(highestOnBorder(region, sight), Spot::higher);
    }

    @Override
    public List<Spot> sideLobes(MainLobe region, Sight sight, double floor, double share) {
        return Stream.concat(
                        lobes(sight, floor, share, NEAR_BEAM * peak.power(), this::isSideLobe).stream()
                                .map(spot -> spot.turned(frameDeg)),
                        region.border(peakU(), peakV(), true).stream().flatMap(border -> {
                            Sweep sweep = along(border, sight);
                            return sweep.tops(floor).mapToObj(t -> spotOn(border, sweep, t));
                        }))
                .filter(spot -> spot.power() > floor)
                .toList();
    }

    @Override
    public double clearMargin(MainLobe region, View unsteered, double ceilingPower) {
        double ceiling = ceilingPower * peak.power();
        View view = unsteered.centredOn(peakU() + region.shiftU(), peakV() + region.shiftV());
        DoublePredicate onBorder = margin ->
                highestOnBorder(region, Sight.of(view.widened(margin))).power() > ceiling;
        boolean borderBreaches = onBorder.test(1);
        DoublePredicate breached = margin -> (borderBreaches && onBorder.test(margin))
                || new Rim(pattern, frameDeg, view.widened(margin))
                        .lobes(ceiling).stream().anyMatch(spot -> spot.power() > ceiling && isSideLobe(spot));
        if (nearestTopAbove(view, ceiling, 0) < 0 || breached.test(0)) {
            return -1;
        }
        // Inside the nearest offending top, a lobe that crosses one rim crosses every wider one too.
        double limit = nearestTopAbove(view, ceiling, 1);
        return limit >= 1 && !breached.test(1) ? 1 : Solve.boundary(breached, 0, limit, 24);
    }

    /** Returns how far outside a view the nearest side lobe above a ceiling lies, up to a margin. */
    private double nearestTopAbove(View view, double ceiling, double margin) {
        double[] nearest = {margin};
        TopSearch.run(pattern, new Spot(view.centreU(), view.centreV(), 0).turned(-frameDeg), new TopSearch.Quarry() {
            @Override
            public double floor() {
                return ceiling;
            }

            @Override
            public double radius() {
                return view.farthest() + nearest[0];
            }

            @Override
            public boolean nearestFirst() {
                return true;
            }

            @Override
            public void found(Spot top) {
                if (top.power() > ceiling && isSideLobe(top)) {
                    nearest[0] = Math.min(nearest[0], distance(view, top));
                }
            }
        });
        return nearest[0];
    }

    /** Returns the accepted lobes in sight that pass a floor, and reach a share of the highest under {@code limit}. */
    private List<Spot> lobes(Sight sight, double floor, double share, double limit, Predicate<Spot> accepted) {
        HighestTops tops = new HighestTops(
                sight.view().farthest(),
                Math.max(floor, SILENCE * peak.power()),
                share,
                limit,
                top -> sight.holds(top.turned(frameDeg)) && accepted.test(top));
        TopSearch.run(pattern, Spot.NONE, tops);
        new Rim(pattern, frameDeg, sight.view()).lobes(tops.floor()).forEach(tops::found);
        if (sight.hasHole()) {
            Curve rim = sight.hole().rim();
            Sweep sweep = along(rim, sight);
            sweep.tops(tops.floor())
                    .forEach(t -> tops.found(spotOn(rim, sweep, t).turned(-frameDeg)));
        }
        return tops.kept();
    }

    /** Returns how far outside a view a spot of the pattern's frame lies. */
    private double distance(View view, Spot inFrame) {
        Spot spot = inFrame.turned(frameDeg);
        return view.distance(spot.u(), spot.v());
    }

    // The main lobe of a nearly straight layout is a ridge from rim to rim, so distance alone does not tell.
    private boolean isSideLobe(Spot top) {
        if (pattern.exact.gain() != null && top.power() > ON_BEAM * peak.power()) {
            ArrayPattern factor = pattern.exact.withGain(null);
            return Beam.dips(
                    share -> factor.power(peak.plus(share * (top.u() - peak.u()), share * (top.v() - peak.v()))));
        }
        double dip = (1 - 1e3 * PlanePattern.ROUNDING) * Math.min(top.power(), peak.power());
        // Half a lobe from the top there is usually a clear dip.
        double near = Math.min(0.5, 4 * pattern.edgeStep() / top.distanceTo(peak.u(), peak.v()));
        if (pattern.quickPower(top.u() + near * (peak.u() - top.u()), top.v() + near * (peak.v() - top.v()))
                < 0.9 * dip) {
            return true;
        }
        dip = (1 - 1e3 * PlanePattern.ROUNDING) * Math.min(pattern.power(top.u(), top.v()), peak.power());
        for (double share = 0.5; share > 1e-7; share /= 2) {
            if (pattern.power(top.u() + share * (peak.u() - top.u()), top.v() + share * (peak.v() - top.v())) < dip) {
                return true;
            }
        }
        return false;
    }

    /** Returns the highest power in sight on the border of the main lobe region. */
    private Spot highestOnBorder(MainLobe region, Sight sight) {
        Spot highest = Spot.NONE;
        for (Curve border : region.border(peakU(), peakV(), true)) {
            Sweep sweep = along(border, sight);
            highest = highest.higher(spotOn(border, sweep, sweep.highest()));
        }
        return highest;
    }

    private Sweep along(Curve border, Sight sight) {
        DoubleUnaryOperator power = t -> {
            Spot spot = Spot.on(border, t);
            return sight.holds(spot) ? pattern.exact.power(spot.turned(-frameDeg)) : 0;
        };
        return Sweep.of(power, 0, 1, Math.min(0.02, pattern.edgeStep() / border.length()), PlanePattern.EDGE_SHARE);
    }

    private static Spot spotOn(Curve border, Sweep sweep, double t) {
        return Spot.on(border, t).withPower(sweep.power().applyAsDouble(t));
    }
}
