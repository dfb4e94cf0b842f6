package org.arraysynth.io.internal.pattern;

import java.util.List;
import org.arraysynth.core.InputException;
import org.arraysynth.core.internal.Elements;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Vectors;
import org.arraysynth.core.internal.radiation.ComplexMatrix;
import org.arraysynth.core.internal.radiation.Network;
import org.arraysynth.core.internal.radiation.Radiation;
import org.arraysynth.core.model.Coupling;

/**
 * Measured scattering matrices, linear between their frequencies. Matched generators send the waves a, and each element is
 * taken to be a single mode. It radiates as the current (1 − S) a / √R at its port, or as the voltage (1 + S) a √R.
 *
 * @param scales the rising frequencies, each over the design frequency
 * @param ohms each port's reference resistance R, at each frequency
 */
record Scattering(double[] scales, List<ComplexMatrix> matrices, List<double[]> ohms, boolean byVoltage)
        implements Coupling, Radiation.Coupler {
    @Override
    public Scattering radiatingVoltages() {
        return new Scattering(scales, matrices, ohms, true);
    }

    @Override
    public Network at(Elements layout, double scale) {
        int elements = layout.count;
        if (elements != ohms.get(0).length) {
            throw new InputException(
                    "coupling",
                    "the Touchstone file has " + ohms.get(0).length + " ports and the layout " + elements
                            + " elements; give one port for each, in the layout's order");
        }
        if (scale < scales[0] * (1 - 1e-6) || scale > scales[scales.length - 1] * (1 + 1e-6)) {
            throw new InputException(
                    "coupling",
                    "the Touchstone file covers " + Numbers.text(scales[0]) + " to "
                            + Numbers.text(scales[scales.length - 1]) + " times the design frequency, and "
                            + Numbers.text(scale) + " is needed; narrow the band");
        }
        int below = Math.max(0, Numbers.indexOf(scales, scale));
        int above = Math.min(scales.length - 1, below + 1);
        double share = above == below ? 0 : (scale - scales[below]) / (scales[above] - scales[below]);
        ComplexMatrix scattering = matrices.get(below).scaled(1 - share, 0);
        double[] references = Numbers.map(ohms.get(below), value -> (1 - share) * value);
        Vectors.addScaled(references, share, ohms.get(above), elements);
        for (int row = 0; row < elements; row++) {
            Vectors.addScaled(scattering.re()[row], share, matrices.get(above).re()[row], elements);
            Vectors.addScaled(scattering.im()[row], share, matrices.get(above).im()[row], elements);
        }
        ComplexMatrix passed = scattering.scaled(byVoltage ? 1 : -1, 1);
        for (int row = 0; row < elements; row++) {
            double ratio = references[row] / references[0];
            double factor = Math.sqrt(byVoltage ? ratio : 1 / ratio);
            passed.re()[row] = Numbers.map(passed.re()[row], value -> factor * value);
            passed.im()[row] = Numbers.map(passed.im()[row], value -> factor * value);
        }
        return new Ports(scattering, passed, references);
    }

    private record Ports(ComplexMatrix scattering, ComplexMatrix passed, double[] references) implements Network {
        @Override
        public void drive(double[] re, double[] im) {
            passed.multiply(re, im);
        }

        @Override
        public void compensate(double[] re, double[] im) {
            passed.scaled(1, 0).factor().solve(re, im);
        }

        @Override
        public void reflect(double[] re, double[] im) {
            scattering.multiply(re, im);
        }

        @Override
        public double ohms(int port) {
            return references[port];
        }
    }

    static ComplexMatrix inverse(ComplexMatrix matrix) {
        ComplexMatrix factors = matrix.scaled(1, 0).factor();
        ComplexMatrix inverse = new ComplexMatrix(matrix.size());
        for (int column = 0; column < matrix.size(); column++) {
            double[] a = new double[matrix.size()];
            double[] b = new double[matrix.size()];
            a[column] = 1;
            factors.solve(a, b);
            for (int row = 0; row < matrix.size(); row++) {
                inverse.re()[row][column] = a[row];
                inverse.im()[row][column] = b[row];
            }
        }
        return inverse;
    }
}
