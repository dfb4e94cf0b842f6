package org.arraysynth.minimax.internal;

import java.util.Arrays;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.arraysynth.core.Design;
import org.arraysynth.core.Objective;
import org.arraysynth.core.Problem;
import org.arraysynth.core.Request;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.model.Feature;

/**
 * Tabu moves on a short isotropic line. A switch changes each sample of the pattern by one term from a table, so every slot
 * can be tried exactly, in the vector lanes, for a tenth of what a gradient costs. Each move is paid for as one.
 */
final class LineTabuSearch {
    /** The table grows with the square of the slots. */
    private static final int MAX_SLOTS = 500;

    private static final int SAMPLES_PER_LOBE = 4;

    /** A sample under this share of the highest adds too little to matter. */
    private static final float NEGLIGIBLE = 0.5f;

    /** A layout whose samples come this near to the lowest so far may have the lowest cost. */
    private static final float NEAR = 1.03f;

    /** A sample that stands above the record gains this much weight, and loses this share again in each move. It is worth 0.1 dB. */
    private static final float WEIGHT_GAIN = 0.003f;

    private static final float WEIGHT_DECAY = 0.001f;

    private static final int MIN_FROZEN = 2;
    private static final int MAX_FROZEN = 4;

    private final Objective objective;
    private final RandomGenerator random;
    private final boolean symmetric;
    private final double regionEdge;
    private final double step;

    /** Every slot where it stands, and from the centre. */
    private final double[] lineX;

    private final double lineY;
    private final double[] slots;

    /** The slots that can be switched: one of each symmetric pair. */
    private final double[] places;

    private final double[] kept;

    /** Each slot's term at each sample, {@code [sample][slot]}, and the pattern. A symmetric one is real. */
    private final float[][] termsRe;

    private final float[][] termsIm;
    private final float[] re;
    private final float[] im;

    /** What a switch does to each slot's amplitude. */
    private final float[] signs;

    private final float[] sums;
    private final float[] weights;

    private final long[] frozenUntil;
    private int firstSideLobe;

    LineTabuSearch(Request request, Design start) {
        Problem problem = request.problem();
        objective = request.objective();
        random = request.random();
        Design given = problem.conditions().slots().orElseThrow();
        lineX = Numbers.distinct(given.x());
        lineY = given.y()[0];
        slots = Numbers.centred(lineX);
        double[] used = Numbers.distinct(Numbers.centred(start.x()));
        symmetric = request.encoding().dimension() < slots.length - 2;
        places = Arrays.copyOfRange(slots, symmetric ? (slots.length + 1) / 2 : 1, slots.length - 1);
        kept = Arrays.stream(used)
                .filter(place ->
                        Math.abs(place) > slots[slots.length - 1] - 1e-6 || (symmetric && Math.abs(place) < 1e-6))
                .toArray();
        regionEdge = Trig.sinDeg(problem.mainLobeDeg().orElse(180) / 2);
        step = 1 / (SAMPLES_PER_LOBE * Numbers.extent(slots));
        int samples = (int) ((1 + Trig.sinDeg(problem.scanDeg())) / step) + 2;
        termsRe = new float[samples][places.length];
        termsIm = new float[samples][places.length];
        re = new float[samples];
        im = new float[samples];
        for (int k = 0; k < samples; k++) {
            for (int i = 0; i < places.length; i++) {
                termsRe[k][i] = (float) ((symmetric ? 2 : 1) * Trig.cosTurns(places[i] * k * step));
                termsIm[k][i] = (float) (symmetric ? 0 : Trig.sinTurns(places[i] * k * step));
            }
            for (double place : used) {
                re[k] += (float) Trig.cosTurns(place * k * step);
                im[k] += (float) (symmetric ? 0 : Trig.sinTurns(place * k * step));
            }
        }
        signs = new float[places.length];
        IntStream.range(0, places.length)
                .forEach(i -> signs[i] =
                        used[Math.max(0, Numbers.indexOf(used, places[i] + 1e-6))] > places[i] - 1e-6 ? -1 : 1);
        sums = new float[places.length];
        weights = new float[samples];
        Arrays.fill(weights, 1);
        frozenUntil = new long[places.length];
    }

    static boolean suits(Problem problem) {
        return problem.features().equals(Set.of(Feature.SLOTS))
                && !problem.isPlanar()
                && problem.maxHpbwDeg().isEmpty()
                && problem.conditions().slots().orElseThrow().size() <= MAX_SLOTS;
    }

    /** Returns about how many microseconds a move takes, as fitted to lines of 40 to 400 slots. */
    static double work(Problem problem, Design slots) {
        return (2 + slots.size() * problem.reach() * slots.extent() / 1000) * (problem.symmetric() ? 1 : 2);
    }

    /** Spends the budget, and returns the lowest cost. */
    double run() {
        float highest = highestPower();
        float lowest = highest;
        for (long move = 1; objective.remaining() > 0; move++) {
            objective.chargeGradient();
            if (flip(-1, lowest, move)) {
                flip(1, lowest, move);
            }
            highest = highestPower();
            lowest = Math.min(lowest, highest);
            for (int k = firstSideLobe; k < re.length; k++) {
                weights[k] += (power(k) > lowest ? WEIGHT_GAIN : 0) - WEIGHT_DECAY * (weights[k] - 1);
            }
            if (highest <= NEAR * NEAR * lowest && objective.remaining() > 0) {
                objective.evaluate(design());
            }
        }
        return objective.bestCost();
    }

    /** Finds the end of the main lobe, and returns the highest sample beyond it. */
    private float highestPower() {
        firstSideLobe = 1;
        while (firstSideLobe + 1 < re.length
                && firstSideLobe * step < regionEdge
                && power(firstSideLobe + 1) < power(firstSideLobe)) {
            firstSideLobe++;
        }
        float highest = 1e-6f;
        for (int k = firstSideLobe; k < re.length; k++) {
            highest = power(k) > highest ? power(k) : highest;
        }
        return highest;
    }

    private float power(int sample) {
        return re[sample] * re[sample] + im[sample] * im[sample];
    }

    /** Makes the switch of this sign that leaves the lowest weighted sum of levels to the eighth, if there is any. */
    private boolean flip(int sign, float highest, long move) {
        Arrays.fill(sums, 0);
        for (int k = firstSideLobe; k < re.length; k++) {
            if (weights[k] * power(k) > NEGLIGIBLE * NEGLIGIBLE * highest) {
                addLevels(sums, termsRe[k], termsIm[k], sign * re[k], sign * im[k], weights[k] / highest);
            }
        }
        int best = -1;
        for (int i = 0; i < sums.length; i++) {
            sums[i] += frozenUntil[i] > move ? 1e30f : 0;
            best = signs[i] == sign && (best < 0 || sums[i] < sums[best]) ? i : best;
        }
        for (int k = 0; k < re.length && best >= 0; k++) {
            re[k] += sign * termsRe[k][best];
            im[k] += sign * termsIm[k][best];
        }
        if (best >= 0) {
            signs[best] = (float) -sign;
            frozenUntil[best] = move + random.nextInt(MIN_FROZEN, MAX_FROZEN + 1);
        }
        return best >= 0;
    }

    private static void addLevels(float[] sums, float[] termsRe, float[] termsIm, float re, float im, float scale) {
        for (int i = 0; i < sums.length; i++) {
            float a = re + termsRe[i];
            float b = im + termsIm[i];
            float power = scale * (a * a + b * b);
            power *= power;
            sums[i] += power * power;
        }
    }

    private Design design() {
        double[] x = DoubleStream.concat(
                        Arrays.stream(kept),
                        IntStream.range(0, places.length)
                                .filter(i -> signs[i] < 0)
                                .mapToDouble(i -> places[i])
                                .flatMap(place -> symmetric ? DoubleStream.of(-place, place) : DoubleStream.of(place)))
                .sorted()
                .map(place -> lineX[Numbers.indexOf(slots, place + 1e-4)])
                .toArray();
        return Design.planar(x, Numbers.filled(x.length, lineY));
    }
}
