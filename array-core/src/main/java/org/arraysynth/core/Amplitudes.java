package org.arraysynth.core;

/** How a problem feeds its elements. */
public enum Amplitudes {
    /** Every element has the same amplitude. */
    EQUAL,
    /** The problem lists the amplitudes. */
    PRESCRIBED,
    /** The synthesizer chooses them, from the problem's floor up to 1. */
    FREE
}
