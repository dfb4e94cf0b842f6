package org.arraysynth.core;

/**
 * Thrown by an {@link Objective} that is called after its run has ended. Let it pass: the run then ends normally, with
 * the best design evaluated. A synthesizer that swallows it and keeps calling fails its run.
 */
public final class BudgetSpentException extends RuntimeException {
    private static final long serialVersionUID = 1;

    BudgetSpentException() {
        super("the run's budget is spent", null, false, false);
    }
}
