package org.arraysynth.core.internal.transform;

import java.util.Arrays;
import org.arraysynth.core.internal.Elements;

/** The non-uniform FFT along u: type 1 forward, and type 2 for the adjoint. */
final class LineNufft implements GridTransform {
    private final Spreading axis;
    private final Carrier carrier;
    private final LongFft fft;

    /** The fine grid, with room after it for the taps that wrap around. */
    private final double[] gridRe;

    private final double[] gridIm;

    LineNufft(Window u, double tolerance) {
        axis = new Spreading(u, tolerance);
        carrier = new Carrier(axis.centreSine, 0);
        fft = new LongFft(axis.cells);
        gridRe = new double[axis.cells + axis.taps];
        gridIm = new double[gridRe.length];
    }

    @Override
    public void forward(Elements sources, double[][] re, double[][] im) {
        axis.setPoints(sources.x);
        carrier.load(sources);
        Arrays.fill(gridRe, 0);
        Arrays.fill(gridIm, 0);
        for (int n = 0; n < sources.count; n++) {
            int cell = Math.floorMod(axis.firstCells[n], axis.cells);
            for (int tap = 0; tap < axis.taps; tap++) {
                gridRe[cell + tap] += carrier.re[n] * axis.values[tap][n];
                gridIm[cell + tap] += carrier.im[n] * axis.values[tap][n];
            }
        }
        for (int tap = 0; tap < axis.taps; tap++) {
            gridRe[tap] += gridRe[axis.cells + tap];
            gridIm[tap] += gridIm[axis.cells + tap];
        }
        fft.transform(gridRe, gridIm);
        for (int i = 0; i < axis.corrections.length; i++) {
            re[0][i] = axis.corrections[i] * gridRe[cellOf(i)];
            im[0][i] = axis.corrections[i] * gridIm[cellOf(i)];
        }
    }

    @Override
    public void adjoint(Elements sources, double[][] seedRe, double[][] seedIm, Elements gradient) {
        Arrays.fill(gridRe, 0);
        Arrays.fill(gridIm, 0);
        for (int i = 0; i < axis.corrections.length; i++) {
            gridRe[cellOf(i)] = axis.corrections[i] * seedRe[0][i];
            gridIm[cellOf(i)] = axis.corrections[i] * seedIm[0][i];
        }
        fft.transform(gridRe, gridIm);
        System.arraycopy(gridRe, 0, gridRe, axis.cells, axis.taps);
        System.arraycopy(gridIm, 0, gridIm, axis.cells, axis.taps);
        axis.setSlopes();
        for (int n = 0; n < sources.count; n++) {
            int cell = Math.floorMod(axis.firstCells[n], axis.cells);
            double sumRe = 0;
            double sumIm = 0;
            for (int tap = 0; tap < axis.taps; tap++) {
                sumRe += gridRe[cell + tap] * axis.values[tap][n];
                sumIm += gridIm[cell + tap] * axis.values[tap][n];
                gradient.x[n] +=
                        (carrier.re[n] * gridRe[cell + tap] - carrier.im[n] * gridIm[cell + tap]) * axis.slopes[tap][n];
            }
            carrier.addGradient(n, sumRe, sumIm, gradient);
        }
    }

    private int cellOf(int sample) {
        return sample < axis.centre ? sample - axis.centre + axis.cells : sample - axis.centre;
    }
}
