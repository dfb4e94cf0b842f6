package org.arraysynth.minimax.internal;

/** A point to descend from, and the form that the descent keeps. */
record Start(double[] point, Restraint restraint) {
    static Start free(double[] point) {
        return new Start(point, Restraint.NONE);
    }
}
