package org.arraysynth.core;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.arraysynth.core.internal.Elements;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Solve;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.goal.Beamwidth;
import org.arraysynth.core.internal.radiation.Coverage;

/**
 * A classical amplitude taper for equally spaced elements. Tuned to a problem with free amplitudes, it is the level that
 * any other design has to beat.
 *
 * <pre>{@code
 * Taper.chebyshev().tune(problem, objective, problem.minSpacing(), problem.maxSpacing());
 * Design classical = objective.best();
 * }</pre>
 *
 * @since 1.1
 */
public final class Taper {
    private static final double SHALLOWEST_DB = 3;
    private static final double DEEPEST_DB = 150;
    private static final int LEVELS_SCANNED = 16;
    private static final int GOLDEN_STEPS = 20;
    private static final int MAX_NBAR_TRIED = 20;

    /** Taylor's n̄, or 0 for Chebyshev. */
    private final int nbar;

    private Taper(int nbar) {
        this.nbar = nbar;
    }

    /** Returns Dolph's taper, whose side lobes are all equal. */
    public static Taper chebyshev() {
        return new Taper(0);
    }

    /** Returns Taylor's taper, with {@code nbar} − 1 nearly equal side lobes. */
    public static Taper taylor(int nbar) {
        InputException.requireIn("nbar", nbar, 1, 100);
        return new Taper(nbar);
    }

    /** Returns the Taylor tapers that are worth trying on a problem. */
    public static List<Taper> taylors(Problem problem) {
        return IntStream.rangeClosed(1, Math.min(MAX_NBAR_TRIED, (Collections.min(problem.counts()) + 1) / 2))
                .mapToObj(Taper::taylor)
                .toList();
    }

    /** Returns the array for a design level, at the least gap from {@code minGap} to {@code maxGap} that meets the beamwidth limit. */
    public Design design(Problem problem, double levelDb, double minGap, double maxGap) {
        return design(problem, levelDb, Double.NEGATIVE_INFINITY, minGap, maxGap);
    }

    /**
     * Searches the level and the gap that give the lowest cost, in about 40 evaluations. Weights are raised to the
     * problem's floor. The objective keeps the best design.
     */
    public void tune(Problem problem, Objective objective, double minGap, double maxGap) {
        // Here the grating lobe's skirt is as high as the main lobe's at the region's edge. Only a beamwidth limit is a
        // reason to go wider.
        double edge = Trig.sinDeg(problem.mainLobeDeg().orElse(180) / 2);
        double gap = Numbers.clamp(1 / (problem.reach() + edge), minGap, maxGap);
        double boundDb = DEEPEST_DB;
        for (int axis = 0; axis < problem.counts().size(); axis++) {
            int count = problem.counts().get(axis);
            double ownGap = problem.aperture(axis).orElse((count - 1) * gap) / (count - 1);
            boundDb = Math.min(boundDb, TaperWeights.chebyshevLevelDb(count, ownGap * edge / 2));
        }
        // Chebyshev's level is the optimum unless a floor, a beamwidth limit or a grating lobe binds, so search around
        // it.
        DoubleUnaryOperator gain = levelDb -> objective.remaining() == 0
                ? Double.NEGATIVE_INFINITY
                : -objective.evaluate(design(problem, levelDb, problem.minAmplitude(), gap, maxGap));
        double[] levels = Numbers.spaced(Math.max(SHALLOWEST_DB, boundDb), SHALLOWEST_DB, LEVELS_SCANNED);
        double[] gains = Numbers.map(levels, gain);
        double best = levels[
                IntStream.range(0, levels.length)
                        .reduce((a, b) -> gains[b] > gains[a] ? b : a)
                        .orElse(0)];
        double step = Math.max(1, levels[0] - levels[1]);
        Solve.maximum(gain, best - step, best + step, GOLDEN_STEPS);
    }

    private Design design(Problem problem, double levelDb, double floor, double minGap, double maxGap) {
        double[][] places = {{0}, {0}};
        double[][] weights = {{1}, {1}};
        for (int axis = 0; axis < problem.counts().size(); axis++) {
            int count = problem.counts().get(axis);
            weights[axis] = Numbers.map(
                    nbar == 0 ? TaperWeights.chebyshev(count, levelDb) : TaperWeights.taylor(count, levelDb, nbar),
                    weight -> Math.max(weight, floor));
            double widest = problem.model().geometry().maxExtent(axis) / (count - 1);
            double gap = Numbers.clamp(gapForBeam(problem, weights[axis], axis), minGap, maxGap);
            gap = gap > widest + 1e-12 ? widest : gap;
            double half = problem.aperture(axis).orElse((count - 1) * gap) / 2;
            places[axis] = Numbers.spaced(-half, half, count);
        }
        return Design.grid(places[0], places[1])
                .withAmplitudes(Arrays.stream(weights[1])
                        .flatMap(row -> Arrays.stream(weights[0]).map(column -> column * row))
                        .toArray());
    }

    /** Returns the least gap at which the beam is narrow enough. The pattern depends on the gap times u alone. */
    private static double gapForBeam(Problem problem, double[] weights, int axis) {
        Optional<Beamwidth> limit = problem.model().goal().all(Beamwidth.class).findAny();
        Coverage at = problem.model().coverage();
        if (limit.isEmpty()) {
            return 0;
        }
        Elements unitGaps = Elements.line(Numbers.spaced(0, weights.length - 1, weights.length), weights);
        DoublePredicate fallen = u -> unitGaps.level(u, 0) < Math.sqrt(0.5);
        double step = 0.25 / weights.length;
        double beyond = step;
        while (beyond < 0.5 && !fallen.test(beyond)) {
            beyond += step;
        }
        return Solve.boundary(fallen, beyond - step, beyond, 30)
                / (axis == 0
                        ? limit.get().edge(at.beamU(), at.beamV())
                        : limit.get().edge(at.beamV(), at.beamU()));
    }
}
