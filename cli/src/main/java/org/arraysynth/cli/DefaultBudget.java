package org.arraysynth.cli;

import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import org.arraysynth.core.Amplitudes;
import org.arraysynth.core.Encoding;
import org.arraysynth.core.Problem;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.keys.Keys;
import org.arraysynth.core.internal.keys.Settings;
import org.arraysynth.core.internal.radiation.Radiation;
import org.arraysynth.core.model.Feature;
import org.arraysynth.core.model.Metric;

/**
 * The evaluations that synthesize allows unless told. They depend on the problem alone, so a result repeats. The estimates
 * of work are in microseconds, roughly fitted to the problems in docs/benchmarks.md.
 */
final class DefaultBudget {
    private static final long OTHER_METHODS = 10_000;

    /** The work allowed on the line kernel, and on anything else. */
    private static final double KERNEL_WORK = 1.4e6;

    private static final double FIELD_WORK = 4e6;

    /** Covers the tuning of every classical taper, which needs no gradient and so little time. */
    private static final long FOR_TAPERS = 800;

    /** Where minimax turns to smooth descents, and the evaluations of one. */
    private static final int MAX_EXACT_VARIABLES = 48;

    private static final long DESCENT = 2400;

    static final String START = "legendre";

    private final Problem problem;
    private final Set<Feature> features;
    private final boolean coupled;

    /** The variables of one axis. */
    private final double variables;

    /** The patterns that one evaluation takes, and the lobes that each has in view. */
    private final double scenes;

    private final double lobes;

    private DefaultBudget(Problem problem) {
        this.problem = problem;
        features = problem.features();
        coupled = features.contains(Feature.COUPLING) && !problem.settings().containsKey(Keys.COMPENSATE.name());
        variables = (double) Encoding.of(problem).dimension() / problem.counts().size();
        boolean shifts =
                Radiation.of(new Settings(problem.settings())).steeringOnlyShifts(problem.isPlanar() ? 1 : 0, 0);
        double steerings = problem.isPlanar()
                ? 1 + 7 * Math.ceil(problem.scanDeg() / 30)
                : 1 + Math.min(30, problem.scanDeg() * (coupled ? problem.elements() / 30.0 : 0.07));
        scenes = shifts ? 1 : steerings * (features.contains(Feature.BAND) ? 4 : 1);
        double reach = shifts && !features.contains(Feature.BAND)
                ? problem.reach()
                : shifts ? 1 + Trig.sinDeg(problem.scanDeg()) : 1;
        lobes = reach * extent(0) * (problem.isPlanar() && !isPlain() ? reach * extent(1) : 1);
    }

    static String method(Problem problem) {
        return problem.features().contains(Feature.SLOTS) ? "tabu" : "minimax";
    }

    static long of(Problem problem, String method) {
        long each = method.equals(method(problem)) || method.equals("minimax")
                ? new DefaultBudget(problem).forOneCount()
                : OTHER_METHODS;
        return problem.fewest() ? each * (Integer.SIZE - Integer.numberOfLeadingZeros(problem.elements()) + 3) : each;
    }

    private long forOneCount() {
        double count = problem.elements();
        double network = coupled ? count * count * (0.15 + count / 1000) : 0;
        double smoothWork = network / 2 + scenes * (30 + (problem.isPlanar() ? 0.7 : 0.1) * lobes + 0.4 * count);
        if (features.contains(Feature.SLOTS)) {
            // A short line has a search of its own, whose moves cost far less than a smooth step.
            double slots = problem.conditions().slots().orElseThrow().size();
            boolean tabulated = features.size() == 1
                    && !problem.isPlanar()
                    && problem.maxHpbwDeg().isEmpty()
                    && slots <= 500;
            double moveWork = tabulated ? (2 + slots * lobes / 1000) * (problem.symmetric() ? 1 : 2) : smoothWork * 1.3;
            return (long) Numbers.clamp(2.2 * FIELD_WORK / moveWork, 20_000, 400_000);
        }
        if (features.contains(Feature.POSITIONS)
                && problem.goal() == Metric.SLL_DB
                && !features.contains(Feature.PHASE_COORDINATES)) {
            return DESCENT * (smoothWork > 1500 ? 3 : 5);
        }
        long tapers = problem.amplitudes() == Amplitudes.FREE ? FOR_TAPERS : 0;
        if (problem.region().isPresent()) {
            // A small layout has few variables and many basins, the more so when it scans.
            return DESCENT
                    * (smoothWork > 30_000
                            ? 1
                            : smoothWork > 1500 ? 2 : smoothWork > (problem.scanDeg() > 0 ? 160 : 70) ? 4 : 8);
        }
        if (features.contains(Feature.FREE_PHASES)
                || (variables * (isPlain() ? 1 : problem.counts().size()) > MAX_EXACT_VARIABLES
                        && !(isPlain() && problem.isPlanar()))) {
            // Wide gaps and shaped beams make many basins, which are worth more restarts.
            double work = lobes > 0.8 * count || !isPlain() ? FIELD_WORK : FIELD_WORK / 4;
            // Descents come in rounds of four, and the one more pays for an exact finish.
            long rounds = (long) Numbers.clamp(work / smoothWork / DESCENT / 3, smoothWork > 8000 ? 0 : 1, 8);
            return DESCENT * (4 * rounds + 1) + tapers;
        }
        // The pattern and its gradients, then a step among as many active peaks as variables.
        double exactWork = 5 + variables + 0.03 * variables * lobes + 0.07 * variables * variables;
        // At broadside, with gaps that bring no grating lobe into view, a symmetric line has few basins.
        boolean easy = problem.symmetric()
                && problem.scanDeg() == 0
                && problem.maxSpacing() <= 1
                && problem.minSpacing() >= 0.5
                && tapers == 0
                && problem.aperture(0).isEmpty()
                && problem.maxHpbwDeg().isEmpty()
                && problem.mainLobeDeg().isEmpty();
        return (long)
                        (isPlain()
                                ? Numbers.clamp(
                                        (easy ? 0 : KERNEL_WORK) / exactWork,
                                        easy ? Math.min(1500, 35 * variables + 100) : 1500,
                                        40_000)
                                : Numbers.clamp(
                                        (coupled ? 2 : 1)
                                                * FIELD_WORK
                                                / (exactWork
                                                        + network
                                                        + scenes * (problem.isPlanar() ? 10 * count : 1.5 * count)),
                                        1500,
                                        40_000))
                + tapers;
    }

    /** Tells whether the line kernel takes the problem. */
    private boolean isPlain() {
        return features.isEmpty() || (features.equals(Set.of(Feature.COUPLING)) && !coupled && !problem.isPlanar());
    }

    private double extent(int axis) {
        return problem.region()
                .map(region -> region.extent(axis))
                .or(() -> problem.conditions().slots().map(slots -> Numbers.extent(axis == 0 ? slots.x() : slots.y())))
                .or(() -> Optional.of(problem)
                        .filter(own -> features.contains(Feature.POSITIONS))
                        .map(own -> Encoding.of(own)
                                .decode(new double[Encoding.of(own).dimension()]))
                        .map(design -> Numbers.extent(axis == 0 ? design.x() : design.y())))
                .orElseGet(() -> problem.aperture(axis)
                        .orElse((Collections.max(problem.counts()) - 1)
                                * Math.min(problem.maxSpacing(), problem.minSpacing() + 0.2)));
    }
}
