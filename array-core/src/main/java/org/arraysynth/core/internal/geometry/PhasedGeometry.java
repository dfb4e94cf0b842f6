package org.arraysynth.core.internal.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Refusal;
import org.arraysynth.core.internal.keys.Keys;
import org.arraysynth.core.internal.keys.Settings;
import org.arraysynth.core.internal.transform.Sources;

/**
 * Any positions with a complex weight for each element. A weight's two coordinates are its real and imaginary parts, in
 * which a pattern is linear; amplitude and phase would make a maze of it. Symmetry holds for the positions alone.
 */
final class PhasedGeometry implements Geometry {
    /** Only the weights' ratios matter, so encoding leaves them room to grow within the box. */
    private static final double LARGEST = 0.7;

    private final Geometry positions;
    private final int start;

    PhasedGeometry(Settings settings) {
        Feed feed = Feed.of(settings);
        if (!feed.free() || feed.floor() > 0) {
            throw new Refusal(
                    "phases",
                    "phases are free only together with free amplitudes that have no floor; set amplitudes to free, and leave out min_amplitude");
        }
        positions = Geometry.of(
                settings.with(Keys.PHASES, null).with(Keys.AMPLITUDES, null).with(Keys.MIN_AMPLITUDE, null));
        start = positions.dimension();
    }

    @Override
    public int dimension() {
        return start + 2 * sources();
    }

    @Override
    public int sources() {
        return positions.sources();
    }

    @Override
    public boolean spansPlane() {
        return positions.spansPlane();
    }

    @Override
    public double maxExtent(int axis) {
        return positions.maxExtent(axis);
    }

    @Override
    public double leastGap() {
        return positions.leastGap();
    }

    @Override
    public List<Axis> axes() {
        return positions.axes();
    }

    @Override
    public boolean feedsInPhase() {
        return false;
    }

    @Override
    public double[] encode(Elements elements) {
        double[] point = Arrays.copyOf(positions.encode(equallyFed(elements)), dimension());
        // The positions have an order of their own, so each takes the weight of the nearest element given.
        Sources placed = positions.decode(point).sources();
        Sources given = elements.sources();
        for (int n = 0; n < sources(); n++) {
            int nearest = given.nearest(placed.x[n], placed.y[n]);
            point[start + 2 * n] = (1 + LARGEST * given.re[nearest]) / 2;
            point[start + 2 * n + 1] = (1 + LARGEST * given.im[nearest]) / 2;
        }
        return point;
    }

    @Override
    public Optional<String> violation(Elements elements) {
        return positions.violation(equallyFed(elements));
    }

    @Override
    public void place(double[] point, Sources into) {
        positions.place(point, into);
        weigh(point, Axis::unit, into);
    }

    @Override
    public void placeFreely(double[] point, Sources into) {
        positions.placeFreely(point, into);
        weigh(point, coordinate -> coordinate, into);
    }

    @Override
    public void pullBack(double[] point, Sources bySources, double[] gradient) {
        positions.pullBack(point, bySources, gradient);
        for (int n = 0; n < sources(); n++) {
            gradient[start + 2 * n] = 2 * bySources.re[n];
            gradient[start + 2 * n + 1] = 2 * bySources.im[n];
        }
    }

    @Override
    public double wavelengthsPerUnit(int coordinate) {
        return coordinate < start ? positions.wavelengthsPerUnit(coordinate) : 0;
    }

    @Override
    public double stiffness(int coordinate) {
        return coordinate < start ? positions.stiffness(coordinate) : 1;
    }

    @Override
    public double crowding(Sources sources, double weight, Sources gradient) {
        return positions.crowding(sources, weight, gradient);
    }

    @Override
    public String words() {
        return positions.words() + ", free phases";
    }

    private void weigh(double[] point, DoubleUnaryOperator clamp, Sources into) {
        double total = 0;
        for (int n = 0; n < sources(); n++) {
            into.re[n] = 2 * clamp.applyAsDouble(point[start + 2 * n]) - 1;
            into.im[n] = 2 * clamp.applyAsDouble(point[start + 2 * n + 1]) - 1;
            total += Math.abs(into.re[n]) + Math.abs(into.im[n]);
        }
        if (total == 0) {
            Arrays.fill(into.re, 1); // the middle of the box, where nothing radiates, still needs a design
        }
    }

    private static Elements equallyFed(Elements elements) {
        return Elements.of(elements.x(), elements.y(), Numbers.filled(elements.size(), 1));
    }
}
