package org.arraysynth.core.internal.goal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arraysynth.core.InputException;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.geometry.Geometry;
import org.arraysynth.core.model.NullSector;

/**
 * Sectors in which the level must stay down.
 *
 * @param hasBeam whether the beam is known to be at broadside. A mask may put it anywhere.
 */
record Nulls(List<NullSector> sectors, boolean hasBeam) implements PatternBound {
    /** The rings to a lobe with which a planar null is covered. */
    private static final int RINGS_PER_LOBE = 5;
    /** A deep null squeezes lobes into its disc, however small that is. */
    private static final int MIN_RINGS = 3;

    @Override
    public String stem() {
        return "null";
    }

    @Override
    public String name() {
        return "nulls";
    }

    @Override
    public List<Zone> zones(Sky sky) {
        return sectors.stream().map(sector -> zone(sector, sky)).toList();
    }

    @Override
    public String words() {
        return sectors.stream().map(String::valueOf).collect(Collectors.joining(" ", ", nulls ", ""));
    }

    @Override
    public void check(Geometry geometry) {
        for (NullSector sector : sectors) {
            if (hasBeam && sector.fromDeg() <= 0 && sector.toDeg() >= 0) {
                throw new InputException(
                        "nulls", "nulls has " + sector + ", which covers the beam at broadside; move it to one side");
            }
            if (sector.azimuthDeg() != 0 && !geometry.spansPlane()) {
                throw new InputException(
                        "nulls",
                        "nulls has " + sector
                                + ", and a line has no azimuth; give a negative angle for the other side");
            }
        }
    }

    private static Zone zone(NullSector sector, Sky sky) {
        double[] disc = sector.disc();
        double radius = disc[2];
        double depth = Trig.field(-sector.depthDb());
        int rings = radius > 0 ? Math.max(MIN_RINGS, (int) Math.ceil(RINGS_PER_LOBE * radius / sky.lobeWidth())) : 0;
        List<Curve> cover = !sky.planar()
                ? List.of(Curve.segment(disc[0] - radius, 0, disc[0] + radius, 0))
                : IntStream.rangeClosed(0, rings)
                        .mapToDouble(ring -> radius * ring / Math.max(1, rings))
                        .mapToObj(size -> Curve.ellipse(disc[0], disc[1], size, size))
                        .toList();
        return new Zone(
                Zone.Role.LIMIT,
                (u, v) -> Math.sqrt((u - disc[0]) * (u - disc[0]) + (v - disc[1]) * (v - disc[1]))
                                <= radius + Sky.ROUNDING
                        ? depth
                        : Double.NaN,
                cover);
    }
}
