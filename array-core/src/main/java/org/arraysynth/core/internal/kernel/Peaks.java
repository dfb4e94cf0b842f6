package org.arraysynth.core.internal.kernel;

import java.util.Arrays;

/** The directions u at which an axis's side lobe level may be attained. Reused between evaluations. */
public final class Peaks {
    public double[] u = new double[32];
    public int count;

    void add(double direction) {
        if (count == u.length) {
            u = Arrays.copyOf(u, 2 * count);
        }
        u[count++] = direction;
    }
}
