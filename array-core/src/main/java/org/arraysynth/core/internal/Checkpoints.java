package org.arraysynth.core.internal;

import java.util.stream.LongStream;

/** The evaluation counts at which every run is logged: ten to a decade, on round numbers. */
public final class Checkpoints {
    private static final int[] PER_DECADE = {10, 12, 15, 20, 25, 30, 40, 50, 60, 80, 100};

    private Checkpoints() {}

    /** Returns the first checkpoint above {@code count}. */
    public static long after(long count) {
        for (long decade = 1; ; decade *= 10) {
            for (int step : PER_DECADE) {
                if (decade * step / 10 > count) {
                    return decade * step / 10;
                }
            }
        }
    }

    /** Returns the checkpoints below {@code last}, and {@code last} itself. */
    public static long[] upTo(long last) {
        return LongStream.concat(LongStream.iterate(1, count -> count < last, Checkpoints::after), LongStream.of(last))
                .toArray();
    }
}
