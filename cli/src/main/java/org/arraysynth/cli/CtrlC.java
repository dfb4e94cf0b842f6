package org.arraysynth.cli;

import java.util.concurrent.CountDownLatch;

/** Turns Ctrl-C and a polite kill into an interrupt of the search or the measurement, and holds the exit until the command has saved its work. */
final class CtrlC implements AutoCloseable {
    private final Thread command = Thread.currentThread();
    private final CountDownLatch saved = new CountDownLatch(1);
    private final Thread hook = new Thread(this::stopAndWait, "arraysynth-exit");
    private boolean working = true;

    CtrlC() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** From here on nothing is interrupted, so files are written whole. */
    synchronized void workEnded() {
        working = false;
        boolean unused = Thread.interrupted();
    }

    private void stopAndWait() {
        synchronized (this) {
            if (working) {
                command.interrupt();
            }
        }
        try {
            saved.await();
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        saved.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            // The hook is running, and now ends.
        }
    }
}
