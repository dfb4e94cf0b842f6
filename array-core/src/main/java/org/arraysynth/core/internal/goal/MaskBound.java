package org.arraysynth.core.internal.goal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.model.Mask;

/** A mask. For a planar array θ has no sign, and the bounds at both signs hold. */
record MaskBound(Mask mask) implements PatternBound {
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

    @Override
    public List<Zone> zones(Sky sky) {
        boolean planar = sky.planar();
        List<Zone> zones =
                new ArrayList<>(List.of(new Zone(Zone.Role.PEAK, sky.inView((u, v) -> 1), Curve.ring(1, planar))));
        for (Zone.Role role : List.of(Zone.Role.CEILING, Zone.Role.FLOOR)) {
            DoubleUnaryOperator signed = role == Zone.Role.CEILING ? mask::maxDb : mask::minDb;
            DoubleUnaryOperator levelDb = !planar
                    ? signed
                    : theta -> stricter(role, signed.applyAsDouble(theta), signed.applyAsDouble(-theta));
            List<Curve> borders = mask.rows().stream()
                    .mapToDouble(row -> planar ? Math.abs(row.thetaDeg()) : row.thetaDeg())
                    .distinct()
                    .filter(theta -> isCorner(levelDb, theta))
                    .mapToObj(theta -> planar && theta > 0
                            ? Curve.ring(Trig.sinDeg(theta), true).get(0)
                            : Curve.point(Trig.sinDeg(theta), 0))
                    .toList();
            if (!borders.isEmpty()) {
                zones.add(new Zone(
                        role,
                        sky.inView((u, v) ->
                                Trig.field(levelDb.applyAsDouble(Trig.asinDeg(planar ? Math.sqrt(u * u + v * v) : u)))),
                        borders));
            }
        }
        return zones;
    }

    @Override
    public String words() {
        return ", a mask";
    }

    // A row on a straight stretch is no place for the worst direction to hide.
    private static boolean isCorner(DoubleUnaryOperator levelDb, double thetaDeg) {
        double here = levelDb.applyAsDouble(thetaDeg);
        return !Double.isNaN(here)
                && !(Math.abs(levelDb.applyAsDouble(thetaDeg - 1e-3)
                                + levelDb.applyAsDouble(thetaDeg + 1e-3)
                                - 2 * here)
                        < Sky.ROUNDING);
    }

    private static double stricter(Zone.Role role, double a, double b) {
        return Double.isNaN(a) || (role == Zone.Role.CEILING ? b < a : b > a) ? b : a;
    }
}
