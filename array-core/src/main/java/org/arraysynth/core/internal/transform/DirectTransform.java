package org.arraysynth.core.internal.transform;

import java.util.Arrays;
import org.arraysynth.core.internal.Elements;
import org.arraysynth.core.internal.Trig;

/** Sums over the sources, one at a time. A term along u is made once, and serves every v. */
final class DirectTransform implements GridTransform {
    private final Window u;
    private final Window v;
    private final double[] cos;
    private final double[] sin;
    private final double[] rowCos;
    private final double[] rowSin;

    DirectTransform(Window u, Window v) {
        this.u = u;
        this.v = v;
        cos = new double[u.count()];
        sin = new double[u.count()];
        rowCos = new double[v.count()];
        rowSin = new double[v.count()];
    }

    @Override
    public void forward(Elements sources, double[][] re, double[][] im) {
        for (int j = 0; j < v.count(); j++) {
            Arrays.fill(re[j], 0);
            Arrays.fill(im[j], 0);
        }
        for (int n = 0; n < sources.count; n++) {
            turn(sources.x[n], u, cos, sin);
            turn(sources.y[n], v, rowCos, rowSin);
            for (int j = 0; j < v.count(); j++) {
                double a = sources.re[n] * rowCos[j] - sources.im[n] * rowSin[j];
                double b = sources.re[n] * rowSin[j] + sources.im[n] * rowCos[j];
                multiplyAdd(re[j], a, cos, -b, sin);
                multiplyAdd(im[j], a, sin, b, cos);
            }
        }
    }

    @Override
    public void adjoint(Elements sources, double[][] seedRe, double[][] seedIm, Elements gradient) {
        for (int n = 0; n < sources.count; n++) {
            turn(sources.x[n], u, cos, sin);
            turn(sources.y[n], v, rowCos, rowSin);
            for (int j = 0; j < v.count(); j++) {
                double[] a = seedRe[j];
                double[] b = seedIm[j];
                double sumRe = 0;
                double sumIm = 0;
                double momentRe = 0;
                double momentIm = 0;
                for (int i = 0; i < a.length; i++) {
                    double termRe = a[i] * cos[i] - b[i] * sin[i];
                    double termIm = a[i] * sin[i] + b[i] * cos[i];
                    sumRe += termRe;
                    sumIm += termIm;
                    momentRe += i * termRe;
                    momentIm += i * termIm;
                }
                double weightRe = sources.re[n] * rowCos[j] - sources.im[n] * rowSin[j];
                double weightIm = sources.re[n] * rowSin[j] + sources.im[n] * rowCos[j];
                double turning = -2 * Math.PI * (weightRe * sumIm + weightIm * sumRe);
                gradient.x[n] +=
                        u.first() * turning - 2 * Math.PI * u.step() * (weightRe * momentIm + weightIm * momentRe);
                gradient.y[n] += v.at(j) * turning;
                gradient.re[n] += rowCos[j] * sumRe - rowSin[j] * sumIm;
                gradient.im[n] -= rowCos[j] * sumIm + rowSin[j] * sumRe;
            }
        }
    }

    // Each value is turned from the fourth before it, so that four chains run abreast.
    private static void turn(double position, Window window, double[] cos, double[] sin) {
        for (int i = 0; i < Math.min(4, cos.length); i++) {
            cos[i] = Trig.cosTurns(position * window.at(i));
            sin[i] = Trig.sinTurns(position * window.at(i));
        }
        double stepCos = Trig.cosTurns(4 * position * window.step());
        double stepSin = Trig.sinTurns(4 * position * window.step());
        for (int i = 4; i < cos.length; i++) {
            cos[i] = cos[i - 4] * stepCos - sin[i - 4] * stepSin;
            sin[i] = cos[i - 4] * stepSin + sin[i - 4] * stepCos;
        }
    }

    private static void multiplyAdd(double[] sums, double a, double[] first, double b, double[] second) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += a * first[i] + b * second[i];
        }
    }
}
