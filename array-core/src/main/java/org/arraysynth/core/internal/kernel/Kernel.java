package org.arraysynth.core.internal.kernel;

import java.util.List;
import org.arraysynth.core.Problem;
import org.arraysynth.core.internal.Axis;
import org.arraysynth.core.internal.Trig;

/** The cost of a point, as every search sees it. Not thread-safe. */
public final class Kernel {
    private final AxisKernel[] axes;
    private final int dimension;

    public Kernel(Problem problem) {
        List<Axis> limits = Axis.of(problem);
        axes = new AxisKernel[limits.size()];
        for (int axis = 0; axis < axes.length; axis++) {
            axes[axis] = new AxisKernel(limits.get(axis));
        }
        dimension = limits.get(axes.length - 1).end();
    }

    /** Returns the cost of a beam whose field at the width limit is {@code excess} above half power. */
    public static double penalty(double excess) {
        return 1 + 100 * excess;
    }

    /**
     * Returns the SLL in dB, or a penalty above 1 if the beam is too wide. On a separable grid neither factor of the
     * pattern exceeds 1, so the worst side lobe lies on an axis.
     */
    public double cost(double[] point) {
        Axis.requireDimension(point, dimension);
        double excess = 0;
        for (AxisKernel axis : axes) {
            axis.load(point);
            double own = axis.beamExcess();
            excess += own > 0 ? own : 0;
        }
        if (excess > 1e-12) {
            return penalty(excess);
        }
        double level = 0;
        for (AxisKernel axis : axes) {
            double own = axis.sideLobeLevel();
            level = own > level ? own : level;
        }
        return Trig.fieldDb(level < 1 ? level : 1);
    }
}
