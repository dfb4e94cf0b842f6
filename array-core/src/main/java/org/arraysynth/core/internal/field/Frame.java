package org.arraysynth.core.internal.field;

import java.util.ArrayList;
import java.util.List;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.goal.Sky;
import org.arraysynth.core.internal.goal.View;
import org.arraysynth.core.internal.goal.Zone;
import org.arraysynth.core.internal.transform.Window;

/**
 * The directions in which a search samples the patterns of its scenes.
 *
 * @param view where side lobes count
 * @param sky what lies in front of the array
 * @param needed a rectangle that holds the view, every beam and every limit
 * @param half whether the pattern is even, so that u ≥ 0 is enough
 * @param pinned whether levels count from the beam's direction and not from its top, which free phases could otherwise move away
 */
public record Frame(View view, View sky, View needed, boolean half, boolean pinned) {
    /** The lobes by which samples go on beyond what is needed, so that a beam on the edge of the view is whole. */
    private static final double SPARE_LOBES = 3;

    /** Returns the frame of some scenes that share their view. */
    public static Frame of(List<Sky> skies, List<List<Zone>> zones, boolean even, boolean pinned) {
        View view = skies.get(0).view();
        List<double[]> points = new ArrayList<>();
        for (int side = -1; side <= 1; side += 2) {
            points.add(new double[] {view.centreU() + side * view.reach(0), view.centreV() + side * view.reach(1)});
        }
        skies.forEach(sky ->
                points.add(new double[] {sky.scene().steerU(), sky.scene().steerV()}));
        zones.stream()
                .flatMap(List::stream)
                .filter(zone -> zone.role() == Zone.Role.LIMIT || zone.role() == Zone.Role.PEAK)
                .forEach(zone -> zone.borders().forEach(border -> {
                    for (double t : border.length() == 0 ? new double[1] : Numbers.spaced(0, 1, 65)) {
                        double[] point = {
                            border.u().applyAsDouble(t), border.v().applyAsDouble(t)
                        };
                        if (zone.holds(point[0], point[1])) {
                            points.add(point);
                        }
                    }
                }));
        double[] u = points.stream().mapToDouble(point -> point[0]).toArray();
        double[] v = points.stream().mapToDouble(point -> point[1]).toArray();
        View needed = new View(
                Numbers.extent(u) / 2,
                Numbers.extent(v) / 2,
                Double.MAX_VALUE,
                0,
                Numbers.min(u) + Numbers.extent(u) / 2,
                Numbers.min(v) + Numbers.extent(v) / 2);
        return new Frame(view, View.SKY.in(skies.get(0).scene()), needed, even && view.isCentred(), pinned);
    }

    /** Returns the samples along axis 0 (u) or 1 (v). */
    Window window(int axis, double lobe, double density) {
        double middle = axis == 0 ? needed.centreU() : needed.centreV();
        double skyMiddle = axis == 0 ? sky.centreU() : sky.centreV();
        double from = middle - needed.reach(axis), to = middle + needed.reach(axis);
        from = Math.min(from, Math.max(from - SPARE_LOBES * lobe, skyMiddle - sky.reach(axis)));
        to = Math.max(to, Math.min(to + SPARE_LOBES * lobe, skyMiddle + sky.reach(axis)));
        double farthest = Math.max(-from, to);
        return half
                ? Window.covering(axis == 0 ? 0 : -farthest, farthest, lobe / density)
                : Window.covering(from, to, lobe / density);
    }
}
