package org.arraysynth.core.internal.measure;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.goal.MainLobe;
import org.arraysynth.core.internal.goal.View;

/** A pattern with its main lobe singled out. */
interface Beam {
    /** Lobes within this power ratio of each other (0.01 dB) are equally high. */
    double EQUAL_LOBES = 0.9977;

    /** A lobe above this share of the beam's power, −1 dB, is about as high. */
    double NEAR_BEAM = 0.8;

    /**
     * A table's corners, or an element's ripple, can put several tops on the beam. One above this share of the peak's power is a
     * lobe of its own only if the array factor dips between them too.
     */
    double ON_BEAM = 0.5;

    /** Tells whether a power falls and then rises again, on a path from 0 to 1. */
    static boolean dips(DoubleUnaryOperator power) {
        double[] samples = Numbers.map(Numbers.spaced(0, 1, 65), power);
        boolean fallen = false;
        for (int i = 1; i < samples.length; i++) {
            if (fallen && samples[i] > samples[i - 1] * (1 + 1e-9)) {
                return true;
            }
            fallen |= samples[i] < samples[i - 1] * (1 - 1e-9);
        }
        return false;
    }

    double peakU();

    double peakV();

    double peakPower();

    /** Returns the highest direction in sight and outside the main lobe, or {@link Spot#NONE}. */
    Spot sideLobe(MainLobe region, Sight sight);

    /**
     * Returns the tops outside the main lobe, and those along the region's border, that pass a floor and come near the highest.
     * Their powers are good to about 0.01 dB.
     *
     * @param share how near. A lobe that is about as high as the beam sets no such standard.
     */
    List<Spot> sideLobes(MainLobe region, Sight sight, double floor, double share);

    /**
     * Returns by how much, up to 1, a view about the region's centre can be widened before anything outside the main lobe exceeds a share of
     * its power. It is negative if something in the view does.
     */
    double clearMargin(MainLobe region, View view, double ceilingPower);
}
