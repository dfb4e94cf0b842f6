package org.arraysynth.core.internal.geometry;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.arraysynth.core.InputException;
import org.arraysynth.core.internal.Limits;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.keys.Keys;
import org.arraysynth.core.internal.keys.Settings;

/** The places that thinning chooses from. */
public final class Slots {
    /** Places that agree on this lattice, in wavelengths, are the same.  */
    private static final double CELL = 1e-4;

    public final double[] x;
    public final double[] y;
    private final Map<List<Long>, Integer> indices = new HashMap<>();

    public Slots(Settings settings) {
        List<?> axes = settings.get(Keys.SLOTS);
        if (axes.get(0) instanceof List<?> xs
                && axes.get(axes.size() - 1) instanceof List<?> ys
                && xs.size() == ys.size()) {

            x = Numbers.of(xs);
            y = Numbers.of(ys);
        } else if (axes.stream().allMatch(Integer.class::isInstance)) {
            InputException.requireIn(
                    "slots",
                    axes.stream().mapToDouble(count -> (Integer) count).reduce(1, (a, b) -> a * b),
                    2,
                    Limits.ELEMENTS);
            int columns = (Integer) axes.get(0);
            int rows = axes.size() > 1 ? (Integer) axes.get(1) : 1;
            double pitch = settings.get(Keys.PITCH);
            x = IntStream.range(0, columns * rows)
                    .mapToDouble(n -> (n % columns - (columns - 1) / 2.0) * pitch)
                    .toArray();
            y = IntStream.range(0, columns * rows)
                    .mapToDouble(n -> (Math.floorDiv(n, columns) - (rows - 1) / 2.0) * pitch)
                    .toArray();
        } else {
            throw new InputException("slots", "slots has lists of different lengths; give x and y for each");
        }
        double limit = Numbers.extent(y) > 0 ? Limits.REGION_EXTENT : Limits.APERTURE;
        if (!(Math.max(Numbers.extent(x), Numbers.extent(y)) <= limit)) {
            throw new InputException(
                    "slots",
                    "slots span more than " + Numbers.text(limit)
                            + " wavelengths; check the length unit and the frequency");
        }
        IntStream.range(0, x.length).forEach(n -> indices.put(cell(x[n], y[n]), n));
    }

    /** Returns the least distance between two slots. */
    double leastGap() {
        double extent = Numbers.extent(x) + Numbers.extent(y);
        double reach = extent / x.length;
        while (reach < 2 * extent && Neighbours.leastDistance(x, y, reach) == reach) {
            reach *= 2;
        }
        return reach > 0 ? Neighbours.leastDistance(x, y, reach) : 0;
    }

    /** Returns the slot at a place, or −1. */
    int at(double atX, double atY) {
        for (int corner = 0; corner < 4; corner++) {
            Integer slot =
                    indices.get(cell(atX + (corner % 2 - 0.5) * CELL / 2, atY + (corner < 2 ? -0.5 : 0.5) * CELL / 2));
            if (slot != null) {
                return slot;
            }
        }
        return -1;
    }

    /** Returns the slot opposite each about the centre, or −1 where there is none. */
    int[] opposites() {
        double sumX = Numbers.min(x) + Numbers.max(x);
        double sumY = Numbers.min(y) + Numbers.max(y);
        return IntStream.range(0, x.length)
                .map(n -> at(sumX - x[n], sumY - y[n]))
                .toArray();
    }

    /** Returns a slot on each side of the bounding box, as near to the middle of that side as can be. */
    IntStream outermost() {
        double[][] centred = {Numbers.centred(x), Numbers.centred(y)};
        return IntStream.range(0, 4)
                .filter(side -> Numbers.extent(centred[side / 2]) > 0)
                .map(side -> {
                    double sign = side % 2 == 0 ? -1 : 1;
                    double[] outward = Numbers.map(centred[side / 2], value -> sign * value);
                    double edge = Numbers.max(outward) - Geometry.TOLERANCE;
                    // The small bias picks opposite slots on opposite sides.
                    return IntStream.range(0, x.length)
                            .filter(n -> outward[n] >= edge)
                            .boxed()
                            .min(Comparator.comparingDouble(n -> Math.abs(centred[1 - side / 2][n] - sign * CELL)))
                            .orElseThrow();
                });
    }

    private static List<Long> cell(double atX, double atY) {
        return List.of(Math.round(atX / CELL), Math.round(atY / CELL));
    }
}
