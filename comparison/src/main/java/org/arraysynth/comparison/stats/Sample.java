package org.arraysynth.comparison.stats;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.special.Beta;

/** Values in ascending order. Positive infinity stands for a run that gave no value, and ranks last. */
public final class Sample {
    private final double[] sorted;

    public Sample(DoubleStream values) {
        sorted = values.sorted().toArray();
    }

    public int size() {
        return sorted.length;
    }

    public double[] values() {
        return sorted.clone();
    }

    /** Interpolates linearly, as R and NumPy do by default. An empty sample gives infinity. */
    public double quantile(double share) {
        if (sorted.length == 0) {
            return Double.POSITIVE_INFINITY;
        }
        double place = share * (sorted.length - 1);
        double low = sorted[(int) Math.floor(place)];
        double high = sorted[(int) Math.ceil(place)];
        return low == high ? low : low + (place - Math.floor(place)) * (high - low);
    }

    public double median() {
        return quantile(0.5);
    }

    /**
     * Returns the 95% percentile bootstrap interval of the median. The resampled median's distribution is binomial, so it
     * is exact and needs no random draws. An even size takes the outer of the two middle values at each end.
     */
    public double[] medianInterval() {
        int rank = (sorted.length + 1) / 2;
        int low = 1;
        while (low < sorted.length && chanceAtOrBelow(rank, low) < 0.025) {
            low++;
        }
        return new double[] {sorted[low - 1], sorted[sorted.length - low]};
    }

    /** Returns the chance that a resample's {@code rank}-th value is no higher than the sample's {@code index}-th. */
    double chanceAtOrBelow(int rank, int index) {
        return Beta.regularizedBeta((double) index / sorted.length, rank, sorted.length - rank + 1.0);
    }
}
