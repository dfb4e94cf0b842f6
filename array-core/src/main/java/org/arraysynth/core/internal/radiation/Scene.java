package org.arraysynth.core.internal.radiation;

import org.arraysynth.core.internal.Trig;

/**
 * One steering at one frequency, in which a pattern is judged.
 *
 * @param scale the frequency over the design's, which multiplies every length
 * @param cases what it stands for: itself alone, or where steering only shifts the pattern, a whole scan and band
 */
public record Scene(double scale, double steerU, double steerV, Coverage cases) {
    public static Scene at(double scale, double u, double v) {
        return new Scene(scale, u, v, new Coverage(0, scale, scale));
    }

    public boolean isSteered() {
        return steerU != 0 || steerV != 0;
    }

    /** Returns the radius in u and v that is in view. The top of a band sees the most of the pattern. */
    public double reach() {
        return cases.high() / scale * (1 + Trig.sinDeg(cases.scanDeg()));
    }
}
