package org.arraysynth.heuristics.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.arraysynth.core.Amplitudes;
import org.arraysynth.core.Design;
import org.arraysynth.core.Objective;
import org.arraysynth.core.Parameter;
import org.arraysynth.core.Parameters;
import org.arraysynth.core.Problem;
import org.arraysynth.core.Request;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.measure.Solve;
import org.arraysynth.core.internal.measure.Viewpoint;

/** An equally spaced array with a classical taper, at a given level or at the lowest that the main lobe region allows. */
abstract class TaperSynthesizer extends EqualSpacing {
    static final String LEVEL = "sll_db";
    static final Parameter LEVEL_PARAMETER = Parameter.real(
            LEVEL, -150, 150, "design level, 30 or -30 alike; the lowest that the main lobe region allows if left out");
    static final Parameter SPACING_PARAMETER = Parameter.length(
            SPACING, 0.001, 100, "the gap; if left out, the best for the region, or the least when sll_db is given");

    private static final double SHALLOWEST_DB = 3;
    private static final double DEEPEST_DB = 150;
    private static final int LEVELS_SCANNED = 16;

    /** The tapers of one family member, by element count and level. */
    interface Shape {
        double[] weights(int count, double levelDb);
    }

    abstract List<Shape> shapes(Request request);

    @Override
    public Optional<String> unsupported(Problem problem, Parameters parameters) {
        if (problem.amplitudes() != Amplitudes.FREE) {
            return Optional.of(
                    "it sets the amplitudes, and this problem fixes them; set amplitudes to free, and set main_lobe_deg");
        }
        return super.unsupported(problem, parameters);
    }

    @Override
    public Design synthesize(Request request) {
        Problem problem = request.problem();
        Objective objective = request.objective();
        List<Shape> shapes = shapes(request);
        if (request.parameters().has(LEVEL)) {
            Design design = design(
                    request,
                    0,
                    axis -> shapes.get(0)
                            .weights(
                                    problem.counts().get(axis),
                                    request.parameters().real(LEVEL)));
            objective.evaluate(design);
            return design;
        }
        Viewpoint view = Viewpoint.of(problem);
        double edge = view.regionEdge();
        double gap = view.widestEqualGap(); // any wider, and the grating lobe rises above the rest
        double boundDb = DEEPEST_DB;
        for (int axis = 0; axis < problem.counts().size(); axis++) {
            boundDb = Math.min(
                    boundDb, Tapers.chebyshevLevelDb(problem.counts().get(axis), gap(request, axis, gap) * edge / 2));
        }
        boundDb = Math.max(SHALLOWEST_DB, boundDb);
        for (Shape shape : shapes) {
            // Chebyshev's level is the optimum unless a floor, a beamwidth limit or a grating lobe binds, so search
            // around it.
            DoubleUnaryOperator gain = levelDb -> objective.remaining() == 0
                    ? Double.NEGATIVE_INFINITY
                    : -objective.evaluate(design(
                            request,
                            gap,
                            axis -> Numbers.map(
                                    shape.weights(problem.counts().get(axis), levelDb),
                                    weight -> Math.max(weight, problem.minAmplitude()))));
            double[] levels = Numbers.spaced(boundDb, SHALLOWEST_DB, LEVELS_SCANNED);
            double[] gains = Numbers.map(levels, gain);
            double best = levels[
                    IntStream.range(0, levels.length)
                            .reduce((a, b) -> gains[b] > gains[a] ? b : a)
                            .orElse(0)];
            double step = Math.max(1, levels[0] - levels[1]);
            Solve.maximum(gain, best - step, best + step, 20);
        }
        return objective.best();
    }
}
