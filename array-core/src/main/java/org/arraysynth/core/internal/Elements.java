package org.arraysynth.core.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Positions in wavelengths, each with a complex weight. A gradient has the same shape: a derivative for each number. Searches refill
 * the arrays in place. A method that returns elements shares with them the arrays that it does not change.
 */
public final class Elements {
    /** Phases that differ by so many radians are equal, as those of a design that was printed to six decimals do. */
    private static final double IN_PHASE = 2e-5;

    public final int count;
    public final double[] x;
    public final double[] y;
    public final double[] z;
    public final double[] re;
    public final double[] im;

    public Elements(int count) {
        this(new double[count], new double[count], new double[count], new double[count]);
    }

    /** Makes a flat layout. */
    public Elements(double[] x, double[] y, double[] re, double[] im) {
        this(x, y, new double[x.length], re, im);
    }

    public Elements(double[] x, double[] y, double[] z, double[] re, double[] im) {
        count = x.length;
        this.x = x;
        this.y = y;
        this.z = z;
        this.re = re;
        this.im = im;
    }

    /** Returns elements on the x axis that are fed in phase. */
    public static Elements line(double[] x, double[] amplitudes) {
        return new Elements(x, new double[x.length], amplitudes, new double[x.length]);
    }

    public double[] amplitudes() {
        return each(n -> im[n] == 0 ? Math.abs(re[n]) : StrictMath.hypot(re[n], im[n]));
    }

    public double[] phasesDeg() {
        return each(n -> re[n] == 0 && im[n] == 0 ? 0 : Math.toDegrees(StrictMath.atan2(im[n], re[n])));
    }

    /** Returns Σ|w|². */
    public double fedPower() {
        return Vectors.dot(re, re, count) + Vectors.dot(im, im, count);
    }

    /** Tells whether all weights have one phase. That puts the peak where the beam is steered. */
    public boolean isInPhase() {
        double sumRe = Arrays.stream(re).sum();
        double sumIm = Arrays.stream(im).sum();
        return (sumRe != 0 || sumIm != 0)
                && IntStream.range(0, count)
                        .allMatch(n ->
                                Math.abs(im[n] * sumRe - re[n] * sumIm) <= IN_PHASE * (re[n] * sumRe + im[n] * sumIm));
    }

    public boolean hasHeights() {
        return Numbers.extent(z) > 0;
    }

    public boolean leavesTheXAxis() {
        return Arrays.stream(y).anyMatch(value -> value != 0);
    }

    /** Returns the longer of the spans in x and y. */
    public double extent() {
        return Math.max(Numbers.extent(x), Numbers.extent(y));
    }

    /** Returns the elements with the middle of their bounding box at the origin. */
    public Elements centred() {
        return new Elements(Numbers.centred(x), Numbers.centred(y), Numbers.centred(z), re, im);
    }

    /** Returns the elements with a largest amplitude of 1. */
    public Elements normalised() {
        double largest = Math.max(Double.MIN_NORMAL, Numbers.max(amplitudes()));
        return new Elements(x, y, z, each(n -> re[n] / largest), each(n -> im[n] / largest));
    }

    /** Returns the elements at this many times the frequency, which multiplies every length. */
    public Elements scaled(double factor) {
        return new Elements(each(n -> factor * x[n]), each(n -> factor * y[n]), each(n -> factor * z[n]), re, im);
    }

    /** Returns these positions with a copy of other weights. */
    public Elements weightedAs(Elements other) {
        return new Elements(x, y, z, other.re.clone(), other.im.clone());
    }

    /** Returns a copy with the phases added that send a beam toward (u, v, w). */
    public Elements steered(double u, double v, double w) {
        Elements steered = weightedAs(this);
        for (int n = 0; n < count && (u != 0 || v != 0 || w != 0); n++) {
            double turns = -(x[n] * u + y[n] * v + z[n] * w);
            steered.multiply(n, Trig.cosTurns(turns), Trig.sinTurns(turns));
        }
        return steered;
    }

    /** Returns the centred elements in a frame whose x axis points toward this azimuth. */
    public Elements turned(double azimuthDeg) {
        double cos = Trig.cosDeg(azimuthDeg);
        double sin = Trig.sinDeg(azimuthDeg);
        return new Elements(each(n -> x[n] * cos + y[n] * sin), each(n -> y[n] * cos - x[n] * sin), z, re, im)
                .centred();
    }

    /** Returns the elements of some indices, in their order. An index of −1 gives a silent element at the origin. */
    public Elements select(int[] indices) {
        UnaryOperator<double[]> pick = values ->
                Arrays.stream(indices).mapToDouble(n -> n < 0 ? 0 : values[n]).toArray();
        return new Elements(pick.apply(x), pick.apply(y), pick.apply(z), pick.apply(re), pick.apply(im));
    }

    /** Returns the index of the element that is nearest to a place, seen from above. */
    public int nearest(double atX, double atY) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int n = 0; n < count; n++) {
            double squared = (x[n] - atX) * (x[n] - atX) + (y[n] - atY) * (y[n] - atY);
            if (squared < least) {
                least = squared;
                nearest = n;
            }
        }
        return nearest;
    }

    /** Multiplies one weight, in place. */
    public void multiply(int n, double byRe, double byIm) {
        double before = re[n];
        re[n] = before * byRe - im[n] * byIm;
        im[n] = before * byIm + im[n] * byRe;
    }

    public void clear() {
        List.of(x, y, z, re, im).forEach(values -> Arrays.fill(values, 0));
    }

    public void add(double factor, Elements other) {
        Vectors.addScaled(x, factor, other.x, count);
        Vectors.addScaled(y, factor, other.y, count);
        Vectors.addScaled(z, factor, other.z, count);
        Vectors.addScaled(re, factor, other.re, count);
        Vectors.addScaled(im, factor, other.im, count);
    }

    /** Returns the real and imaginary parts of the array factor Σ weight · exp(j2π(xu + yv + zw)). The transforms are tested against this. */
    public double[] factor(double u, double v, double w) {
        double sumRe = 0;
        double sumIm = 0;
        for (int n = 0; n < count; n++) {
            double turns = x[n] * u + y[n] * v + z[n] * w;
            double cos = Trig.cosTurns(turns);
            double sin = Trig.sinTurns(turns);
            sumRe += re[n] * cos - im[n] * sin;
            sumIm += re[n] * sin + im[n] * cos;
        }
        return new double[] {sumRe, sumIm};
    }

    /** Adds the gradient of Re(seed · factor) in one direction, for a flat layout. */
    public void addGradient(double u, double v, double seedRe, double seedIm, Elements gradient) {
        for (int n = 0; n < count; n++) {
            double turns = x[n] * u + y[n] * v;
            double cos = Trig.cosTurns(turns);
            double sin = Trig.sinTurns(turns);
            double termRe = seedRe * cos - seedIm * sin;
            double termIm = seedRe * sin + seedIm * cos;
            double turning = -2 * Math.PI * (re[n] * termIm + im[n] * termRe);
            gradient.x[n] += u * turning;
            gradient.y[n] += v * turning;
            gradient.re[n] += termRe;
            gradient.im[n] -= termIm;
        }
    }

    /** Returns the squared magnitude of the {@link #factor}. */
    public double power(double u, double v, double w) {
        double[] factor = factor(u, v, w);
        return factor[0] * factor[0] + factor[1] * factor[1];
    }

    /** Returns the field of a flat layout in phase, relative to that at broadside. */
    public double level(double u, double v) {
        double total = 0;
        for (double amplitude : re) {
            total += amplitude;
        }
        return Math.sqrt(power(u, v, 0)) / total;
    }

    private double[] each(IntToDoubleFunction value) {
        double[] values = new double[count];
        Arrays.setAll(values, value);
        return values;
    }
}
