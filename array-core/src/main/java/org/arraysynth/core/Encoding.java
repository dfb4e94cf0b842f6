package org.arraysynth.core;

import java.util.List;
import org.arraysynth.core.internal.Axis;
import org.arraysynth.core.internal.Feasibility;
import org.arraysynth.core.internal.Grid;
import org.arraysynth.core.internal.Line;

/**
 * The map between the unit box and the designs that meet a problem's spacing, aperture and amplitude limits.
 *
 * <p>For each axis in turn, a point lists the gaps (0 is the least, 1 the largest) and then any free amplitudes. A
 * symmetric axis lists one half, from the centre outward. With a fixed aperture the gaps are rescaled to fill it. The
 * beamwidth limit is not encoded: the {@link Objective} enforces it.
 */
public final class Encoding {
    private final Problem problem;
    private final List<Axis> axes;

    private Encoding(Problem problem) {
        this.problem = problem;
        this.axes = Axis.of(problem);
    }

    /** Returns the encoding of a problem. */
    public static Encoding of(Problem problem) {
        return new Encoding(problem);
    }

    /** Returns the number of coordinates in a point. It is 0 if the limits leave one design only. */
    public int dimension() {
        return axes.get(axes.size() - 1).end();
    }

    /**
     * Returns the design at a point, centred on the origin. Coordinates outside [0, 1] are clamped.
     *
     * @throws IllegalArgumentException if the point has the wrong length or holds NaN
     */
    public Design decode(double[] point) {
        Axis.requireDimension(point, dimension());
        Line alongX = axes.get(0).line(point);
        return problem.isPlanar() ? alongX.times(axes.get(1).line(point)) : alongX.design();
    }

    /**
     * Returns a point that decodes to the design, apart from its origin, element order and amplitude scale. A design
     * beyond the limits is first moved inside them, and a grid's amplitudes are made separable.
     *
     * @throws InputException if the design does not have the problem's element counts
     */
    public double[] encode(Design design) {
        Grid grid = Grid.of(design)
                .filter(found -> found.fits(problem))
                .orElseThrow(() -> new InputException(Feasibility.wrongShape(problem, design)));
        double[] point = new double[dimension()];
        for (int axis = 0; axis < axes.size(); axis++) {
            axes.get(axis).encode(grid.line(axis), point);
        }
        return point;
    }
}
