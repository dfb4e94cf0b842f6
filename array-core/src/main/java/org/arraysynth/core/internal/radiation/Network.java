package org.arraysynth.core.internal.radiation;

import org.arraysynth.core.internal.Elements;
import org.arraysynth.core.internal.Vectors;

/** The ports of one layout at one frequency. Feeds are incident waves, and a matched, lone element's current equals its feed. */
public interface Network {

    /** Replaces feeds by the currents that they drive. */
    void drive(double[] re, double[] im);

    /** Replaces currents by the feeds that drive them. */
    void compensate(double[] re, double[] im);

    /** Replaces feeds by the waves that come back. */
    default void reflect(double[] re, double[] im) {
        double[] currentRe = re.clone();
        double[] currentIm = im.clone();
        drive(currentRe, currentIm);
        Vectors.addScaled(re, -1, currentRe, re.length);
        Vectors.addScaled(im, -1, currentIm, im.length);
    }

    /** Turns derivatives in the currents into those in the feeds, and adds those in the scaled positions. Only a search needs it. */
    default void pullBack(Elements currents, Elements gradient) {
        throw new UnsupportedOperationException("this network can only be measured");
    }

    /** Returns the impedance of a port's generator. */
    double ohms(int port);
}
