package org.arraysynth.core.internal.geometry;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.arraysynth.core.InputException;
import org.arraysynth.core.internal.Elements;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.keys.Keys;
import org.arraysynth.core.internal.keys.Settings;

/**
 * Thinning. A coordinate stands for a slot, or in a symmetric problem for two opposite ones, and those with the highest
 * coordinates are used. The slots that keep the aperture are always used, and have none.
 */
final class SlotGeometry implements Geometry {
    /** The coordinates that encoding gives. They leave a mutation a chance to switch a slot. */
    private static final double USED = 0.65;

    private static final double UNUSED = 0.35;

    private final Slots slots;
    private final int count;
    private final double leastGap;
    private final boolean symmetric;
    private final int[] opposites;
    private final BitSet kept = new BitSet();

    /** The slot of each coordinate, and how many of them are used. */
    private final int[] free;

    private final int chosen;

    SlotGeometry(Settings settings) {
        slots = new Slots(settings);
        count = settings.get(Keys.ELEMENTS).get(0);
        int[] mirrored = slots.opposites();
        symmetric = settings.get(Keys.SYMMETRIC) && Arrays.stream(mirrored).allMatch(slot -> slot >= 0);
        leastGap = slots.leastGap();
        if (settings.states(Keys.MIN_SPACING) && settings.get(Keys.MIN_SPACING) > leastGap + TOLERANCE) {
            throw new InputException(
                    "min_spacing",
                    "min_spacing is " + Numbers.text(settings.get(Keys.MIN_SPACING)) + " and slots lie "
                            + Numbers.text(leastGap)
                            + " apart, and keeping used slots further apart is not built; leave it out, or space the slots more widely");
        }
        if (settings.states(Keys.SYMMETRIC) && settings.get(Keys.SYMMETRIC) && !symmetric) {
            throw new InputException(
                    "symmetric", "symmetric is set, and the slots do not mirror through their centre; leave it out");
        }
        opposites = symmetric ? mirrored : IntStream.range(0, places()).toArray();
        slots.outermost().forEach(slot -> use(kept, slot));
        IntStream.range(0, places())
                .filter(slot -> symmetric && count % 2 == 1 && opposites[slot] == slot)
                .forEach(kept::set);
        free = IntStream.range(0, places())
                .filter(slot -> !kept.get(slot) && (!symmetric || opposites[slot] < slot))
                .toArray();
        if (count > places() || count < kept.cardinality()) {
            throw new InputException(
                    "elements",
                    "elements is the number of slots to use; give one count from " + kept.cardinality() + " to "
                            + places());
        }
        if (symmetric && (count - kept.cardinality()) % 2 == 1) {
            throw new InputException(
                    "elements",
                    "elements is " + count
                            + ", and symmetric slots are used in pairs; make it even, or make the problem asymmetric");
        }
        chosen = (count - kept.cardinality()) / (symmetric ? 2 : 1);
    }

    @Override
    public int dimension() {
        return free.length;
    }

    @Override
    public int places() {
        return slots.x.length;
    }

    @Override
    public double maxExtent(int axis) {
        return Numbers.extent(axis == 0 ? slots.x : slots.y);
    }

    @Override
    public double leastGap() {
        return leastGap;
    }

    @Override
    public List<Sharing> sharing() {
        int[] firsts = IntStream.range(0, places())
                .filter(slot -> opposites[slot] >= slot)
                .toArray();
        return List.of(Sharing.of(places(), slot -> Arrays.binarySearch(firsts, Math.min(slot, opposites[slot]))));
    }

    /** An element that is in no slot goes to the nearest. */
    @Override
    public int[] match(Elements elements) {
        int[] own = slotsOf(elements);
        int[] matched = new int[places()];
        Arrays.fill(matched, -1);
        Elements all = centredSlots();
        Elements given = elements.centred();
        for (int n = 0; n < own.length; n++) {
            matched[own[n] >= 0 ? own[n] : all.nearest(given.x[n], given.y[n])] = n;
        }
        return matched;
    }

    @Override
    public double[] encode(Elements elements) {
        BitSet used = new BitSet();
        int[] matched = match(elements);
        IntStream.range(0, places()).filter(slot -> matched[slot] >= 0).forEach(slot -> use(used, slot));
        Elements all = centredSlots();
        // Ties go to the slots nearer to the centre.
        return Arrays.stream(free)
                .mapToDouble(
                        slot -> (used.get(slot) ? USED : UNUSED) - 1e-6 * StrictMath.hypot(all.x[slot], all.y[slot]))
                .toArray();
    }

    @Override
    public Optional<String> violation(Elements elements) {
        int[] own = slotsOf(elements);
        BitSet used = Arrays.stream(own).filter(slot -> slot >= 0).collect(BitSet::new, BitSet::set, BitSet::or);
        if (elements.count != count || used.cardinality() != count) {
            return Optional.of("the design has " + elements.count + " elements, " + used.cardinality()
                    + " of them in slots, and the problem needs " + count);
        }
        if (Math.max(maxExtent(0) - Numbers.extent(elements.x), maxExtent(1) - Numbers.extent(elements.y))
                > 2 * TOLERANCE) {
            return Optional.of("the design does not span the slots");
        }
        return used.stream().allMatch(slot -> used.get(opposites[slot]))
                ? Optional.empty()
                : Optional.of("the positions are not symmetric");
    }

    /** In the smooth layout, each coordinate is its slot's amplitude. */
    @Override
    public void place(double[] point, boolean legal, Elements into) {
        System.arraycopy(slots.x, 0, into.x, 0, places());
        System.arraycopy(slots.y, 0, into.y, 0, places());
        Arrays.fill(into.re, 0);
        (legal ? used(point) : kept).stream().forEach(slot -> into.re[slot] = 1);
        for (int i = 0; i < free.length && !legal; i++) {
            into.re[free[i]] = point[i];
            into.re[opposites[free[i]]] = point[i];
        }
    }

    @Override
    public void pullBack(double[] point, Elements byPlaces, double[] gradient) {
        for (int i = 0; i < free.length; i++) {
            gradient[i] = byPlaces.re[free[i]] + (symmetric ? byPlaces.re[opposites[free[i]]] : 0);
        }
    }

    @Override
    public double wavelengthsPerUnit(int coordinate) {
        return 0;
    }

    @Override
    public double stiffness(int coordinate) {
        return 1;
    }

    @Override
    public String words() {
        return count + " of " + places() + " slots, " + (symmetric ? "symmetric" : "asymmetric");
    }

    private Elements centredSlots() {
        return new Elements(slots.x, slots.y, new double[places()], new double[places()]).centred();
    }

    private BitSet used(double[] point) {
        double[] sorted = Numbers.map(point, Numbers::unit);
        Arrays.sort(sorted);
        BitSet used = (BitSet) kept.clone();
        double least = chosen == 0 ? 2 : sorted[free.length - chosen];
        long ties =
                chosen - Arrays.stream(sorted).filter(value -> value > least).count();
        for (int i = 0; i < free.length; i++) {
            if (Numbers.unit(point[i]) > least || (Numbers.unit(point[i]) == least && ties-- > 0)) {
                use(used, free[i]);
            }
        }
        return used;
    }

    private void use(BitSet used, int slot) {
        used.set(slot);
        used.set(opposites[slot]);
    }

    /** A design may have its own origin. */
    private int[] slotsOf(Elements elements) {
        double shiftX = Numbers.min(slots.x) - Numbers.min(elements.x);
        double shiftY = Numbers.min(slots.y) - Numbers.min(elements.y);
        return IntStream.range(0, elements.count)
                .map(n -> slots.at(elements.x[n] + shiftX, elements.y[n] + shiftY))
                .toArray();
    }
}
