package org.arraysynth.core;

import java.util.Random;
import java.util.stream.IntStream;

/** Seeded problems of every kind, for property tests. */
public final class RandomProblems {
    private RandomProblems() {}

    public static Problem next(Random random, boolean planar) {
        int count = 2 + random.nextInt(planar ? 10 : 45);
        int rows = 2 + random.nextInt(10);
        Problem.Builder builder = planar ? Problem.planar(count, rows) : Problem.linear(count);
        double min = 0.2 + 0.5 * random.nextDouble();
        double max = min + random.nextDouble();
        builder.symmetric(random.nextBoolean())
                .spacing(min, max)
                .scanDeg(random.nextBoolean() ? 0 : 90 * random.nextDouble());
        if (random.nextInt(3) == 0) {
            double gap = min + (max - min) * random.nextDouble();
            builder.aperture(
                    planar ? new double[] {gap * (count - 1), gap * (rows - 1)} : new double[] {gap * (count - 1)});
            builder.spacing(min, random.nextBoolean() ? max : Double.POSITIVE_INFINITY);
        }
        int feed = random.nextInt(4);
        if (feed == 0) {
            builder.freeAmplitudes(0.3 * random.nextDouble()).mainLobeDeg(5 + 40 * random.nextDouble());
        } else if (feed == 1) {
            builder.prescribedAmplitudes(
                    planar ? new double[][] {taper(count), taper(rows)} : new double[][] {taper(count)});
        }
        return builder.build();
    }

    /** Returns a point with some coordinates on the bounds. */
    public static double[] point(Random random, Problem problem) {
        return random.doubles(Encoding.of(problem).dimension(), -0.1, 1.1)
                .map(z -> Math.max(0, Math.min(1, z)))
                .toArray();
    }

    private static double[] taper(int count) {
        return IntStream.range(0, count)
                .mapToDouble(n -> 0.1 + Math.pow(Math.sin(Math.PI * (n + 0.5) / count), 2))
                .toArray();
    }
}
