package org.arraysynth.core.internal.field;

import org.arraysynth.core.internal.Summit;
import org.arraysynth.core.internal.Trig;

/**
 * Where a main lobe ends along one direction from its peak.
 *
 * @param end the distance to the first minimum, or infinity if there is none in view
 * @param top the distance to the top of the lobe after it
 */
record Ray(double du, double dv, double end, double top) {
    private static final int STEPS_PER_LOBE = 32;

    /** A fall this slight from step to step, as a share of the level, counts as none, so that no search can profit from the doubt. */
    private static final double FLAT = 1e-3;

    /** Walks outward at an azimuth in turns, for no more than {@code limit}. */
    static Ray cast(PatternSamples pattern, Summit peak, double turns, double limit) {
        double du = Trig.cosTurns(turns);
        double dv = pattern.planar ? Trig.sinTurns(turns) : 0;
        double step = 1
                / (STEPS_PER_LOBE
                        * Math.max(Math.abs(du) / pattern.lobeU, pattern.planar ? Math.abs(dv) / pattern.lobeV : 0));
        double end = Double.POSITIVE_INFINITY;
        double previous = peak.value();
        double previousFall = Double.NEGATIVE_INFINITY;
        boolean flattening = false;
        for (int i = 1; i * step < limit || Double.isFinite(end); i++) {
            double power = pattern.visiblePower(peak.u() + i * step * du, peak.v() + i * step * dv);
            double fall = previous - power;
            if (Double.isNaN(power) || (Double.isFinite(end) && fall >= 0)) {
                return new Ray(du, dv, end, (i - 1) * step);
            }
            flattening |= fall < previousFall;
            if (!Double.isFinite(end) && flattening && fall < FLAT * power) {
                end = (i - 1) * step;
            }
            previous = power;
            previousFall = fall;
        }
        return new Ray(du, dv, end, end);
    }
}
