package org.arraysynth.legendre.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.arraysynth.core.internal.Numbers;

/** A small deterministic search of the unit box: an even spread, then ever closer around the best few. */
final class InputSearch {
    record Trial(double[] inputs, double[] point, double cost) {}

    private static final double SPREAD_SHARE = 0.4;
    private static final int LEADERS = 5;
    private static final double FIRST_RADIUS = 0.2;

    private InputSearch() {}

    /** Returns every trial, best first. */
    static List<Trial> run(int dimension, int evaluations, Function<double[], Trial> attempt, BooleanSupplier mayGoOn) {
        List<Trial> ranked = new ArrayList<>();
        int spread = (int) Math.ceil(SPREAD_SHARE * evaluations);
        for (int i = 1; i <= evaluations && mayGoOn.getAsBoolean(); i++) {
            double left = (double) (evaluations - i) / Math.max(1, evaluations - spread);
            insert(attempt.apply(i > spread ? nearLeader(ranked, i, left) : spreadOut(dimension, i)), ranked);
        }
        return ranked;
    }

    private static double[] spreadOut(int dimension, int number) {
        double[] inputs = new double[dimension];
        Arrays.setAll(inputs, axis -> Halton.coordinate(number, axis));
        return inputs;
    }

    /** Takes fewer leaders and a smaller radius as the share of the search that is {@code left} falls. */
    private static double[] nearLeader(List<Trial> ranked, int number, double left) {
        double[] centre = ranked.get(number % Math.min(ranked.size(), 1 + (int) (LEADERS * left))).inputs;
        double radius = FIRST_RADIUS * (0.03 + left * left);
        double[] inputs = spreadOut(centre.length, number);
        Arrays.setAll(inputs, axis -> Numbers.clamp(centre[axis] + radius * (2 * inputs[axis] - 1), 0, 1));
        return inputs;
    }

    private static void insert(Trial trial, List<Trial> ranked) {
        int place = 0;
        while (place < ranked.size() && ranked.get(place).cost <= trial.cost) {
            place++;
        }
        ranked.add(place, trial);
    }
}
