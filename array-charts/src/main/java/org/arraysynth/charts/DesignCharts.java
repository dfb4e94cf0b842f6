package org.arraysynth.charts;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.arraysynth.charts.Chart.Scale;
import org.arraysynth.core.Conditions;
import org.arraysynth.core.Design;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.keys.Settings;
import org.arraysynth.core.internal.radiation.Radiation;
import org.arraysynth.core.model.Direction;
import org.arraysynth.core.model.Region;

/** Charts of designs and their patterns. */
public final class DesignCharts {
    private static final int MAX_ANGLES = 7201;
    private static final int MAX_PIXELS = 801;

    /** A design, how it is drawn, and the conditions that give it its pattern. */
    public record Drawn(SeriesStyle style, Design design, Conditions conditions) {
        public Drawn(SeriesStyle style, Design design) {
            this(style, design, Conditions.broadside());
        }

        /** Returns the azimuth of the plane in which the pattern is cut: that of a planar design's beam, or else 0. */
        public double cutAzimuthDeg() {
            return conditions
                    .beam()
                    .filter(unused -> design.isPlanar())
                    .map(Direction::azimuthDeg)
                    .orElse(0.0);
        }

        public boolean steeringOnlyShifts() {
            return Radiation.of(new Settings(conditions.settings()))
                    .steeringOnlyShifts(Numbers.extent(design.y()), Numbers.extent(design.z()));
        }
    }

    private DesignCharts() {}

    /** Returns directions close enough to show every lobe of a design, from −90° to 90°. */
    public static double[] anglesDeg(Design design) {
        return Numbers.spaced(-90, 90, (int) Numbers.clamp(180 * Math.ceil(design.extent() / 6) + 1, 361, MAX_ANGLES));
    }

    public static double[] patternDb(Drawn drawn, double[] anglesDeg) {
        return drawn.conditions().cutDb(drawn.design(), Numbers.map(anglesDeg, Trig::sinDeg), drawn.cutAzimuthDeg());
    }

    /** Overlays patterns, each in the plane of its cut. */
    public static Chart patterns(String title, List<Drawn> designs) {
        List<Bounds> bounds = designs.stream().map(Bounds::new).toList();
        double floor = bounds.stream().mapToDouble(Bounds::floorDb).min().orElse(Bounds.HIGHEST_FLOOR_DB);
        Chart chart = new Chart(
                title,
                Scale.between(
                        "Angle from broadside"
                                + designs.stream()
                                        .map(Drawn::cutAzimuthDeg)
                                        .filter(azimuth -> azimuth != 0)
                                        .findFirst()
                                        .map(azimuth -> " at azimuth " + Numbers.text(azimuth))
                                        .orElse("")
                                + " (°)",
                        -90,
                        90,
                        30),
                Scale.between("Level (dB)", floor, 0, 10));
        for (Drawn drawn : designs) {
            double[] angles = anglesDeg(drawn.design());
            chart.line(drawn.style(), angles, Numbers.map(patternDb(drawn, angles), level -> Math.max(level, floor)));
        }
        bounds.stream().limit(1).forEach(own -> own.addToCut(chart, floor));
        return chart;
    }

    /** Shows each design's x positions on a row of its own. */
    public static Chart positions(String title, List<Drawn> designs) {
        Chart chart = new Chart(title, Scale.linear("x (wavelengths)"), Scale.ofSeries());
        for (int row = 0; row < designs.size(); row++) {
            Design line = SteeringSweep.projected(designs.get(row).design())
                    .orElse(designs.get(row).design());
            chart.marks(designs.get(row).style(), line.x(), Numbers.filled(line.size(), row), shares(line));
        }
        return chart;
    }

    /** Shows a linear design's amplitudes at their positions. */
    public static Chart amplitudes(String title, Drawn drawn) {
        double[] amplitudes = drawn.design().amplitudes();
        double largest = Numbers.max(Numbers.map(amplitudes, Math::abs));
        return new Chart(
                        title,
                        Scale.linear("x (wavelengths)"),
                        Scale.between(
                                "Amplitude (share of the largest)", Numbers.min(amplitudes) < 0 ? -1.2 : 0, 1.2, 0.2))
                .marks(drawn.style(), drawn.design().x(), Numbers.map(amplitudes, amplitude -> amplitude / largest));
    }

    /** Shows a planar layout from above, with any region's outline and keep-out zones. */
    public static Chart plan(String title, Drawn drawn) {
        List<double[][]> outlines =
                drawn.conditions().region().map(Region::outlines).orElse(List.of());
        int panels = drawn.conditions().region().map(Region::panels).orElse(0);
        double[][] places = {drawn.design().x(), drawn.design().y()};
        double[][] spans = new double[2][];
        Arrays.setAll(
                spans,
                axis -> DoubleStream.concat(
                                Arrays.stream(places[axis]),
                                outlines.stream()
                                        .limit(panels)
                                        .flatMap(Arrays::stream)
                                        .mapToDouble(corner -> corner[axis]))
                        .toArray());
        double extent = Math.max(Numbers.extent(spans[0]), Numbers.extent(spans[1]));
        double decade = Math.pow(10, Math.floor(Math.log10(extent / 10)));
        double step = decade * (extent > 50 * decade ? 10 : extent > 20 * decade ? 5 : 2);
        double[] centres = Arrays.stream(spans)
                .mapToDouble(span -> step * Math.rint((Numbers.min(span) + Numbers.max(span)) / 2 / step))
                .toArray();
        double reach = step
                * Math.ceil(IntStream.range(0, 2)
                                .mapToDouble(axis -> Math.max(
                                        Numbers.max(spans[axis]) - centres[axis],
                                        centres[axis] - Numbers.min(spans[axis])))
                                .max()
                                .orElse(0)
                        * 1.02
                        / step);
        Chart chart = new Chart(
                title,
                Scale.between("x (wavelengths)", centres[0] - reach, centres[0] + reach, step),
                Scale.between("y (wavelengths)", centres[1] - reach, centres[1] + reach, step));
        for (int i = 0; i < outlines.size(); i++) {
            chart.polygon(outlines.get(i), i >= panels);
        }
        drawn.conditions().slots().ifPresent(slots -> chart.marks(SeriesStyle.faint("slots"), slots.x(), slots.y()));
        return chart.marks(drawn.style(), places[0], places[1], shares(drawn.design()))
                .square();
    }

    /** Shows the pattern over the visible disc. */
    public static Chart map(String title, Drawn drawn) {
        Design design = drawn.design();
        double extent = design.extent();
        int pixels = (int) Numbers.clamp(2 * Math.ceil(5 * extent) + 1, 201, MAX_PIXELS);
        Chart chart = new Chart(
                title, Scale.between("u = sin θ cos φ", -1, 1, 0.5), Scale.between("v = sin θ sin φ", -1, 1, 0.5));
        Bounds bounds = new Bounds(drawn);
        bounds.addToMap(chart);
        return chart.map(new LevelMap(drawn.conditions().mapDb(design, pixels), bounds.floorDb()));
    }

    /** Draws one quantity against steering over ±60°. */
    public static Chart againstSteering(
            String title, String quantity, List<Drawn> designs, Function<Drawn, double[]> values) {
        Chart chart = new Chart(
                title,
                Scale.between("Steering angle (°)", -SteeringSweep.WIDEST_DEG, SteeringSweep.WIDEST_DEG, 20),
                Scale.linear(quantity));
        List<double[]> curves = designs.parallelStream().map(values).toList();
        IntStream.range(0, designs.size())
                .forEach(i -> chart.line(designs.get(i).style(), SteeringSweep.anglesDeg(), curves.get(i)));
        return chart;
    }

    private static double[] shares(Design design) {
        double largest = Numbers.max(Numbers.map(design.amplitudes(), Math::abs));
        return Numbers.map(design.amplitudes(), amplitude -> Math.abs(amplitude) / largest);
    }
}
