package org.arraysynth.benchmarks;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.arraysynth.core.Objective;
import org.arraysynth.core.Problem;
import org.arraysynth.core.Result;
import org.arraysynth.core.Synthesis;
import org.arraysynth.core.Synthesizers;
import org.arraysynth.core.internal.Numbers;

/** Whole searches, timed by the runner on one warm thread. */
final class Searches {
    private static final int SEEDS = 25;
    private static final int BUDGET = 100_000;
    private static final long WARM_UP_NANOS = 2_000_000_000L;
    private static final long MEASURING_NANOS = 3_000_000_000L;
    private static final List<String> METHODS = List.of("ga", "pso", "de", "lshade", "cmaes", "minimax");

    /** What minimax asks of a start, so that all begin from the same designs. */
    private static final int START_EVALUATIONS = 40;

    private Searches() {}

    /** Prints the expected time to come within 0.05 dB of the best-known level: total time over successes. */
    static void timeToTarget() {
        Suites.header(
                "Elements",
                "Method",
                "Successes",
                "Median SLL (dB)",
                "Expected evaluations",
                "Expected time (ms)",
                "Time over that of minimax");
        for (String start : List.of("", "+legendre")) {
            measureAt(17, -20.606, start);
            measureAt(31, -22.278, start);
        }
    }

    private static void measureAt(int elements, double bestKnownDb, String start) {
        double minimaxTime = Double.NaN;
        for (int i = METHODS.size() - 1; i >= 0; i--) {
            String method = METHODS.get(i) + start;
            Synthesis synthesis = synthesis(elements, method)
                    .withStartEvaluations(START_EVALUATIONS)
                    .withTarget(bestKnownDb + 0.05, true);
            long warmUntil = System.nanoTime() + WARM_UP_NANOS;
            for (int seed = -1; System.nanoTime() < warmUntil; seed--) {
                synthesis.withEvaluations(5000).withSeed(seed).run();
            }
            List<Result> results = medianPass(synthesis.withEvaluations(BUDGET));
            long successes = results.stream()
                    .filter(result -> result.targetReached().isPresent())
                    .count();
            // With no success, the total is a lower bound.
            double time = totalMs(results) / Math.max(1, successes);
            long evaluations = results.stream().mapToLong(Result::evaluations).sum() / Math.max(1, successes);
            String bound = successes == 0 ? "> " : "";
            minimaxTime = Double.isNaN(minimaxTime) ? time : minimaxTime;
            Suites.row(
                    elements,
                    method,
                    successes + " of " + SEEDS,
                    String.format(Locale.ROOT, "%.2f", medianSllDb(results)),
                    bound + evaluations,
                    bound + Suites.digits(time),
                    bound + Suites.digits(time / minimaxTime));
        }
    }

    /** Runs all the seeds again and again, since one pass of a quick method is over in milliseconds. */
    private static List<Result> medianPass(Synthesis synthesis) {
        List<List<Result>> passes = new ArrayList<>();
        long until = System.nanoTime() + MEASURING_NANOS;
        do {
            passes.add(IntStream.rangeClosed(1, SEEDS)
                    .mapToObj(seed -> synthesis.withSeed(seed).run())
                    .toList());
        } while (System.nanoTime() < until);
        passes.sort(Comparator.comparingDouble(Searches::totalMs));
        return passes.get((passes.size() - 1) / 2);
    }

    private static double medianSllDb(List<Result> results) {
        return results.stream()
                .mapToDouble(result -> result.metrics().orElseThrow().sllDb().orElseThrow())
                .sorted()
                .toArray()[results.size() / 2];
    }

    private static double totalMs(List<Result> results) {
        return results.stream().mapToDouble(Result::runtimeMs).sum();
    }

    /** Prints time and memory as the array grows. */
    @SuppressWarnings("ReachabilityFenceUsage") // after an exception nothing is measured
    static void scale() {
        Suites.header(
                "Elements",
                "Kernel (µs)",
                "Kernel storage (kB)",
                "Refinement (s)",
                "Refinement storage (MB)",
                "SLL (dB)");
        synthesis(61, "minimax+legendre").run();
        for (int elements : new int[] {31, 101, 301, 1001}) {
            Problem problem = Problem.linear(elements).build();
            long before = liveBytes();
            List<Objective> copies =
                    Stream.generate(() -> Objective.of(problem)).limit(100).toList();
            copies.forEach(copy -> copy.evaluate(Numbers.filled(elements / 2, 0.5)));
            double kernelBytes = (liveBytes() - before) / (double) copies.size();
            java.lang.ref.Reference.reachabilityFence(copies);
            Synthesis synthesis = synthesis(elements, "minimax+legendre").withEvaluations(2000);
            Result result = synthesis.run();
            long idle = liveBytes();
            AtomicLong busy = new AtomicLong();
            synthesis
                    .withListener(count -> busy.set(count == 1900 ? liveBytes() : busy.get()))
                    .run();
            java.lang.ref.Reference.reachabilityFence(copies);
            Suites.row(
                    elements,
                    Suites.kernelAt(elements, "random").microseconds(),
                    kernelBytes / 1e3,
                    result.runtimeMs() / 1e3,
                    (busy.get() - idle) / 1e6,
                    String.format(
                            Locale.ROOT,
                            "%.2f",
                            result.metrics().orElseThrow().sllDb().orElseThrow()));
        }
    }

    private static long liveBytes() {
        // The serial collector leaves some dead objects in place except on every fourth full collection.
        return LongStream.range(0, 4)
                .map(i -> {
                    System.gc();
                    return ManagementFactory.getMemoryMXBean()
                            .getHeapMemoryUsage()
                            .getUsed();
                })
                .min()
                .orElseThrow();
    }

    private static Synthesis synthesis(int elements, String method) {
        List<String> ids = List.of(method.split("[+]", -1));
        Synthesis synthesis = Synthesis.of(Problem.linear(elements).build(), Synthesizers.byId(ids.get(0)));
        return ids.size() == 1 ? synthesis : synthesis.withStart(Synthesizers.byId(ids.get(1)));
    }
}
