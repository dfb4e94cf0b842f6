package org.arraysynth.core.internal;

import java.util.random.RandomGenerator;

/**
 * SplitMix64, with every derived draw that we use written out, because the JDK's defaults change between releases.
 */
public final class StableRandom implements RandomGenerator {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private long state;

    public StableRandom(long seed) {
        state = mix(seed);
    }

    /** Returns a seed that depends on both arguments and looks unrelated to either. */
    public static long derive(long seed, long salt) {
        return mix(mix(seed + GOLDEN_GAMMA) + salt * GOLDEN_GAMMA);
    }

    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    /** Returns a uniformly random point of the unit box. */
    public double[] nextPoint(int dimension) {
        double[] point = new double[dimension];
        for (int i = 0; i < dimension; i++) {
            point[i] = nextDouble();
        }
        return point;
    }

    @Override
    public long nextLong() {
        state += GOLDEN_GAMMA;
        return mix(state);
    }

    @Override
    public int nextInt() {
        return (int) (nextLong() >>> 32);
    }

    @Override
    public int nextInt(int bound) {
        return nextInt(0, bound);
    }

    @Override
    public int nextInt(int origin, int bound) {
        if (bound <= origin) {
            throw new IllegalArgumentException("bound " + bound + " must be above " + origin);
        }
        return (int) (origin + (long) (nextDouble() * ((long) bound - origin)));
    }

    @Override
    public double nextDouble() {
        return (nextLong() >>> 11) * 0x1.0p-53;
    }

    @Override
    public double nextDouble(double origin, double bound) {
        return Math.min(origin + (bound - origin) * nextDouble(), Math.nextDown(bound));
    }

    @Override
    public double nextGaussian() {
        return Math.sqrt(-2 * Trig.log(1 - nextDouble())) * Trig.cosTurns(nextDouble());
    }

    @Override
    public double nextGaussian(double mean, double deviation) {
        return mean + deviation * nextGaussian();
    }
}
