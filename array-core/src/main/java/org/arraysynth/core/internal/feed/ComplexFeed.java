package org.arraysynth.core.internal.feed;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.arraysynth.core.internal.Elements;
import org.arraysynth.core.internal.Numbers;

/**
 * Any complex weight for each place. A weight's two coordinates are its real and imaginary parts, in which a pattern is linear;
 * amplitude and phase would make a maze of it.
 */
record ComplexFeed(int places) implements Feed {
    /** Only the weights' ratios matter, so encoding leaves them room to grow within the box. */
    private static final double LARGEST = 0.7;

    @Override
    public int dimension() {
        return 2 * places;
    }

    @Override
    public void weigh(double[] point, boolean clamped, Elements into) {
        for (int i = 0; i < point.length; i++) {
            (i % 2 == 0 ? into.re : into.im)[i / 2] = 2 * (clamped ? Numbers.unit(point[i]) : point[i]) - 1;
        }
    }

    @Override
    public double[] pullBack(double[] point, Elements byWeights) {
        double[] gradient = new double[point.length];
        Arrays.setAll(gradient, i -> 2 * (i % 2 == 0 ? byWeights.re : byWeights.im)[i / 2]);
        return gradient;
    }

    @Override
    public double[] encode(Elements given, IntPredicate used) {
        Elements weights = given.normalised();
        double[] point = new double[dimension()];
        Arrays.setAll(point, i -> (1 + LARGEST * (i % 2 == 0 ? weights.re : weights.im)[i / 2]) / 2);
        return point;
    }

    @Override
    public Optional<String> violation(Elements given, IntPredicate used) {
        return Optional.empty();
    }

    @Override
    public double stiffness(int coordinate) {
        return 1;
    }

    @Override
    public double weightPerUnit(int coordinate) {
        return 2;
    }

    @Override
    public String words() {
        return "free amplitudes and phases";
    }
}
