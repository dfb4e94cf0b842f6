package org.arraysynth.core.internal.goal;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;

/** A path in u and v, run through as t goes from 0 to 1. One of length 0 is a single direction. */
public record Curve(DoubleUnaryOperator u, DoubleUnaryOperator v, double length, boolean closed) {
    public static Curve point(double u, double v) {
        return segment(u, v, u, v);
    }

    public static Curve segment(double fromU, double fromV, double toU, double toV) {
        return new Curve(
                t -> fromU + t * (toU - fromU),
                t -> fromV + t * (toV - fromV),
                Math.sqrt((toU - fromU) * (toU - fromU) + (toV - fromV) * (toV - fromV)),
                false);
    }

    public static Curve ellipse(double centreU, double centreV, double halfU, double halfV) {
        return new Curve(
                t -> centreU + halfU * Trig.cosTurns(t),
                t -> centreV + halfV * Trig.sinTurns(t),
                2 * Math.PI * Math.max(halfU, halfV),
                halfU > 0);
    }

    /** Returns the directions this far from one: a circle, or for a line two points. */
    public static List<Curve> ring(double u, double v, double radius, boolean planar) {
        return planar ? List.of(ellipse(u, v, radius, radius)) : List.of(point(u - radius, 0), point(u + radius, 0));
    }

    /** Returns values of t about a step apart. A closed curve's end is left out. */
    public double[] places(double step) {
        int intervals = (int) Math.ceil(length / step) + (closed ? 16 : 2);
        return length == 0
                ? new double[1]
                : Arrays.copyOf(Numbers.spaced(0, 1, intervals + 1), closed ? intervals : intervals + 1);
    }
}
