package org.arraysynth.comparison.internal.stats;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.arraysynth.comparison.internal.run.FinishedRun;
import org.arraysynth.comparison.internal.run.Host;
import org.arraysynth.core.Design;
import org.arraysynth.core.Metrics;
import org.arraysynth.core.Problem;
import org.arraysynth.core.Result;
import org.arraysynth.core.Status;
import org.arraysynth.core.TracePoint;
import org.arraysynth.core.model.Metric;

/** What statistics need of a run. It is compact, since an experiment may have a million; absent numbers are NaN. */
public record RunSummary(
        int run,
        long seed,
        Status status,
        String reason,
        double sllDb,
        double hpbwDeg,
        double fnbwDeg,
        double directivityDbi,
        double steeringRangeDeg,
        long evaluations,
        double runtimeMs,
        double evaluationsToTarget,
        double msToTarget,
        double score,
        int elements,
        float[] laterMetrics,
        Host host,
        float[] traceCost,
        float[] traceMs) {
    /** Ranks a design that has no side lobe. */
    public static final double NO_SIDE_LOBE_DB = -300;

    /** The metrics of the newer kinds of problem that runs.csv has. */
    public static final List<Metric> LATER_METRICS = List.of(
            Metric.SCAN_LOSS_DB,
            Metric.WORST_REFLECTION_DB,
            Metric.MASK_EXCESS_DB,
            Metric.NULL_EXCESS_DB,
            Metric.EFFICIENCY);

    static RunSummary of(FinishedRun run, Host host, Problem problem) {
        Result result = run.result();
        ToDoubleFunction<Function<Metrics, OptionalDouble>> metric = read -> printed(
                result.metrics().map(read).orElse(OptionalDouble.empty()).orElse(Double.NaN));
        float[] cost = new float[result.trace().size()];
        float[] time = new float[cost.length];
        for (int i = 0; i < cost.length; i++) {
            double best = result.trace().get(i).bestCost();
            cost[i] = best >= problem.penaltyFloor() ? Float.POSITIVE_INFINITY : (float) best;
            time[i] = (float) result.trace().get(i).timeMs();
        }
        float[] later = new float[LATER_METRICS.size()];
        IntStream.range(0, later.length)
                .forEach(i -> later[i] = (float) metric.applyAsDouble(metrics -> metrics.get(LATER_METRICS.get(i))));
        return new RunSummary(
                run.key().run(),
                run.seed(),
                result.status(),
                result.reason().intern(),
                metric.applyAsDouble(Metrics::sllDb),
                metric.applyAsDouble(Metrics::hpbwDeg),
                metric.applyAsDouble(Metrics::fnbwDeg),
                metric.applyAsDouble(metrics -> OptionalDouble.of(metrics.directivityDbi())),
                metric.applyAsDouble(Metrics::steeringRangeDeg),
                result.evaluations(),
                printed(result.runtimeMs()),
                result.targetReached()
                        .map(point -> (double) point.evaluations())
                        .orElse(Double.NaN),
                printed(result.targetReached().map(TracePoint::timeMs).orElse(Double.NaN)),
                printed(Score.of(problem).of(result)),
                result.design().map(Design::size).orElse(0),
                later,
                host,
                cost,
                time);
    }

    // Statistics use the four decimals of runs.csv, so that anyone can recompute them from that file.
    private static double printed(double value) {
        return Math.rint(value * 1e4) / 1e4;
    }

    /** Returns a level, or NaN in place of the one that stands for no side lobe. */
    public static double shown(double levelDb) {
        return levelDb < NO_SIDE_LOBE_DB + 1 ? Double.NaN : levelDb;
    }

    /** Returns the best SLL at the checkpoint with this index. A run that has ended keeps its last. */
    public double costAt(int checkpoint) {
        return status != Status.OK || traceCost.length == 0
                ? Double.POSITIVE_INFINITY
                : traceCost[Math.min(checkpoint, traceCost.length - 1)];
    }

    /** Returns the first entry of the trace that is at or under a level. */
    OptionalInt firstEntryAt(double levelDb) {
        return IntStream.range(0, traceCost.length)
                .filter(i -> costAt(i) <= levelDb)
                .findFirst();
    }

    /** Returns the evaluations that had been made at an entry of the trace. */
    long evaluationsAt(int entry, long[] checkpoints) {
        return Math.min(evaluations, checkpoints[Math.min(entry, checkpoints.length - 1)]);
    }

    /** Returns the best SLL logged by this time. */
    public double costBy(double milliseconds) {
        int checkpoint = -1;
        while (checkpoint + 1 < traceMs.length && traceMs[checkpoint + 1] <= milliseconds) {
            checkpoint++;
        }
        return checkpoint < 0 ? Double.POSITIVE_INFINITY : costAt(checkpoint);
    }
}
