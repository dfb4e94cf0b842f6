package org.arraysynth.core.internal.score;

import java.util.Arrays;
import java.util.List;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.geometry.Axis;
import org.arraysynth.core.internal.geometry.Elements;
import org.arraysynth.core.internal.geometry.Grid;
import org.arraysynth.core.internal.geometry.Terms;
import org.arraysynth.core.internal.goal.Goal;
import org.arraysynth.core.internal.kernel.AxisKernel;
import org.arraysynth.core.internal.kernel.Peaks;
import org.arraysynth.core.internal.kernel.PopulationKernel;
import org.arraysynth.core.internal.measure.Survey;
import org.arraysynth.core.internal.measure.Viewpoint;
import org.arraysynth.core.internal.radiation.Scene;

/** The fast path, for isotropic lines and grids. Neither factor of a separable pattern exceeds 1, so the worst side lobe lies on an axis. */
final class AxisScorer implements Scorer {
    private final Model model;
    private final Goal goal;
    private final Axis[] axes;
    private final AxisKernel[] kernels;
    private final Peaks peaks = new Peaks();
    private final double[] cos;
    private final double[] sin;
    private final int minBatch;
    private final int maxBatch;

    /** One for each axis. They are made at the first need, since most objectives never see a population. */
    private List<PopulationKernel> populations = List.of();

    AxisScorer(Model model) {
        this.model = model;
        goal = model.goal();
        axes = model.geometry().axes().toArray(Axis[]::new);
        Scene scene = model.radiation().scenes(model.geometry()).get(0);
        kernels = Arrays.stream(axes)
                .map(axis -> new AxisKernel(
                        axis, scene.reach(), scene.lobeScale() * goal.mainLobe().halfU(), goal.beamEdge()))
                .toArray(AxisKernel[]::new);
        cos = new double[Arrays.stream(axes).mapToInt(Axis::count).max().orElseThrow()];
        sin = new double[cos.length];
        minBatch = Arrays.stream(kernels)
                .mapToInt(PopulationKernel::minLayouts)
                .max()
                .orElseThrow();
        maxBatch = Arrays.stream(kernels)
                .mapToInt(PopulationKernel::maxLayouts)
                .min()
                .orElseThrow();
    }

    @Override
    public boolean hasIndependentAxes() {
        return true;
    }

    @Override
    public double cost(double[] point) {
        for (AxisKernel kernel : kernels) {
            kernel.load(point);
        }
        return loadedCost();
    }

    @Override
    public int maxBatch() {
        return maxBatch;
    }

    @Override
    public void costs(double[][] points, int from, int to, double[] costs) {
        if (to - from < minBatch) {
            Scorer.super.costs(points, from, to, costs);
            return;
        }
        if (populations.isEmpty()) {
            populations = Arrays.stream(kernels).map(PopulationKernel::new).toList();
        }
        for (int axis = 0; axis < kernels.length; axis++) {
            populations.get(axis).sample(points, from, to);
        }
        for (int i = from; i < to; i++) {
            for (int axis = 0; axis < kernels.length; axis++) {
                populations.get(axis).load(i - from);
            }
            costs[i] = loadedCost();
        }
    }

    private double loadedCost() {
        double excess = 0;
        for (AxisKernel kernel : kernels) {
            double own = kernel.beamExcess();
            excess += own > 0 ? own : 0;
        }
        double level = 0;
        for (int axis = 0; axis < kernels.length && excess <= Goal.NEGLIGIBLE_EXCESS; axis++) {
            double own = kernels[axis].sideLobeLevel();
            level = own > level ? own : level;
        }
        return goal.cost(level, excess);
    }

    @Override
    public double cost(Elements elements) {
        Grid grid = Grid.of(elements).orElseThrow();
        if (axes.length == 1 || grid.separable()) {
            return cost(model.geometry().encode(elements));
        }
        // No point stands for these amplitudes. The axes still give the beamwidths, but the side lobes may lie
        // anywhere.
        double excess = 0;
        for (int axis = 0; axis < 2 && goal.maxHpbwDeg().isPresent(); axis++) {
            excess += Math.max(0, grid.line(axis).level(goal.beamEdge()) - Goal.HALF_POWER);
        }
        return excess > Goal.NEGLIGIBLE_EXCESS
                ? goal.cost(0, excess)
                : Survey.sllDb(elements, Viewpoint.of(model.settings())).orElse(Trig.fieldDb(0));
    }

    @Override
    public double cost(double[] point, int only, LobeRows lobes, LobeRows limits) {
        double cost = cost(point);
        for (int index = Math.max(0, only); index < (only < 0 ? axes.length : only + 1); index++) {
            Axis axis = axes[index];
            Terms terms = kernels[index].terms();
            int size = only < 0 ? point.length : axis.end() - axis.start();
            int offset = only < 0 ? axis.start() : 0;
            kernels[index].findPeaks(LOBE_SHARE, peaks);
            for (int k = 0; k < peaks.count; k++) {
                lobes.setLast(differentiate(
                        axis,
                        terms,
                        point,
                        peaks.u[k],
                        lobes.add(size, index, 1 / terms.aperture, peaks.u[k], 0, 0, 0),
                        offset));
            }
            if (goal.maxHpbwDeg().isPresent()) {
                limits.setLast(differentiate(
                                axis, terms, point, goal.beamEdge(), limits.add(size, index, 1, 0, 0, 0, 0), offset)
                        - Goal.HALF_POWER);
            }
        }
        return cost;
    }

    // The level is stationary in u at a peak, so the peak's own movement adds nothing to the gradient.
    private double differentiate(Axis axis, Terms terms, double[] point, double u, double[] gradient, int offset) {
        double[] positions = terms.positions;
        double[] weights = terms.weights;
        double re = terms.centreWeight;
        double im = 0;
        for (int n = 0; n < terms.count; n++) {
            // One series, for half the angle, gives both. The sine is then good to 1e-8, which a gradient can spare.
            double half = Trig.sinOfHalfTurns(positions[n] * u);
            cos[n] = 1 - 2 * half * half;
            sin[n] = 2 * half * Math.sqrt(Math.abs(1 - half * half));
            re += weights[n] * cos[n];
            im += weights[n] * sin[n];
        }
        im = terms.symmetric ? 0 : im;
        double level = Math.sqrt(re * re + im * im);
        double unitRe = level > 0 ? re / level : 1;
        double unitIm = level > 0 ? im / level : 0;
        if (gradient.length > axis.end() - axis.start()) {
            Arrays.fill(gradient, 0);
        }

        // A gap moves every element outside it.
        double scale = 2 * Math.PI * u * axis.gapRange();
        int first = terms.symmetric ? 0 : 1;
        double outside = 0;
        for (int i = axis.gapVariables() - 1; i >= 0; i--) {
            outside += weights[first + i] * (unitIm * cos[first + i] - unitRe * sin[first + i]);
            gradient[offset + i] = scale * outside;
        }
        if (axis.gapVariables() > 0 && terms.symmetric && !terms.hasCentre) {
            gradient[offset] /= 2;
        }
        axis.pullBackAperture(point, gradient, offset);

        // An amplitude raises its own term, and the peak that every level is relative to.
        if (axis.amplitudeVariables() > 0) {
            double perAmplitude = (1 - axis.feed().floor()) / terms.totalAmplitude;
            int at = offset + axis.gapVariables();
            if (terms.hasCentre) {
                gradient[at++] = perAmplitude * (unitRe - level);
            }
            for (int n = 0; n < terms.count; n++) {
                gradient[at + n] =
                        (terms.symmetric ? 2 : 1) * perAmplitude * (unitRe * cos[n] + unitIm * sin[n] - level);
            }
        }
        return level;
    }
}
