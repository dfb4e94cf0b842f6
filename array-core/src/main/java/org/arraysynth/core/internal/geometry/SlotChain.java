package org.arraysynth.core.internal.geometry;

import static org.arraysynth.core.internal.Numbers.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.arraysynth.core.InputException;
import org.arraysynth.core.internal.Numbers;

/** Chooses slots on a line from end to end, with every gap within limits, by dynamic programming. A symmetric line needs one half. */
final class SlotChain {
    /** The slots times the count that one choice may take. */
    private static final double MAX_WORK = 2.5e7;

    private final double[] x;
    /** The slots from left to right. Indices here are places in this order. */
    private final int[] order;

    private final double least;
    private final double largest;
    private final boolean symmetric;

    SlotChain(double[] places, double least, double largest, boolean symmetric) {
        order = IntStream.range(0, places.length)
                .boxed()
                .sorted(Comparator.comparingDouble(slot -> places[slot]))
                .mapToInt(slot -> slot)
                .toArray();
        x = Numbers.centred(
                Arrays.stream(order).mapToDouble(slot -> places[slot]).toArray());
        this.least = least - Geometry.TOLERANCE;
        this.largest = largest + Geometry.TOLERANCE;
        this.symmetric = symmetric;
    }

    /** Returns the slots with the highest sum of priorities, or none if so many cannot keep the limits. */
    BitSet best(double[] priorities, int count) {
        if ((double) x.length * count > MAX_WORK) {
            throw new InputException(
                    "slots",
                    "slots times elements is " + x.length * count + ", and with limits on the gaps it may be "
                            + text(MAX_WORK) + "; use fewer");
        }
        int[][] before = new int[symmetric ? (count + 1) / 2 : count][x.length];
        double[] sums = new double[x.length];
        Arrays.setAll(sums, i -> mayBegin(i, count) ? priorities[order[i]] : Double.NEGATIVE_INFINITY);
        for (int link = 1; link < before.length; link++) {
            sums = extended(sums, priorities, before[link]);
        }
        BitSet used = new BitSet();
        for (int link = before.length - 1, i = x.length - 1;
                link >= 0 && sums[x.length - 1] > Double.NEGATIVE_INFINITY;
                i = before[link--][i]) {
            used.set(order[i]);
            used.set(order[symmetric ? x.length - 1 - i : i]);
        }
        return used;
    }

    /** Returns the count nearest to this one that can keep the limits, if any can. */
    OptionalInt nearestCount(int wanted) {
        double[] none = new double[x.length];
        List<Integer> counts = new ArrayList<>();
        for (int first = 1; first <= (symmetric ? 2 : 1); first++) {
            int parity = first;
            double[] sums = IntStream.range(0, x.length)
                    .mapToDouble(i -> mayBegin(i, parity) ? 0 : Double.NEGATIVE_INFINITY)
                    .toArray();
            for (int count = first; count <= x.length; count += symmetric ? 2 : 1) {
                if (sums[x.length - 1] == 0) {
                    counts.add(count);
                }
                sums = extended(sums, none, new int[x.length]);
            }
        }
        return counts.stream()
                .min(Comparator.comparingInt(count -> Math.abs(count - wanted)))
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
    }

    /** Returns {@code weight} times Σ Π (1 − share) over the stretches that must hold an element, and adds the gradient. */
    double emptyStretches(double[] shares, double weight, double[] gradient) {
        double sum = 0;
        double[] products = new double[x.length];
        for (int from = 0; x[from] + largest < x[x.length - 1]; from++) {
            int end = from + 1;
            double product = weight;
            for (; x[end] <= x[from] + largest; end++) {
                products[end] = product;
                product *= 1 - shares[order[end]];
            }
            sum += product;
            double after = 1;
            for (int i = end - 1; i > from; i--) {
                gradient[order[i]] -= products[i] * after;
                after *= 1 - shares[order[i]];
            }
        }
        return sum;
    }

    private boolean mayBegin(int i, int count) {
        if (!symmetric) {
            return i == 0;
        }
        return count % 2 == 1 ? 2 * i == x.length - 1 : 2 * x[i] >= least && 2 * x[i] <= largest;
    }

    /** Returns the best sum of a chain that is one link longer and ends at each slot, and notes the slot before. */
    private double[] extended(double[] sums, double[] priorities, int[] before) {
        double[] longer = Numbers.filled(x.length, Double.NEGATIVE_INFINITY);
        // The slots within reach, of which each has a lower sum than the one before it.
        int[] queue = new int[x.length];
        int head = 0;
        int tail = 0;
        for (int i = 0, next = 0; i < x.length; i++) {
            for (; x[i] - x[next] >= least; next++) {
                while (tail > head && sums[queue[tail - 1]] <= sums[next]) {
                    tail--;
                }
                queue[tail++] = next;
            }
            while (tail > head && x[i] - x[queue[head]] > largest) {
                head++;
            }
            if (tail > head) {
                before[i] = queue[head];
                longer[i] = sums[queue[head]] + priorities[order[i]];
            }
        }
        return longer;
    }
}
