package org.arraysynth.core.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Refusal;
import org.arraysynth.core.internal.keys.Keys;
import org.arraysynth.core.internal.keys.Settings;
import org.arraysynth.core.internal.transform.Sources;
import org.arraysynth.core.model.Region;

/**
 * Elements that stand anywhere in a region. Each has an anchor of its own, and its two coordinates move it from there; the
 * anchors are spread evenly. Two layouts thus list like elements alike, which gives crossover something to work with.
 * Decoding repairs the spacing and the outline, so every point is feasible.
 */
final class RegionGeometry implements Geometry {
    /** The smooth penalty aims this share past the least gap, which leaves the repair next to nothing to do. */
    private static final double GAP_MARGIN = 4e-4;

    /** The box lets an element move this many mean pitches from its anchor, and at least a quarter of the region. */
    private static final double PITCHES_OF_TRAVEL = 2.5;

    private final Region region;
    private final double gap;
    private final Rotations rotations;
    private final Repair repair;
    private final Weighting weighting;

    /** {x, y} of each free element's anchor, and the travel along each axis from coordinate 0 to 1. */
    private final List<double[]> anchors;

    private final double[] travel;

    RegionGeometry(Settings settings) {
        settings.refuse("a region", Keys.APERTURE);
        if (settings.states(Keys.SYMMETRIC) && settings.get(Keys.SYMMETRIC) && settings.get(Keys.ROTATIONS) % 2 == 1) {
            throw new Refusal(
                    "symmetric",
                    "symmetric does not apply to a region; leave it out, or set rotations to 2 for a layout that mirrors through the centre");
        }
        Feed feed = Feed.of(settings);
        if (settings.get(Keys.ELEMENTS).size() > 1) {
            throw new Refusal(
                    "elements", "elements has two counts, and a region has no rows; give the number of all elements");
        }
        if (!feed.prescribed().isEmpty()) {
            throw new Refusal(
                    "amplitudes",
                    "amplitudes lists values, and a region's elements have no order; make them equal or free");
        }
        region = settings.get(Keys.REGION);
        gap = settings.get(Keys.MIN_SPACING);
        rotations = checkedRotations(
                settings.get(Keys.ROTATIONS), settings.get(Keys.ELEMENTS).get(0));
        repair = new Repair(rotations, gap, Packing.places(rotations, gap));
        if (repair.packing().size() < rotations.free) {
            throw new Refusal(
                    "elements",
                    "elements is " + rotations.count + ", and no way was found to fit so many into " + region
                            + " at gaps of " + Numbers.text(gap) + "; "
                            + (repair.packing().size() * rotations.copies + (rotations.hasCentre() ? 1 : 0))
                            + " would fit. Lower it, or allow more room");
        }
        weighting = new Weighting(feed, 2 * rotations.free, rotations.free + (rotations.hasCentre() ? 1 : 0));
        double share = 2 * Numbers.clamp(PITCHES_OF_TRAVEL / Math.sqrt(rotations.count), 0.25, 1);
        travel = new double[] {share * region.extent(0), share * region.extent(1)};
        anchors = inReadingOrder(spreadEvenly());
    }

    @Override
    public int dimension() {
        return weighting.end();
    }

    @Override
    public int sources() {
        return rotations.count;
    }

    @Override
    public boolean spansPlane() {
        return true;
    }

    @Override
    public double maxExtent(int axis) {
        return region.extent(axis);
    }

    @Override
    public double leastGap() {
        return gap;
    }

    @Override
    public List<Axis> axes() {
        return List.of();
    }

    @Override
    public double[] encode(Elements elements) {
        if (elements.size() != sources()) {
            throw new Refusal("", wrongCount(elements));
        }
        List<double[]> all = IntStream.range(0, sources())
                .mapToObj(n -> new double[] {elements.x()[n], elements.y()[n], n})
                .toList();
        double[] innermost = Collections.min(
                all,
                Comparator.comparingDouble(
                        place -> StrictMath.hypot(place[0] - region.centre(0), place[1] - region.centre(1))));
        List<double[]> free = inReadingOrder(all.stream()
                .filter(place -> !rotations.hasCentre() || place[2] != innermost[2])
                .sorted(Comparator.comparingDouble(
                        place -> rotations.copies == 1 ? 0 : rotations.turnsOf(place[0], place[1])))
                .limit(rotations.free)
                .toList());
        double[] point = new double[dimension()];
        for (int i = 0; i < 2 * rotations.free; i++) {
            point[i] = 0.5 + (free.get(i / 2)[i % 2] - anchors.get(i / 2)[i % 2]) / travel[i % 2];
        }
        weighting.encode(elements, i -> (int) (i < rotations.free ? free.get(i) : innermost)[2], point);
        return point;
    }

    @Override
    public Optional<String> violation(Elements elements) {
        if (elements.size() != sources()) {
            return Optional.of(wrongCount(elements));
        }
        for (int n = 0; n < sources(); n++) {
            double[] inside = {elements.x()[n], elements.y()[n]};
            double distance = region.moveInside(inside)
                    ? StrictMath.hypot(inside[0] - elements.x()[n], inside[1] - elements.y()[n])
                    : 0;
            if (distance > TOLERANCE) {
                return Optional.of("element " + (n + 1) + " stands " + Numbers.text(distance) + " outside the region");
            }
        }
        double least = Neighbours.leastDistance(elements.x(), elements.y(), gap);
        if (least < gap - TOLERANCE) {
            return Optional.of("a gap of " + Numbers.text(least) + " is below the least, " + Numbers.text(gap));
        }
        return weighting
                .violation(elements)
                .or(() -> repeats(elements)
                        ? Optional.empty()
                        : Optional.of("the layout does not repeat " + rotations.copies + " times about the centre"));
    }

    @Override
    public void place(double[] point, Sources into) {
        placeFreely(point, into);
        weighting.place(point, true, this::weightOf, into);
        repair.apply(into.x, into.y);
    }

    @Override
    public void placeFreely(double[] point, Sources into) {
        for (int n = 0; n < rotations.free; n++) {
            into.x[n] = position(point, n, 0);
            into.y[n] = position(point, n, 1);
        }
        rotations.expand(into.x, into.y);
        weighting.place(point, false, this::weightOf, into);
    }

    @Override
    public void pullBack(double[] point, Sources bySources, double[] gradient) {
        rotations.gather(bySources.x, bySources.y);
        for (int n = 0; n < rotations.free; n++) {
            gradient[2 * n] = travel[0] * bySources.x[n];
            gradient[2 * n + 1] = travel[1] * bySources.y[n];
        }
        weighting.pullBack(bySources, this::weightOf, gradient);
    }

    @Override
    public double wavelengthsPerUnit(int coordinate) {
        return coordinate < weighting.start() ? travel[coordinate % 2] : 0;
    }

    @Override
    public double stiffness(int coordinate) {
        return coordinate < weighting.start() ? 0 : rotations.copies;
    }

    @Override
    public double crowding(Sources sources, double weight, Sources gradient) {
        // Shortfalls count in half wavelengths where the gap is wider, since that is the scale on which a pattern
        // changes.
        double scaled = weight / (Math.min(gap, 0.5) * Math.min(gap, 0.5));
        double aim = gap * (1 + GAP_MARGIN);
        double[] sum = {0};
        Neighbours.forEachPair(sources.x, sources.y, aim, (first, second, dx, dy, distance) -> {
            double slope = -2 * scaled * (aim - distance) / (distance + 1e-300);
            sum[0] += (aim - distance) * (aim - distance);
            gradient.x[first] += slope * dx;
            gradient.y[first] += slope * dy;
            gradient.x[second] -= slope * dx;
            gradient.y[second] -= slope * dy;
        });
        double[] inside = new double[2];
        for (int n = 0; n < sources.count; n++) {
            inside[0] = sources.x[n];
            inside[1] = sources.y[n];
            if (region.moveInside(inside)) {
                double dx = sources.x[n] - inside[0];
                double dy = sources.y[n] - inside[1];
                sum[0] += dx * dx + dy * dy;
                gradient.x[n] += 2 * scaled * dx;
                gradient.y[n] += 2 * scaled * dy;
            }
        }
        return scaled * sum[0];
    }

    @Override
    public String words() {
        return sources() + " elements in " + region
                + (rotations.copies > 1 ? ", in " + rotations.copies + " equal sectors" : "") + ", gaps from "
                + Numbers.text(gap) + " wavelengths";
    }

    private Rotations checkedRotations(int copies, int count) {
        boolean centreAllowed = !region.moveInside(new double[] {region.centre(0), region.centre(1)});
        if (count < copies || count % copies > (centreAllowed ? 1 : 0)) {
            throw new Refusal(
                    "rotations",
                    "rotations is " + copies + ", which does not divide " + count + " elements"
                            + (centreAllowed ? ", even with one at the centre" : "") + "; make them "
                            + (count / copies + 1) * copies);
        }
        return new Rotations(region, copies, count);
    }

    // Coordinates may leave the box, so that any legal layout has a point. Only the absurd is clamped.
    private double position(double[] point, int element, int axis) {
        double coordinate = point[2 * element + axis];
        return anchors.get(element)[axis]
                + (coordinate >= -2 && coordinate <= 3 ? coordinate - 0.5 : 5 * Axis.unit(coordinate) - 2.5)
                        * travel[axis];
    }

    private int weightOf(int element) {
        return element < rotations.free * rotations.copies ? element % rotations.free : rotations.free;
    }

    private boolean repeats(Elements elements) {
        if (rotations.copies == 1) {
            return true;
        }
        // Each element must meet one of the turned layout, with its own amplitude.
        int count = sources();
        Rotations pair = new Rotations(region, rotations.copies, count * rotations.copies);
        double[] x = Arrays.copyOf(elements.x(), pair.count);
        double[] y = Arrays.copyOf(elements.y(), pair.count);
        pair.expand(x, y);
        double largest = Numbers.max(elements.amplitudes());
        BitSet met = new BitSet();
        Neighbours.forEachPair(
                Arrays.copyOf(x, 2 * count),
                Arrays.copyOf(y, 2 * count),
                2 * TOLERANCE,
                (first, second, dx, dy, distance) -> met.set(
                        second % count,
                        Math.abs(elements.amplitudes()[first % count] - elements.amplitudes()[second % count])
                                <= TOLERANCE * largest));
        return met.cardinality() == count;
    }

    private List<double[]> spreadEvenly() {
        List<double[]> places = new ArrayList<>();
        // Roberts' R2 sequence. A region too thin for it to hit falls back on the packing.
        for (int k = 0; places.size() < rotations.free && k < 200L * rotations.count; k++) {
            double x = region.centre(0) + ((0.5 + k * 0.7548776662466927) % 1 - 0.5) * region.extent(0);
            double y = region.centre(1) + ((0.5 + k * 0.5698402909980532) % 1 - 0.5) * region.extent(1);
            if (rotations.admits(x, y)) {
                places.add(new double[] {x, y});
            }
        }
        return places.size() == rotations.free ? places : repair.packing().subList(0, rotations.free);
    }

    /** Sorts places into strips of equal counts, and each strip along x, which pairs any two layouts' elements with their like. */
    private List<double[]> inReadingOrder(List<double[]> places) {
        List<double[]> sorted = new ArrayList<>(places);
        sorted.sort(Comparator.comparingDouble(place -> place[1]));
        int strips = (int) Numbers.clamp(
                Math.rint(Math.sqrt(sorted.size() * region.extent(1) / region.extent(0))), 1, sorted.size());
        for (int strip = 0; strip < strips; strip++) {
            sorted.subList(strip * sorted.size() / strips, (strip + 1) * sorted.size() / strips)
                    .sort(Comparator.comparingDouble(place -> place[0]));
        }
        return sorted;
    }

    private String wrongCount(Elements elements) {
        return "the design has " + elements.size() + " elements, and the problem needs " + sources();
    }
}
