package org.arraysynth.legendre;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.arraysynth.core.Design;
import org.arraysynth.core.DesiredPattern;
import org.arraysynth.core.internal.Numbers;
import org.junit.jupiter.api.Test;

class PlanarCurrentsTest {
    private static final int M = 61;
    private static final double[] COLUMNS = {0, 0.5, 1.1, 1.8, 2.6};
    private static final double[] ROWS = {0.25, 0.8, 1.5};
    private static final DesiredPattern DISC = (u, v) -> Math.hypot(u, v) < 0.3 ? 1 : 0;

    private static double alpha(double[] half, int p) {
        double gap = p + 1 < half.length ? half[p + 1] - half[p] : half[p] - half[p - 1];
        return 2 * Math.PI * (half[p] + 0.3027 * gap) / (M - 1);
    }

    private static double f(double[] half, int p, int n) {
        return Math.sqrt(2 / (Math.cos(2 * Math.PI * half[n] / (M - 1)) - Math.cos(alpha(half, p))));
    }

    private static double equation10(int p, int q) {
        double[] alongU = LegendreFunctions.halfDegrees(M, alpha(COLUMNS, p));
        double[] alongV = LegendreFunctions.halfDegrees(M, alpha(ROWS, q));
        double sum = 0;
        for (int i = 0; i < M; i++) {
            for (int j = 0; j < M; j++) {
                sum += (i == 0 ? 1 : 2)
                        * (j == 0 ? 1 : 2)
                        * DISC.field(i / (M - 1.0), j / (M - 1.0))
                        * alongU[i]
                        * alongV[j];
            }
        }
        return sum;
    }

    private static double sumUpTo(double[][] c, int p, int q, int lastColumn, int lastRow) {
        double sum = 0;
        for (int i = 0; i <= lastColumn; i++) {
            for (int j = 0; j <= lastRow; j++) {
                sum += c[i][j] * f(COLUMNS, p, i) * f(ROWS, q, j);
            }
        }
        return sum;
    }

    private static double worstResidualOfEquation11(double[][] c) {
        double scale = equation10(0, 0) / sumUpTo(c, 0, 0, 0, 0);
        double worst = 0;
        for (int p = 0; p < COLUMNS.length; p++) {
            for (int q = 0; q < ROWS.length; q++) {
                worst = Math.max(worst, Math.abs(scale * sumUpTo(c, p, q, p, q) - equation10(p, q)) / equation10(0, 0));
            }
        }
        return worst;
    }

    @Test
    void aNonSeparablePatternSatisfiesEquation11WhereEquation13AsPrintedDoesNot() {
        Design grid = LegendreMethod.withSamples(M).currents(COLUMNS, ROWS, DISC);
        double[][] solved = new double[COLUMNS.length][ROWS.length];
        double[][] printed = new double[COLUMNS.length][ROWS.length];
        for (int p = 0; p < COLUMNS.length; p++) {
            for (int q = 0; q < ROWS.length; q++) {
                solved[p][q] =
                        grid.amplitudes()[(3 + q) * Numbers.distinct(grid.x()).length + 4 + p] * (p == 0 ? 2 : 4);
                printed[p][q] =
                        (equation10(p, q) - sumUpTo(printed, p, q, p - 1, q - 1)) / (f(COLUMNS, p, p) * f(ROWS, q, q));
            }
        }
        assertThat(solved[1][1] * solved[2][2]).isNotCloseTo(solved[1][2] * solved[2][1], withinPercentage(0.1));
        assertThat(worstResidualOfEquation11(solved)).isLessThan(1e-11);
        assertThat(worstResidualOfEquation11(printed)).isGreaterThan(0.1);
    }

    @Test
    void aSeparablePatternGivesTheProductOfTheLinearCurrents() {
        LegendreMethod method = LegendreMethod.withSamples(M);
        Design alongX = method.currents(COLUMNS, method.pencil(4.5));
        Design alongY = method.currents(ROWS, method.pencil(4.5));
        double[] product = Arrays.stream(alongY.amplitudes())
                .flatMap(row -> Arrays.stream(alongX.amplitudes()).map(column -> row * column))
                .toArray();
        assertThat(method.currents(COLUMNS, ROWS, method.pencil(4.5)).amplitudes())
                .containsExactly(product, within(1e-12));
    }
}
