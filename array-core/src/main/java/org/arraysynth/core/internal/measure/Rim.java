package org.arraysynth.core.internal.measure;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Solve;
import org.arraysynth.core.internal.Trig;

/** The lobes that lie on a circle of directions, or so close inside it that no sample stands out for them. */
final class Rim {
    /** How far inside the rim the pattern is read, to tell whether it rises toward the rim. */
    private static final double DEPTH = 1e-5;

    private final PlanePattern pattern;
    private final Spot centre;
    private final double radius;

    /** The step between samples, in turns. */
    private final double step;

    Rim(PlanePattern pattern, Spot centre, double radius) {
        this.pattern = pattern;
        this.centre = centre;
        this.radius = radius;
        step = pattern.edgeStep() / (2 * Math.PI * radius);
    }

    /** Returns the lobes that may reach a floor. */
    List<Spot> lobes(double floor) {
        // The samples overlap themselves, so their ends, which are not true tops, can be left out.
        double[] places = Numbers.spaced(-3 * step, 1 + 3 * step, (int) (1 / step) + 9);
        double[] factors = Numbers.map(places, this::factor);
        Sweep onRim = sweep(places, factors, radius);
        // An element's pattern can fall to the horizon so steeply that it hides the array factor's rise in the last
        // samples.
        DoubleStream faded = pattern.exact.gain() == null
                ? DoubleStream.empty()
                : sweep(places, factors, radius - pattern.rimDepth()).tops(floor);
        return Stream.concat(
                        once(DoubleStream.concat(onRim.tops(floor), onRim.shoulderTops(floor)))
                                .mapToObj(this::lobeAt),
                        once(faded).filter(turns -> !risesAt(turns)).mapToObj(this::topInside))
                .filter(spot -> spot.distanceTo(centre) < radius + 1e-9)
                .toList();
    }

    private DoubleStream once(DoubleStream turns) {
        return turns.filter(place -> place > -step && place < 1 + step);
    }

    /** Returns the array factor on the rim, times the element's gain at a radius. */
    private Sweep sweep(double[] places, double[] factors, double gainRadius) {
        DoubleUnaryOperator gain = turns -> {
            Spot spot = at(turns, gainRadius);
            return pattern.exact.gainAt(spot.u(), spot.v());
        };
        double[] samples = new double[places.length];
        Arrays.setAll(samples, i -> factors[i] * gain.applyAsDouble(places[i]));
        return new Sweep(
                turns -> factor(turns) * gain.applyAsDouble(turns),
                places[0],
                places[places.length - 1],
                samples,
                PlanePattern.EDGE_SHARE);
    }

    // A ridge that falls toward the rim has its top inside.
    private Spot lobeAt(double turns) {
        DoubleUnaryOperator highest = distance ->
                power(Solve.maximum(place -> power(place, distance), turns - step, turns + step, 36), distance);
        return highest.applyAsDouble(radius - DEPTH) <= (1 + PlanePattern.ROUNDING) * highest.applyAsDouble(radius)
                ? at(turns, radius).withPower(power(turns, radius))
                : topInside(turns);
    }

    private boolean risesAt(double turns) {
        return power(turns, radius - DEPTH) <= power(turns, radius);
    }

    private Spot topInside(double turns) {
        return pattern.climbInward(at(turns, radius - DEPTH));
    }

    private double factor(double turns) {
        Spot spot = at(turns, radius);
        return pattern.quickFactor(spot.u(), spot.v());
    }

    private double power(double turns, double distance) {
        Spot spot = at(turns, distance);
        return pattern.quickPower(spot.u(), spot.v());
    }

    private Spot at(double turns, double distance) {
        return centre.plus(distance * Trig.cosTurns(turns), distance * Trig.sinTurns(turns));
    }
}
