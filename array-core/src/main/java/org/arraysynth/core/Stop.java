package org.arraysynth.core;

/**
 * Why a search stopped. Later releases may add to these.
 *
 * @since 1.2
 */
public enum Stop {
    /** Independent starts agreed on the best level, or much further work gained next to nothing. */
    SETTLED("further work no longer paid"),
    /** A search with no budget had done as much as it does unasked. */
    ALLOWANCE("it had done as much work as it does unasked"),
    /** The evaluations were spent. */
    BUDGET("its evaluations were spent"),
    /** The time was up. */
    TIME_LIMIT("its time was up"),
    /** The target was reached. */
    TARGET("it reached the target"),
    /** The run's thread was interrupted. */
    INTERRUPT("it was interrupted"),
    /** The method came to its end and gave no reason, as an analytic one does. */
    FINISHED("the method had finished");

    private final String words;

    Stop(String words) {
        this.words = words;
    }

    /** Returns the reason in words, which can follow "because". */
    public String words() {
        return words;
    }
}
