package org.arraysynth.core.internal;

import java.util.Arrays;
import java.util.List;
import org.arraysynth.core.Amplitudes;
import org.arraysynth.core.Problem;
import org.arraysynth.core.internal.kernel.Terms;

/** One axis of a problem, and its stretch of the encoding: {@code gapVariables} gaps, then any free amplitudes. */
public final class Axis {
    private final Problem problem;
    private final int count;
    private final int start;
    private final int gapCount;
    private final boolean centreGap;
    private final double minGap;
    private final double gapRange;
    private final double widest;
    private final int gapVariables;
    private final int amplitudeVariables;
    private final double[] fixedAmplitudes;

    /** Σ multiplicity · coordinate at the fixed aperture; NaN if the aperture is free or the gaps cannot move. */
    private final double gapTotal;

    private Axis(Problem problem, int index, int start) {
        this.problem = problem;
        this.start = start;
        count = problem.counts().get(index);
        gapCount = problem.symmetric() ? count / 2 : count - 1;
        centreGap = problem.symmetric() && count % 2 == 0;
        double least = problem.minSpacing();
        double range = problem.maxSpacing() - least;
        widest = problem.aperture(index).orElse((count - 1) * problem.maxSpacing());
        double slack = widest - (count - 1) * least;
        boolean fixed = problem.aperture(index).isPresent();
        if (fixed) {
            range = Math.min(range, problem.symmetric() && !centreGap ? slack / 2 : slack);
            if (gapCount == 1 || slack < 1e-9 || slack > (count - 1) * range - 1e-9) {
                least = widest / (count - 1);
                range = 0;
            }
        }
        minGap = least;
        gapRange = range;
        gapVariables = range > 0 ? gapCount : 0;
        gapTotal = fixed && range > 0 ? slack / range : Double.NaN;
        int listed = problem.symmetric() ? (count + 1) / 2 : count;
        amplitudeVariables = problem.amplitudes() == Amplitudes.FREE && problem.minAmplitude() < 1 ? listed : 0;
        fixedAmplitudes = Arrays.copyOfRange(problem.prescribedAmplitudes(index), count - listed, count);
    }

    public static List<Axis> of(Problem problem) {
        Axis first = new Axis(problem, 0, 0);
        return problem.isPlanar() ? List.of(first, new Axis(problem, 1, first.end())) : List.of(first);
    }

    public static void requireDimension(double[] point, int dimension) {
        if (point.length != dimension) {
            throw new IllegalArgumentException(
                    "the point has " + point.length + " coordinates and the encoding has " + dimension);
        }
    }

    public Problem problem() {
        return problem;
    }

    public int count() {
        return count;
    }

    /** Returns the index of this axis's first coordinate in a point. */
    public int start() {
        return start;
    }

    public int end() {
        return start + variables();
    }

    /** Returns the number of this axis's coordinates. */
    public int variables() {
        return gapVariables + amplitudeVariables;
    }

    public int gapVariables() {
        return gapVariables;
    }

    public int amplitudeVariables() {
        return amplitudeVariables;
    }

    public double minGap() {
        return minGap;
    }

    /** Returns the wavelengths that a gap gains as its coordinate goes from 0 to 1. */
    public double gapRange() {
        return gapRange;
    }

    /** Returns the longest aperture allowed. */
    public double widest() {
        return widest;
    }

    /** Tells whether the gaps can move but must keep their sum. */
    public boolean keepsAperture() {
        return !Double.isNaN(gapTotal);
    }

    /** Returns how many gaps of the array a coordinate stands for. */
    public int multiplicity(int gap) {
        return !problem.symmetric() || (centreGap && gap == 0) ? 1 : 2;
    }

    /** Tells whether the other axis has the same limits, so that a layout of one serves both. */
    public boolean sameLimitsAs(Axis other) {
        return count == other.count && widest == other.widest && Arrays.equals(fixedAmplitudes, other.fixedAmplitudes);
    }

    /** Returns empty working storage for {@link #decode}. */
    public Terms newTerms() {
        return new Terms(
                problem.symmetric() ? count / 2 : count, problem.symmetric(), problem.symmetric() && !centreGap);
    }

    /** Rescales the gap coordinates in place so that they fill a fixed aperture as they stand. */
    public void fitAperture(double[] point) {
        double scale = scale(point);
        double shift = shift(point, scale);
        for (int i = start; i < start + gapVariables; i++) {
            point[i] = shift + scale * unit(point[i]);
        }
    }

    /** Fills {@code terms} with the layout at a point, without allocating. */
    public void decode(double[] point, Terms terms) {
        double scale = scale(point);
        double base = minGap + gapRange * shift(point, scale);
        double range = gapRange * scale;
        double[] positions = terms.positions;
        int first = terms.symmetric ? 0 : 1;
        double position = 0;
        for (int i = 0; i < gapCount; i++) {
            double gap = gapVariables == 0 ? base : base + range * unit(point[start + i]);
            position += centreGap && i == 0 ? gap / 2 : gap;
            positions[first + i] = position;
        }
        terms.aperture = terms.symmetric ? 2 * position : position;
        if (!terms.symmetric) {
            positions[0] = 0;
            for (int n = 0; n < count; n++) {
                positions[n] -= position / 2;
            }
        }
        if (amplitudeVariables > 0 || terms.totalAmplitude == 0) {
            terms.feed(amplitudes(point, terms.amplitudes));
        }
    }

    /** Returns the elements at a point. Free amplitudes are scaled so that the largest is 1. */
    public Line line(double[] point) {
        Terms terms = newTerms();
        decode(point, terms);
        double largest = amplitudeVariables > 0 ? Numbers.max(terms.amplitudes) : 1;
        double[] amplitudes = Numbers.map(terms.amplitudes, value -> value / largest);
        double[] positions = new double[amplitudes.length];
        System.arraycopy(terms.positions, 0, positions, positions.length - terms.count, terms.count);
        return terms.symmetric ? Line.mirror(positions, amplitudes) : new Line(positions, amplitudes);
    }

    /** Writes the coordinates of a line into this axis's stretch of {@code point}. */
    public void encode(Line line, double[] point) {
        double[] gaps = line.gaps();
        for (int i = 0; i < gapVariables; i++) {
            point[start + i] = unit((listed(gaps, gapCount, i) - minGap) / gapRange);
        }
        if (keepsAperture()) {
            spreadOverBox(point);
        }
        double largest = Numbers.max(line.amplitudes());
        double floor = problem.minAmplitude();
        for (int i = 0; i < amplitudeVariables; i++) {
            double amplitude = largest > 0 ? listed(line.amplitudes(), amplitudeVariables, i) / largest : 1;
            point[start + gapVariables + i] = unit((amplitude - floor) / (1 - floor));
        }
    }

    private double listed(double[] values, int listedCount, int i) {
        return problem.symmetric()
                ? (values[values.length - listedCount + i] + values[listedCount - 1 - i]) / 2
                : values[i];
    }

    // Decoding scales surplus away, so enlarging changes no design. It puts a seed on the scale of random points.
    private void spreadOverBox(double[] point) {
        fitAperture(point);
        double largest = Numbers.max(Arrays.copyOfRange(point, start, start + gapVariables));
        double factor = Math.max(1, Math.min(1 / largest, 0.5 * (count - 1) / gapTotal));
        for (int i = start; i < start + gapVariables; i++) {
            point[i] = unit(point[i] * factor);
        }
    }

    private double[] amplitudes(double[] point, double[] into) {
        double floor = problem.minAmplitude();
        double sum = 0;
        for (int i = 0; i < into.length; i++) {
            into[i] = amplitudeVariables == 0
                    ? fixedAmplitudes[i]
                    : floor + (1 - floor) * unit(point[start + gapVariables + i]);
            sum += into[i];
        }
        if (sum < 1e-100) {
            Arrays.fill(into, 1); // the corner where nothing radiates still needs a design
        }
        return into;
    }

    // Too long an array shrinks toward the least gaps, and too short a one grows toward the largest.
    private double scale(double[] point) {
        if (!keepsAperture()) {
            return 1;
        }
        double sum = gapSum(point);
        return sum >= gapTotal ? gapTotal / sum : (count - 1 - gapTotal) / (count - 1 - sum);
    }

    private double shift(double[] point, double scale) {
        return keepsAperture() && gapSum(point) < gapTotal ? 1 - scale : 0;
    }

    private double gapSum(double[] point) {
        double sum = 0;
        for (int i = 0; i < gapVariables; i++) {
            sum += multiplicity(i) * unit(point[start + i]);
        }
        return sum;
    }

    private static double unit(double coordinate) {
        if (coordinate >= 0 && coordinate <= 1) {
            return coordinate;
        }
        if (Double.isNaN(coordinate)) {
            throw new IllegalArgumentException("the point holds NaN; coordinates must lie from 0 to 1");
        }
        return coordinate < 0 ? 0 : 1;
    }
}
