package org.arraysynth.minimax.internal;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arraysynth.core.Design;
import org.arraysynth.core.EncodedAxis;
import org.arraysynth.core.Encoding;
import org.arraysynth.core.Problem;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.StableRandom;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.model.Feature;

/** Fresh layouts of a line or a grid, or only the weights where the positions are fixed. */
final class AxisLayouts implements FreshLayouts {
    enum Shape {
        /** The density is the best for the beam. */
        TAPERED,
        /** The gaps widen toward the ends, as they do in any low side lobe array. This takes far less time to make. */
        WIDENING,
        /** The same with each gap changed at random, which breaks up the lobes of wide gaps. */
        ROUGH,
        /** A core of nearly equal gaps has a few outliers at each end, which suits a grating lobe just out of view. */
        OUTLIERS,
        /** The gaps are equal, and stay so while the weights settle. */
        EQUAL
    }

    /** From this count on, the density alone sets the near lobes, and a descent cannot change it. */
    private static final int LONG_COUNT = 300;

    private static final List<Shape> ALL_SHAPES = List.of(Shape.values());

    private final Problem problem;
    private final Encoding encoding;
    private final List<EncodedAxis> axes;
    private final List<Shape> shapes;

    AxisLayouts(Problem problem, Encoding encoding) {
        this.problem = problem;
        this.encoding = encoding;
        axes = encoding.axes();
        boolean moves = axes.stream().anyMatch(axis -> axis.gaps() > 0);
        boolean fed = IntStream.range(0, encoding.dimension()).anyMatch(i -> encoding.weightPerUnit(i) > 0);
        shapes = !moves
                ? List.of(Shape.EQUAL)
                : fed
                        ? List.of(Shape.TAPERED, Shape.EQUAL, Shape.ROUGH, Shape.EQUAL)
                        : isLong()
                                ? List.of(Shape.TAPERED)
                                : List.of(Shape.TAPERED, Shape.OUTLIERS, Shape.ROUGH, Shape.TAPERED, Shape.OUTLIERS);
    }

    @Override
    public Design typical() {
        return encoding.decode(point(Shape.WIDENING, 0.5, new StableRandom(0)));
    }

    @Override
    public int shape(int index) {
        return ALL_SHAPES.indexOf(shapes.get(index % shapes.size()));
    }

    @Override
    public Start make(int index, double scale, RandomGenerator random) {
        Shape shape = ALL_SHAPES.get(index);
        Start plain = new Start(
                point(shape, scale, random), shape == Shape.EQUAL ? Restraint.ofPositions(encoding) : Restraint.NONE);
        // A descent would keep an asymmetric line symmetric if it began so.
        Start shaken = new Positions(problem).shaken(plain, random.nextDouble(0.4), random);
        return problem.features().contains(Feature.FREE_PHASES)
                ? new Start(
                        encoding.encode(ShapedStart.weighted(encoding.decode(shaken.point()), problem, random)),
                        plain.restraint())
                : shaken;
    }

    /** Returns a point with any free amplitudes of an axis falling toward its ends. */
    double[] point(Shape shape, double scale, RandomGenerator random) {
        double[] point = Numbers.filled(encoding.dimension(), 0.5);
        for (int index = 0; index < axes.size(); index++) {
            EncodedAxis axis = axes.get(index);
            axis.encode(
                    axis.gaps() == 0 ? axis.positions(point) : places(index, shape, scale, random),
                    axis.amplitudes() == 0
                            ? Numbers.filled(axis.count(), 1)
                            : Numbers.map(Numbers.spaced(-0.5, 0.5, axis.count()), t -> 0.65 + 0.35 * Trig.cosTurns(t)),
                    point);
        }
        return point;
    }

    /** Where a fixed aperture is longer than suits the goal, the layout is a dense core and the few remote elements that reach the ends. */
    private double[] places(int index, Shape shape, double scale, RandomGenerator random) {
        EncodedAxis axis = axes.get(index);
        double length = length(index, shape, scale);
        double spare = axis.keepsAperture() ? axis.maxAperture() - length : 0;
        if (spare < 0.05 * length) {
            return core(axis, axis.count(), length + spare, shape, random);
        }
        // Nothing cancels a remote element's ripple, so one may be better than two. At the right distance, though, it
        // narrows the beam.
        double before = problem.symmetric() ? spare / 2 : spare * Math.max(0, random.nextDouble(-0.25, 0.5));
        double[] left = remote(axis, before, random);
        double[] right = problem.symmetric() ? left : remote(axis, spare - before, random);
        int count = axis.count() - left.length - right.length;
        if (count < 0.75 * axis.count()) {
            return core(axis, axis.count(), length + spare, shape, random);
        }
        return Stream.of(
                        Numbers.map(left, distance -> -distance),
                        core(axis, count, length, shape, random),
                        Numbers.map(right, distance -> length + distance))
                .flatMapToDouble(Arrays::stream)
                .sorted()
                .toArray();
    }

    /** Returns the distances from the core of as few elements as can bridge a length, and now and then of one more. */
    private static double[] remote(EncodedAxis axis, double length, RandomGenerator random) {
        int count = (int) Math.ceil(length / (axis.minGap() + axis.gapRange()));
        return DoubleStream.concat(
                        IntStream.rangeClosed(1, count).mapToDouble(k -> length * k / count),
                        count > 0 && random.nextInt(4) == 0
                                ? DoubleStream.of(random.nextDouble() * length)
                                : DoubleStream.empty())
                .toArray();
    }

    private boolean isLong() {
        return axes.stream().anyMatch(axis -> axis.count() >= LONG_COUNT);
    }

    private double length(int index, Shape shape, double scale) {
        EncodedAxis axis = axes.get(index);
        int gaps = axis.count() - 1;
        // Where a run of least gaps has a grating lobe in view, the elements need room to stand out of step.
        boolean sparse = axis.minGap() * problem.reach() > 0.9;
        double densest = gaps * axis.minGap();
        double shortest = Math.max(
                densest * (shape == Shape.EQUAL ? 1 : sparse ? 1.25 : 1.1),
                (isLong() ? 0.95 : 0.8) * problem.beamLength(index));
        double longest = Math.max(
                Math.max(densest * (sparse ? 2.4 : 1.5), 1.3 * problem.beamLength(index)),
                0.8 * gaps / problem.reach());
        double most = axis.keepsAperture()
                ? axis.maxAperture()
                : Math.min(axis.maxAperture(), gaps * (axis.minGap() + 0.8 * axis.gapRange()));
        return Math.min(
                most,
                shortest
                        * StrictMath.pow(
                                Math.min(longest, 1.15 * most) / shortest,
                                shape == Shape.EQUAL ? Math.max(0, 2 * scale - 1) : scale));
    }

    private double[] core(EncodedAxis axis, int count, double length, Shape shape, RandomGenerator random) {
        return switch (shape) {
            case TAPERED -> tapered(axis, count, length, random);
            case WIDENING -> widening(axis, count, length, 0.05, random);
            case ROUGH -> widening(axis, count, length, 0.5, random);
            case OUTLIERS -> withOutliers(axis, count, length, random);
            case EQUAL -> Numbers.spaced(0, length, count);
        };
    }

    private double[] tapered(EncodedAxis axis, int count, double length, RandomGenerator random) {
        int gaps = count - 1;
        double beamEdge = Trig.sinDeg(problem.maxHpbwDeg().orElse(Double.NaN) / 2);
        double regionEdge = problem.mainLobeDeg().stream()
                .map(width -> Trig.sinDeg(width / 2))
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
        // Wide gaps raise the far lobes, by an amount that only the descent shows, so the starts try several limits.
        double widestGap = axis.minGap() + axis.gapRange() * random.nextDouble(0.9, 1);
        DensityTaper taper = new DensityTaper(
                Math.max(Math.min(1, length / gaps / widestGap), random.nextDouble(0.1, 0.6)),
                length / gaps / axis.minGap(),
                beamEdge * length * (1 + 1.0 / gaps) * random.nextDouble(0.99, 1),
                regionEdge * length);
        return Numbers.map(taper.places(count), place -> length * place);
    }

    /** Gaps grow with the square of the distance from the centre, and vary by up to {@code roughness} times the central one. */
    private static double[] widening(
            EncodedAxis axis, int count, double length, double roughness, RandomGenerator random) {
        int gaps = count - 1;
        double central = Math.max(axis.minGap(), random.nextDouble(0.55, 0.85) * length / gaps);
        double noise = random.nextDouble() * roughness * central;
        double[] places = new double[count];
        for (int i = 0; i < gaps; i++) {
            double outward = 2 * (i + 0.5) / gaps - 1;
            places[i + 1] = places[i]
                    + Math.max(
                            axis.minGap(),
                            central
                                    + 3 * (length / gaps - central) * outward * outward
                                    + noise * random.nextGaussian());
        }
        return Numbers.map(places, place -> place * length / places[gaps]);
    }

    private double[] withOutliers(EncodedAxis axis, int count, double length, RandomGenerator random) {
        int gaps = count - 1;
        int outliers = 1 + (int) (gaps * random.nextDouble(0.03, 0.1));
        double coreGap = Math.max(axis.minGap(), random.nextDouble(0.65, 0.85) * length / gaps);
        double[] shares = new double[gaps];
        for (int i = 0; i < Math.min(outliers, gaps); i++) {
            shares[i] = random.nextInt(4) == 0 ? 0.01 : random.nextDouble(0.2, 1);
            shares[gaps - 1 - i] = problem.symmetric() ? shares[i] : random.nextDouble(0.01, 1);
        }
        double spare = (length - gaps * coreGap) / Arrays.stream(shares).sum();
        double[] places = new double[count];
        for (int i = 0; i < gaps; i++) {
            places[i + 1] = places[i] + coreGap + spare * shares[i];
        }
        return places;
    }
}
