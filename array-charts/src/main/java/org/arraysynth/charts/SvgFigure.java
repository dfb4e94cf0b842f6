package org.arraysynth.charts;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A chart as a figure for print. It has no title, since its caption says what it shows. Pages draw the same chart with ECharts,
 * which would take seconds to load into a JVM, and Java's chart libraries need the system's fonts.
 */
public final class SvgFigure {
    private static final int TOP = 14;
    private static final int LEGEND_ROW = 20;

    private static final int MARKS_ON_A_LINE = 7;

    /** One series, with each point as {x, y} and then any share of a full mark. An absent value is NaN. */
    private record Series(JsonObject json, List<double[]> points, List<double[]> band) {
        String get(String key) {
            return json.get(key).getAsString();
        }

        String name() {
            return SvgCanvas.shortened(get("name"));
        }

        String fill(double opacity) {
            return "fill=\"" + get("colour") + "\" fill-opacity=\"" + opacity + "\"";
        }

        String stroke() {
            return SvgCanvas.stroke(get("colour"), points.size() > 200 ? 1.2 : 1.8) + " stroke-linejoin=\"round\""
                    + (get("dash").isEmpty() ? "" : " stroke-dasharray=\"" + get("dash") + "\"");
        }
    }

    private final JsonObject spec;
    private final List<Series> series;
    private final boolean byRow;
    private final double left;
    private final double width;
    private final double height;
    private final Ticks across;
    private final Ticks up;
    private final SvgCanvas canvas;

    /** The series in the legend, each with its x and its row. */
    private final Map<Series, double[]> legend = new LinkedHashMap<>();

    private SvgFigure(JsonObject spec) {
        this.spec = spec;
        series = objects(spec, "series")
                .map(one -> new Series(one, rows(one, "points"), rows(one, "band")))
                .toList();
        byRow = spec.getAsJsonObject("y").get("type").getAsString().equals("category");
        boolean square = spec.has("square");
        int pageWidth = square ? 560 : 640;
        left = byRow
                ? 24
                        + series.stream()
                                .mapToDouble(one -> SvgCanvas.width(one.name()))
                                .max()
                                .orElse(0)
                : square ? 85 : 66;
        width = square ? 390 : pageWidth - 22 - left;
        height = square ? 390 : 270;
        across = Ticks.of(
                spec.getAsJsonObject("x"),
                series.stream().flatMap(one -> one.points.stream()).mapToDouble(point -> point[0]));
        up = byRow
                ? new Ticks(series.size() - 0.5, -0.5, -1, false)
                : Ticks.of(
                        spec.getAsJsonObject("y"),
                        series.stream()
                                .flatMapToDouble(one -> DoubleStream.concat(
                                        one.points.stream().mapToDouble(point -> point[1]),
                                        one.band.stream().flatMapToDouble(row -> DoubleStream.of(row[1], row[2])))));
        canvas = new SvgCanvas(pageWidth, (int) (TOP + height + 50) + LEGEND_ROW * layOutLegend(pageWidth));
    }

    public static String of(Chart chart) {
        return new SvgFigure(chart.json()).draw();
    }

    /** Returns the legend's rows. */
    private int layOutLegend(int pageWidth) {
        Set<String> named = new HashSet<>();
        double x = left;
        int row = 0;
        for (Series one : byRow || series.size() < 2 ? List.<Series>of() : series) {
            double needed = 52 + SvgCanvas.width(one.name());
            if (named.add(one.get("name"))) {
                row += x + needed > pageWidth + 10 ? 1 : 0;
                x = x + needed > pageWidth + 10 ? left : x;
                legend.put(one, new double[] {x, row});
                x += needed;
            }
        }
        return legend.isEmpty() ? 0 : row + 1;
    }

    private String draw() {
        drawAxes();
        if (spec.get("map") instanceof JsonObject map) {
            drawMap(map);
            drawPolygons("#f33");
        } else {
            canvas.clipped(SvgCanvas.rectangle(left - 5, TOP - 5, width + 10, height + 10), () -> {
                drawPolygons("#555");
                IntStream.range(0, series.size()).forEach(this::drawSeries);
            });
        }
        legend.forEach((one, place) -> {
            double y = TOP + height + 56 + LEGEND_ROW * place[1];
            boolean line = one.get("kind").equals("line");
            canvas.path(line ? SvgCanvas.segment(place[0], y, place[0] + 36, y) : "", one.stroke());
            canvas.path(
                    line && one.json.get("plain").getAsBoolean()
                            ? ""
                            : SvgCanvas.mark(one.get("mark"), place[0] + (line ? 18 : 30), y, 7),
                    one.fill(1));
            canvas.text(one.name(), place[0] + 41, y, "start", true);
        });
        return canvas.toString();
    }

    private void drawAxes() {
        String grid = SvgCanvas.stroke(spec.has("map") ? "#fff" : "#e6e6e6", 1);
        String ink = SvgCanvas.stroke(SvgCanvas.INK, 1);
        double bottom = TOP + height;
        for (double tick : across.values()) {
            canvas.path(SvgCanvas.segment(x(tick), TOP, x(tick), bottom), grid);
            canvas.path(SvgCanvas.segment(x(tick), bottom, x(tick), bottom + 5), ink);
            // A long last label would leave the page.
            double rightmost = left + width + 21 - SvgCanvas.width(Ticks.label(tick)) / 2;
            canvas.text(Ticks.label(tick), Math.min(x(tick), rightmost), bottom + 15, "middle", true);
        }
        for (double tick :
                byRow ? IntStream.range(0, series.size()).asDoubleStream().toArray() : up.values()) {
            canvas.path(SvgCanvas.segment(left, y(tick), left + width, y(tick)), grid);
            canvas.path(SvgCanvas.segment(left - 5, y(tick), left, y(tick)), ink);
            canvas.text(byRow ? series.get((int) tick).name() : Ticks.label(tick), left - 8, y(tick), "end", true);
        }
        canvas.path(
                SvgCanvas.segment(left, TOP, left, bottom) + SvgCanvas.segment(left, bottom, left + width, bottom),
                ink);
        canvas.text(
                spec.getAsJsonObject("x").get("label").getAsString(), left + width / 2, bottom + 35, "middle", true);
        canvas.text(spec.getAsJsonObject("y").get("label").getAsString(), left - 52, TOP + height / 2, "middle", false);
    }

    private void drawMap(JsonObject map) {
        String rim = SvgCanvas.mark("circle", left + width / 2, TOP + height / 2, width);
        canvas.clipped(rim, () -> canvas.image(map.get("image").getAsString(), left, TOP, width));
        canvas.path(rim, SvgCanvas.stroke(SvgCanvas.INK, 1));
        double bar = left + width + 28;
        canvas.gradient(
                SvgCanvas.rectangle(bar - 14, TOP, 14, height),
                map.getAsJsonArray("colours").asList().stream()
                        .map(JsonElement::getAsString)
                        .toList());
        int floor = map.get("floor").getAsInt();
        for (int level = 0; level >= floor; level -= floor < -80 ? 20 : 10) {
            double y = TOP + height * level / floor;
            canvas.path(SvgCanvas.segment(bar, y, bar + 5, y), SvgCanvas.stroke(SvgCanvas.INK, 1));
            canvas.text(level == 0 ? "0 dB" : Ticks.label(level), bar + 8, y, "start", true);
        }
    }

    private void drawPolygons(String colour) {
        objects(spec, "polygons").forEach(polygon -> {
            String outline = through(rows(polygon, "points").stream()) + "Z";
            canvas.path(polygon.get("shaded").getAsBoolean() ? outline : "", "fill=\"#777\" fill-opacity=\"0.25\"");
            canvas.path(outline, SvgCanvas.stroke(colour, 1));
        });
    }

    private void drawSeries(int index) {
        Series one = series.get(index);
        List<double[]> points = one.points;
        switch (one.get("kind")) {
            case "line" -> {
                List<double[]> band = one.band.stream()
                        .filter(row -> Double.isFinite(row[1] + row[2]))
                        .toList();
                canvas.path(
                        through(Stream.concat(
                                band.stream(),
                                IntStream.range(0, band.size())
                                        .mapToObj(i -> band.get(band.size() - 1 - i))
                                        .map(row -> new double[] {row[0], row[2]}))),
                        one.fill(0.18));
                canvas.path(through(points.stream()), one.stroke());
                // The marks stand at other places on each line.
                int every = points.size() / MARKS_ON_A_LINE + 1;
                boolean marked = series.size() > 1 && !one.json.get("plain").getAsBoolean();
                drawMarks(
                        one,
                        IntStream.range(0, points.size())
                                .filter(i -> marked && i % every == every * (2 * index + 1) / (2 * series.size()))
                                .mapToObj(points::get),
                        7);
            }
            case "box" -> drawBox(one, y(index), Math.min(14, 0.3 * height / series.size()));
            default -> {
                int most = series.stream()
                        .mapToInt(other -> other.points.size())
                        .max()
                        .orElse(0);
                drawMarks(one, points.stream(), most > 3000 ? 2.5 : most > 400 ? 3.5 : most > 40 ? 6 : 8);
            }
        }
    }

    private void drawMarks(Series one, Stream<double[]> points, double size) {
        canvas.path(
                points.filter(point -> Double.isFinite(x(point[0]) + y(point[1])))
                        .map(point -> SvgCanvas.mark(
                                one.get("mark"),
                                x(point[0]),
                                y(point[1]),
                                point.length > 2 ? 1 + 1.3 * size * Math.sqrt(point[2]) : size))
                        .collect(Collectors.joining()),
                one.fill(0.9));
    }

    private void drawBox(Series one, double y, double half) {
        double[] x = one.points.stream().mapToDouble(point -> x(point[0])).toArray();
        String box = SvgCanvas.rectangle(x[1], y - half, x[3] - x[1], 2 * half);
        canvas.path(box, one.fill(0.25));
        canvas.path(
                box
                        + SvgCanvas.segment(x[0], y, x[1], y)
                        + SvgCanvas.segment(x[3], y, x[4], y)
                        + IntStream.of(0, 2, 4)
                                .mapToObj(i -> SvgCanvas.segment(x[i], y - half, x[i], y + half))
                                .collect(Collectors.joining()),
                SvgCanvas.stroke(one.get("colour"), 1.5));
    }

    private String through(Stream<double[]> points) {
        return SvgCanvas.through(points.map(point -> new double[] {x(point[0]), y(point[1])})
                .toList());
    }

    private double x(double value) {
        return left + width * across.share(value);
    }

    private double y(double value) {
        return TOP + height * (1 - up.share(value));
    }

    private static Stream<JsonObject> objects(JsonObject json, String key) {
        return json.getAsJsonArray(key).asList().stream().map(JsonElement::getAsJsonObject);
    }

    private static List<double[]> rows(JsonObject json, String key) {
        return json.has(key)
                ? json.getAsJsonArray(key).asList().stream()
                        .map(row -> ChartJson.numbers(row).toArray())
                        .toList()
                : List.of();
    }
}
