package org.arraysynth.core.internal.feed;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.arraysynth.core.InputException;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.geometry.Sharing;

/** One factor of the amplitudes, with a value for each group of a sharing: equal, listed, or free from a floor up to 1. */
public final class Factor {
    private enum Kind {
        EQUAL,
        LISTED,
        FREE
    }

    final Sharing sharing;
    private final double floor;
    private final Kind kind;
    private final int variables;
    /** Each group's amplitude, where there are no variables. */
    private final double[] fixed;

    private Factor(Sharing sharing, Kind kind, double floor) {
        this.sharing = sharing;
        this.kind = kind;
        this.floor = floor;
        fixed = Numbers.filled(sharing.groups(), 1);
        variables = kind == Kind.FREE && floor < 1 ? fixed.length : 0;
    }

    static Factor equal(Sharing sharing) {
        return new Factor(sharing, Kind.EQUAL, 0);
    }

    static Factor free(Sharing sharing, double floor) {
        return new Factor(sharing, Kind.FREE, floor);
    }

    /** Takes an amplitude for each index of the sharing. */
    static Factor listed(Sharing sharing, double[] amplitudes) {
        int[] groupOf = sharing.groupOf();
        if (amplitudes.length != groupOf.length) {
            throw new InputException(
                    "amplitudes",
                    "amplitudes lists " + amplitudes.length + " values for " + groupOf.length
                            + " elements; give one for each element");
        }
        Factor factor = new Factor(sharing, Kind.LISTED, 0);
        IntStream.range(0, groupOf.length).forEach(i -> factor.fixed[groupOf[i]] = amplitudes[i]);
        double tolerance = 1e-9 * Numbers.max(amplitudes);
        if (IntStream.range(0, groupOf.length)
                .anyMatch(i -> Math.abs(factor.fixed[groupOf[i]] - amplitudes[i]) > tolerance)) {
            throw new InputException(
                    "amplitudes",
                    "amplitudes do not mirror about the centre, as a symmetric problem needs; mirror them or make the problem asymmetric");
        }
        return factor;
    }

    public int variables() {
        return variables;
    }

    public double floor() {
        return floor;
    }

    boolean isFree() {
        return kind == Kind.FREE;
    }

    /** Returns the amplitude of each group at a point. */
    double[] values(double[] point, int start, boolean clamped) {
        return write(point, start, clamped, new double[fixed.length]);
    }

    /** Writes the {@link #values} without allocating. */
    public double[] write(double[] point, int start, boolean clamped, double[] into) {
        double sum = 0;
        for (int i = 0; i < into.length; i++) {
            into[i] = variables == 0
                    ? fixed[i]
                    : floor + (1 - floor) * (clamped ? Numbers.unit(point[start + i]) : point[start + i]);
            sum += into[i];
        }
        if (sum < 1e-100) {
            Arrays.fill(into, 1); // the corner where nothing radiates still needs a design
        }
        return into;
    }

    /** Writes the coordinates of an amplitude for each index. NaN stands for an empty place, which gets the mean. */
    public void encode(double[] amplitudes, double[] point, int start) {
        double[] sums = new double[fixed.length];
        int[] members = new int[fixed.length];
        for (int i = 0; i < amplitudes.length; i++) {
            if (!Double.isNaN(amplitudes[i])) {
                sums[sharing.groupOf()[i]] += amplitudes[i];
                members[sharing.groupOf()[i]]++;
            }
        }
        DoubleSummaryStatistics given =
                Arrays.stream(amplitudes).filter(Double::isFinite).summaryStatistics();
        for (int i = 0; i < variables; i++) {
            double amplitude = members[i] > 0 ? sums[i] / members[i] : given.getAverage();
            point[start + i] =
                    Numbers.unit(((given.getMax() > 0 ? amplitude / given.getMax() : 1) - floor) / (1 - floor));
        }
    }

    public boolean isEqual() {
        return kind == Kind.EQUAL;
    }
}
