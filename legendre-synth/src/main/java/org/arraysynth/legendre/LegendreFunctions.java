package org.arraysynth.legendre;

import org.arraysynth.core.InputException;
import org.arraysynth.core.internal.Trig;

/** Legendre functions of the first kind and half-integer degree, P<sub>m−½</sub>(cos α). */
public final class LegendreFunctions {
    private LegendreFunctions() {}

    /**
     * Returns P<sub>m−½</sub>(cos α) for m = 0 to {@code count} − 1, with α in [0, π).
     *
     * <p>With the modulus k = sin(α/2), the first two are (2/π)K(k) and (2/π)(2E(k) − K(k)). The rest follow from
     * (m + ½) P<sub>m+½</sub> = 2m cos α · P<sub>m−½</sub> − (m − ½) P<sub>m−3/2</sub>.
     */
    public static double[] halfDegrees(int count, double alpha) {
        if (count < 1 || !(alpha >= 0 && alpha < Math.PI)) {
            throw new InputException("count is " + count + " and alpha is " + alpha
                    + "; count must be positive, and alpha from 0 to below pi");
        }
        double[] values = new double[count];
        fill(Trig.sinTurns(alpha / (4 * Math.PI)), Trig.cosTurns(alpha / (4 * Math.PI)), values);
        return values;
    }

    /** Fills {@code values} from the sine and cosine of α/2. */
    static void fill(double sine, double cosine, double[] values) {
        // The arithmetic-geometric mean gives K = π / (2 · mean) and E = K · (1 − deficit).
        double mean = 1;
        double geometric = cosine;
        double deficit = sine * sine / 2;
        for (double weight = 1; mean - geometric > 1e-8 * mean; weight *= 2) {
            double halfGap = (mean - geometric) / 2;
            deficit += weight * halfGap * halfGap;
            geometric = Math.sqrt(mean * geometric);
            mean -= halfGap;
        }
        values[0] = 2 / (mean + geometric);
        if (values.length > 1) {
            values[1] = values[0] * (1 - 2 * deficit);
        }
        double twiceCos = 2 - 4 * sine * sine;
        for (int m = 1; m + 1 < values.length; m++) {
            values[m + 1] = (m * twiceCos * values[m] - (m - 0.5) * values[m - 1]) * (1 / (m + 0.5));
        }
    }
}
