package org.arraysynth.core;

import java.util.List;
import java.util.Objects;
import org.arraysynth.core.internal.feed.FedGeometry;

/**
 * The map between the unit box and the designs that meet a problem's spacing, aperture and amplitude limits.
 *
 * <p>For each axis in turn, a point lists the gaps (0 is the least, 1 the largest) and then any free amplitudes. A
 * symmetric axis lists one half, from the centre outward. With a fixed aperture the gaps are rescaled to fill it, and they shrink to fit a largest one. The
 * beamwidth limit is not encoded: the {@link Objective} enforces it.
 *
 * <p>In a region, a point lists x and y for each element, as a move from an anchor of its own, and then any free amplitudes.
 * The middle of the box is an even layout. Decoding moves elements into the region and apart. These positions are not
 * clamped, so a very uneven design may encode to a point outside the box.
 *
 * <p>With free phases, the real and imaginary part of each weight, from −1 to 1, follow in place of amplitudes. If the amplitudes
 * are fixed or have a floor, any free ones follow one for each element, and then each phase, from −360° to 360° and not clamped.
 *
 * <p>In thinning, a coordinate stands for a slot or a symmetric pair, and the highest are used. To the {@link SmoothBound} it is that slot's amplitude. Any free weights follow, for
 * every slot. Where gaps are limited, the highest that keep the limits are used.
 */
public final class Encoding {
    private final FedGeometry array;
    private final Conditions conditions;

    private Encoding(Problem problem) {
        array = problem.model().array();
        conditions = problem.conditions();
    }

    /** Returns the encoding of a problem. */
    public static Encoding of(Problem problem) {
        return new Encoding(problem);
    }

    /** Returns the number of coordinates in a point. It is 0 if the limits leave one design only. */
    public int dimension() {
        return array.dimension();
    }

    /**
     * Returns the design at a point, with the phases of any beam. Coordinates outside [0, 1] are clamped.
     *
     * @throws IllegalArgumentException if the point has the wrong length or holds NaN
     */
    public Design decode(double[] point) {
        return conditions.withBeamPhases(Design.of(array.decode(checked(point))));
    }

    /**
     * Returns a point that decodes to the design, apart from its origin, element order and amplitude scale. A design
     * beyond the limits is first moved inside them, and a grid's amplitudes are made separable.
     *
     * @throws InputException if the design does not have the problem's element counts
     */
    public double[] encode(Design design) {
        return array.encode(conditions.unsteered(design));
    }

    /**
     * Returns what the coordinates of a line or a grid stand for, axis by axis. Other geometries have no axes.
     *
     * @since 1.1
     */
    public List<EncodedAxis> axes() {
        return array.axes.stream().map(EncodedAxis::new).toList();
    }

    /**
     * Returns the wavelengths that a gap or a position gains as a coordinate goes from 0 to 1, or 0 if the coordinate is
     * part of a weight.
     *
     * @since 1.1
     */
    public double wavelengthsPerUnit(int coordinate) {
        return array.wavelengthsPerUnit(Objects.checkIndex(coordinate, dimension()));
    }

    /**
     * Returns how far a weight moves, against a largest of 1, as a coordinate goes from 0 to 1. It is 0 if the coordinate places an element.
     *
     * @since 1.2
     */
    public double weightPerUnit(int coordinate) {
        return array.weightPerUnit(Objects.checkIndex(coordinate, dimension()));
    }

    /** Returns the share of a coordinate's range within which a layout stays recognisable. It is 1 but for a region, whose elements can travel several gaps, and for a line whose gaps would overrun its largest aperture. Steps around a start should be scaled by it.
     *
     * @since 1.1
     */
    public double localScale() {
        if (!array.axes.isEmpty()) {
            return array.axes.get(0).axis().localScale();
        }
        return dimension() > 0 ? Math.min(1, 0.5 / array.wavelengthsPerUnit(0)) : 1;
    }

    double[] checked(double[] point) {
        if (point.length != dimension()) {
            throw new IllegalArgumentException(
                    "the point has " + point.length + " coordinates and the encoding has " + dimension());
        }
        return point;
    }
}
