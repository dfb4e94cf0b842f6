package org.arraysynth.core.internal.feed;

import static org.arraysynth.core.internal.Numbers.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.arraysynth.core.InputException;
import org.arraysynth.core.internal.Elements;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.geometry.Geometry;
import org.arraysynth.core.internal.geometry.Grid;
import org.arraysynth.core.internal.geometry.Sharing;
import org.arraysynth.core.internal.keys.Keys;
import org.arraysynth.core.internal.keys.Settings;

/** Weights in phase. Each is the product of its factors, whose coordinates follow one another. */
record TaperFeed(List<Factor> factors) implements Feed {
    static TaperFeed of(Settings settings, List<Sharing> sharings) {
        Object amplitudes = settings.get(Keys.AMPLITUDES);
        if (amplitudes instanceof List<?> lists && lists.size() != sharings.size()) {
            throw new InputException(
                    "amplitudes",
                    "amplitudes has " + lists.size() + " list(s) and the problem has " + sharings.size()
                            + " axis or axes; give one list for each");
        }
        List<Factor> factors = new ArrayList<>();
        for (Sharing sharing : sharings) {
            if (amplitudes instanceof List<?> lists) {
                factors.add(Factor.listed(sharing, Numbers.of(lists.get(factors.size()))));
            } else {
                factors.add(
                        amplitudes.equals("free")
                                ? Factor.free(
                                        sharing,
                                        settings.number(Keys.MIN_AMPLITUDE).orElse(0))
                                : Factor.equal(sharing));
            }
        }
        return new TaperFeed(factors);
    }

    @Override
    public int dimension() {
        return start(factors.size());
    }

    @Override
    public void weigh(double[] point, boolean clamped, Elements into) {
        multiply(values(point, clamped), into);
    }

    @Override
    public void weighDesign(double[] point, Elements into) {
        double[][] values = values(point, true);
        for (int k = 0; k < values.length; k++) {
            double largest = factors.get(k).isFree() ? Numbers.max(values[k]) : 1;
            values[k] = Numbers.map(values[k], value -> value / largest);
        }
        multiply(values, into);
    }

    @Override
    public double[] pullBack(double[] point, Elements byWeights) {
        double[] gradient = new double[point.length];
        double[][] values = values(point, false);
        for (int k = 0; k < values.length; k++) {
            Factor factor = factors.get(k);
            for (int place = 0, start = start(k); place < byWeights.count && factor.variables() > 0; place++) {
                double across = values.length > 1
                        ? values[1 - k][factors.get(1 - k).sharing.groupOfPlace(place)]
                        : 1;
                gradient[start + factor.sharing.groupOfPlace(place)] +=
                        (1 - factor.floor()) * across * byWeights.re[place];
            }
        }
        return gradient;
    }

    /** Each factor takes the amplitudes summed across the other, which makes a grid's separable. */
    @Override
    public double[] encode(Elements places, IntPredicate used) {
        double[] point = new double[dimension()];
        double[] amplitudes = places.amplitudes();
        for (int k = 0; k < factors.size(); k++) {
            Sharing sharing = factors.get(k).sharing;
            double[] sums = new double[sharing.groupOf().length];
            for (int place = 0; place < places.count; place++) {
                sums[sharing.indexOf()[place]] += used.test(place) ? amplitudes[place] : Double.NaN;
            }
            factors.get(k).encode(sums, point, start(k));
        }
        return point;
    }

    @Override
    public Optional<String> violation(Elements places, IntPredicate used) {
        return places.isInPhase()
                ? amplitudeViolation(places, used)
                : Optional.of(
                        "the design has phases or negative amplitudes, and the problem feeds every element in phase");
    }

    Optional<String> amplitudeViolation(Elements places, IntPredicate used) {
        double[] amplitudes = places.normalised().amplitudes();
        int[] present = IntStream.range(0, places.count).filter(used).toArray();
        if (!factors.get(0).isFree()) {
            Elements due = new Elements(places.count);
            weigh(new double[0], true, due);
            double[] wanted = due.normalised().re;
            return Arrays.stream(present)
                            .allMatch(place -> Math.abs(amplitudes[place] - wanted[place]) <= Geometry.TOLERANCE)
                    ? Optional.empty()
                    : Optional.of("the amplitudes are not " + (isEqual() ? "equal" : "the prescribed ones"));
        }
        // A grid's separable amplitudes keep the floor on each axis. Any others need only keep its square.
        double floor = factors.get(0).floor();
        Optional<Grid> separable = factors.size() > 1
                ? Grid.of(places).filter(grid -> grid.separableWithin(Geometry.TOLERANCE))
                : Optional.empty();
        return separable
                .flatMap(grid -> belowFloor(grid.taper(0), floor, " along x")
                        .or(() -> belowFloor(grid.taper(1), floor, " along y")))
                .or(() -> belowFloor(
                        Arrays.stream(present)
                                .mapToDouble(place -> amplitudes[place])
                                .toArray(),
                        StrictMath.pow(floor, factors.size()),
                        ""))
                .or(() -> areShared(amplitudes, present)
                        ? Optional.empty()
                        : Optional.of("the amplitudes are not symmetric"));
    }

    @Override
    public double stiffness(int coordinate) {
        Sharing sharing = factors.get(coordinate < start(1) ? 0 : 1).sharing;
        return (double) sharing.indexOf().length / sharing.groupOf().length;
    }

    @Override
    public double weightPerUnit(int coordinate) {
        return 1 - factors.get(0).floor();
    }

    @Override
    public String words() {
        return (isEqual() ? "equal" : factors.get(0).isFree() ? "free" : "prescribed") + " amplitudes";
    }

    private static Optional<String> belowFloor(double[] amplitudes, double floor, String where) {
        double least = Numbers.min(amplitudes) / Numbers.max(amplitudes);
        return least >= floor - Geometry.TOLERANCE
                ? Optional.empty()
                : Optional.of("an amplitude of " + text(least) + where + " is below the floor, " + text(floor));
    }

    private boolean areShared(double[] amplitudes, int[] places) {
        Map<List<Integer>, Double> firsts = new HashMap<>();
        return Arrays.stream(places)
                .allMatch(place -> Math.abs(amplitudes[place]
                                - firsts.computeIfAbsent(
                                        factors.stream()
                                                .map(factor -> factor.sharing.groupOfPlace(place))
                                                .toList(),
                                        groups -> amplitudes[place]))
                        <= Geometry.TOLERANCE);
    }

    private double[][] values(double[] point, boolean clamped) {
        double[][] values = new double[factors.size()][];
        Arrays.setAll(values, k -> factors.get(k).values(point, start(k), clamped));
        return values;
    }

    private void multiply(double[][] values, Elements into) {
        Arrays.fill(into.re, 1);
        for (int k = 0; k < values.length; k++) {
            Sharing sharing = factors.get(k).sharing;
            for (int place = 0; place < into.count; place++) {
                into.re[place] *= values[k][sharing.groupOfPlace(place)];
            }
        }
    }

    private int start(int factor) {
        return factor == 0 ? 0 : start(factor - 1) + factors.get(factor - 1).variables();
    }
}
