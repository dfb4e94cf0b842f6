package org.arraysynth.core.internal.measure;

import java.util.Arrays;
import org.arraysynth.core.internal.Trig;

/**
 * Averages a separable pattern P(u) · Q(v) over the sphere. The closed form grows with the fourth power of the count on
 * an axis, and this quadrature with the square. Both factors are band-limited, so enough nodes converge it.
 */
final class SeparableMeanPower {
    private static final int SAMPLES_PER_LOBE = 64;

    private SeparableMeanPower() {}

    /** Returns the nodes needed on each of the two angles. */
    static int nodes(LinePattern alongX, LinePattern alongY) {
        return (int) (Math.PI * (1 / alongX.lobeWidth + 1 / alongY.lobeWidth)) + 24;
    }

    /** Takes both cuts of an in-phase grid, which are even in u and v. */
    static double of(LinePattern alongX, LinePattern alongY) {
        int nodes = nodes(alongX, alongY);
        int intervals = (int) (SAMPLES_PER_LOBE / alongY.lobeWidth);
        double[] table = alongY.samples(-1.0 / intervals, 1 + 2.0 / intervals, intervals + 3);
        double[] cosines = new double[nodes];
        Arrays.setAll(cosines, i -> Trig.cosTurns((i + 0.5) / (4 * nodes)));
        double mean = 0;
        for (int i = 0; i < nodes; i++) {
            // Around the x axis at u = cosines[i], v is the ring's radius times a cosine.
            double radius = cosines[nodes - 1 - i];
            double ring = 0;
            for (double cosine : cosines) {
                ring += cubic(table, radius * cosine * intervals);
            }
            mean += fejerWeight(i, nodes) * alongX.power(cosines[i]) * ring / nodes;
        }
        return mean / alongX.power(0);
    }

    // Fejér's first rule on 2 · nodes points, of which symmetry needs half.
    private static double fejerWeight(int i, int nodes) {
        double sum = 1;
        for (int k = 1; k <= nodes; k++) {
            sum -= 2 * Trig.cosTurns(k * (i + 0.5) / (2 * nodes)) / (4.0 * k * k - 1);
        }
        return sum / nodes;
    }

    private static double cubic(double[] table, double place) {
        int i = (int) place;
        double t = place - i;
        return (t * (t - 1) * ((t + 1) * table[i + 3] - (t - 2) * table[i]) / 3
                        + (t + 1) * (t - 2) * ((t - 1) * table[i + 1] - t * table[i + 2]))
                / 2;
    }
}
