package org.arraysynth.comparison.internal.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.arraysynth.core.Design;
import org.arraysynth.core.Metrics;
import org.arraysynth.core.Problem;
import org.arraysynth.core.Progress;
import org.arraysynth.core.Result;
import org.arraysynth.core.Status;
import org.arraysynth.core.Synthesis;
import org.arraysynth.core.internal.Faults;
import org.arraysynth.core.internal.Interruption;
import org.arraysynth.core.internal.Numbers;
import org.jspecify.annotations.Nullable;

/** Runs foreign code on a thread of its own, and abandons it if it stops evaluating. */
public final class Watchdog {
    /** Each caller has its own helper, so that one that was given up on never serves another run. */
    private static final ThreadLocal<ExecutorService> HELPER = ThreadLocal.withInitial(
            () -> new ThreadPoolExecutor(0, 1, 10, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Watchdog::daemon));

    private static final int CHECKS = 10;

    /** How long an interrupted search may take to reach its next evaluation. */
    private static final long GRACE_MS = 1000;

    private Watchdog() {}

    static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "arraysynth-run");
        thread.setDaemon(true);
        return thread;
    }

    /**
     * Passes {@code work} the synthesis with a view of its progress attached, and returns its result or a timeout. An interrupt is passed
     * on, and gives the best design so far even if the method does not answer.
     */
    public static Result run(Synthesis synthesis, Problem problem, double timeoutS, Function<Synthesis, Result> work) {
        return run(synthesis, problem, timeoutS, new Progress(), work);
    }

    /** Does the same with a view that the caller can watch too. */
    public static Result run(
            Synthesis synthesis,
            Problem problem,
            double timeoutS,
            Progress progress,
            Function<Synthesis, Result> work) {
        AtomicReference<@Nullable Thread> worker = new AtomicReference<>();
        long start = System.nanoTime();
        DoubleSupplier elapsedMs = () -> (System.nanoTime() - start) / 1e6;
        Future<Result> result = HELPER.get().submit(() -> {
            worker.set(Thread.currentThread());
            return work.apply(synthesis.withProgress(progress));
        });
        try {
            long seen = 0;
            for (int idle = 0; idle < CHECKS; ) {
                try {
                    return result.get((long) (timeoutS * 1e9 / CHECKS), TimeUnit.NANOSECONDS);
                } catch (TimeoutException stillRunning) {
                    idle = progress.evaluations() == seen && !progress.isMeasuring() ? idle + 1 : 0;
                    seen = progress.evaluations();
                }
            }
        } catch (ExecutionException thrown) {
            return StoredResult.without(
                    Status.FAILED, Faults.describe(thrown), progress.evaluations(), elapsedMs.getAsDouble());
        } catch (InterruptedException stop) {
            retireHelper();
            Optional<Result> last =
                    answer(result).filter(answer -> answer.design().isPresent());
            Thread.currentThread().interrupt();
            return last.orElseGet(() -> bestSoFar(progress, problem, elapsedMs.getAsDouble()));
        }
        retireHelper();
        stop(worker.get());
        return StoredResult.without(
                Status.TIMEOUT,
                "it made no evaluation for " + Numbers.text(timeoutS) + " s; if it is merely slow, raise timeout_s",
                progress.evaluations(),
                elapsedMs.getAsDouble());
    }

    /** Interrupts the helper's thread, and never uses it again. */
    private static void retireHelper() {
        HELPER.get().shutdownNow();
        HELPER.remove();
    }

    private static Optional<Result> answer(Future<Result> result) {
        try {
            return Optional.of(result.get(GRACE_MS, TimeUnit.MILLISECONDS));
        } catch (ExecutionException | InterruptedException | TimeoutException silent) {
            return Optional.empty();
        }
    }

    private static Result bestSoFar(Progress progress, Problem problem, double elapsedMs) {
        Optional<Design> design = progress.best();
        Optional<Metrics> metrics = design.filter(unused -> !progress.isMeasuring())
                .flatMap(best -> Interruption.unlessInterrupted(() -> Metrics.of(best, problem)));
        Optional<String> violation = design.isEmpty()
                ? Optional.of("it had no design yet")
                : Optional.of("its pattern breaks a limit")
                        .filter(unused -> progress.bestCost() >= problem.penaltyFloor());
        return new StoredResult(
                design.isEmpty() ? Status.FAILED : violation.isEmpty() ? Status.OK : Status.INFEASIBLE,
                "interrupted" + violation.map(broken -> "; " + broken).orElse(""),
                design,
                metrics,
                progress.evaluations(),
                elapsedMs,
                List.of(),
                Optional.empty(),
                Map.of());
    }

    // A spinning thread would slow every later run. Java 20 and later cannot stop one, and there it spins on.
    private static void stop(@Nullable Thread thread) {
        try {
            if (thread != null) {
                Thread.class.getMethod("stop").invoke(thread);
            }
        } catch (ReflectiveOperationException unsupported) {
            // It is a daemon, so it does not keep the JVM alive.
        }
    }
}
