package org.arraysynth.core.internal.measure;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.arraysynth.core.internal.Interruption;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.Vectors;
import org.arraysynth.core.internal.geometry.Elements;
import org.arraysynth.core.internal.transform.Sources;
import org.jspecify.annotations.Nullable;

/**
 * A design's elements with complex weights, centred on the origin.
 *
 * @param z the heights, or null for a flat layout
 * @param gain the element's power at (u, v), or null for an isotropic one
 */
record Weights(
        double[] x,
        double[] y,
        double @Nullable [] z,
        double[] re,
        double[] im,
        @Nullable DoubleBinaryOperator gain) {
    /** Returns the weights, the largest of magnitude 1, with lengths times {@code scale} and the phases that steer toward (u, v, w). */
    static Weights of(Elements design, double scale, double u, double v, double w) {
        double[] x = Numbers.map(Numbers.centred(design.x()), length -> scale * length);
        double[] y = Numbers.map(Numbers.centred(design.y()), length -> scale * length);
        double[] z = Numbers.map(Numbers.centred(design.z()), length -> scale * length);
        double[] amplitudes = design.amplitudes();
        double[] phases = design.phasesDeg();
        double largest = Numbers.max(Numbers.map(amplitudes, Math::abs));
        double[] re = new double[x.length];
        double[] im = new double[x.length];
        for (int n = 0; n < x.length; n++) {
            double turns = phases[n] / 360 - x[n] * u - y[n] * v - z[n] * w;
            re[n] = amplitudes[n] / largest * Trig.cosTurns(turns);
            im[n] = amplitudes[n] / largest * Trig.sinTurns(turns);
        }
        return new Weights(x, y, design.hasHeights() ? z : null, re, im, null);
    }

    /** Returns these places with a copy of other weights. */
    Weights weightedAs(Weights other) {
        return new Weights(x, y, z, other.re.clone(), other.im.clone(), gain);
    }

    double sumOfMagnitudes() {
        return IntStream.range(0, x.length)
                .mapToDouble(n -> StrictMath.hypot(re[n], im[n]))
                .sum();
    }

    double sumOfPowers() {
        return Vectors.dot(re, re, x.length) + Vectors.dot(im, im, x.length);
    }

    Weights withGain(@Nullable DoubleBinaryOperator element) {
        return new Weights(x, y, z, re, im, element);
    }

    /** Tells whether the pattern is the array factor of a flat layout, which steering merely shifts. */
    boolean isPlain() {
        return z == null && gain == null;
    }

    double heightExtent() {
        return z == null ? 0 : Numbers.extent(z);
    }

    double gainAt(double u, double v) {
        return gain == null ? 1 : gain.applyAsDouble(u, v);
    }

    /** Returns the squared array factor toward a unit vector, by its direct sum. */
    double factorPower(double u, double v, double w) {
        double a = 0;
        double b = 0;
        for (int n = 0; n < x.length; n++) {
            double turns = x[n] * u + y[n] * v + (z == null ? 0 : z[n] * w);
            double cos = Trig.cosTurns(turns);
            double sin = Trig.sinTurns(turns);
            a += re[n] * cos - im[n] * sin;
            b += re[n] * sin + im[n] * cos;
        }
        return a * a + b * b;
    }

    /** Returns the power in front of the array, element included. */
    double power(double u, double v) {
        return gainAt(u, v) * factorPower(u, v, z == null ? 0 : Math.sqrt(Math.max(0, 1 - u * u - v * v)));
    }

    double power(Spot direction) {
        return power(direction.u(), direction.v());
    }

    /** Returns the flat layout that has this one's array factor where cos θ is {@code w}. */
    Weights flattenedAt(double w) {
        Weights turned = new Weights(z == null ? new double[x.length] : z, y, null, re, im, null).steered(-w, 0);
        return new Weights(x, y, null, turned.re, turned.im, gain);
    }

    Sources sources() {
        return new Sources(x, y, re, im);
    }

    /** Returns the weights with the phases added that move the pattern by (u, v). */
    Weights steered(double u, double v) {
        double[] turnedRe = new double[x.length];
        double[] turnedIm = new double[x.length];
        for (int n = 0; n < x.length; n++) {
            double cos = Trig.cosTurns(x[n] * u + y[n] * v);
            double sin = Trig.sinTurns(x[n] * u + y[n] * v);
            turnedRe[n] = re[n] * cos + im[n] * sin;
            turnedIm[n] = im[n] * cos - re[n] * sin;
        }
        return new Weights(x, y, z, turnedRe, turnedIm, gain);
    }

    /** Returns the elements in a frame whose x axis points toward this azimuth. */
    Weights turned(double azimuthDeg) {
        if (azimuthDeg == 0) {
            return this;
        }
        double cos = Trig.cosDeg(azimuthDeg);
        double sin = Trig.sinDeg(azimuthDeg);
        double[] along = new double[x.length];
        double[] across = new double[x.length];
        Arrays.setAll(along, n -> x[n] * cos + y[n] * sin);
        Arrays.setAll(across, n -> y[n] * cos - x[n] * sin);
        return new Weights(
                Numbers.centred(along),
                Numbers.centred(across),
                z,
                re,
                im,
                gain == null ? null : (u, v) -> gainAt(u * cos - v * sin, u * sin + v * cos));
    }

    /** Returns the azimuth of the principal axis, along which the elements spread the most. */
    double longAxisDeg() {
        double meanX = Arrays.stream(x).average().orElse(0);
        double meanY = Arrays.stream(y).average().orElse(0);
        double difference = 0;
        double product = 0;
        for (int n = 0; n < x.length; n++) {
            difference += (x[n] - meanX) * (x[n] - meanX) - (y[n] - meanY) * (y[n] - meanY);
            product += (x[n] - meanX) * (y[n] - meanY);
        }
        double axisDeg = Math.toDegrees(StrictMath.atan2(2 * product, difference)) / 2;
        return axisDeg < -45 ? axisDeg + 180 : axisDeg;
    }

    Weights transposed() {
        return new Weights(y, x, z, re, im, gain == null ? null : (u, v) -> gainAt(v, u));
    }

    /** Returns the pattern along u at a fixed v. Elements of one column merge into one term. */
    LinePattern cut(double v) {
        if (z != null) {
            return new LinePattern(u -> power(u, v), Numbers.extent(x) + 4 * heightExtent());
        }
        double[] columns = Numbers.distinct(x);
        double[] sumRe = new double[columns.length];
        double[] sumIm = new double[columns.length];
        for (int n = 0; n < x.length; n++) {
            int column = Numbers.indexOf(columns, x[n]);
            double cos = Trig.cosTurns(y[n] * v);
            double sin = Trig.sinTurns(y[n] * v);
            sumRe[column] += re[n] * cos - im[n] * sin;
            sumIm[column] += re[n] * sin + im[n] * cos;
        }
        return new LinePattern(columns, sumRe, sumIm, gain == null ? null : u -> gainAt(u, v));
    }

    /** Returns the squared array factor averaged over the sphere: ΣΣ wₘ wₙ* sinc(2π rₘₙ). */
    double meanPower() {
        double sum = 0;
        for (int m = 0; m < x.length; m++) {
            Interruption.check();
            double cross = 0;
            for (int n = 0; n < m; n++) {
                double distance = Math.sqrt((x[m] - x[n]) * (x[m] - x[n])
                        + (y[m] - y[n]) * (y[m] - y[n])
                        + (z == null ? 0 : (z[m] - z[n]) * (z[m] - z[n])));
                cross += (re[m] * re[n] + im[m] * im[n]) * Trig.sinTurns(distance) / distance;
            }
            sum += re[m] * re[m] + im[m] * im[m] + cross / Math.PI;
        }
        return sum;
    }
}
