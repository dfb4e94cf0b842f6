package org.arraysynth.core.internal.site;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.model.Region;

/** An ellipse over which a start spreads its elements. They stand in the part of it that lies in their region. */
public record Site(double centreX, double centreY, double halfX, double halfY) {
    private static final double GOLDEN_TURN = (3 - Math.sqrt(5)) / 2;

    /** The places that tell how much of a site lies in a region. */
    private static final int PROBES = 64;

    /** Returns the least ellipse of the bounding box's shape that holds a region, or if {@code round} a circle. */
    public static Site around(Region region, boolean round) {
        double scale = region.outlines().stream()
                .limit(region.panels())
                .flatMap(Arrays::stream)
                .mapToDouble(corner -> StrictMath.hypot(
                        (corner[0] - region.centre(0)) / region.extent(0),
                        (corner[1] - region.centre(1)) / region.extent(1)))
                .max()
                .orElseThrow();
        double longer = Math.max(region.extent(0), region.extent(1));
        return new Site(
                region.centre(0),
                region.centre(1),
                scale * (round ? longer : region.extent(0)),
                scale * (round ? longer : region.extent(1)));
    }

    /** Returns the angle, in turns, of the k-th seed of a sunflower. */
    public static double sunflowerTurns(int k) {
        return k * GOLDEN_TURN % 1;
    }

    /** Returns {x, y} at a radius, which is 1 on the rim. */
    public double[] point(double radius, double turns) {
        return new double[] {
            centreX + halfX * radius * Trig.cosTurns(turns), centreY + halfY * radius * Trig.sinTurns(turns)
        };
    }

    /** Tells whether a place lies in the region, and so do its copies about the centre. */
    public boolean fits(Region region, double radius, double turns, int copies) {
        return IntStream.range(0, copies)
                .noneMatch(copy -> region.moveInside(point(radius, turns + (double) copy / copies)));
    }

    public double area() {
        return Math.PI * halfX * halfY;
    }

    double shareIn(Region region, int copies) {
        return IntStream.range(0, PROBES)
                        .filter(k -> fits(region, Math.sqrt((k + 0.5) / PROBES), sunflowerTurns(k), copies))
                        .count()
                / (double) PROBES;
    }
}
