package org.arraysynth.comparison.internal.stats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.arraysynth.comparison.internal.config.Method;
import org.arraysynth.core.Design;
import org.arraysynth.core.Status;
import org.jspecify.annotations.Nullable;

/** The runs of one method on one problem. */
public final class MethodRuns {
    /** The share of runs that reach a target, and the total cost over their number. Costs are infinite if none does. */
    public record Success(double rate, double expectedEvaluations, double expectedMs) {}

    private final Method method;
    private final List<RunSummary> runs = new ArrayList<>();
    private @Nullable RunSummary bestRun;
    private @Nullable Design bestDesign;
    double roundTripUs = Double.NaN;

    MethodRuns(Method method) {
        this.method = method;
    }

    void add(RunSummary run, Optional<Design> design) {
        runs.add(run);
        Comparator<RunSummary> order =
                Comparator.comparingDouble(RunSummary::score).thenComparingInt(RunSummary::run);
        if (design.isPresent() && (bestRun == null || order.compare(run, bestRun) < 0)) {
            bestRun = run;
            bestDesign = design.get();
        }
    }

    void sort() {
        runs.sort(Comparator.comparingInt(RunSummary::run));
    }

    public Method method() {
        return method;
    }

    /** Returns what one exchange with the method's own process takes, or NaN if it has none. */
    public double roundTripUs() {
        return roundTripUs;
    }

    public String label() {
        return method.label();
    }

    public List<RunSummary> runs() {
        return runs;
    }

    /** Returns the best design. It is an infeasible one only if no run is ok. */
    public Optional<Design> bestDesign() {
        return Optional.ofNullable(bestDesign);
    }

    public long count(Status status) {
        return runs.stream().filter(run -> run.status() == status).count();
    }

    /** Tells whether the method took the problem on. */
    public boolean competes() {
        return count(Status.UNSUPPORTED) < runs.size();
    }

    /** Tells whether the runs are one value repeated. */
    public boolean singleValued() {
        return method.deterministic()
                && runs.stream().mapToDouble(RunSummary::score).distinct().count() == 1;
    }

    /** Returns every run's SLL, with runs that are not ok ranked last. */
    public Sample scores() {
        return new Sample(runs.stream().limit(singleValued() ? 1 : runs.size()).mapToDouble(RunSummary::score));
    }

    /** Returns a quantity of the ok runs. A run that lacks it ranks last. */
    public Sample of(ToDoubleFunction<RunSummary> quantity) {
        return new Sample(runs.stream()
                .filter(run -> run.status() == Status.OK)
                .mapToDouble(quantity)
                .map(value -> Double.isNaN(value) ? Double.POSITIVE_INFINITY : value));
    }

    /** Returns every run's best SLL at a checkpoint. */
    public Sample at(int checkpoint) {
        return new Sample(runs.stream().mapToDouble(run -> run.costAt(checkpoint)));
    }

    /** A target that was set beforehand has its exact moment recorded; any other is read off the trace. */
    Success success(double targetDb, boolean recorded, long[] checkpoints) {
        int successes = 0;
        double evaluations = 0;
        double milliseconds = 0;
        for (RunSummary run : runs) {
            int reached = recorded ? -1 : run.firstEntryAt(targetDb).orElse(-1);
            if (reached >= 0) {
                successes++;
                evaluations += (double) run.evaluationsAt(reached, checkpoints);
                milliseconds += run.traceMs()[reached];
            } else if (recorded && !Double.isNaN(run.msToTarget())) {
                successes++;
                evaluations += run.evaluationsToTarget();
                milliseconds += run.msToTarget();
            } else {
                evaluations += (double) run.evaluations();
                milliseconds += run.runtimeMs();
            }
        }
        return new Success((double) successes / runs.size(), evaluations / successes, milliseconds / successes);
    }
}
