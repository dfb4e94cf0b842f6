package org.arraysynth.minimax.internal;

import java.util.random.RandomGenerator;
import org.arraysynth.core.EncodedAxis;
import org.arraysynth.core.internal.Numbers;

/** Disturbs the minima of exact descents, in one span of the encoding. */
final class Moves {
    /** How often each kind of move is made; the rest are shakes. Fitted on lines of 28 to 84 elements with wide scans or wide gaps, where halving any share costs under 0.1 dB. */
    private static final double REDRAW_SHARE = 0.4;

    private static final double MOVE_SHARE = 0.3;
    private static final double EXCHANGE_SHARE = 0.15;

    private final Span span;

    private final RandomGenerator random;

    /** The axis that is being changed, and its number of gaps. */
    private EncodedAxis axis;

    private int gaps;

    Moves(Span span, RandomGenerator random) {
        this.span = span;

        this.random = random;
        axis = span.axes().get(0);
    }

    /** Disturbs a layout enough to leave its basin, and keeps most of it. */
    void perturb(double[] point) {
        turnTo(span.axes().get(span.axes().size() == 1 ? 0 : random.nextInt(2)));

        double pick = random.nextDouble();
        if (gaps >= 3 && pick < REDRAW_SHARE) {
            redrawOuterGaps(point);
        } else if (gaps >= 3 && pick < REDRAW_SHARE + MOVE_SHARE) {
            moveElement(point);
        } else if (gaps >= 3 && pick < REDRAW_SHARE + MOVE_SHARE + EXCHANGE_SHARE) {
            exchangeGaps(point);
        } else {
            shake(point);
        }
    }

    private void turnTo(EncodedAxis other) {
        axis = other;
        gaps = other.gaps();
    }

    // Shifts a stretch of elements, each by its own amount, and disturbs every weight.
    private void shake(double[] point) {
        double deviation = random.nextDouble(0.05, 0.7) * Math.max(axis.minGap(), 0.5 / span.lengthScale() - 0.5);
        int centre = random.nextInt(Math.max(1, gaps));
        int reach = 2 + random.nextInt(Math.min(gaps, 16) + 1);
        double previous = 0;
        for (int i = 0; i < gaps; i++) {
            double shift = Math.abs(i - centre) <= reach ? deviation * random.nextGaussian() : 0;
            setGap(point, i, gap(point, i) + shift - previous);
            previous = shift;
        }
        for (int i = axis.start() + gaps; i < span.start() + span.size(); i++) {
            point[i] = Numbers.clamp(point[i] + 0.1 * random.nextGaussian(), 0, 1);
        }
    }

    // Slides the elements between two gaps as a block, by swapping the gaps or passing room from one to the other.
    private void exchangeGaps(double[] point) {
        int from = roomyGap(point);
        int to = random.nextBoolean()
                ? random.nextInt(gaps)
                : Math.min(gaps - 1, Math.max(0, from + random.nextInt(-3, 4)));
        double passed =
                random.nextBoolean() ? gap(point, from) - gap(point, to) : random.nextDouble(0.3, 1) * gap(point, from);
        setGap(point, from, gap(point, from) - passed);
        setGap(point, to, gap(point, to) + passed);
    }

    // Takes one gap out of the sequence and puts it back elsewhere, which shifts everything between.
    private void moveElement(double[] point) {
        int from = axis.start() + random.nextInt(gaps);
        int to = axis.start() + random.nextInt(gaps);
        double moved = random.nextBoolean() ? point[from] : point[axis.start() + roomyGap(point)];
        System.arraycopy(point, from + 1, point, from, axis.start() + gaps - 1 - from);
        System.arraycopy(point, to, point, to + 1, axis.start() + gaps - 1 - to);
        point[to] = moved;
    }

    // Draws one to three of the outer gaps anew. Where a grating lobe is near, the best layouts are a dense core and a
    // few outliers, whose places matter most.
    private void redrawOuterGaps(double[] point) {
        double widest = 0;
        for (int i = 0; i < gaps; i++) {
            widest = Math.max(widest, gap(point, i));
        }
        boolean symmetric = axis.multiplicity(gaps - 1) > 1;
        boolean fromStart = !symmetric && random.nextBoolean();
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            int inward = random.nextInt(2 + axis.count() / 10) % gaps;
            setGap(
                    point,
                    fromStart ? inward : gaps - 1 - inward,
                    random.nextInt(4) == 0 ? 0 : random.nextDouble() * (widest + axis.minGap()));
        }
    }

    private int roomyGap(double[] point) {
        int a = random.nextInt(gaps);
        int b = random.nextInt(gaps);
        return gap(point, a) > gap(point, b) ? a : b;
    }

    /** Returns the wavelengths by which a gap exceeds the least. */
    private double gap(double[] point, int i) {
        return point[axis.start() + i] * axis.gapRange();
    }

    private void setGap(double[] point, int i, double excess) {
        point[axis.start() + i] = Numbers.clamp(excess / axis.gapRange(), 0, 1);
    }
}
