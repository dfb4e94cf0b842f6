package org.arraysynth.core.internal.goal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.model.Mask;
import org.arraysynth.core.model.NullSector;

/** Masks and nulls as zones. */
final class Shapes {
    /** The rings to a lobe with which a planar null is covered. */
    private static final int RINGS_PER_LOBE = 5;

    /** A deep null squeezes lobes into its disc, however small that is. */
    private static final int MIN_RINGS = 3;

    private static final double ROUNDING = 1e-9;

    private Shapes() {}

    /** For a planar array θ has no sign, and the bounds at both signs hold. */
    static List<Zone> of(Mask mask, boolean planar) {
        List<Zone> zones = new ArrayList<>();
        zones.add(new Zone(
                Zone.Role.PEAK, (u, v) -> u * u + v * v <= 1 + ROUNDING ? 1 : Double.NaN, Curve.ring(1, planar)));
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
            if (mask.rows().stream().anyMatch(row -> !Double.isNaN(levelDb.applyAsDouble(row.thetaDeg())))) {
                zones.add(new Zone(
                        role,
                        (u, v) -> u * u + v * v <= 1 + ROUNDING
                                ? field(levelDb.applyAsDouble(Trig.asinDeg(planar ? Math.sqrt(u * u + v * v) : u)))
                                : Double.NaN,
                        borders));
            }
        }
        return zones;
    }

    static Zone of(NullSector sector, boolean planar, double lobeWidth) {
        double[] disc = sector.disc();
        double radius = disc[2];
        double depth = field(-sector.depthDb());
        int rings = radius > 0 ? Math.max(MIN_RINGS, (int) Math.ceil(RINGS_PER_LOBE * radius / lobeWidth)) : 0;
        List<Curve> cover = !planar
                ? List.of(Curve.segment(disc[0] - radius, 0, disc[0] + radius, 0))
                : IntStream.rangeClosed(0, rings)
                        .mapToObj(ring -> ring == 0
                                ? Curve.point(disc[0], disc[1])
                                : Curve.ellipse(disc[0], disc[1], radius * ring / rings, radius * ring / rings))
                        .toList();
        return new Zone(
                Zone.Role.LIMIT,
                (u, v) -> Math.sqrt((u - disc[0]) * (u - disc[0]) + (v - disc[1]) * (v - disc[1])) <= radius + ROUNDING
                        ? depth
                        : Double.NaN,
                cover);
    }

    // A row on a straight stretch is no place for the worst direction to hide.
    private static boolean isCorner(DoubleUnaryOperator levelDb, double thetaDeg) {
        double here = levelDb.applyAsDouble(thetaDeg);
        return !Double.isNaN(here)
                && !(Math.abs(levelDb.applyAsDouble(thetaDeg - 1e-3)
                                + levelDb.applyAsDouble(thetaDeg + 1e-3)
                                - 2 * here)
                        < ROUNDING);
    }

    private static double stricter(Zone.Role role, double a, double b) {
        return Double.isNaN(a) || (role == Zone.Role.CEILING ? b < a : b > a) ? b : a;
    }

    private static double field(double levelDb) {
        return Double.isNaN(levelDb) ? levelDb : StrictMath.exp(levelDb * (Trig.log(10) / 20));
    }
}
