package org.arraysynth.core.internal.transform;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import org.arraysynth.core.internal.Elements;

/**
 * The non-uniform FFT in u and v. A pattern is sampled several times to a lobe, so the sources fill only a small part of
 * the fine grid; the pass along u runs over those cells of y alone, and the pass along v over the wanted u alone.
 */
final class PlaneNufft implements GridTransform {
    /** Rows that are transposed together, so that each cache line is written once. */
    private static final int BLOCK = 8;

    private final Spreading alongX;
    private final Spreading alongY;
    private final Carrier carrier;
    private final LaneFft fftU;
    private final LaneFft fftV;
    private final int samplesU;

    /** {@code [cell of x][cell of y − firstLane]}. */
    private double[][] nearRe = {{}};

    private double[][] nearIm = {{}};

    /** {@code [cell of y][sample of u]}. */
    private final double[][] farRe;

    private final double[][] farIm;

    private int firstLane;
    private int lanes;

    PlaneNufft(Window u, Window v, double tolerance) {
        alongX = new Spreading(u, tolerance / 2);
        alongY = new Spreading(v, tolerance / 2);
        carrier = new Carrier(alongX.centreSine, alongY.centreSine);
        fftU = new LaneFft(alongX.cells);
        fftV = new LaneFft(alongY.cells);
        samplesU = u.count();
        farRe = new double[alongY.cells][samplesU];
        farIm = new double[alongY.cells][samplesU];
    }

    @Override
    public void forward(Elements sources, double[][] re, double[][] im) {
        setPoints(sources);
        clear(nearRe);
        clear(nearIm);
        spread(sources.count);
        fftU.transform(nearRe, nearIm, lanes);
        toFar(nearRe, farRe);
        toFar(nearIm, farIm);
        fftV.transform(farRe, farIm, samplesU);
        for (int j = 0; j < re.length; j++) {
            int row = fftV.rowOf(j - alongY.centre);
            correct(farRe[row], alongY.corrections[j], re[j]);
            correct(farIm[row], alongY.corrections[j], im[j]);
        }
    }

    @Override
    public void adjoint(Elements sources, double[][] seedRe, double[][] seedIm, Elements gradient) {
        for (int j = 0; j < alongY.cells; j++) {
            int row = Math.floorMod(j - alongY.centre, alongY.cells);
            if (j < seedRe.length) {
                correct(seedRe[j], alongY.corrections[j], farRe[row]);
                correct(seedIm[j], alongY.corrections[j], farIm[row]);
            } else {
                Arrays.fill(farRe[row], 0);
                Arrays.fill(farIm[row], 0);
            }
        }
        fftV.transform(farRe, farIm, samplesU);
        toNear(farRe, nearRe);
        toNear(farIm, nearIm);
        fftU.transform(nearRe, nearIm, lanes);
        alongX.setSlopes();
        alongY.setSlopes();
        gather(sources.count, gradient);
    }

    private void setPoints(Elements sources) {
        alongX.setPoints(sources.x);
        alongY.setPoints(sources.y);
        carrier.load(sources);
        IntSummaryStatistics cells = Arrays.stream(alongY.firstCells).summaryStatistics();
        firstLane = cells.getMin();
        lanes = cells.getMax() - firstLane + alongY.taps;
        if (nearRe[0].length < lanes) {
            nearRe = new double[alongX.cells][lanes + BLOCK];
            nearIm = new double[alongX.cells][lanes + BLOCK];
        }
    }

    private void spread(int count) {
        double[] kernelY = new double[alongY.taps];
        for (int n = 0; n < count; n++) {
            int lane = alongY.firstCells[n] - firstLane;
            for (int tap = 0; tap < kernelY.length; tap++) {
                kernelY[tap] = alongY.values[tap][n];
            }
            int cell = Math.floorMod(alongX.firstCells[n], alongX.cells);
            for (int tapX = 0; tapX < alongX.taps; tapX++, cell = cell + 1 == alongX.cells ? 0 : cell + 1) {
                double[] rowRe = nearRe[cell], rowIm = nearIm[cell];
                double a = carrier.re[n] * alongX.values[tapX][n], b = carrier.im[n] * alongX.values[tapX][n];
                for (int tap = 0; tap < kernelY.length; tap++) {
                    rowRe[lane + tap] += a * kernelY[tap];
                    rowIm[lane + tap] += b * kernelY[tap];
                }
            }
        }
    }

    private void gather(int count, Elements gradient) {
        double[] kernelY = new double[alongY.taps];
        double[] slopeY = new double[alongY.taps];
        for (int n = 0; n < count; n++) {
            int lane = alongY.firstCells[n] - firstLane;
            for (int tap = 0; tap < kernelY.length; tap++) {
                kernelY[tap] = alongY.values[tap][n];
                slopeY[tap] = alongY.slopes[tap][n];
            }
            double weightRe = carrier.re[n], weightIm = carrier.im[n];
            double sumRe = 0, sumIm = 0, byX = 0, byY = 0;
            for (int tapX = 0; tapX < alongX.taps; tapX++) {
                int row = fftU.rowOf(alongX.firstCells[n] + tapX);
                double[] rowRe = nearRe[row], rowIm = nearIm[row];
                double a = 0, b = 0, slope = 0;
                for (int tap = 0; tap < kernelY.length; tap++) {
                    a += rowRe[lane + tap] * kernelY[tap];
                    b += rowIm[lane + tap] * kernelY[tap];
                    slope += (weightRe * rowRe[lane + tap] - weightIm * rowIm[lane + tap]) * slopeY[tap];
                }
                sumRe += a * alongX.values[tapX][n];
                sumIm += b * alongX.values[tapX][n];
                byX += (weightRe * a - weightIm * b) * alongX.slopes[tapX][n];
                byY += slope * alongX.values[tapX][n];
            }
            gradient.x[n] += byX;
            gradient.y[n] += byY;
            carrier.addGradient(n, sumRe, sumIm, gradient);
        }
    }

    private void toFar(double[][] near, double[][] far) {
        clear(far);
        double[][] rows = new double[BLOCK][];
        for (int first = 0; first < samplesU; first += BLOCK) {
            int count = Math.min(BLOCK, samplesU - first);
            for (int i = 0; i < count; i++) {
                rows[i] = near[fftU.rowOf(first + i - alongX.centre)];
            }
            for (int lane = 0, cell = Math.floorMod(firstLane, far.length);
                    lane < lanes;
                    lane++, cell = cell + 1 == far.length ? 0 : cell + 1) {
                double[] into = far[cell];
                for (int i = 0; i < count; i++) {
                    into[first + i] += rows[i][lane];
                }
            }
        }
    }

    private void toNear(double[][] far, double[][] near) {
        clear(near);
        double[][] rows = new double[BLOCK][];
        for (int first = 0; first < lanes; first += BLOCK) {
            int count = Math.min(BLOCK, lanes - first);
            for (int lane = 0; lane < count; lane++) {
                rows[lane] = far[fftV.rowOf(firstLane + first + lane)];
            }
            for (int i = 0; i < samplesU; i++) {
                double[] into = near[i < alongX.centre ? i - alongX.centre + near.length : i - alongX.centre];
                for (int lane = 0; lane < count; lane++) {
                    into[first + lane] = rows[lane][i];
                }
            }
        }
    }

    private void correct(double[] from, double factor, double[] to) {
        double[] corrections = alongX.corrections;
        for (int i = 0; i < corrections.length; i++) {
            to[i] = factor * corrections[i] * from[i];
        }
    }

    private static void clear(double[][] rows) {
        for (double[] row : rows) {
            Arrays.fill(row, 0);
        }
    }
}
