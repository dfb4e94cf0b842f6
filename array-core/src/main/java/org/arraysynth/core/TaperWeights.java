package org.arraysynth.core;

import java.util.Arrays;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;

/** Classical amplitude tapers for equally spaced elements, scaled to a largest weight of 1. A level's sign is ignored. */
final class TaperWeights {
    private TaperWeights() {}

    /** Dolph (1946): the inverse transform of T(x₀ cos(ψ/2)), of degree count − 1. */
    static double[] chebyshev(int count, double levelDb) {
        int degree = count - 1;
        double x0 = StrictMath.cosh(Trig.acosh(ratio(levelDb)) / degree);
        double[] pattern = new double[count];
        Arrays.setAll(pattern, k -> Trig.chebyshev(degree, x0 * Trig.cosTurns(k / (2.0 * count))));
        return cosineSeries(count, pattern);
    }

    /** Returns the level in dB of the Chebyshev array whose main lobe falls to it at ψ/2 = 2π · {@code edgeTurns}. */
    static double chebyshevLevelDb(int count, double edgeTurns) {
        return Trig.fieldDb(Math.min(
                1e15, Trig.chebyshev(count - 1, 1 / Math.max(1e-9, Trig.cosTurns(Math.min(0.25, edgeTurns))))));
    }

    /** Taylor (1955): the line source with {@code nbar} − 1 nearly equal side lobes, sampled at the elements. */
    static double[] taylor(int count, double levelDb, int nbar) {
        double a = Trig.acosh(ratio(levelDb)) / Math.PI;
        double stretch = (double) nbar * nbar / (a * a + (nbar - 0.5) * (nbar - 0.5));
        double[] coefficients = new double[nbar];
        coefficients[0] = 1;
        for (int m = 1; m < nbar; m++) {
            double product = m % 2 == 1 ? 1 : -1;
            for (int n = 1; n < nbar; n++) {
                product *= (1 - m * m / (stretch * (a * a + (n - 0.5) * (n - 0.5))))
                        / (n == m ? 1 : 1 - (double) m * m / (n * n));
            }
            coefficients[m] = product;
        }
        return cosineSeries(count, coefficients);
    }

    private static double[] cosineSeries(int count, double[] coefficients) {
        double[] weights = new double[count];
        for (int n = 0; n < (count + 1) / 2; n++) {
            for (int k = 0; k < coefficients.length; k++) {
                weights[n] += coefficients[k] * Trig.cosTurns(k * (n - (count - 1) / 2.0) / count);
            }
            weights[count - 1 - n] = weights[n];
        }
        double largest = Numbers.max(weights);
        return Numbers.map(weights, weight -> weight / largest);
    }

    private static double ratio(double levelDb) {
        return StrictMath.pow(10, Math.abs(levelDb) / 20);
    }
}
