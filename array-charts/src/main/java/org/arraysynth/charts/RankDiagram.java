package org.arraysynth.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * A critical-difference diagram, as Demšar (2006) draws it. Mean ranks stand on an axis with the best at the right, and a bar joins each group
 * that lies within the critical difference.
 */
public final class RankDiagram {
    private static final int AXIS_Y = 62;
    private static final int AXIS_LENGTH = 380;
    private static final int BAR_ROW = 7;
    private static final int NAME_ROW = 18;
    private static final int MOST_TICKS = 16;

    /** A method and its mean rank. */
    public record Ranked(String name, double rank) {
        private String text() {
            return SvgCanvas.shortened(name) + String.format(Locale.ROOT, " (%.2f)", rank);
        }
    }

    private final List<Ranked> bestFirst;
    private final double criticalDifference;
    private final List<int[]> groups;
    /** The methods that are named on the right. */
    private final int better;

    private final double left;
    /** The ranks that the axis's length stands for. With few problems the critical difference is longer than the ranks' own range. */
    private final double span;

    private final SvgCanvas canvas;

    private RankDiagram(List<Ranked> bestFirst, double criticalDifference) {
        this.bestFirst = bestFirst;
        this.criticalDifference = criticalDifference;
        groups = groups(bestFirst.stream().mapToDouble(Ranked::rank).toArray(), criticalDifference);
        better = (bestFirst.size() + 1) / 2;
        left = margin(bestFirst.subList(better, bestFirst.size()));
        span = Math.max(bestFirst.size() - 1, criticalDifference);
        canvas = new SvgCanvas((int) (left + AXIS_LENGTH + margin(bestFirst.subList(0, better))), (int) nameY(better));
    }

    /** Returns the diagram of at least two methods, as SVG. */
    public static String of(List<Ranked> bestFirst, double criticalDifference) {
        RankDiagram diagram = new RankDiagram(bestFirst, criticalDifference);
        diagram.drawAxis();
        IntStream.range(0, bestFirst.size()).forEach(diagram::drawMethod);
        IntStream.range(0, diagram.groups.size()).forEach(diagram::drawGroup);
        return diagram.canvas.toString();
    }

    /** Returns the first and the last index of each longest run of rising ranks whose ends differ by less than the critical difference. */
    static List<int[]> groups(double[] ranks, double criticalDifference) {
        List<int[]> groups = new ArrayList<>();
        int last = 0;
        for (int first = 0; first < ranks.length; first++) {
            int before = Math.max(last, first);
            last = before;
            while (last + 1 < ranks.length && ranks[last + 1] - ranks[first] < criticalDifference) {
                last++;
            }
            if (last > before) {
                groups.add(new int[] {first, last});
            }
        }
        return groups;
    }

    private void drawAxis() {
        int count = bestFirst.size();
        line(SvgCanvas.segment(x(count), AXIS_Y, x(1), AXIS_Y), 1);
        int step = (count + MOST_TICKS - 1) / MOST_TICKS;
        for (int rank = 1; rank <= count; rank += step) {
            line(SvgCanvas.segment(x(rank), AXIS_Y - 6, x(rank), AXIS_Y), 1);
            canvas.text(String.valueOf(rank), x(rank), AXIS_Y - 15, "middle", true);
        }
        double end = left + AXIS_LENGTH * criticalDifference / span;
        line(
                SvgCanvas.segment(left, 26, end, 26)
                        + SvgCanvas.segment(left, 22, left, 30)
                        + SvgCanvas.segment(end, 22, end, 30),
                1);
        canvas.text(String.format(Locale.ROOT, "CD = %.2f", criticalDifference), (left + end) / 2, 13, "middle", true);
    }

    /** The outermost method has the top row on its side, so that no lines cross. */
    private void drawMethod(int index) {
        Ranked method = bestFirst.get(index);
        boolean onRight = index < better;
        double y = nameY(onRight ? index : bestFirst.size() - 1 - index);
        double end = onRight ? left + AXIS_LENGTH + 10 : left - 10;
        line(
                SvgCanvas.through(List.of(
                        new double[] {x(method.rank), AXIS_Y}, new double[] {x(method.rank), y}, new double[] {end, y
                        })),
                1);
        canvas.text(method.text(), end + (onRight ? 4 : -4), y, onRight ? "start" : "end", true);
    }

    private void drawGroup(int index) {
        double y = AXIS_Y + 10 + BAR_ROW * index;
        int[] group = groups.get(index);
        line(SvgCanvas.segment(x(bestFirst.get(group[1]).rank) - 3, y, x(bestFirst.get(group[0]).rank) + 3, y), 3.5);
    }

    private void line(String outline, double width) {
        canvas.path(outline, SvgCanvas.stroke(SvgCanvas.INK, width));
    }

    private double x(double rank) {
        return left + AXIS_LENGTH * (1 - (rank - 1) / span);
    }

    private double nameY(int row) {
        return AXIS_Y + 20 + BAR_ROW * groups.size() + NAME_ROW * row;
    }

    private static double margin(List<Ranked> methods) {
        return 22
                + methods.stream()
                        .mapToDouble(method -> SvgCanvas.width(method.text()))
                        .max()
                        .orElse(0);
    }
}
