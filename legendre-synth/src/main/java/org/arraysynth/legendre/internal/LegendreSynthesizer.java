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
import org.arraysynth.core.model.Feature;

/** The paper's method, with a short search over the inputs that the user leaves open. */
public final class LegendreSynthesizer implements Synthesizer {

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
                Parameter.length(AxisRecipe.DELTA, 0, 100, "space broadening factor; searched if left out"),
                Parameter.length(AxisRecipe.OFFSET, 0.001, 100, "where the currents are scaled; searched if left out"),
                Parameter.real(
                        AxisRecipe.PENCIL_WIDTH,
                        0.001,
                        100_000,
                        "width in samples of the pattern that sets positions; searched if left out"),
                Parameter.real(
                        AxisRecipe.CURRENT_WIDTH,
                        0.001,
                        100_000,
                        "width in samples of the pattern that sets free amplitudes; searched if left out"),
                Parameter.integer(
                        AxisRecipe.SAMPLES,
                        3,
                        200_000,
                        "samples of the desired pattern; 107 if left out, or more for long arrays"),
                Parameter.pattern(AxisRecipe.PATTERN, "your own desired pattern, in place of the pencils"),
                Parameter.real(
                        RegionRecipe.PENCIL_RADIUS,
                        0.01,
                        0.99,
                        "in a region or in slots, the pencil's radius in u times the array's; searched if left out"));
    }

    @Override
    public Optional<String> unsupported(Problem problem, Parameters parameters) {
        return Recipe.of(problem, parameters).obstacle();
    }

    /** Whatever the radiation and the goal, the objective picks among the layouts. */
    @Override
    public boolean takes(Feature feature) {
        return true;
    }

    @Override
    public Design synthesize(Request request) {
        return offerStarts(request, 1).get(0);
    }

    @Override
    public List<Design> offerStarts(Request request, int count) {
        Recipe recipe = Recipe.of(request.problem(), request.parameters());
        Objective objective = request.objective();
        int wanted = recipe.dimension() == 0 ? 1 : recipe.evaluations();
        List<InputSearch.Trial> ranked = InputSearch.run(
                recipe.dimension(),
                (int) Math.min(wanted, objective.remaining()),
                inputs -> {
                    double[] point = recipe.point(inputs);
                    return new InputSearch.Trial(inputs, point, recipe.cost(point, objective));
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
