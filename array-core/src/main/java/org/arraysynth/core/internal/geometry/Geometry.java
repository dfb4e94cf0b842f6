package org.arraysynth.core.internal.geometry;

import java.util.List;
import java.util.Optional;
import org.arraysynth.core.internal.Refusal;
import org.arraysynth.core.internal.keys.Keys;
import org.arraysynth.core.internal.keys.Settings;
import org.arraysynth.core.internal.transform.Sources;

/** Where a problem's elements may stand, and how they are fed. Immutable. */
public interface Geometry {
    /** Lets designs that were printed to six decimals pass. */
    double TOLERANCE = 2e-6;

    static Geometry of(Settings settings) {
        if (settings.has(Keys.ROTATIONS) && !settings.has(Keys.REGION)) {
            throw new Refusal(
                    "rotations",
                    "rotations repeats a layout within a region, and there is none; add one, such as disc:4.5");
        }
        if ((settings.has(Keys.SLOTS) || settings.has(Keys.REGION))
                && Double.isFinite(settings.get(Keys.MAX_SPACING))) {
            settings.refuseAny(settings.has(Keys.SLOTS) ? "slots" : "a region", Keys.MAX_SPACING);
        }
        if (settings.has(Keys.SLOTS)) {
            return new SlotGeometry(settings);
        }
        settings.refuseAny("a problem without slots", Keys.PITCH);
        if (settings.has(Keys.PHASES)) {
            return new PhasedGeometry(settings);
        }
        return settings.has(Keys.REGION) ? new RegionGeometry(settings) : new AxisGeometry(settings);
    }

    /** Returns the number of coordinates in a point. */
    int dimension();

    /** Returns the number of sources that {@link #place} fills. */
    int sources();

    /** Tells whether elements leave the x axis. */
    boolean spansPlane();

    /** Returns the longest span in x or y that a design can have. */
    double maxExtent(int axis);

    /** Returns the least distance that two elements can have. */
    double leastGap();

    /** Returns the axes of a line or a grid. Other geometries have none. */
    List<Axis> axes();

    /** Tells whether weights are real and never negative. */
    default boolean feedsInPhase() {
        return true;
    }

    /** Tells whether positions and weights are both products of those on the axes. */
    default boolean isProductOfAxes() {
        return feedsInPhase() && !axes().isEmpty();
    }

    default Elements decode(double[] point) {
        Sources placed = new Sources(sources());
        place(point, placed);
        return Elements.of(placed);
    }

    /** Returns a point that decodes to the elements, or to legal ones near them. */
    double[] encode(Elements elements);

    /** Returns the first limit that the elements break, in words. */
    Optional<String> violation(Elements elements);

    /** Writes the design at a point. */
    void place(double[] point, Sources into);

    /** Writes a smooth continuation of {@link #place}, which neither clamps nor repairs. */
    void placeFreely(double[] point, Sources into);

    /** Turns derivatives in the sources of {@link #placeFreely} into derivatives in the point. */
    void pullBack(double[] point, Sources bySources, double[] gradient);

    /** Returns the wavelengths that a gap or a position gains with one unit of a coordinate, or 0 if that is part of a weight. */
    double wavelengthsPerUnit(int coordinate);

    /** Returns the squared shortfall, in least gaps or amplitudes, of a coordinate one unit outside the box; 0 if it may leave. */
    double stiffness(int coordinate);

    /** Returns {@code weight} times the squared shortfalls of limits that are no bounds of the box, and adds the gradient. */
    default double crowding(Sources sources, double weight, Sources gradient) {
        return 0;
    }

    /** Describes the positions and their limits. */
    String words();
}
