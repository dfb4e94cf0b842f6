package org.arraysynth.legendre.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.arraysynth.core.Amplitudes;
import org.arraysynth.core.Design;
import org.arraysynth.core.DesiredPattern;
import org.arraysynth.core.EncodedAxis;
import org.arraysynth.core.Encoding;
import org.arraysynth.core.InputException;
import org.arraysynth.core.Objective;
import org.arraysynth.core.Parameters;
import org.arraysynth.core.Problem;
import org.arraysynth.core.Request;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.model.Feature;
import org.arraysynth.legendre.LegendreMethod;

/** The paper's inputs, for each axis of a line or grid. */
final class AxisRecipe implements Recipe {
    private static final int SEARCH_EVALUATIONS = 500;
    private static final int WHOLE_GRID_EVALUATIONS = 40;
    static final String DELTA = "delta";
    static final String OFFSET = "offset";
    static final String PENCIL_WIDTH = "pencil_width";
    static final String CURRENT_WIDTH = "current_width";
    static final String SAMPLES = "samples";
    static final String PATTERN = "pattern";

    /** The M that reproduces the paper's figures. Longer arrays get more. */
    private static final int MIN_SAMPLES = 107;

    /** About how much longer the method makes a line than its base gaps would. */
    private static final double BROADENING = 1.3;

    private final Problem problem;
    private final Parameters parameters;
    private final Encoding encoding;
    private final List<EncodedAxis> axes;
    private final double baseGap;
    private final int samples;
    private final LegendreMethod method;
    private final List<String> searched = new ArrayList<>();

    AxisRecipe(Problem problem, Parameters parameters) {
        this.problem = problem;
        this.parameters = parameters;
        encoding = Encoding.of(problem);
        axes = encoding.axes();
        baseGap = baseGap();
        samples = parameters.has(SAMPLES)
                ? parameters.integer(SAMPLES)
                : Math.max(MIN_SAMPLES, (int) Math.ceil(4 * farthest()) + 1);
        method = LegendreMethod.withSamples(samples);
        List<String> inputs = new ArrayList<>();
        if (largestDelta() > 0) {
            inputs.addAll(parameters.has(PATTERN) ? List.of(DELTA, OFFSET) : List.of(DELTA, OFFSET, PENCIL_WIDTH));
        }
        if (problem.amplitudes() == Amplitudes.FREE && !parameters.has(PATTERN)) {
            inputs.add(CURRENT_WIDTH);
        }
        inputs.stream().filter(name -> !parameters.has(name)).forEach(searched::add);
    }

    @Override
    public int evaluations() {
        return solvesWholeGrid() ? WHOLE_GRID_EVALUATIONS : SEARCH_EVALUATIONS;
    }

    @Override
    public double cost(double[] point, Objective objective) {
        return solvesWholeGrid() ? objective.evaluate(design(point)) : objective.evaluate(point);
    }

    @Override
    public int dimension() {
        return searched.size();
    }

    /** Tells whether designs take a slow measurement, because their amplitudes need not be separable. */
    private boolean solvesWholeGrid() {
        return problem.isPlanar() && problem.amplitudes() == Amplitudes.FREE && parameters.has(PATTERN);
    }

    @Override
    public Optional<String> obstacle() {
        if (parameters.has(RegionRecipe.PENCIL_RADIUS)) {
            return Optional.of(RegionRecipe.PENCIL_RADIUS + " is for regions; use pencil_width");
        }
        double room = problem.maxSpacing() - problem.minSpacing();
        if (parameters.has(DELTA) && parameters.real(DELTA) > room + 1e-9) {
            return Optional.of("delta " + Numbers.text(parameters.real(DELTA)) + " allows gaps above the largest, "
                    + Numbers.text(problem.maxSpacing()) + "; make it at most " + Numbers.text(room));
        }
        if (2 * farthest() >= samples - 1) {
            return Optional.of("samples " + samples + " is too few for so long an array; make it at least "
                    + ((int) Math.ceil(4 * farthest()) + 1) + ", or leave it out");
        }
        if (parameters.has(PATTERN) && (parameters.has(PENCIL_WIDTH) || parameters.has(CURRENT_WIDTH))) {
            return Optional.of("pattern takes the place of the pencil; leave out pencil_width and current_width");
        }
        if (parameters.has(CURRENT_WIDTH) && problem.amplitudes() != Amplitudes.FREE) {
            return Optional.of(
                    "current_width sets amplitudes, and this problem fixes them; leave it out or free the amplitudes");
        }
        for (int axis = 0; axis < axes.size(); axis++) {
            double[] amplitudes = problem.prescribedAmplitudes(axis);
            if (!Numbers.mirrored(amplitudes, 1e-9 * Numbers.max(amplitudes))) {
                return Optional.of("the method builds symmetric arrays, and the prescribed amplitudes do not mirror");
            }
        }
        return Optional.empty();
    }

    /** The encoding stretches the gaps to any fixed aperture. */
    @Override
    public double[] point(double[] inputs) {
        double[] point = new double[encoding.dimension()];
        for (int index = 0; index < axes.size(); index++) {
            EncodedAxis axis = axes.get(index);
            double[] amplitudes = problem.prescribedAmplitudes(index);
            if (problem.amplitudes() == Amplitudes.FREE) {
                amplitudes = currents(
                        Numbers.centred(
                                Numbers.spaced(0, (axis.count() - 1) * Math.max(baseGap, axis.minGap()), axis.count())),
                        pattern(CURRENT_WIDTH, inputs, index));
            }
            double[] positions = method.positions(
                            amplitudes,
                            baseGap,
                            value(DELTA, inputs, axis),
                            value(OFFSET, inputs, axis),
                            pattern(PENCIL_WIDTH, inputs, index))
                    .x();
            pinEnds(positions, axis);
            axis.encode(positions, amplitudes, point);
            if (problem.amplitudes() == Amplitudes.FREE && parameters.has(PATTERN)) {
                // The user's pattern is the aim, so the currents follow the elements to their new places.
                positions = axis.positions(point);
                axis.encode(positions, currents(positions, pattern(PATTERN, inputs, index)), point);
            }
        }
        return point;
    }

    /** Returns the design at a point, with the full two-dimensional currents where the pattern calls for them. */
    @Override
    public Design design(double[] point) {
        if (!solvesWholeGrid()) {
            return encoding.decode(point);
        }
        Design grid = method.currents(
                half(axes.get(0).positions(point)), half(axes.get(1).positions(point)), parameters.pattern(PATTERN));
        Design fed = grid.withAmplitudes(raised(grid.amplitudes(), problem.minAmplitude() * problem.minAmplitude()));
        // Currents that turn out separable must keep the floor on each axis.
        return problem.layoutViolation(fed).isEmpty() ? fed : encoding.decode(encoding.encode(fed));
    }

    @Override
    public void report(double[] inputs, Request request) {
        request.report(SAMPLES, samples);
        for (String name : searched) {
            request.report(name, value(name, inputs, axes.get(0)));
            if (problem.isPlanar() && name.endsWith("width")) {
                request.report(name + "_y", value(name, inputs, axes.get(1)));
            }
        }
    }

    /**
     * Returns the gap that the method broadens. That is the least gap, but in a field of view what the beam suggests, or else the gap whose grating lobe lies as far out as half a
     * wavelength's does in the whole sky.
     */
    private double baseGap() {
        if (!hasFieldOfView() || parameters.has(DELTA)) {
            return problem.minSpacing();
        }
        EncodedAxis axis = axes.get(0);
        double gaps = BROADENING * (axis.count() - 1);
        double suited = problem.beamLength(0) > 0 ? problem.beamLength(0) / gaps : 0.5 / problem.reach();
        return Math.max(problem.minSpacing(), Math.min(suited, axis.maxAperture() / gaps));
    }

    private boolean hasFieldOfView() {
        return problem.features().contains(Feature.FIELD_OF_VIEW);
    }

    /** Where a fixed aperture is far longer than the beam needs, only the end elements go there, and the rest stay a dense core. */
    private void pinEnds(double[] positions, EncodedAxis axis) {
        int last = positions.length - 1;
        double spare = (axis.maxAperture() - Numbers.extent(positions)) / 2;
        if (hasFieldOfView()
                && axis.keepsAperture()
                && spare > axis.maxAperture() / 8
                && positions[1] - positions[0] + spare <= problem.maxSpacing()) {
            positions[0] -= spare;
            positions[last] += spare;
        }
    }

    private double[] currents(double[] positions, DesiredPattern pattern) {
        return raised(method.currents(half(positions), pattern).amplitudes(), problem.minAmplitude());
    }

    // Problems feed in phase, so a current below the floor, or a negative one, is raised to it.
    private static double[] raised(double[] currents, double floor) {
        double largest = Numbers.max(currents);
        if (largest <= 0) {
            throw new InputException(
                    PATTERN, "the desired pattern gives no positive current; make its main beam positive");
        }
        return Numbers.map(currents, current -> Math.max(floor, current / largest));
    }

    private static double[] half(double[] positions) {
        double[] half = new double[(positions.length + 1) / 2];
        Arrays.setAll(half, n -> (positions[positions.length / 2 + n] - positions[half.length - 1 - n]) / 2);
        return half;
    }

    private DesiredPattern pattern(String widthName, double[] inputs, int axis) {
        if (!parameters.has(PATTERN)) {
            return method.pencil(value(widthName, inputs, axes.get(axis)));
        }
        DesiredPattern given = parameters.pattern(PATTERN);
        return axis == 0 ? given : (u, v) -> given.field(v, u);
    }

    private double value(String name, double[] inputs, EncodedAxis axis) {
        if (parameters.has(name)) {
            return parameters.real(name);
        }
        double share = searched.contains(name) ? inputs[searched.indexOf(name)] : 0;
        double samplesPerLobe = (samples - 1) / ((axis.count() - 1) * baseGap);
        return switch (name) {
            case DELTA -> share * largestDelta();
            case OFFSET -> (leastOffset() + 0.25 * share) * baseGap;
            default -> Math.min(samples, (0.2 + 1.4 * share) * samplesPerLobe);
        };
    }

    // The best offset falls slowly as the array grows, from over half of the least gap to about 0.4 of it.
    private double leastOffset() {
        return Numbers.clamp(0.75 - 0.07 * Trig.log(Collections.max(problem.counts())), 0.35, 0.5);
    }

    // Beyond twice the least gap, a wider one only raises grating lobes.
    private double largestDelta() {
        return parameters.has(DELTA) ? parameters.real(DELTA) : Math.min(problem.maxSpacing() - baseGap, 2 * baseGap);
    }

    /** Returns the greatest length at which the transform can be needed. */
    private double farthest() {
        double farthest = baseGap / 2 + (parameters.has(OFFSET) ? parameters.real(OFFSET) : baseGap);
        for (EncodedAxis axis : axes) {
            farthest = Math.max(farthest, (axis.count() + 1) / 2.0 * Math.max(baseGap + largestDelta(), axis.minGap()));
            if (axis.keepsAperture() && parameters.has(PATTERN)) {
                farthest =
                        Math.max(farthest, problem.aperture(axes.indexOf(axis)).orElseThrow());
            }
        }
        return farthest;
    }
}
