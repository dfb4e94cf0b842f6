package org.arraysynth.core.internal.goal;

import java.util.List;
import java.util.function.DoubleFunction;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Solve;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.keys.Keys;
import org.arraysynth.core.internal.keys.Settings;
import org.arraysynth.core.internal.radiation.Coverage;
import org.arraysynth.core.internal.radiation.Scene;

/**
 * A convex set of directions in u and v: the part of a rectangle that lies in a disc about its centre, widened by a margin all round.
 * A field of view has no margin, and a scan gives it one.
 */
public record View(double halfU, double halfV, double radius, double margin, double centreU, double centreV) {
    /** Everything in front of the array. */
    public static final View SKY = disc(1);

    public static final View EMPTY = disc(-1);

    /** A direction this close to the rim lies on it. */
    static final double ROUNDING = 1e-9;

    public static View disc(double radius) {
        return new View(radius, radius, radius, 0, 0, 0);
    }

    /** Tells whether a field of view leaves nothing out. */
    public boolean isWholeSky() {
        return Math.min(radius, Math.min(halfU, halfV)) >= 1;
    }

    static View of(Settings settings) {
        List<Double> angles = settings.find(Keys.FOV_DEG).orElse(List.of(90.0));
        double[] sines = angles.stream()
                .mapToDouble(angle -> angle < 90 ? Trig.sinDeg(angle) : 1)
                .toArray();
        return sines.length == 1 ? disc(sines[0]) : new View(sines[0], sines[1], 1, 0, 0, 0);
    }

    public boolean isDisc() {
        return halfU >= radius && halfV >= radius;
    }

    public boolean isCentred() {
        return centreU == 0 && centreV == 0;
    }

    /** Returns the directions within a distance of these, or for a negative distance those that far inside. */
    public View widened(double distance) {
        double cut = Math.min(0, margin + distance);
        return new View(halfU + cut, halfV + cut, radius + cut, Math.max(0, margin + distance), centreU, centreV);
    }

    public View centredOn(double u, double v) {
        return new View(halfU, halfV, radius, margin, u + 0.0, v + 0.0);
    }

    /** Returns where these directions, seen in every case of a scene, lie in it. The top of a band sees the most of the pattern. */
    public View in(Scene scene) {
        Coverage cases = scene.cases();
        double stretch = cases.high() / scene.scale();
        return new View(stretch * halfU, stretch * halfV, stretch * radius, stretch * (margin + cases.scanSine()), 0, 0)
                .centredOn(
                        scene.steerU() + stretch * (centreU - cases.beamU()),
                        scene.steerV() + stretch * (centreV - cases.beamV()));
    }

    /** Returns the view of a line at an azimuth, whose u runs along it. The view must be centred. */
    public View along(double azimuthDeg) {
        double du = Trig.cosDeg(azimuthDeg);
        double dv = Trig.sinDeg(azimuthDeg);
        return isDisc() || !holds(0, 0)
                ? disc(Math.min(halfU, Math.min(halfV, radius)) + margin)
                : disc(Solve.boundary(reach -> distance(reach * du, reach * dv) <= 0, 2 * farthest(), 0, 52));
    }

    public boolean holds(double u, double v) {
        return distance(u, v) <= ROUNDING;
    }

    /** Returns how far outside a direction lies. Inside, that is negative. */
    public double distance(double u, double v) {
        double a = Math.abs(u - centreU), b = Math.abs(v - centreV);
        double beyondDisc = Math.sqrt(a * a + b * b) - radius;
        if (isDisc()) {
            return beyondDisc - margin;
        }
        double beyond = Math.max(beyondDisc, Math.max(a - halfU, b - halfV));
        if (beyond > 0) {
            double[] near = nearestUnwidened(a, b);
            beyond = Math.max(beyond, Math.sqrt((a - near[0]) * (a - near[0]) + (b - near[1]) * (b - near[1])));
        }
        return beyond - margin;
    }

    /** Returns the {u, v} in view that is nearest to a direction. */
    public double[] nearest(double u, double v) {
        double outside = distance(u, v);
        if (outside <= 0) {
            return new double[] {u, v};
        }
        double a = Math.abs(u - centreU), b = Math.abs(v - centreV);
        double[] near = nearestUnwidened(a, b);
        double share = margin / (margin + outside);
        return new double[] {
            centreU + Math.copySign(near[0] + share * (a - near[0]), u - centreU),
            centreV + Math.copySign(near[1] + share * (b - near[1]), v - centreV)
        };
    }

    /** Returns the distance from the centre to the rim along axis 0 (u) or 1 (v). */
    public double reach(int axis) {
        return Math.min(radius, axis == 0 ? halfU : halfV) + margin;
    }

    /** Returns the distance from the centre to the farthest point of the rim. */
    public double farthest() {
        return Math.min(radius, Math.sqrt(halfU * halfU + halfV * halfV)) + margin;
    }

    /** Returns the rim, or for a line its two ends. */
    public List<Curve> rims(boolean planar) {
        return planar
                ? List.of(rim())
                : List.of(Curve.point(centreU - reach(0), 0), Curve.point(centreU + reach(0), 0));
    }

    /** Returns the rim as the nearest directions to a path around the bounding box, which move no faster than that path does. */
    public Curve rim() {
        double a = reach(0), b = reach(1);
        if (isDisc()) {
            return Curve.ellipse(centreU, centreV, a, a);
        }
        DoubleFunction<double[]> onRim = t -> {
            double half = 2 * (t - Math.floor(t)) % 2;
            double sign = half < 1 ? 1 : -1;
            double run = 2 * (a + b) * (half % 1);
            return nearest(centreU + sign * (a - Math.max(0, run - 2 * b)), centreV + sign * Math.min(b, run - b));
        };
        return new Curve(t -> onRim.apply(t)[0], t -> onRim.apply(t)[1], 4 * (a + b), true);
    }

    /** Takes and returns offsets from the centre in the first quadrant. */
    private double[] nearestUnwidened(double a, double b) {
        double[] clamped = {Math.min(a, halfU), Math.min(b, halfV)};
        if (clamped[0] * clamped[0] + clamped[1] * clamped[1] <= radius * radius) {
            return clamped;
        }
        // The nearest lies on the arc, which the rectangle's sides end.
        double least = Math.sqrt(Math.max(0, radius * radius - halfV * halfV));
        double most = Math.min(halfU, radius);
        double length = Math.sqrt(a * a + b * b);
        double u = Numbers.clamp(a * radius / length, least, most);
        return new double[] {u, u == least || u == most ? Math.sqrt(radius * radius - u * u) : b * radius / length};
    }
}
