package org.arraysynth.core.internal.measure;

import java.util.List;
import org.arraysynth.core.internal.goal.MainLobe;

/** A pattern with its main lobe singled out. */
interface Beam {
    /** Lobes within this power ratio of each other (0.01 dB) are equally high. */
    double EQUAL_LOBES = 0.9977;

    /** A lobe above this share of the beam's power, −1 dB, is about as high. */
    double NEAR_BEAM = 0.8;

    double peakU();

    double peakV();

    double peakPower();

    /** Returns the highest direction outside the main lobe and within {@code reach} of broadside, or {@link Spot#NONE}. */
    Spot sideLobe(MainLobe region, double reach);

    /**
     * Returns the tops outside the main lobe, and those along the region's border, that pass a floor and come near the highest.
     * Their powers are good to about 0.01 dB.
     *
     * @param share how near. A lobe that is about as high as the beam sets no such standard.
     */
    List<Spot> sideLobes(MainLobe region, double reach, double floor, double share);

    /** Returns the offset from the peak, up to 2, within which nothing outside the main lobe exceeds a share of its power. */
    double clearRadius(MainLobe region, double ceilingPower);
}
