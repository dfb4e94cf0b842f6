package org.arraysynth.io;

import java.util.List;
import org.arraysynth.core.InputException;
import org.arraysynth.core.model.Region;
import org.arraysynth.io.internal.layout.PolygonRegion;

/**
 * Regions of any outline. {@link Layouts#readRegion} reads one from a file.
 *
 * <pre>{@code
 * double[][] panel = {{0, 0}, {8, 0}, {8, 5}, {0, 5}};
 * double[][] mast = {{3, 2}, {4, 2}, {4, 3}, {3, 3}};
 * Problem problem = Problem.inRegion(80, Regions.polygon(panel, mast)).build();
 * }</pre>
 *
 * @since 1.1
 */
public final class Regions {
    private Regions() {}

    /**
     * Returns a polygon less its keep-out zones, which may overlap each other and the outline. Corners are {x, y} in
     * wavelengths, in their order around each polygon.
     *
     * @throws InputException if a polygon has no area or crosses itself, or no room is left
     */
    public static Region polygon(double[][] outline, double[][]... keepOuts) {
        return panels(List.<double[][]>of(outline), List.of(keepOuts));
    }

    /**
     * Returns several polygons together, less the keep-out zones.
     *
     * @throws InputException if there is none, one has no area or crosses itself, or no room is left
     * @since 1.2
     */
    public static Region panels(List<double[][]> outlines, List<double[][]> keepOuts) {
        if (outlines.isEmpty()) {
            throw new InputException("the region has no outline; give at least one");
        }
        return new PolygonRegion(outlines, keepOuts);
    }
}
