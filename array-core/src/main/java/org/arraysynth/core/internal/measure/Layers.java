package org.arraysynth.core.internal.measure;

import java.util.Arrays;
import org.arraysynth.core.internal.Elements;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.transform.GridTransform;
import org.arraysynth.core.internal.transform.SampledField;

/**
 * Samples the array factor of a layout with heights by flat transforms. For each of a few values of cos θ the heights are
 * mere phases, and Chebyshev interpolation in cos θ joins the results.
 */
final class Layers {
    private static final double TOLERANCE = 2e-3;

    private Layers() {}

    static void sample(Elements currents, GridTransform transform, SampledField into) {
        if (!currents.hasHeights()) {
            transform.forward(currents, into.re, into.im);
            return;
        }
        double[][] cosines = new double[into.v.count()][into.u.count()];
        for (int j = 0; j < cosines.length; j++) {
            double v = into.v.at(j);
            Arrays.setAll(cosines[j], i -> Math.sqrt(Math.max(0, 1 - into.u.at(i) * into.u.at(i) - v * v)));
        }
        double low = Arrays.stream(cosines).mapToDouble(Numbers::min).min().orElse(0);
        double half = (Arrays.stream(cosines).mapToDouble(Numbers::max).max().orElse(0) - low) / 2;
        // With K nodes, exp(jat) on [−1, 1] errs by 2 (a/2)^K / K! at most.
        double phase = Math.PI * Numbers.extent(currents.z) * half;
        int count = 1;
        for (double error = phase; error > TOLERANCE; error *= phase / 2 / count) {
            count++;
        }
        double[] nodes = Numbers.map(
                Numbers.spaced(0.25 / count, 0.25 / count + 0.5, count + 1),
                turns -> low + half * (1 + Trig.cosTurns(turns)));
        SampledField layer = new SampledField(into.u, into.v);
        double[] shares = new double[into.u.count()];
        for (int k = 0; k < count; k++) {
            transform.forward(currents.steered(0, 0, -nodes[k]), layer.re, layer.im);
            for (int j = 0; j < cosines.length; j++) {
                Arrays.fill(shares, 1);
                for (int other = 0; other < count; other++) {
                    if (other != k) {
                        multiply(shares, cosines[j], nodes[other], 1 / (nodes[k] - nodes[other]));
                    }
                }
                addProducts(into.re[j], shares, layer.re[j]);
                addProducts(into.im[j], shares, layer.im[j]);
            }
        }
    }

    private static void multiply(double[] shares, double[] cosines, double node, double scale) {
        for (int i = 0; i < shares.length; i++) {
            shares[i] *= (cosines[i] - node) * scale;
        }
    }

    private static void addProducts(double[] sums, double[] shares, double[] values) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += shares[i] * values[i];
        }
    }
}
