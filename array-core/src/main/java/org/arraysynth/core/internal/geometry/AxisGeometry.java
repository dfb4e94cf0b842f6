package org.arraysynth.core.internal.geometry;

import static org.arraysynth.core.internal.Numbers.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arraysynth.core.internal.Limits;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Refusal;
import org.arraysynth.core.internal.keys.Keys;
import org.arraysynth.core.internal.keys.Settings;
import org.arraysynth.core.internal.transform.Sources;

/** A line, or a grid whose columns and rows move independently. */
final class AxisGeometry implements Geometry {
    private final List<Axis> axes;
    private final int columns;
    private final int rows;

    AxisGeometry(Settings settings) {
        List<Integer> counts = settings.get(Keys.ELEMENTS);
        columns = counts.get(0);
        rows = counts.size() > 1 ? counts.get(1) : 1;
        if (columns * rows > Limits.ELEMENTS) {
            throw new Refusal(
                    "elements", "elements makes a grid of " + columns * rows + "; the limit is " + Limits.ELEMENTS);
        }
        Axis first = new Axis(AxisLimits.of(settings, 0), 0);
        axes = rows > 1 ? List.of(first, new Axis(AxisLimits.of(settings, 1), first.end())) : List.of(first);
    }

    @Override
    public int dimension() {
        return axes.get(axes.size() - 1).end();
    }

    @Override
    public int sources() {
        return columns * rows;
    }

    @Override
    public boolean spansPlane() {
        return rows > 1;
    }

    @Override
    public double maxExtent(int axis) {
        return axis < axes.size() ? axes.get(axis).widest() : 0;
    }

    @Override
    public double leastGap() {
        return axes.get(0).limits.minSpacing();
    }

    @Override
    public List<Axis> axes() {
        return axes;
    }

    @Override
    public Elements decode(double[] point) {
        return Line.product(axes.stream().map(axis -> axis.line(point)).toList());
    }

    @Override
    public double[] encode(Elements elements) {
        Grid grid = gridOf(elements).orElseThrow(() -> new Refusal("", wrongShape(elements)));
        double[] point = new double[dimension()];
        for (int axis = 0; axis < axes.size(); axis++) {
            axes.get(axis).encode(grid.line(axis), point);
        }
        return point;
    }

    @Override
    public Optional<String> violation(Elements elements) {
        Grid grid = gridOf(elements).orElse(null);
        if (grid == null) {
            return Optional.of(wrongShape(elements));
        }
        if (!elements.inPhase()) {
            return Optional.of(Feed.OUT_OF_PHASE);
        }
        return IntStream.range(0, axes.size())
                .mapToObj(axis -> axes.get(axis).limits.violation(grid.line(axis)))
                .flatMap(Optional::stream)
                .findFirst()
                .or(() -> floorViolation(grid))
                .or(() -> amplitudeViolation(grid, Numbers.max(elements.amplitudes())));
    }

    @Override
    public void place(double[] point, Sources into) {
        place(point, true, into);
    }

    @Override
    public void placeFreely(double[] point, Sources into) {
        place(point, false, into);
    }

    @Override
    public void pullBack(double[] point, Sources bySources, double[] gradient) {
        if (rows == 1) {
            axes.get(0).pullBack(point, bySources.x, bySources.re, gradient);
            return;
        }
        for (int axis = 0; axis < 2; axis++) {
            double[] across = axes.get(1 - axis).line(point, false).amplitudes();
            double[] byPosition = new double[axes.get(axis).count()];
            double[] byAmplitude = new double[byPosition.length];
            for (int n = 0; n < sources(); n++) {
                int own = axis == 0 ? n % columns : n / columns;
                byPosition[own] += axis == 0 ? bySources.x[n] : bySources.y[n];
                byAmplitude[own] += bySources.re[n] * across[axis == 0 ? n / columns : n % columns];
            }
            axes.get(axis).pullBack(point, byPosition, byAmplitude, gradient);
        }
    }

    @Override
    public double wavelengthsPerUnit(int coordinate) {
        Axis axis = axes.get(coordinate < axes.get(0).end() ? 0 : 1);
        return coordinate < axis.start() + axis.gapVariables() ? axis.gapRange() : 0;
    }

    @Override
    public double stiffness(int coordinate) {
        Axis axis = axes.get(coordinate < axes.get(0).end() ? 0 : 1);
        double scale = coordinate < axis.start() + axis.gapVariables() ? axis.gapRange() / axis.minGap() : 1;
        return scale * scale * sources() / axis.count();
    }

    @Override
    public String words() {
        AxisLimits limits = axes.get(0).limits;
        return columns + (rows > 1 ? "x" + rows : "") + " elements, "
                + (limits.symmetric() ? "symmetric" : "asymmetric") + ", gaps from " + text(limits.minSpacing())
                + (Double.isFinite(limits.maxSpacing()) ? " to " + text(limits.maxSpacing()) : "") + " wavelengths"
                + (limits.aperture().isEmpty()
                        ? ""
                        : ", aperture "
                                + axes.stream()
                                        .map(axis -> text(axis.widest()))
                                        .distinct()
                                        .collect(Collectors.joining("x")));
    }

    private void place(double[] point, boolean clamped, Sources into) {
        Line alongX = axes.get(0).line(point, clamped);
        Line alongY = rows > 1 ? axes.get(1).line(point, clamped) : new Line(new double[1], new double[] {1});
        for (int row = 0, n = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++, n++) {
                into.x[n] = alongX.positions()[column];
                into.y[n] = alongY.positions()[row];
                into.re[n] = alongX.amplitudes()[column] * alongY.amplitudes()[row];
            }
        }
    }

    private Optional<Grid> gridOf(Elements elements) {
        return Grid.of(elements).filter(grid -> grid.columns().length == columns && grid.rows().length == rows);
    }

    private String wrongShape(Elements elements) {
        return "the design has " + elements.size() + " elements"
                + (elements.leavesTheXAxis() ? " in a plane" : " on a line") + ", and the problem needs "
                + (rows > 1 ? "a grid of " + columns + "x" + rows : columns + " along x");
    }

    // Separable amplitudes keep the floor on each axis. Any others need only keep its square.
    private Optional<String> floorViolation(Grid grid) {
        double floor = axes.get(0).feed().floor();
        for (int axis = 0; axis < 2 && rows > 1 && floor > 0 && grid.separableWithin(TOLERANCE); axis++) {
            double[] taper = grid.line(axis).amplitudes();
            double least = Numbers.min(taper) / Numbers.max(taper);
            if (least < floor - TOLERANCE) {
                return Optional.of("an amplitude of " + text(least) + " along " + "xy".charAt(axis)
                        + " is below the floor, " + text(floor));
            }
        }
        return Optional.empty();
    }

    private Optional<String> amplitudeViolation(Grid grid, double largest) {
        AxisLimits limits = axes.get(0).limits;
        Feed feed = limits.feed();
        double[] alongX = limits.amplitudes();
        double[] alongY = rows > 1 ? axes.get(1).limits.amplitudes() : new double[] {1};
        double scale = Numbers.max(alongX) * Numbers.max(alongY);
        double floor = feed.floor() * (rows > 1 ? feed.floor() : 1);
        double[][] values = grid.amplitudes();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                double value = values[row][column] / largest;
                if (!feed.free() && Math.abs(value - alongX[column] * alongY[row] / scale) > TOLERANCE) {
                    return Optional.of(
                            feed.equal()
                                    ? "the amplitudes are not equal"
                                    : "the amplitudes are not the prescribed ones");
                }
                if (value < floor - TOLERANCE) {
                    return Optional.of("an amplitude of " + text(value) + " is below the floor, " + text(floor));
                }
                if (limits.symmetric()
                        && (Math.abs(value - values[row][columns - 1 - column] / largest) > TOLERANCE
                                || Math.abs(value - values[rows - 1 - row][column] / largest) > TOLERANCE)) {
                    return Optional.of("the amplitudes are not symmetric");
                }
            }
        }
        return Optional.empty();
    }
}
