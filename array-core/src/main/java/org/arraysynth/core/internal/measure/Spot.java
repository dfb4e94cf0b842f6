package org.arraysynth.core.internal.measure;

/** A direction and the power there. */
record Spot(double u, double v, double power) {
    double distanceTo(double otherU, double otherV) {
        return Math.sqrt((u - otherU) * (u - otherU) + (v - otherV) * (v - otherV));
    }
}
