package org.arraysynth.core.internal.field;

import java.util.ArrayList;
import java.util.List;
import org.arraysynth.core.internal.Summit;
import org.arraysynth.core.internal.goal.Zone;

/** Finds the crests of a planar pattern's ridges, or under a floor the beds of its valleys. */
final class Ridges {
    /** A crest counts if a parabola across it comes within this share of the worst power. */
    private static final double NEAR_WORST = 0.95;

    /** On a ridge, the crest keeps this share of its height from one sample to the next. A round lobe's falls faster. */
    private static final double LEVEL = 0.9;

    private final PatternSamples pattern;
    private final double[][] weights;
    private final boolean valleys;

    private Ridges(PatternSamples pattern, Zone zone) {
        this.pattern = pattern;
        weights = pattern.weights(zone);
        valleys = zone.role() == Zone.Role.FLOOR;
    }

    /** Returns the samples next to crests that come near {@code worst}, a power over the squared bound, or pass it. */
    static List<Summit> crests(PatternSamples pattern, Zone zone, double worst) {
        Ridges ridges = new Ridges(pattern, zone);
        double floor = NEAR_WORST * (ridges.valleys ? 1 / worst : worst);
        List<Summit> crests = new ArrayList<>();
        for (int j = 2; j < pattern.powers.length - 2; j++) {
            double[] power = pattern.powers[j], weight = ridges.weights[j];
            for (int i = Math.max(2, pattern.firstColumn()); i < power.length - 2; i++) {
                // No crest stands twice as high as the sample next to it.
                if ((ridges.valleys ? weight[i] > 0 : 2 * power[i] * weight[i] > floor)
                        && (ridges.isCrest(i, j, 1, 0, floor) || ridges.isCrest(i, j, 0, 1, floor))) {
                    crests.add(new Summit(pattern.factor.u.at(i), pattern.factor.v.at(j), 0, false));
                }
            }
        }
        return crests;
    }

    /** Tells whether a level crest passes a sample, across the step (di, dj). */
    private boolean isCrest(int i, int j, int di, int dj, double floor) {
        double height = crestHeight(i, j, di, dj);
        if (!(height > floor)) {
            return false;
        }
        for (int side = -1; side <= 1; side += 2) {
            boolean goesOn = false;
            for (int shift = -1; shift <= 1; shift++) {
                double next = crestHeight(i + side * dj + shift * di, j + side * di + shift * dj, di, dj);
                goesOn |= next > LEVEL * height && height > LEVEL * next;
            }
            if (!goesOn) {
                return false;
            }
        }
        return true;
    }

    /** Returns the top of the parabola through a sample and its two neighbours, or NaN unless it is the highest of them. */
    private double crestHeight(int i, int j, int di, int dj) {
        double before = height(i - di, j - dj);
        double here = height(i, j);
        double after = height(i + di, j + dj);
        return here > before && here >= after
                ? here + (after - before) * (after - before) / (8 * (2 * here - before - after))
                : Double.NaN;
    }

    private double height(int i, int j) {
        double power = pattern.powers[j][i] * weights[j][i];
        return !valleys ? power : power > 0 ? 1 / power : 0;
    }
}
