package org.arraysynth.core.internal.goal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Solve;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.radiation.Scene;
import org.arraysynth.core.model.Mask;

/**
 * A mask. It moves with the beam, in u and v, and keeps its angles across a band. A bound at ±90° goes on beyond, where steering brings
 * more of the pattern into view. For a planar array θ has no sign, and the bounds at both signs hold.
 */
record MaskBound(Mask mask) implements PatternBound {
    /** A beam is taken to lie where the lower bound comes within this many dB of its highest. */
    private static final double BEAM_DB = 3;

    @Override
    public String stem() {
        return "mask";
    }

    @Override
    public double toleranceDb() {
        return 0;
    }

    @Override
    public OptionalDouble referenceDbi() {
        return mask.referenceDbi();
    }

    /** The peak is that of the beam's own steering and frequency, whatever else the scene stands for. */
    @Override
    public List<Zone> zones(Sky sky) {
        Scene scene = sky.scene();
        View own = sky.fieldOfView()
                .widened(Math.max(
                        0,
                        sky.fieldOfView()
                                .distance(scene.cases().beamU(), scene.cases().beamV())))
                .centredOn(
                        scene.steerU() - scene.cases().beamU(),
                        scene.steerV() - scene.cases().beamV());
        List<Zone> zones = new ArrayList<>(
                List.of(new Zone(Zone.Role.PEAK, (u, v) -> own.holds(u, v) ? 1 : Double.NaN, own.rims(sky.planar()))));
        for (Zone.Role role : List.of(Zone.Role.CEILING, Zone.Role.FLOOR)) {
            new Side(mask, role, sky).zone().ifPresent(zones::add);
        }
        return zones;
    }

    @Override
    public String words() {
        return ", a mask";
    }

    /** Returns the u in the middle of the beam: of the highest lower bounds, or else of the directions that no upper bound holds down. */
    double middleU() {
        double highest = mask.rows().stream()
                .mapToDouble(Mask.Row::minDb)
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
        return Arrays.stream(Numbers.spaced(
                        mask.rows().get(0).thetaDeg(),
                        mask.rows().get(mask.rows().size() - 1).thetaDeg(),
                        3601))
                .filter(theta ->
                        mask.shapesBeam() ? mask.minDb(theta) >= highest - BEAM_DB : Double.isNaN(mask.maxDb(theta)))
                .map(Trig::sinDeg)
                .average()
                .orElse(0);
    }

    /** The upper or the lower bound, in one scene. */
    private static final class Side {
        private final Mask mask;
        private final Zone.Role role;
        private final Sky sky;
        private final Scene scene;
        private final View view;
        /** The sines at which the bound bends or steps. */
        private final double[] corners;

        Side(Mask mask, Zone.Role role, Sky sky) {
            this.mask = mask;
            this.role = role;
            this.sky = sky;
            scene = sky.scene();
            view = sky.view();
            corners = mask.rows().stream()
                    .mapToDouble(row -> sky.planar() ? Math.abs(row.thetaDeg()) : row.thetaDeg())
                    .distinct()
                    .filter(this::isCorner)
                    .map(Trig::sinDeg)
                    .toArray();
        }

        /** Returns the zone, unless it bounds nothing in view. */
        Optional<Zone> zone() {
            List<Curve> borders = new ArrayList<>(view.rims(sky.planar()));
            for (double ratio : DoubleStream.of(
                            scene.cases().low(), scene.cases().high())
                    .distinct()
                    .toArray()) {
                for (double corner : corners) {
                    double offset = corner * ratio / scene.scale();
                    // A corner at the horizon is the rim itself, unless the mask has moved.
                    if (!sky.planar()
                            || !view.isDisc()
                            || Math.abs(offset - view.reach(0))
                                            + Math.abs(view.centreU() - scene.steerU())
                                            + Math.abs(view.centreV() - scene.steerV())
                                    > View.ROUNDING) {
                        borders.add(
                                sky.planar()
                                        ? Curve.ellipse(scene.steerU(), scene.steerV(), offset, offset)
                                        : Curve.point(scene.steerU() + offset, 0));
                    }
                }
            }
            Zone zone = new Zone(
                    role, sky.inView((u, v) -> Trig.field(boundDb(u - scene.steerU(), v - scene.steerV()))), borders);
            return Optional.of(zone)
                    .filter(unused -> borders.stream()
                            .anyMatch(border -> Arrays.stream(border.places(0.01))
                                    .anyMatch(t -> zone.holds(
                                            border.u().applyAsDouble(t),
                                            border.v().applyAsDouble(t)))));
        }

        /** Returns the strictest bound on the lobe at an offset, which lies farther out at each lower frequency until it leaves the view. */
        private double boundDb(double du, double dv) {
            double offset = (sky.planar() ? Math.sqrt(du * du + dv * dv) : du)
                    * scene.scale()
                    / scene.cases().high();
            double strictest = levelDb(Trig.asinDeg(offset));
            if (scene.cases().hasBand()) {
                DoublePredicate seen =
                        stretch -> view.holds(scene.steerU() + stretch * du, scene.steerV() + stretch * dv);
                double widest = scene.cases().high() / scene.cases().low();
                double farthest = offset * (seen.test(widest) ? widest : Solve.boundary(seen, widest, 1, 24));

                strictest = stricter(strictest, levelDb(Trig.asinDeg(farthest)));
                for (double corner : corners) {
                    strictest = (corner - offset) * (corner - farthest) < 0
                            ? stricter(strictest, levelDb(Trig.asinDeg(corner)))
                            : strictest;
                }
            }
            return strictest;
        }

        private double levelDb(double thetaDeg) {
            return sky.planar() ? stricter(signedDb(thetaDeg), signedDb(-thetaDeg)) : signedDb(thetaDeg);
        }

        private double signedDb(double thetaDeg) {
            return role == Zone.Role.CEILING ? mask.maxDb(thetaDeg) : mask.minDb(thetaDeg);
        }

        // A row on a straight stretch is no place for the worst direction to hide.
        private boolean isCorner(double thetaDeg) {
            double here = levelDb(thetaDeg);
            return !Double.isNaN(here)
                    && !(Math.abs(levelDb(thetaDeg - 1e-3) + levelDb(thetaDeg + 1e-3) - 2 * here) < View.ROUNDING);
        }

        private double stricter(double a, double b) {
            return Double.isNaN(a) || (role == Zone.Role.CEILING ? b < a : b > a) ? b : a;
        }
    }
}
