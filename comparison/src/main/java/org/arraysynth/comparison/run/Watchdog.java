package org.arraysynth.comparison.run;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.arraysynth.core.Result;
import org.arraysynth.core.Status;
import org.arraysynth.core.Synthesis;
import org.arraysynth.core.internal.Faults;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Outcome;
import org.jspecify.annotations.Nullable;

/** Runs foreign code on a thread of its own, and abandons it if it stops evaluating. */
public final class Watchdog {
    /** Each caller has its own helper, so that one that was given up on never serves another run. */
    private static final ThreadLocal<ExecutorService> HELPER = ThreadLocal.withInitial(
            () -> new ThreadPoolExecutor(0, 1, 10, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Watchdog::daemon));

    private static final int CHECKS = 10;

    private Watchdog() {}

    static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "arraysynth-run");
        thread.setDaemon(true);
        return thread;
    }

    /** Passes {@code work} the synthesis with a pulse attached, and returns its result or a timeout. */
    public static Result run(Synthesis synthesis, double timeoutS, Function<Synthesis, Result> work)
            throws InterruptedException {
        AtomicLong pulses = new AtomicLong();
        AtomicLong evaluations = new AtomicLong();
        AtomicReference<@Nullable Thread> worker = new AtomicReference<>();
        long start = System.nanoTime();
        Future<Result> result = HELPER.get().submit(() -> {
            worker.set(Thread.currentThread());
            return work.apply(synthesis.withListener(count -> {
                evaluations.setOpaque(count);
                pulses.setOpaque(pulses.getPlain() + 1);
            }));
        });
        try {
            long seen = 0;
            for (int idle = 0; idle < CHECKS; ) {
                try {
                    return result.get((long) (timeoutS * 1e9 / CHECKS), TimeUnit.NANOSECONDS);
                } catch (TimeoutException stillRunning) {
                    idle = pulses.get() == seen ? idle + 1 : 0;
                    seen = pulses.get();
                }
            }
        } catch (ExecutionException thrown) {
            return Outcome.without(
                    Status.FAILED, Faults.describe(thrown), evaluations.get(), (System.nanoTime() - start) / 1e6);
        }
        HELPER.get().shutdownNow();
        HELPER.remove();
        stop(worker.get());
        return Outcome.without(
                Status.TIMEOUT,
                "it made no evaluation for " + Numbers.text(timeoutS) + " s; if it is merely slow, raise timeout_s",
                evaluations.get(),
                (System.nanoTime() - start) / 1e6);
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
