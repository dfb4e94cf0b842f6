package org.arraysynth.core.internal.feed;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.arraysynth.core.internal.Elements;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;

/**
 * Free phases on amplitudes that are fixed or have a floor. The amplitudes' coordinates come first, and then a phase for each place.
 * A phase is periodic, so it is not clamped.
 */
record PolarFeed(TaperFeed amplitudes, int places) implements Feed {
    /** The turns across the box. Encoding uses the middle one, so that no search meets an edge where the phase has none. */
    private static final double TURNS = 2;

    @Override
    public int dimension() {
        return amplitudes.dimension() + places;
    }

    @Override
    public void weigh(double[] point, boolean clamped, Elements into) {
        amplitudes.weigh(point, clamped, into);
        Arrays.fill(into.im, 0);
        turn(point, 1, into);
    }

    @Override
    public double[] pullBack(double[] point, Elements byWeights) {
        Elements sizes = new Elements(places);
        amplitudes.weigh(point, false, sizes);
        // Turned back, a derivative's real part is that in the amplitude, and its imaginary part that across it.
        Elements turned = byWeights.weightedAs(byWeights);
        turn(point, -1, turned);
        double[] gradient = amplitudes.pullBack(point, turned);
        for (int n = 0, first = amplitudes.dimension(); n < places; n++) {
            gradient[first + n] = 2 * Math.PI * TURNS * sizes.re[n] * turned.im[n];
        }
        return gradient;
    }

    @Override
    public double[] encode(Elements given, IntPredicate used) {
        return DoubleStream.concat(
                        Arrays.stream(amplitudes.encode(given, used)),
                        Arrays.stream(given.phasesDeg()).map(phaseDeg -> 0.5 + phaseDeg / (360 * TURNS)))
                .toArray();
    }

    @Override
    public Optional<String> violation(Elements given, IntPredicate used) {
        return amplitudes.amplitudeViolation(given, used);
    }

    @Override
    public double stiffness(int coordinate) {
        return coordinate < amplitudes.dimension() ? 1 : 0;
    }

    @Override
    public double weightPerUnit(int coordinate) {
        return coordinate < amplitudes.dimension() ? amplitudes.weightPerUnit(coordinate) : 2 * Math.PI * TURNS;
    }

    @Override
    public String words() {
        return amplitudes.words() + ", free phases";
    }

    private void turn(double[] point, int sign, Elements weights) {
        for (int n = 0, first = amplitudes.dimension(); n < places; n++) {
            double coordinate = point[first + n];
            double turns = sign * TURNS * ((Double.isFinite(coordinate) ? coordinate : Numbers.unit(coordinate)) - 0.5);
            weights.multiply(n, Trig.cosTurns(turns), Trig.sinTurns(turns));
        }
    }
}
