package org.arraysynth.heuristics.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.special.BesselJ;
import org.arraysynth.core.Amplitudes;
import org.arraysynth.core.Design;
import org.arraysynth.core.DesiredPattern;
import org.arraysynth.core.Encoding;
import org.arraysynth.core.Objective;
import org.arraysynth.core.Parameter;
import org.arraysynth.core.Parameters;
import org.arraysynth.core.Problem;
import org.arraysynth.core.Request;
import org.arraysynth.core.Synthesizer;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;

/**
 * Currents for given positions (Unz, 1960), from a general description of the method. By the Jacobi–Anger expansion, the n-th
 * Fourier coefficient in θ of a pattern is Σ Iₗ Jₙ(2πxₗ). Those are fitted to a desired pattern's by least squares.
 */
public final class UnzSynthesizer implements Synthesizer {
    private static final String PATTERN = "pattern";

    /** The solve grows with the cube of the elements, and the Bessel functions hold up to this length. */
    private static final int MAX_ELEMENTS = 300;

    private static final int MAX_APERTURE = 1000;

    @Override
    public String id() {
        return "unz";
    }

    @Override
    public String description() {
        return "Unz's currents for given positions: those of a start, or equal gaps";
    }

    @Override
    public boolean deterministic() {
        return true;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.pattern(
                PATTERN, "the desired pattern; if left out, Chebyshev patterns that fill the main lobe region"));
    }

    @Override
    public Optional<String> unsupported(Problem problem, Parameters parameters) {
        if (problem.isPlanar()
                || problem.elements() > MAX_ELEMENTS
                || problem.aperture(0).orElse(problem.elements() * problem.maxSpacing()) > MAX_APERTURE) {
            return Optional.of(
                    "it takes lines of up to " + MAX_ELEMENTS + " elements and " + MAX_APERTURE + " wavelengths");
        }
        return problem.amplitudes() == Amplitudes.FREE
                ? Optional.empty()
                : Optional.of(
                        "it sets the amplitudes, and this problem fixes them; set amplitudes to free, and set main_lobe_deg");
    }

    @Override
    public Design synthesize(Request request) {
        Encoding encoding = request.encoding();
        Objective objective = request.objective();
        Design layout = request.starts().isEmpty()
                ? encoding.decode(new double[encoding.dimension()])
                : request.starts().get(0);
        double edge = Trig.sinDeg(request.problem().mainLobeDeg().orElseThrow() / 2);
        int fullDegree = (int) Math.round(2 * Numbers.extent(layout.x()));
        // Unequal gaps may not reach the level of a full half-wave array, so milder patterns are tried too.
        List<DesiredPattern> wanted = request.parameters().has(PATTERN)
                ? List.of(request.parameters().pattern(PATTERN))
                : IntStream.range(0, 8)
                        .map(step -> Math.max(1, fullDegree * (12 - step) / 12))
                        .distinct()
                        .mapToObj(degree -> chebyshev(degree, edge))
                        .toList();
        for (int i = 0; i < wanted.size() && objective.remaining() > 0; i++) {
            double[] currents = currents(layout.x(), wanted.get(i));
            objective.evaluate(encoding.encode(Numbers.max(currents) > 0 ? layout.withAmplitudes(currents) : layout));
        }
        return objective.best();
    }

    static double[] currents(double[] x, DesiredPattern wanted) {
        // Jₙ dies away once n passes its argument.
        int orders = (int) (Math.PI * Numbers.extent(x)) + 20 + x.length;
        double[] pattern = Numbers.map(
                Numbers.spaced(0, 1, 4 * orders + 1), turns -> wanted.field(Math.abs(Trig.sinTurns(turns)), 0));
        RealMatrix bessels = new Array2DRowRealMatrix(orders, x.length);
        for (int l = 0; l < x.length; l++) {
            double[] column =
                    BesselJ.rjBesl(2 * Math.PI * Math.abs(x[l]), 0, orders).getVals();
            for (int n = 0; n < orders; n++) {
                bessels.setEntry(n, l, column[n] * (x[l] < 0 && n % 2 == 1 ? -1 : 1) * weight(n));
            }
        }
        double[] coefficients = IntStream.range(0, orders)
                .mapToDouble(n -> weight(n)
                        * IntStream.range(0, 4 * orders)
                                .mapToDouble(k -> pattern[k] * Trig.cosTurns(n * k / (4.0 * orders)))
                                .average()
                                .orElse(0))
                .toArray();
        return new SingularValueDecomposition(bessels)
                .getSolver()
                .solve(new ArrayRealVector(coefficients))
                .toArray();
    }

    // Each order but 0 also stands for its negative.
    private static double weight(int order) {
        return order == 0 ? Math.sqrt(0.5) : 1;
    }

    private static DesiredPattern chebyshev(int degree, double edge) {
        return (u, v) -> Trig.chebyshev(degree, Trig.cosTurns(u / 4) / Math.max(0.1, Trig.cosTurns(edge / 4)));
    }
}
