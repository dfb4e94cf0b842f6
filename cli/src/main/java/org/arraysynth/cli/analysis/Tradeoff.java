package org.arraysynth.cli.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arraysynth.core.Design;
import org.arraysynth.core.Encoding;
import org.arraysynth.core.InputException;
import org.arraysynth.core.Metrics;
import org.arraysynth.core.Problem;
import org.arraysynth.core.Seeds;
import org.arraysynth.core.Synthesis;
import org.arraysynth.core.Synthesizers;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.StableRandom;
import org.arraysynth.core.internal.goal.Goal;
import org.arraysynth.core.internal.keys.Settings;
import org.arraysynth.core.model.Metric;

/** NSGA-II on the level against HPBW or steering range, with and without Legendre seeds, at equal budgets. */
public final class Tradeoff {
    /** One run's front. */
    public record Trial(boolean seeded, int run, Front front) {}

    private final Problem problem;
    private final boolean againstSteering;
    private final List<Design> starts;
    private final long startEvaluations;
    private final List<Trial> trials = new ArrayList<>();

    public Tradeoff(Problem problem, boolean againstSteering) {
        this.problem = problem;
        this.againstSteering = againstSteering;
        if (Encoding.of(problem).dimension() == 0) {
            throw new InputException(
                    "the limits leave one design only, so there is no trade-off; widen the range of gaps");
        }
        starts = Seeds.legendre(problem);
        startEvaluations =
                Synthesis.of(problem, Synthesizers.byId("legendre")).run().evaluations();
    }

    /** Returns what the seeds cost. It is taken from the budget of each seeded run. */
    public long startEvaluations() {
        return startEvaluations;
    }

    public void run(int runs, int population, long evaluations, long seed, Runnable progress) {

        trials.addAll(IntStream.range(0, 2 * runs)
                .parallel()
                .mapToObj(index -> {
                    boolean seeded = index < runs;
                    int run = index % runs + 1;
                    List<Design> found = Nsga2Search.search(
                            problem,
                            againstSteering,
                            seeded ? starts : List.of(),
                            population,
                            (evaluations - (seeded ? startEvaluations : 0)) / population,
                            StableRandom.derive(seed, run));
                    progress.run();
                    return new Trial(seeded, run, Front.of(found.stream().map(this::member)));
                })
                .toList());
    }

    /** Returns the metric that the problem minimises. */
    public Metric level() {
        return problem.goal();
    }

    public boolean againstSteering() {
        return againstSteering;
    }

    public List<Trial> trials() {
        return trials;
    }

    public List<Front.Member> legendreDesigns() {
        return starts.stream().map(this::member).toList();
    }

    /** Returns the two costs of the reference point: the worst on any front, plus a tenth of their range. */
    public double[] reference() {
        return Stream.<ToDoubleFunction<Front.Member>>of(Front.Member::levelDb, Front.Member::second)
                .mapToDouble(cost -> {
                    double[] values = trials.stream()
                            .flatMap(trial -> trial.front().members().stream())
                            .mapToDouble(cost)
                            .toArray();
                    return Numbers.max(values) + Math.max(0.01, Numbers.extent(values) / 10);
                })
                .toArray();
    }

    private Front.Member member(Design design) {
        Metrics metrics = Metrics.of(design, problem);
        return new Front.Member(
                design,
                metrics,
                metrics.get(problem.goal()).orElse(Double.NaN),
                againstSteering
                        ? -metrics.steeringRangeDeg().orElse(Double.NaN)
                        : metrics.hpbwDeg().orElse(Double.NaN),
                problem.layoutViolation(design)
                        .or(() -> Goal.of(new Settings(problem.settings())).violation(metrics::named)));
    }
}
