package org.arraysynth.legendre;

import java.util.Arrays;
import org.arraysynth.core.Design;
import org.arraysynth.core.DesiredPattern;
import org.arraysynth.core.InputException;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;

/**
 * The paper's transform and solves, on M samples of a desired pattern at u = m / (M − 1).
 *
 * <pre>{@code
 * LegendreMethod method = LegendreMethod.withSamples(107);
 * Design design = method.positions(new double[] {1, 1, 1, 1, 1, 1, 1}, 0.5, 0.345, 0.345, method.pencil(13));
 * }</pre>
 *
 * <p>Arrays are symmetric about the origin. M must exceed the aperture plus two gaps, in wavelengths, and is best at
 * twice that or more.
 */
public final class LegendreMethod {
    /** Where between two elements eq. 6 is imposed. At this zero of the Hurwitz ζ(½, κ) the sum is unbiased. */
    private static final double COLLOCATION = 0.3027;

    private final int samples;

    private LegendreMethod(int samples) {
        this.samples = samples;
    }

    /** Returns the method for M samples. */
    public static LegendreMethod withSamples(int samples) {
        InputException.requireIn("samples", samples, 3, 1_000_000);
        return new LegendreMethod(samples);
    }

    /** Returns the pattern that is 1 for the first {@code width} samples and 0 after, on both axes. */
    public DesiredPattern pencil(double width) {
        return new Pencil(InputException.requireIn("pencil_width", width, 1e-3, 1_000_000), samples - 1);
    }

    /** Returns the Legendre transform F of eq. 4 at a length in wavelengths. */
    public double transform(DesiredPattern pattern, double length) {
        double[] weighted = weightedSamples(pattern);
        return transform(weighted, halfSine(length), new double[weighted.length]);
    }

    /**
     * Returns the elements with the currents that approximate a pattern (eqs. 6 and 7), scaled to a largest magnitude of 1.
     *
     * @param halfPositions the positions from the centre outward, beginning with 0 if there is a centre element
     */
    public Design currents(double[] halfPositions, DesiredPattern pattern) {
        double[] weighted = weightedSamples(pattern);
        double[] scratch = new double[weighted.length];
        double[] sines = collocationSines(halfPositions);
        double[] coefficients = Numbers.map(sines, sine -> transform(weighted, sine, scratch));
        substituteForward(triangle(halfPositions, sines), coefficients);
        coefficients[0] *= halfPositions[0] == 0 ? 2 : 1;
        return Design.linear(mirrored(halfPositions, halfPositions, -1))
                .withAmplitudes(normalised(mirrored(halfPositions, coefficients, 1)));
    }

    /**
     * Returns the grid with the currents that approximate a pattern, separable or not (eqs. 9 to 13). It solves
     * L<sub>x</sub> C L<sub>y</sub><sup>T</sup> = F in full; eq. 13 as printed leaves out the terms of the current row and column.
     */
    public Design currents(double[] halfColumns, double[] halfRows, DesiredPattern pattern) {
        double[] sinesX = collocationSines(halfColumns);
        double[] sinesY = collocationSines(halfRows);
        double[][] triangleX = triangle(halfColumns, sinesX);
        double[][] triangleY = triangle(halfRows, sinesY);
        double[][] solvedX = transformedAlongU(pattern, sinesX);
        double[][] coefficients = new double[halfColumns.length][];
        double[][] legendreY = legendreRows(sinesY, solvedX.length);
        for (double[] row : solvedX) {
            substituteForward(triangleX, row);
        }
        for (int p = 0; p < halfColumns.length; p++) {
            int column = p;
            double[] alongV =
                    Arrays.stream(solvedX).mapToDouble(row -> row[column]).toArray();
            coefficients[p] = Arrays.stream(legendreY)
                    .mapToDouble(row -> dot(row, alongV))
                    .toArray();
            substituteForward(triangleY, coefficients[p]);
        }
        Design grid = Design.grid(mirrored(halfColumns, halfColumns, -1), mirrored(halfRows, halfRows, -1));
        double[] x = grid.x();
        double[] y = grid.y();
        double[] amplitudes = new double[x.length];
        Arrays.setAll(
                amplitudes,
                n -> coefficients[Arrays.binarySearch(halfColumns, Math.abs(x[n]))][
                                Arrays.binarySearch(halfRows, Math.abs(y[n]))]
                        * (x[n] == 0 ? 2 : 1)
                        * (y[n] == 0 ? 2 : 1));
        return grid.withAmplitudes(normalised(amplitudes));
    }

    /**
     * Places elements of given amplitudes, one by one from the centre outward, so that each satisfies eq. 6 or keeps the
     * least gap. The paper uses this step without stating it; this is a reconstruction.
     *
     * @param amplitudes every element's amplitude in order of position; they must mirror
     * @param delta the space broadening factor Δ: every gap lies in [minSpacing, minSpacing + Δ]
     * @param offset how far outside the innermost element the currents are scaled to the pattern
     */
    public Design positions(
            double[] amplitudes, double minSpacing, double delta, double offset, DesiredPattern pattern) {
        if (amplitudes.length < 2
                || Numbers.min(amplitudes) < 0
                || !Numbers.mirrored(amplitudes, 1e-9 * Numbers.max(amplitudes))) {
            throw new InputException(
                    "amplitudes",
                    "amplitudes must be two or more values that mirror about the centre, none of them negative");
        }
        InputException.requireIn("min_spacing", minSpacing, 1e-3, 1e6);
        InputException.requireIn("delta", delta, 0, 1e6);
        InputException.requireIn("offset", offset, 1e-6, 1e6);
        boolean hasCentre = amplitudes.length % 2 == 1;
        double[] half = Arrays.copyOfRange(amplitudes, amplitudes.length / 2, amplitudes.length);
        double[] weighted = weightedSamples(pattern);
        double[] scratch = new double[weighted.length];
        double[] positions = new double[half.length];
        // With h = sin²(s · length / 2), eq. 5 is f(a, d) = 1 / √(h(a) − h(d)).
        double[] h = new double[half.length];
        positions[0] = hasCentre ? 0 : minSpacing / 2;
        h[0] = square(halfSine(positions[0]));
        double first = halfSine(positions[0] + offset);
        double innermost = transform(weighted, first, scratch) * Math.sqrt(first * first - h[0]);
        double scale = innermost / Math.max(half[0], 1e-9 * Numbers.max(half)) * (hasCentre ? 2 : 1);
        double[] c = Numbers.map(half, amplitude -> amplitude * scale);
        c[0] = innermost;
        for (int p = 1; p < half.length; p++) {
            double nearest = positions[p - 1] + minSpacing;
            double sine = halfSine(nearest + delta);
            double residual = withoutInnerElements(transform(weighted, sine, scratch), sine, c, h, p);
            // Only the residual's size counts: it turns negative toward the edge, and its growth widens the outer gaps.
            double solved = sine * sine - square(c[p] / residual);
            double least = square(halfSine(nearest));
            h[p] = solved > least ? solved : least;
            positions[p] = solved > least ? StrictMath.asin(Math.sqrt(solved)) * (samples - 1) / Math.PI : nearest;
        }
        return Design.linear(mirrored(positions, positions, -1)).withAmplitudes(mirrored(positions, half, 1));
    }

    private static double withoutInnerElements(double transform, double sine, double[] c, double[] h, int count) {
        double residual = transform;
        for (int n = 0; n < count; n++) {
            residual -= c[n] / Math.sqrt(sine * sine - h[n]);
        }
        return residual;
    }

    /** Completes the values of a half-array, centre first, with {@code sign} on the mirrored side. */
    private static double[] mirrored(double[] halfPositions, double[] values, int sign) {
        int pairs = halfPositions[0] == 0 ? values.length - 1 : values.length;
        double[] whole = new double[pairs + values.length];
        Arrays.setAll(whole, n -> n < pairs ? sign * values[values.length - 1 - n] : values[n - pairs]);
        return whole;
    }

    private record Pencil(double width, int intervals) implements DesiredPattern {
        @Override
        public double field(double u, double v) {
            return Numbers.clamp(width - u * intervals, 0, 1) * Numbers.clamp(Math.max(1, width) - v * intervals, 0, 1);
        }
    }

    /** Returns the number of samples that can be non-zero. */
    private int support(DesiredPattern pattern) {
        return pattern instanceof Pencil pencil && pencil.intervals == samples - 1
                ? Math.min(samples, (int) Math.ceil(pencil.width))
                : samples;
    }

    private double[] weightedSamples(DesiredPattern pattern) {
        return weightedSamples(pattern, 0);
    }

    /** Returns ε(m) · ε(row) · E(u(m), v(row)). */
    private double[] weightedSamples(DesiredPattern pattern, int row) {
        double[] weighted = new double[support(pattern)];
        for (int m = 0; m < weighted.length; m++) {
            double field = pattern.field((double) m / (samples - 1), (double) row / (samples - 1));
            if (!Double.isFinite(field)) {
                throw new InputException(
                        "pattern",
                        "the desired pattern is " + field + " at u = " + Numbers.text((double) m / (samples - 1))
                                + "; it must be finite from 0 to 1");
            }
            weighted[m] = (m == 0 ? 1 : 2) * (row == 0 ? 1 : 2) * field;
        }
        return weighted;
    }

    private double[][] transformedAlongU(DesiredPattern pattern, double[] sines) {
        double[][] legendre = legendreRows(sines, support(pattern));
        double[][] rows = new double[support(pattern)][];
        for (int m = 0; m < rows.length; m++) {
            double[] weighted = weightedSamples(pattern, m);
            rows[m] = Arrays.stream(legendre)
                    .mapToDouble(row -> dot(row, weighted))
                    .toArray();
        }
        return rows;
    }

    private static double[][] legendreRows(double[] sines, int count) {
        double[][] rows = new double[sines.length][count];
        for (int p = 0; p < sines.length; p++) {
            LegendreFunctions.fill(sines[p], Math.sqrt(1 - sines[p] * sines[p]), rows[p]);
        }
        return rows;
    }

    private static double transform(double[] weighted, double sine, double[] scratch) {
        LegendreFunctions.fill(sine, Math.sqrt(1 - sine * sine), scratch);
        return dot(weighted, scratch);
    }

    /** Returns sin(α/2), where α = 2π · length / (M − 1). */
    private double halfSine(double length) {
        if (!(length >= 0 && 2 * length < samples - 1)) {
            throw new InputException(
                    "samples",
                    "samples is " + samples + ", too few for a half-array " + Numbers.text(length)
                            + " wavelengths long; make it at least " + (long) (4 * length + 2));
        }
        return Trig.sinTurns(length / (2 * (samples - 1)));
    }

    private double[] collocationSines(double[] half) {
        int last = half.length - 1;
        double[] sines = new double[half.length];
        for (int p = 0; p <= last; p++) {
            double gap = p < last ? half[p + 1] - half[p] : p > 0 ? half[p] - half[p - 1] : 2 * half[0];
            if (!(gap > 0 && half[0] >= 0)) {
                throw new InputException(
                        "half positions must ascend from 0 or more, and these are " + Arrays.toString(half));
            }
            sines[p] = halfSine(half[p] + COLLOCATION * gap);
        }
        return sines;
    }

    private double[][] triangle(double[] half, double[] sines) {
        double[] h = Numbers.map(half, position -> square(halfSine(position)));
        double[][] rows = new double[half.length][];
        Arrays.setAll(rows, p -> Numbers.map(Arrays.copyOf(h, p + 1), own -> 1 / Math.sqrt(sines[p] * sines[p] - own)));
        return rows;
    }

    private static void substituteForward(double[][] triangle, double[] values) {
        for (int p = 0; p < values.length; p++) {
            for (int n = 0; n < p; n++) {
                values[p] -= triangle[p][n] * values[n];
            }
            values[p] /= triangle[p][p];
        }
    }

    private static double[] normalised(double[] amplitudes) {
        double largest = Numbers.max(Numbers.map(amplitudes, Math::abs));
        if (largest == 0) {
            throw new InputException(
                    "pattern", "the desired pattern is zero at every sample; widen it or raise samples");
        }
        return Numbers.map(amplitudes, amplitude -> amplitude / largest);
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private static double square(double value) {
        return value * value;
    }
}
