package org.arraysynth.core.model;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.arraysynth.core.InputException;
import org.arraysynth.core.internal.Numbers;

/**
 * Bounds on the level, relative to the pattern's peak. They are linear in dB between rows and step at a repeated angle. There
 * is none next to a NaN, beyond the first and last row, or where an upper bound is 0 dB or more.
 *
 * @param referenceDbi for a mask in dBi, the directivity that the rows count from, in place of the peak's. Designs can be
 *     measured against such a mask, but not searched for.
 * @since 1.1
 */
public record Mask(List<Row> rows, OptionalDouble referenceDbi) {
    /** An angle this close to a row's lies on it. */
    private static final double ON_ROW_DEG = 1e-6;

    /** The bounds at an angle from broadside. Either may be NaN. */
    public record Row(double thetaDeg, double maxDb, double minDb) {
        /** Refuses bounds that no pattern could meet. */
        public Row {
            if (!(Math.abs(thetaDeg) <= 90)) {
                throw new InputException(
                        "mask",
                        "theta_deg is " + Numbers.text(thetaDeg) + "; it counts from broadside, from -90 to 90");
            }
            if (minDb > 0 || minDb > maxDb || Math.abs(minDb) > 200 || maxDb < -200 || Double.isInfinite(maxDb)) {
                throw new InputException(
                        "mask",
                        "min_db is " + Numbers.text(minDb) + " and max_db " + Numbers.text(maxDb)
                                + "; levels count from the peak, so min_db must be from -200 to 0, and max_db no lower");
            }
        }
    }

    /** Takes rows in rising order of their angles. */
    public Mask {
        rows = List.copyOf(rows);
        for (int i = 1; i < rows.size(); i++) {
            if (rows.get(i).thetaDeg < rows.get(i - 1).thetaDeg) {
                throw new InputException(
                        "mask",
                        "theta_deg falls to " + Numbers.text(rows.get(i).thetaDeg) + "; sort the rows by angle");
            }
        }
        if (rows.stream().noneMatch(row -> row.maxDb < 0 || row.minDb <= 0)) {
            throw new InputException(
                    "mask",
                    "the mask bounds nothing; levels count from the peak, so give a max_db below 0, or a min_db");
        }
    }

    /** Makes a mask that is relative to the peak. */
    public Mask(List<Row> rows) {
        this(rows, OptionalDouble.empty());
    }

    /**
     * Tells whether there is a lower bound anywhere.
     *
     * @since 1.2
     */
    public boolean shapesBeam() {
        return rows.stream().anyMatch(row -> !Double.isNaN(row.minDb));
    }

    /** Returns the upper bound at an angle, or NaN. At a step it is the stricter of the two. */
    public double maxDb(double thetaDeg) {
        double bound = strictest(thetaDeg, Row::maxDb);
        return bound < 0 ? bound : Double.NaN;
    }

    /** Returns the lower bound at an angle, or NaN. */
    public double minDb(double thetaDeg) {
        return -strictest(thetaDeg, row -> -row.minDb);
    }

    private double strictest(double thetaDeg, ToDoubleFunction<Row> bound) {
        int next = 0;
        for (int end = rows.size(); next < end; ) {
            int middle = (next + end) >>> 1;
            if (rows.get(middle).thetaDeg < thetaDeg - ON_ROW_DEG) {
                next = middle + 1;
            } else {
                end = middle;
            }
        }
        if (next > 0 && next < rows.size() && rows.get(next).thetaDeg > thetaDeg + ON_ROW_DEG) {
            Row before = rows.get(next - 1);
            double share = (thetaDeg - before.thetaDeg) / (rows.get(next).thetaDeg - before.thetaDeg);
            return (1 - share) * bound.applyAsDouble(before) + share * bound.applyAsDouble(rows.get(next));
        }
        double least = Double.NaN;
        for (; next < rows.size() && rows.get(next).thetaDeg <= thetaDeg + ON_ROW_DEG; next++) {
            double own = bound.applyAsDouble(rows.get(next));
            least = Double.isNaN(least) || own < least ? own : least;
        }
        return least;
    }
}
