package org.arraysynth.minimax.internal;

import java.util.Iterator;
import java.util.List;
import java.util.random.RandomGenerator;
import org.arraysynth.core.internal.Axis;
import org.arraysynth.core.internal.Trig;

/** Basin hopping on one axis: descents from the starts, then from perturbed minima, and afresh when those stall. */
final class AxisSearch {

    /** Hops without a gain, for each variable, before the search begins afresh. */
    private static final double PATIENCE = 3;

    /** The mean setback accepted, in nepers, divided by the number of variables. */
    private static final double TEMPERATURE = 0.2;

    private final Axis axis;
    private final Descent descent;
    private final Moves moves;
    private final RandomGenerator random;
    private final Iterator<double[]> starts;

    /** The best layout of every axis, shared between their searches. */
    private final double[] best;

    private double bestMerit = Double.POSITIVE_INFINITY;
    private double[] home;
    private double homeMerit = Double.POSITIVE_INFINITY;
    private double chainMerit = Double.POSITIVE_INFINITY;
    private boolean homeSettled;
    private int stalled;
    private int hops;

    AxisSearch(Axis axis, Descent descent, RandomGenerator random, List<double[]> starts, double[] best) {
        this.axis = axis;
        this.descent = descent;
        this.random = random;
        this.starts = starts.iterator();
        this.best = best;
        moves = new Moves(axis, random);
        home = best.clone();
    }

    double bestMerit() {
        return bestMerit;
    }

    /** Makes one descent. */
    void hop() {
        double[] point = best.clone();
        hops++;
        if (hops == 1 && axis.amplitudeVariables() > 0 && axis.gapVariables() > 0) {
            moves.regular(point);
        } else if (starts.hasNext() && hops % 2 == 1) {
            copyAxis(starts.next(), point);
        } else if (starts.hasNext()) {
            moves.fresh(point, roughness()); // the starts resemble each other, so other basins get a turn between them
        } else if (homeMerit == Double.POSITIVE_INFINITY || stalled > PATIENCE * axis.variables()) {
            moves.fresh(point, roughness());
            homeMerit = Double.POSITIVE_INFINITY;
            chainMerit = Double.POSITIVE_INFINITY;
        } else {
            copyAxis(home, point);
            if (homeSettled) {
                moves.perturb(point);
            }
            homeSettled = true;
        }
        // Now and then a slightly worse minimum becomes home, so that the search can cross a low ridge.
        double bar = homeMerit - TEMPERATURE / axis.variables() * Trig.log(1 - random.nextDouble());
        double merit = descent.run(point, bar, bestMerit);
        stalled = merit < chainMerit - 1e-3 ? 0 : stalled + 1;
        chainMerit = Math.min(chainMerit, merit);
        if (merit < bar) {
            home = point;
            homeMerit = merit;
            homeSettled = !descent.unfinished();
        }
        if (merit < bestMerit) {
            bestMerit = merit;
            copyAxis(point, best);
        }
    }

    // Smooth layouts descend fastest, so they come first.
    private double roughness() {
        return hops <= 2 ? 0.05 : 0.5;
    }

    private void copyAxis(double[] from, double[] to) {
        System.arraycopy(from, axis.start(), to, axis.start(), axis.variables());
    }
}
