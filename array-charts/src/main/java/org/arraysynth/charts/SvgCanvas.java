package org.arraysynth.charts;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The text of an SVG file, shape by shape. Coordinates are in pixels from the top left. */
final class SvgCanvas {
    static final String INK = "#222";

    /** In the font's size: the average advance of a narrow, a wide and any other letter of DejaVu Sans, the widest usual font. */
    private static final double NARROW = 0.34;

    private static final double WIDE = 0.9;
    private static final double USUAL = 0.62;

    private static final int LONGEST_NAME = 32;

    private final StringBuilder svg = new StringBuilder();

    SvgCanvas(int width, int height) {
        svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" width=\""
                + width + "\" height=\"" + height + "\" viewBox=\"0 0 " + width + " " + height
                + "\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"12\">\n");
        path(rectangle(0, 0, width, height), "fill=\"#fff\"");
    }

    /** Estimates a label's width, so that no font is needed. */
    static double width(String text) {
        return 12
                * text.chars()
                        .mapToDouble(c -> "iljtfr.,:;' ()".indexOf(c) >= 0
                                ? NARROW
                                : c > 0x2000 || "mwMW@+=%&".indexOf(c) >= 0 || Character.isUpperCase(c) ? WIDE : USUAL)
                        .sum();
    }

    /** Leaves out the middle of a name that is too long for a figure. */
    static String shortened(String name) {
        return name.codePointCount(0, name.length()) > LONGEST_NAME
                ? name.substring(0, name.offsetByCodePoints(0, 19)) + "…"
                        + name.substring(name.offsetByCodePoints(name.length(), -12))
                : name;
    }

    static String stroke(String colour, double width) {
        return "fill=\"none\" stroke=\"" + colour + "\" stroke-width=\"" + width + "\"";
    }

    /** Returns the outline through points, which breaks at one that is not finite. */
    static String through(List<double[]> points) {
        StringBuilder outline = new StringBuilder();
        boolean joined = false;
        for (double[] point : points) {
            boolean finite = Double.isFinite(point[0] + point[1]);
            outline.append(finite ? (joined ? "L" : "M") + pair(point[0], point[1]) : "");
            joined = finite;
        }
        return outline.toString();
    }

    static String segment(double x, double y, double toX, double toY) {
        return "M" + pair(x, y) + "L" + pair(toX, toY);
    }

    static String rectangle(double x, double y, double width, double height) {
        return segment(x, y, x + width, y) + "L" + pair(x + width, y + height) + "L" + pair(x, y + height) + "Z";
    }

    /** Returns the outline of a circle, rect, triangle or diamond of about this diameter. */
    static String mark(String shape, double x, double y, double size) {
        double r = size / 2;
        return switch (shape) {
            case "rect" -> rectangle(x - 0.9 * r, y - 0.9 * r, 1.8 * r, 1.8 * r);
            case "triangle" ->
                segment(x, y - 1.2 * r, x + 1.1 * r, y + 0.8 * r) + "L" + pair(x - 1.1 * r, y + 0.8 * r) + "Z";
            case "diamond" ->
                segment(x, y - 1.2 * r, x + 1.2 * r, y) + "L" + pair(x, y + 1.2 * r) + "L" + pair(x - 1.2 * r, y) + "Z";
            default ->
                "M" + pair(x - r, y) + "A" + pair(r, r) + " 0 0 1 " + pair(x + r, y) + "A" + pair(r, r) + " 0 0 1 "
                        + pair(x - r, y) + "Z";
        };
    }

    void path(String outline, String style) {
        if (!outline.isEmpty()) {
            svg.append("<path d=\"" + outline + "\" " + style + "/>\n");
        }
    }

    /** Writes text whose middle line is at y. The anchor is start, middle or end. */
    void text(String text, double x, double y, String anchor, boolean upright) {
        svg.append("<text transform=\"translate(" + pair(x, y) + ")" + (upright ? "" : " rotate(-90)")
                + "\" y=\"4\" text-anchor=\"" + anchor + "\" fill=\"" + INK + "\">"
                + text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;") + "</text>\n");
    }

    void image(String address, double x, double y, double side) {
        svg.append("<image transform=\"translate(" + pair(x, y) + ")\" width=\"" + side + "\" height=\"" + side
                + "\" xlink:href=\"" + address + "\"/>\n");
    }

    /** Fills an outline with colours that run from the bottom up. */
    void gradient(String outline, List<String> colours) {
        svg.append(IntStream.range(0, colours.size())
                .mapToObj(i ->
                        "<stop offset=\"" + i / (colours.size() - 1.0) + "\" stop-color=\"" + colours.get(i) + "\"/>")
                .collect(Collectors.joining(
                        "",
                        "<linearGradient id=\"scale\" x1=\"0\" y1=\"1\" x2=\"0\" y2=\"0\">",
                        "</linearGradient>\n")));
        path(outline, "fill=\"url(#scale)\"");
    }

    /** Shows only what {@code draw} puts within an outline. A file may do this once. */
    void clipped(String outline, Runnable draw) {
        svg.append("<clipPath id=\"clip\"><path d=\"" + outline + "\"/></clipPath>\n<g clip-path=\"url(#clip)\">\n");
        draw.run();
        svg.append("</g>\n");
    }

    @Override
    public String toString() {
        return svg + "</svg>\n";
    }

    private static String pair(double x, double y) {
        return Math.round(100 * x) / 100.0 + " " + Math.round(100 * y) / 100.0;
    }
}
