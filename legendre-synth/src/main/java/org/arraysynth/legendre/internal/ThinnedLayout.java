package org.arraysynth.legendre.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.arraysynth.core.Design;
import org.arraysynth.core.Problem;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Solve;

/** Uses slots as often as the radial density says, from the centre outward. A line takes that density's projection. */
final class ThinnedLayout {
    private final int elements;
    private final double[] x;
    private final double[] y;
    private final boolean planar;

    /** Each slot's distance from the centre, where the sides of the bounding box are at 1. */
    private final double[] radii;

    /** The slots by radius. Opposite ones are neighbours in it. */
    private final int[] order;

    ThinnedLayout(Problem problem, Design slots) {
        elements = problem.elements();
        x = slots.x();
        y = slots.y();
        planar = problem.isPlanar();
        double[] across = shares(x);
        double[] up = shares(y);
        radii = IntStream.range(0, x.length)
                .mapToDouble(n -> StrictMath.hypot(across[n], up[n]))
                .toArray();
        order = IntStream.range(0, x.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(n -> Math.rint(1e9 * radii[n]))
                        .thenComparingDouble(n -> Math.rint(1e6 * across[n] * (up[n] + 0.3 * across[n]))))
                .mapToInt(n -> n)
                .toArray();
    }

    /** Uses every slot, with the density as its amplitude. */
    Design tapered(double pencil) {
        return Design.planar(x, y).withAmplitudes(density(pencil));
    }

    Design design(double pencil) {
        double[] density = density(pencil);
        double scale = Solve.boundary(
                factor -> Arrays.stream(density)
                                .map(own -> Math.min(1, factor * own))
                                .sum()
                        >= elements,
                0,
                1 / Numbers.min(density),
                60);
        // What rounding leaves over is carried on to the next pair, so every ring holds its due.
        List<Integer> used = new ArrayList<>();
        double due = 0;
        for (int i = x.length % 2; i < x.length; i += 2) {
            due += Math.min(1, scale * density[order[i]]) + Math.min(1, scale * density[order[i + 1]]);
            if (due >= used.size() + 1 || i + 2 == x.length) {
                used.addAll(List.of(order[i], order[i + 1]));
            }
        }
        return Design.planar(
                used.stream().mapToDouble(n -> x[n]).toArray(),
                used.stream().mapToDouble(n -> y[n]).toArray());
    }

    private double[] density(double pencil) {
        double[] radial = RadialDensity.cut(pencil);
        return Numbers.map(radii, radius -> planar ? at(radial, radius) : projected(radial, radius));
    }

    private static double at(double[] radial, double radius) {
        return radius < 1
                ? radial[(int) (radius * radial.length)]
                : radial[radial.length - 1] / StrictMath.pow(radius, 8);
    }

    private static double projected(double[] radial, double place) {
        return Arrays.stream(Numbers.spaced(0, 1, 20))
                .map(across -> at(radial, StrictMath.hypot(place, across)))
                .sum();
    }

    private static double[] shares(double[] places) {
        double half = Math.max(1e-9, Numbers.extent(places) / 2);
        return Numbers.map(Numbers.centred(places), place -> place / half);
    }
}
