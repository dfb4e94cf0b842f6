package org.arraysynth.core.model;

import java.util.Arrays;
import java.util.List;
import org.arraysynth.core.InputException;
import org.arraysynth.core.internal.Numbers;
import org.jspecify.annotations.Nullable;

record TabulatedElement(double[] thetaDeg, double[] phiDeg, double[] field) implements ElementPattern {
    TabulatedElement {
        if (thetaDeg.length < 2
                || phiDeg.length < 1
                || field.length != thetaDeg.length * phiDeg.length
                || !Arrays.equals(Numbers.distinct(thetaDeg), thetaDeg)
                || !Arrays.equals(Numbers.distinct(phiDeg), phiDeg)
                || !(Numbers.extent(phiDeg) < 360)) {
            throw new InputException(
                    "element_pattern",
                    "the element pattern is no grid; give rising theta_deg, rising phi_deg within one turn, and a field for each pair");
        }
        // A table may stop within a step of broadside or the horizon.
        int last = thetaDeg.length - 1;
        if (thetaDeg[0] < 0 || thetaDeg[0] > 2.5 || thetaDeg[last] < 85 || thetaDeg[last] > 180) {
            throw new InputException(
                    "element_pattern",
                    "the element pattern has theta from " + Numbers.text(thetaDeg[0]) + " to "
                            + Numbers.text(thetaDeg[last])
                            + " deg; it must run from 0 at broadside to between 90 and 180, in degrees");
        }
        if (!(Numbers.min(field) >= 0 && Numbers.max(field) < 1e100 && field[0] > 1e-3 * Numbers.max(field))) {
            throw new InputException(
                    "element_pattern",
                    "the element pattern is negative, or has a null at broadside; give magnitudes, with theta measured from the array's normal");
        }
    }

    @Override
    public double power(double u, double v, double w) {
        if (w < 0 && thetaDeg[thetaDeg.length - 1] <= 90) {
            return 0;
        }
        double theta = Math.toDegrees(StrictMath.atan2(Math.sqrt(u * u + v * v), w));
        int row = Math.max(0, Math.min(thetaDeg.length - 2, Numbers.indexOf(thetaDeg, theta)));
        double down = Numbers.clamp((theta - thetaDeg[row]) / (thetaDeg[row + 1] - thetaDeg[row]), 0, 1);
        int count = phiDeg.length;
        double phi = count == 1 ? phiDeg[0] : Math.toDegrees(StrictMath.atan2(v, u));
        phi -= 360 * Math.floor((phi - phiDeg[0]) / 360);
        int column = Math.max(0, Numbers.indexOf(phiDeg, phi));
        int next = (column + 1) % count;
        double around = (phi - phiDeg[column]) / (phiDeg[next] + (next == 0 ? 360 : 0) - phiDeg[column]);
        int at = row * count;
        double value = (1 - down) * ((1 - around) * field[at + column] + around * field[at + next])
                + down * ((1 - around) * field[at + count + column] + around * field[at + count + next]);
        return value * value / (field[0] * field[0]);
    }

    @Override
    public List<double[]> samples() {
        return List.of(thetaDeg.clone(), phiDeg.clone(), field.clone());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TabulatedElement that
                && Arrays.deepEquals(samples().toArray(), that.samples().toArray());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(field);
    }
}
