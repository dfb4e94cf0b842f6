package org.arraysynth.core.internal;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets an interrupt end a long measurement. It has 0.7 s of grace, so a small design is still measured whole. Outside
 * {@link #unlessInterrupted} nothing is ended.
 */
public final class Interruption {
    private static final long GRACE_NANOS = 700_000_000;
    private static final ThreadLocal<@Nullable Interruption> CURRENT = new ThreadLocal<>();

    private OptionalLong seenNanos = OptionalLong.empty();

    private Interruption() {}

    /** Returns the work's result, or nothing if it was ended. The thread's flag stays as it is. */
    public static <T> Optional<T> unlessInterrupted(Supplier<T> work) {
        Interruption outer = CURRENT.get();
        CURRENT.set(outer == null ? new Interruption() : outer);
        try {
            return Optional.of(work.get());
        } catch (CancellationException ended) {
            return Optional.empty();
        } finally {
            CURRENT.set(outer);
        }
    }

    /** Long work calls this between its steps. */
    public static void check() {
        Interruption current = Thread.currentThread().isInterrupted() ? CURRENT.get() : null;
        if (current != null) {
            current.seenNanos = OptionalLong.of(current.seenNanos.orElseGet(System::nanoTime));
            if (System.nanoTime() - current.seenNanos.getAsLong() > GRACE_NANOS) {
                throw new CancellationException();
            }
        }
    }
}
