package org.arraysynth.core.internal.score;

import java.util.Arrays;
import org.arraysynth.core.internal.feed.FedAxis;
import org.arraysynth.core.internal.goal.Goal;

/** Values with their gradients, each tied to a place in a pattern. The arrays are reused, and may be longer than the count. */
public final class LobeRows {
    /** A row's successor at a nearby point lies within this many lobe widths. */
    private static final double MAX_DRIFT = 0.5;

    public int count;
    public double[] values = {};
    public double[][] gradients = {};

    /** Rows of one group differ only in their places, which are in lobe widths along each of {@link #PLACES} coordinates. */
    private static final int PLACES = 4;

    private int[] groups = {};
    private double[] places = {};
    private double[] lobeWidths = {};

    /** Appends a row, and returns its gradient for the caller to fill. The place is a direction and that of the peak. */
    double[] add(int size, int group, double lobeWidth, double u, double v, double peakU, double peakV) {
        if (count == values.length) {
            values = Arrays.copyOf(values, 2 * count + 8);
            gradients = Arrays.copyOf(gradients, values.length);
            groups = Arrays.copyOf(groups, values.length);
            lobeWidths = Arrays.copyOf(lobeWidths, values.length);
            places = Arrays.copyOf(places, PLACES * values.length);
        }
        if (gradients[count] == null || gradients[count].length != size) {
            gradients[count] = new double[size];
        }
        groups[count] = group;
        lobeWidths[count] = lobeWidth;
        places[PLACES * count] = u;
        places[PLACES * count + 1] = v;
        places[PLACES * count + 2] = peakU;
        places[PLACES * count + 3] = peakV;
        return gradients[count++];
    }

    /** Appends the row of an axis's largest aperture, if its gaps can overrun that. */
    void addApertureLimit(FedAxis fed, double[] point, int size, int offset) {
        if (fed.axis().capsAperture()) {
            double[] gradient = add(size, -1 - fed.start(), 1, 0, 0, 0, 0);
            Arrays.fill(gradient, 0);
            setLast(fed.axis().overrun(point, fed.start(), 1, gradient, offset) - Goal.NEGLIGIBLE_EXCESS);
        }
    }

    void setLast(double value) {
        values[count - 1] = value;
    }

    /** Returns the row here that continues a row of a nearby point, or −1. */
    public int successorOf(LobeRows earlier, int row) {
        int nearest = -1;
        double least = MAX_DRIFT * earlier.lobeWidths[row];
        for (int k = 0; k < count; k++) {
            double distance = Math.abs(places[PLACES * k] - earlier.places[PLACES * row]);
            for (int i = 1; i < PLACES && distance < least; i++) {
                distance += Math.abs(places[PLACES * k + i] - earlier.places[PLACES * row + i]);
            }
            if (distance < least && groups[k] == earlier.groups[row]) {
                least = distance;
                nearest = k;
            }
        }
        return nearest;
    }
}
