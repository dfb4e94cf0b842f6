package org.arraysynth.core.internal.radiation;

import org.arraysynth.core.internal.Vectors;
import org.arraysynth.core.model.Coupling;

/** The ports of one layout at one frequency. Feeds are incident waves, and a matched, lone element's current equals its feed. */
public interface Network {
    /** Takes positions in wavelengths at the design frequency, and the frequency over that. */
    static Network of(Coupling coupling, double[] x, double[] y, double scale) {
        return coupling instanceof Scattering measured ? measured.at(x.length, scale) : new DipoleNetwork(x, y, scale);
    }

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

    /** Returns the impedance of a port's generator. */
    double ohms(int port);
}
