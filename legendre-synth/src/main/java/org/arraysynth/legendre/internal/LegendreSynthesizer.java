package org.arraysynth.legendre.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.arraysynth.core.Design;
import org.arraysynth.core.Objective;
import org.arraysynth.core.Parameter;
import org.arraysynth.core.Parameters;
import org.arraysynth.core.Problem;
import org.arraysynth.core.Request;
import org.arraysynth.core.Synthesizer;

/** The paper's method, with a short search over the inputs that the user leaves open. */
public final class LegendreSynthesizer implements Synthesizer {
    private static final int SEARCH_EVALUATIONS = 500;
    private static final int WHOLE_GRID_EVALUATIONS = 40;

    /** Two starts are different if some coordinate of the encoding differs by this much. */
    private static final double DIFFERENT = 0.15;

    @Override
    public String id() {
        return "legendre";
    }

    @Override
    public String description() {
        return "Analytic synthesis with Legendre functions";
    }

    @Override
    public boolean deterministic() {
        return true;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.length(Recipe.DELTA, 0, 100, "space broadening factor; searched if left out"),
                Parameter.length(Recipe.OFFSET, 0.001, 100, "where the currents are scaled; searched if left out"),
                Parameter.real(
                        Recipe.PENCIL_WIDTH,
                        0.001,
                        100_000,
                        "width in samples of the pattern that sets positions; searched if left out"),
                Parameter.real(
                        Recipe.CURRENT_WIDTH,
                        0.001,
                        100_000,
                        "width in samples of the pattern that sets free amplitudes; searched if left out"),
                Parameter.integer(
                        Recipe.SAMPLES,
                        3,
                        200_000,
                        "samples of the desired pattern; 107 if left out, or more for long arrays"),
                Parameter.pattern(Recipe.PATTERN, "your own desired pattern, in place of the pencils"));
    }

    @Override
    public Optional<String> unsupported(Problem problem, Parameters parameters) {
        return new Recipe(problem, parameters).obstacle();
    }

    @Override
    public Design synthesize(Request request) {
        return offerStarts(request, 1).get(0);
    }

    @Override
    public List<Design> offerStarts(Request request, int count) {
        Recipe recipe = new Recipe(request.problem(), request.parameters());
        Objective objective = request.objective();
        int wanted =
                recipe.dimension() == 0 ? 1 : recipe.solvesWholeGrid() ? WHOLE_GRID_EVALUATIONS : SEARCH_EVALUATIONS;
        List<InputSearch.Trial> ranked = InputSearch.run(
                recipe.dimension(),
                (int) Math.min(wanted, objective.remaining()),
                inputs -> {
                    double[] point = recipe.point(inputs);
                    return new InputSearch.Trial(
                            inputs,
                            point,
                            recipe.solvesWholeGrid()
                                    ? objective.evaluate(recipe.design(point))
                                    : objective.evaluate(point));
                },
                () -> objective.remaining() > 0);
        if (ranked.isEmpty()) {
            return List.of(objective.best());
        }
        recipe.report(ranked.get(0).inputs(), request);
        List<double[]> points = new ArrayList<>();
        for (int i = 0; i < ranked.size() && points.size() < count; i++) {
            double[] point = ranked.get(i).point();
            if (points.stream().allMatch(other -> differ(point, other))) {
                points.add(point);
            }
        }
        return points.stream().map(recipe::design).toList();
    }

    private static boolean differ(double[] a, double[] b) {
        for (int i = 0; i < a.length; i++) {
            if (Math.abs(a[i] - b[i]) > DIFFERENT) {
                return true;
            }
        }
        return false;
    }
}
