package org.arraysynth.core.internal;

/** Sizes past which input is refused at once, because the work or the memory would be out of reach. */
public final class Limits {
    /** Elements on one axis of a problem. */
    public static final int AXIS_ELEMENTS = 5000;

    /** Elements in a design. */
    public static final int ELEMENTS = 20_000;

    /** Extent of a design, in wavelengths. */
    public static final int APERTURE = 20_000;

    /** Distinct columns × directions searched, for a planar layout that is not a separable grid. */
    public static final double PLANAR_WORK = 2e10;

    /** Evaluations in one run. */
    public static final double EVALUATIONS = 1e12;

    private Limits() {}
}
