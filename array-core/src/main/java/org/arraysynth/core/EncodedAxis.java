package org.arraysynth.core;

import org.arraysynth.core.internal.feed.FedAxis;
import org.arraysynth.core.internal.geometry.Axis;

/**
 * One axis's stretch of an {@link Encoding}: from {@link #start}, its gaps and then any free amplitudes. A method that
 * knows what the coordinates mean can choose its starts and steps in wavelengths.
 *
 * @since 1.1
 */
public final class EncodedAxis {
    private final FedAxis fed;
    private final Axis axis;

    EncodedAxis(FedAxis fed) {
        this.fed = fed;
        axis = fed.axis();
    }

    /** Returns the number of elements along the axis. */
    public int count() {
        return axis.limits.count();
    }

    /** Returns the index of the first coordinate in a point. */
    public int start() {
        return fed.start();
    }

    /** Returns the number of coordinates that are gaps. It is 0 if the limits fix them. */
    public int gaps() {
        return axis.gapVariables();
    }

    /** Returns the number of coordinates that are amplitudes. */
    public int amplitudes() {
        return fed.amplitudes().variables();
    }

    /** Returns the gap, in wavelengths, whose coordinate is 0. */
    public double minGap() {
        return axis.minGap();
    }

    /** Returns the wavelengths that a gap gains as its coordinate goes from 0 to 1. */
    public double gapRange() {
        return axis.gapRange();
    }

    /** Returns how many gaps of the array a coordinate stands for: 2 where it is mirrored, and otherwise 1. */
    public int multiplicity(int gap) {
        return axis.multiplicity(gap);
    }

    /** Tells whether the gaps can move but must keep their sum. */
    public boolean keepsAperture() {
        return axis.keepsAperture();
    }

    /**
     * Returns the longest aperture that the limits allow.
     *
     * @since 1.2
     */
    public double maxAperture() {
        return axis.limits.widest();
    }

    /** Clamps the gap coordinates in place, and rescales them so that they fill any fixed aperture, or fit any largest one, as they stand. */
    public void fitAperture(double[] point) {
        axis.fitAperture(point, start());
    }

    /** Returns the ascending positions along this axis at a point. */
    public double[] positions(double[] point) {
        return axis.positions(point, start(), true);
    }

    /** Writes the coordinates of ascending positions and their amplitudes into this axis's stretch of a point. */
    public void encode(double[] positions, double[] amplitudes, double[] point) {
        if (positions.length != count() || amplitudes.length != count()) {
            throw new IllegalArgumentException(
                    "the axis has " + count() + " elements; give a position and an amplitude for each");
        }
        axis.encode(positions, point, start());
        fed.amplitudes().encode(amplitudes, point, fed.amplitudesStart());
    }
}
