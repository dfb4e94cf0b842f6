package org.arraysynth.core;

/** How a run ended. */
public enum Status {
    /** The design meets every limit. */
    OK,
    /** The design breaks a limit. */
    INFEASIBLE,
    /** The synthesizer declined the problem. */
    UNSUPPORTED,
    /** The synthesizer threw, returned nothing, or ignored its budget. */
    FAILED,
    /** The synthesizer hung, and the comparison gave up on it. */
    TIMEOUT
}
