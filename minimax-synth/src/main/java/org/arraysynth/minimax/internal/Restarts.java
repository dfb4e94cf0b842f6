package org.arraysynth.minimax.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.arraysynth.core.EncodedAxis;
import org.arraysynth.core.Encoding;
import org.arraysynth.core.Problem;
import org.arraysynth.core.Request;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.Vectors;
import org.arraysynth.core.model.Feature;

/** Makes the points that smooth descents begin from. */
final class Restarts {
    /** The lengths that are tried for a line with no fixed aperture. */
    private static final int LENGTHS = 6;

    /** With fewer elements the far lobes decide the best length, which the density does not show, so any one is taken. */
    private static final int MIN_SMOOTH_COUNT = 300;

    private final Problem problem;
    private final Encoding encoding;
    private final Positions positions;
    private final RandomGenerator random;

    Restarts(Request request) {
        problem = request.problem();
        encoding = request.encoding();
        positions = new Positions(encoding);
        random = request.random();
    }

    /** Returns a random layout: an even one in a region, and on an axis one that thins out toward the ends. */
    double[] fresh() {
        double[] point = Numbers.filled(encoding.dimension(), 0.5);
        for (int index = 0; index < encoding.axes().size(); index++) {
            EncodedAxis axis = encoding.axes().get(index);
            axis.encode(
                    axis.gaps() == 0 ? axis.positions(point) : tapered(axis, problem.aperture(index)),
                    Numbers.filled(axis.count(), 1),
                    point);
        }
        // A descent would keep an asymmetric line symmetric if it began so.
        double[] layout = shaken(point, encoding.axes().isEmpty() ? 1 : random.nextDouble(0.4));
        return problem.features().contains(Feature.FREE_PHASES)
                ? encoding.encode(ShapedStart.weighted(encoding.decode(layout), problem, random))
                : layout;
    }

    /** Returns a point whose elements have each moved at random, by about {@code gaps} times the least gap. */
    double[] shaken(double[] point, double gaps) {
        double deviation = gaps * Math.min(0.5, problem.minSpacing());
        double[] moves = Numbers.map(point, unused -> deviation * random.nextGaussian());
        positions.holdEnds(moves);
        Vectors.addScaled(moves, 1, positions.of(point), moves.length);
        return positions.toLegalPoint(moves);
    }

    private double[] tapered(EncodedAxis axis, OptionalDouble aperture) {
        int gaps = axis.count() - 1;
        double beamEdge = Trig.sinDeg(problem.maxHpbwDeg().orElse(Double.NaN) / 2);
        double regionEdge = problem.mainLobeDeg().stream()
                .map(width -> Trig.sinDeg(width / 2))
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
        // Wide gaps raise the far lobes, by an amount that only the descent shows, so the restarts try several limits.
        double widestGap = axis.minGap() + axis.gapRange() * random.nextDouble(0.9, 1);
        double leastDensity = random.nextDouble(0.1, 0.6);
        // A tapered line's half-power point lies near 0.55 over its length.
        double shortest = Math.max(gaps * axis.minGap() * 1.1, Double.isNaN(beamEdge) ? 0 : 0.55 / beamEdge);
        double[] lengths = aperture.isPresent()
                ? new double[] {aperture.getAsDouble()}
                : Numbers.map(
                        axis.count() < MIN_SMOOTH_COUNT
                                ? new double[] {random.nextInt(LENGTHS)}
                                : Numbers.spaced(0, LENGTHS - 1, LENGTHS),
                        k -> Math.min(
                                shortest * (1 + 0.55 * (k + random.nextDouble()) / LENGTHS),
                                Math.min(axis.maxAperture(), gaps * (axis.minGap() + 0.6 * axis.gapRange()))));
        return Arrays.stream(lengths)
                .mapToObj(length -> Map.entry(
                        length,
                        new DensityTaper(
                                Math.max(Math.min(1, length / gaps / widestGap), leastDensity),
                                length / gaps / axis.minGap(),
                                beamEdge * length * (1 + 1.0 / gaps) * random.nextDouble(0.99, 1),
                                regionEdge * length)))
                .min(Comparator.comparingDouble(tried -> tried.getValue().level()))
                .map(best -> Numbers.map(best.getValue().places(axis.count()), place -> best.getKey() * place))
                .orElseThrow();
    }
}
