package org.arraysynth.minimax.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.arraysynth.core.Design;
import org.arraysynth.core.Encoding;
import org.arraysynth.core.Problem;
import org.arraysynth.core.internal.Numbers;

/** Nearly equal gaps at every scale, as starts for slots with free weights. They are the slots nearest to the centre, stretched. */
final class EvenLayouts {
    /** The widest layouts would be this much longer than the slots. */
    private static final double OVERREACH = 1.2;

    private final Design slots;
    private final Design compact;

    EvenLayouts(Problem problem, Encoding encoding) {
        slots = problem.conditions().slots().orElseThrow();
        compact = encoding.decode(encoding.encode(slots));
    }

    /** Returns the layout with this index. The first is the most compact. */
    Design make(int index) {
        double[] slotX = slots.x();
        double[] slotY = slots.y();
        double[] x = stretched(compact.x(), slotX, index);
        double[] y = stretched(compact.y(), slotY, index);
        int[] used = IntStream.range(0, x.length)
                .map(n -> IntStream.range(0, slotX.length)
                        .reduce((a, b) ->
                                squared(slotX[a] - x[n], slotY[a] - y[n]) <= squared(slotX[b] - x[n], slotY[b] - y[n])
                                        ? a
                                        : b)
                        .orElseThrow())
                .distinct()
                .toArray();
        return Design.planar(
                Arrays.stream(used).mapToDouble(slot -> slotX[slot]).toArray(),
                Arrays.stream(used).mapToDouble(slot -> slotY[slot]).toArray());
    }

    private static double squared(double dx, double dy) {
        return dx * dx + dy * dy;
    }

    /** Gaps of a whole number of pitches stay exactly equal, which can be worth several dB, so every second layout has them. */
    private static double[] stretched(double[] places, double[] slots, int index) {
        double[] rows = Arrays.stream(places).distinct().sorted().toArray();
        if (rows.length < 4) {
            return places;
        }
        double least = leastGap(rows);
        double pitch = leastGap(slots);
        double densest = (rows[rows.length - 2] - rows[1]) / (rows.length - 3);
        double widest = OVERREACH * Numbers.extent(slots) / (rows.length - 3);
        double any = widest + FreshLayouts.scale(index) * (densest - widest);
        double gap = index % 2 == 0 ? any : Math.max(least, pitch * Math.rint(any / pitch));
        double outermost = (rows.length - 1) / 2.0;
        double rim = Numbers.extent(slots) / 2;
        // A small shift sends every element that falls between two slots the same way.
        double centre = Numbers.min(slots) + rim + 1e-3 * pitch;
        return Numbers.map(places, place -> {
            double row = Arrays.binarySearch(rows, place) - outermost;
            // The outermost slots are always used, and rows that would pass them queue up inside.
            double queued = rim - least * (outermost - Math.abs(row));
            return centre
                    + Math.signum(row) * (Math.abs(row) == outermost ? rim : Math.min(gap * Math.abs(row), queued));
        });
    }

    private static double leastGap(double[] places) {
        double[] sorted = Arrays.stream(places).distinct().sorted().toArray();
        return IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .min()
                .orElseThrow();
    }
}
