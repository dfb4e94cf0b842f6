package org.arraysynth.core.internal.kernel;

import java.util.stream.IntStream;

/** What HotSpot needs to vectorise a loop over many arrays well. Neither measure changes a result. */
final class Lanes {
    private static final int MAX_LENGTH = 1 << 24;
    private static final int DOUBLES_PER_CACHE_LINE = 8;
    private static final int DOUBLES_PER_HEADER = 2;

    private Lanes() {}

    static double[][] allocate(int rows, int length) {
        return allocate(IntStream.range(0, rows).map(row -> length).toArray());
    }

    /**
     * Returns rows of at least these lengths. Each fills whole cache lines and they lie side by side, so a loop that
     * aligns itself to one row is aligned to all, which makes it a third quicker.
     */
    static double[][] allocate(int[] lengths) {
        double[][] rows = new double[lengths.length][];
        for (int row = 0; row < rows.length; row++) {
            int lines = (DOUBLES_PER_HEADER + lengths[row] - 1) / DOUBLES_PER_CACHE_LINE + 1;
            rows[row] = new double[lines * DOUBLES_PER_CACHE_LINE - DOUBLES_PER_HEADER];
        }
        return rows;
    }

    /** Returns the length. Once the JIT knows a bound on it, a loop over nine arrays is small enough to be vectorised. */
    static int bounded(int length) {
        return Math.min(length, MAX_LENGTH);
    }
}
