package org.arraysynth.core.internal.measure;

import java.util.Comparator;
import org.arraysynth.core.internal.Summit;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.goal.Curve;

/** A direction and the power there. */
record Spot(double u, double v, double power) {
    static final Spot NONE = new Spot(0, 0, 0);
    static final Comparator<Spot> BY_POWER = Comparator.comparingDouble(Spot::power);

    static Spot of(Summit top) {
        return new Spot(top.u(), top.v(), top.value());
    }

    static Spot on(Curve curve, double t) {
        return new Spot(curve.u().applyAsDouble(t), curve.v().applyAsDouble(t), 0);
    }

    Spot higher(Spot other) {
        return other.power > power ? other : this;
    }

    double distanceTo(double otherU, double otherV) {
        return Math.sqrt((u - otherU) * (u - otherU) + (v - otherV) * (v - otherV));
    }

    /** Returns this direction turned about broadside, from +u toward +v. */
    Spot turned(double degrees) {
        if (degrees == 0) {
            return this;
        }
        double cos = Trig.cosDeg(degrees);
        double sin = Trig.sinDeg(degrees);
        return new Spot(u * cos - v * sin, u * sin + v * cos, power);
    }

    double distanceTo(Spot other) {
        return distanceTo(other.u, other.v);
    }

    Spot plus(double du, double dv) {
        return new Spot(u + du, v + dv, power);
    }

    Spot withPower(double other) {
        return new Spot(u, v, other);
    }

    /** Returns the nearest direction that lies within a radius of broadside. */
    Spot within(double radius) {
        double distance = distanceTo(0, 0);
        return distance <= radius ? this : new Spot(u * radius / distance, v * radius / distance, power);
    }
}
