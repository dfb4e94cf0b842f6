package org.arraysynth.core.internal.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.transform.Sources;

/** A design as the inner packages see it. The arrays are shared, and never changed. */
public record Elements(double[] x, double[] y, double[] amplitudes, double[] phasesDeg, double[] z, Intent intent) {
    /** Makes a flat layout. */
    public Elements(double[] x, double[] y, double[] amplitudes, double[] phasesDeg) {
        this(x, y, amplitudes, phasesDeg, new double[x.length], Intent.UNKNOWN);
    }

    public Elements with(Intent other) {
        return new Elements(x, y, amplitudes, phasesDeg, z, other);
    }

    /** Returns these positions with the weights of some sources, of which the largest becomes 1. */
    public Elements weightedAs(Sources sources) {
        Elements polar = of(sources);
        return new Elements(x, y, polar.amplitudes, polar.phasesDeg, z, intent);
    }

    public boolean hasHeights() {
        return Numbers.extent(z) > 0;
    }

    /** Returns elements that are fed in phase. */
    public static Elements of(double[] x, double[] y, double[] amplitudes) {
        return new Elements(x, y, amplitudes, new double[x.length]);
    }

    /** Returns sources as elements, with a largest amplitude of 1. */
    public static Elements of(Sources sources) {
        double[] magnitudes = IntStream.range(0, sources.count)
                .mapToDouble(n -> StrictMath.hypot(sources.re[n], sources.im[n]))
                .toArray();
        double largest = Numbers.max(magnitudes);
        return new Elements(
                sources.x,
                sources.y,
                Numbers.map(magnitudes, magnitude -> magnitude / largest),
                IntStream.range(0, sources.count)
                        .mapToDouble(n -> Math.toDegrees(StrictMath.atan2(sources.im[n], sources.re[n])))
                        .toArray());
    }

    public int size() {
        return x.length;
    }

    public boolean leavesTheXAxis() {
        return Arrays.stream(y).anyMatch(value -> value != 0);
    }

    /** Tells whether every element is fed in the same phase, which puts the peak where the beam is steered. */
    public boolean inPhase() {
        return Numbers.min(amplitudes) >= 0 && Numbers.extent(phasesDeg) == 0;
    }

    /** Returns the longer of the spans in x and y. */
    public double extent() {
        return Math.max(Numbers.extent(x), Numbers.extent(y));
    }

    /** Returns the elements centred on the origin, with complex weights of which the largest has magnitude 1. */
    public Sources sources() {
        double largest = Numbers.max(Numbers.map(amplitudes, Math::abs));
        return new Sources(
                Numbers.centred(x),
                Numbers.centred(y),
                IntStream.range(0, size())
                        .mapToDouble(n -> amplitudes[n] / largest * Trig.cosDeg(phasesDeg[n]))
                        .toArray(),
                IntStream.range(0, size())
                        .mapToDouble(n -> amplitudes[n] / largest * Trig.sinDeg(phasesDeg[n]))
                        .toArray());
    }
}
