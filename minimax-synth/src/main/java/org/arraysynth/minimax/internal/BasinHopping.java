package org.arraysynth.minimax.internal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.random.RandomGenerator;
import org.arraysynth.core.Request;
import org.arraysynth.core.internal.Trig;

/**
 * Chains of exact descents (Wales and Doye, 1997). A chain begins with a race of layouts of every scale, goes on from the winner perturbed, and ends
 * when that no longer gains.
 */
final class BasinHopping {
    /** The descents of a race. Most are given up after a few steps. */
    private static final int RACE = 8;

    /** Hops without a gain, for each variable, that end a chain. */
    private static final double PATIENCE = 3;

    /** The mean setback accepted, in nepers, divided by the number of variables. */
    private static final double TEMPERATURE = 0.2;

    /** A smaller fall of the merit is no gain. */
    private static final double MIN_GAIN = 1e-3;

    /** A race shows a single funnel if so many of its descents end within 0.2 dB of the best. */
    private static final int FUNNEL = 5;

    private static final double NEAR = 0.023;

    private final Span span;
    private final Descent descent;
    private final AxisLayouts layouts;
    private final Moves moves;
    private final RandomGenerator random;
    private final Iterator<double[]> starts;

    /** The best layout of every span, shared between their searches. */
    private final double[] best;

    /** The merits that independent chains ended at. */
    private final List<Double> chainEnds = new ArrayList<>();

    private double bestMerit = Double.POSITIVE_INFINITY;
    private double[] home;
    private double homeMerit = Double.POSITIVE_INFINITY;
    private double chainMerit = Double.POSITIVE_INFINITY;
    private boolean homeSettled;
    private boolean independent;
    private int raceLeft;
    private int stalled;
    private int layoutsMade;

    /** The merits at which the descents of the first race ended. */
    private final List<Double> firstEnds = new ArrayList<>();

    /** With {@code resumes}, the first chain goes on from the one start, with no race. */
    BasinHopping(Request request, Span span, List<double[]> starts, boolean resumes, double[] best) {
        this.span = span;
        this.starts = starts.iterator();
        this.best = best;
        random = request.random();
        descent = new Descent(span, request.objective());
        layouts = new AxisLayouts(request.problem(), request.encoding());
        moves = new Moves(span, random);
        home = best.clone();
        independent = !resumes;
        raceLeft = resumes ? 1 : RACE;
    }

    double bestMerit() {
        return bestMerit;
    }

    List<Double> chainEnds() {
        return chainEnds;
    }

    /** Tells whether most descents of the first race ended near the best layout so far. One chain is enough for such a problem. */
    boolean showsOneFunnel() {
        return firstEnds.stream().filter(merit -> merit < bestMerit + NEAR).count() >= FUNNEL;
    }

    boolean hasChainEnded() {
        return raceLeft == 0 && stalled > PATIENCE * span.size();
    }

    /** Makes one descent. */
    void hop() {
        if (hasChainEnded()) {
            beginChain();
        }
        double[] point = best.clone();
        if (raceLeft > 0) {
            span.copy(entrant(), point);
        } else {
            span.copy(home, point);
            if (homeSettled) {
                moves.perturb(point);
            }
            homeSettled = true;
        }
        // Now and then a slightly worse minimum becomes home, so that the search can cross a low ridge.
        double bar = homeMerit - TEMPERATURE / span.size() * Trig.log(1 - random.nextDouble());
        Descent.End end = descent.run(point, bar, bestMerit);
        stalled = end.merit() < chainMerit - MIN_GAIN ? 0 : stalled + 1;
        chainMerit = Math.min(chainMerit, end.merit());
        if (firstEnds.size() < RACE) {
            firstEnds.add(end.merit());
        }
        if (end.merit() < bar) {
            home = point;
            homeMerit = end.merit();
            homeSettled = end.reason() != Descent.Reason.TURN_OVER;
        }
        if (end.merit() < bestMerit) {
            bestMerit = end.merit();
            span.copy(point, best);
        }
    }

    private void beginChain() {
        if (independent) {
            chainEnds.add(chainMerit);
        }
        independent = true;
        raceLeft = RACE;
        homeMerit = Double.POSITIVE_INFINITY;
        chainMerit = Double.POSITIVE_INFINITY;
    }

    /** The given starts resemble each other, so fresh layouts get a turn between them. Smooth ones descend fastest, and come first. */
    private double[] entrant() {
        boolean given = starts.hasNext() && (raceLeft % 2 == 0 || !independent);
        raceLeft--;
        if (given) {
            return starts.next();
        }
        int index = layoutsMade++;
        AxisLayouts.Shape shape = index % 4 == 0
                ? AxisLayouts.Shape.WIDENING
                : index % 4 > 1 ? AxisLayouts.Shape.OUTLIERS : AxisLayouts.Shape.ROUGH;
        return layouts.point(shape, (FreshLayouts.scale(index + 1) + random.nextDouble(-0.2, 0.2) + 1) % 1, random);
    }
}
