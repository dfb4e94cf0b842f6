package org.arraysynth.core.internal.measure;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Solve;
import org.arraysynth.core.internal.goal.Curve;
import org.arraysynth.core.internal.goal.View;

/** The lobes that lie on the rim of a view, or so close inside it that no sample stands out for them. They are in the pattern's frame. */
final class Rim {
    /** How far inside the rim the pattern is read, to tell whether it rises toward the rim. */
    private static final double DEPTH = 1e-5;

    private final PlanePattern pattern;
    private final double frameDeg;
    private final View view;
    private final Curve edge;
    private final Curve inside;
    /** The step between samples, in turns. */
    private final double step;

    /** The pattern's x axis points toward {@code frameDeg}. */
    Rim(PlanePattern pattern, double frameDeg, View view) {
        this.pattern = pattern;
        this.frameDeg = frameDeg;
        this.view = view;
        edge = view.rim();
        inside = view.widened(-DEPTH).rim();
        step = Math.min(0.02, pattern.edgeStep() / edge.length());
    }

    /** Returns the lobes that may reach a floor. */
    List<Spot> lobes(double floor) {
        // The samples overlap themselves, so their ends, which are not true tops, can be left out.
        double[] places = Numbers.spaced(-3 * step, 1 + 3 * step, (int) (1 / step) + 9);
        double[] factors = Numbers.map(places, this::factor);
        Sweep onRim = sweep(places, factors, edge);
        // An element's pattern can fall to the horizon so steeply that it hides the array factor's rise in the last
        // samples.
        DoubleStream faded = pattern.exact.gain() == null
                ? DoubleStream.empty()
                : sweep(places, factors, view.widened(-pattern.rimDepth()).rim())
                        .tops(floor);
        return Stream.concat(
                        once(DoubleStream.concat(onRim.tops(floor), onRim.shoulderTops(floor)))
                                .mapToObj(this::lobeAt),
                        once(faded)
                                .filter(turns -> power(inside, turns) > power(edge, turns))
                                .mapToObj(this::topInside))
                .filter(spot -> view.holds(
                        spot.turned(frameDeg).u(), spot.turned(frameDeg).v()))
                .toList();
    }

    private DoubleStream once(DoubleStream turns) {
        return turns.filter(place -> place > -step && place < 1 + step);
    }

    /** Returns the array factor on the rim, times the element's gain on a curve. */
    private Sweep sweep(double[] places, double[] factors, Curve ofGain) {
        DoubleUnaryOperator gain = turns -> {
            Spot spot = at(ofGain, turns);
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
        ToDoubleFunction<Curve> highest =
                curve -> power(curve, Solve.maximum(place -> power(curve, place), turns - step, turns + step, 36));
        return highest.applyAsDouble(inside) <= (1 + PlanePattern.ROUNDING) * highest.applyAsDouble(edge)
                ? at(edge, turns).withPower(power(edge, turns))
                : topInside(turns);
    }

    private Spot topInside(double turns) {
        return pattern.climbInward(at(inside, turns));
    }

    private double factor(double turns) {
        Spot spot = at(edge, turns);
        return pattern.quickFactor(spot.u(), spot.v());
    }

    private double power(Curve curve, double turns) {
        Spot spot = at(curve, turns);
        return pattern.quickPower(spot.u(), spot.v());
    }

    private Spot at(Curve curve, double turns) {
        return Spot.on(curve, turns).turned(-frameDeg);
    }
}
