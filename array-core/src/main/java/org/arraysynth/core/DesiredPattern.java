package org.arraysynth.core;

/** A field pattern to aim for, symmetric in u and in v. A linear array reads it along v = 0. */
@FunctionalInterface
public interface DesiredPattern {
    /** Returns the field, not the power, for u and v from 0 to 1. */
    double field(double u, double v);
}
