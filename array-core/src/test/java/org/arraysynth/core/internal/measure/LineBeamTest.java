package org.arraysynth.core.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.arraysynth.core.internal.Elements;
import org.junit.jupiter.api.Test;

class LineBeamTest {
    private static double widthDeg(double below, double above) {
        return Math.toDegrees(Math.asin(above) - Math.asin(below));
    }

    @Test
    void anElementPatternMayMakeTheSidesDiffer() {
        LineBeam beam = new LineBeam(new LinePattern(u -> Math.pow(Math.cos(Math.PI * u * (u < 0 ? 4 : 2)), 2), 8), 0);
        assertThat(beam.halfPowerWidthDeg(1)).isCloseTo(widthDeg(-1.0 / 16, 1.0 / 8), within(1e-6));
        assertThat(beam.firstNullWidthDeg(1)).isCloseTo(widthDeg(-1.0 / 8, 1.0 / 4), within(1e-4));
    }

    @Test
    void soMayElementsThatAreOutOfPhase() {
        // These weights multiply out (z − exp(j0.4π))(z + j), with z = exp(jπu), which has zeros at u = 0.4 and −0.5.
        double cos = Math.cos(0.4 * Math.PI);
        double sin = Math.sin(0.4 * Math.PI);
        // A third factor, z − exp(j0.8π), makes the lobe between them lopsided.
        double[] re = {sin, -cos, 1, 0};
        double[] im = {-cos, 1 - sin, 0, 0};
        double rootRe = Math.cos(0.8 * Math.PI);
        double rootIm = Math.sin(0.8 * Math.PI);
        double[] productRe = new double[4];
        double[] productIm = new double[4];
        for (int n = 0; n < 4; n++) {
            productRe[n] = (n > 0 ? re[n - 1] : 0) - (rootRe * re[n] - rootIm * im[n]);
            productIm[n] = (n > 0 ? im[n - 1] : 0) - (rootRe * im[n] + rootIm * re[n]);
        }
        LineBeam beam = LineBeam.search(
                new LinePattern(new Elements(new double[] {0, 0.5, 1, 1.5}, new double[4], productRe, productIm), null),
                0,
                1);
        assertThat(beam.firstNullWidthDeg(1)).isCloseTo(widthDeg(-0.5, 0.4), within(1e-6));
    }
}
