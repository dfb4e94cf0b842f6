package org.arraysynth.minimax.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.arraysynth.core.Amplitudes;
import org.arraysynth.core.Design;
import org.arraysynth.core.Problem;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.model.Direction;
import org.arraysynth.core.model.Mask;

/**
 * Weights to begin a shaped beam from: the Fourier transform of the mask's lower bound, given a random quadratic phase. The
 * phase of the beam is free, and its best course is the one thing that a descent cannot find.
 */
final class ShapedStart {
    private static final int SAMPLES_PER_LOBE = 3;

    private ShapedStart() {}

    static Design weighted(Design layout, Problem problem, RandomGenerator random) {
        Optional<Mask> mask = problem.conditions().mask();
        double[] x = Numbers.centred(layout.x());
        double[] y = Numbers.centred(layout.y());
        double extent = Math.max(Numbers.extent(x), Numbers.extent(y));
        int steps = (int) Math.ceil(SAMPLES_PER_LOBE * Math.max(4, extent));
        List<double[]> beam = new ArrayList<>();
        for (double v : layout.isPlanar() ? Numbers.spaced(-1, 1, 2 * steps + 1) : new double[1]) {
            for (double u : Numbers.spaced(-1, 1, 2 * steps + 1)) {
                double thetaDeg = Trig.asinDeg(layout.isPlanar() ? StrictMath.hypot(u, v) : u);
                double levelDb = mask.map(own -> own.minDb(thetaDeg)).orElse(Double.NaN);
                if (!Double.isNaN(levelDb) && u * u + v * v <= 1) {
                    beam.add(new double[] {u, v, StrictMath.pow(10, levelDb / 20)});
                }
            }
        }
        if (beam.isEmpty()) {
            beam.add(new double[] {mask.map(ShapedStart::loosest).orElse(0.0), 0, 1});
        }
        double[] us = beam.stream().mapToDouble(sample -> sample[0]).toArray();
        double middle = (Numbers.min(us) + Numbers.max(us)) / 2;
        // Each direction of the beam then comes from its own part of the aperture, of which this share is used.
        double sweep = share(problem, random) * extent / Math.max(1 / extent, Numbers.extent(us));
        double[] amplitudes = new double[x.length];
        double[] phasesDeg = new double[x.length];
        for (int n = 0; n < x.length; n++) {
            double re = 0.02 * random.nextGaussian();
            double im = 0.02 * random.nextGaussian();
            for (double[] sample : beam) {
                double turns = sweep / 2 * ((sample[0] - middle) * (sample[0] - middle) + sample[1] * sample[1])
                        - x[n] * sample[0]
                        - y[n] * sample[1];
                re += sample[2] * Trig.cosTurns(turns);
                im += sample[2] * Trig.sinTurns(turns);
            }
            amplitudes[n] = StrictMath.hypot(re, im);
            phasesDeg[n] = Math.toDegrees(StrictMath.atan2(im, re));
        }
        Direction toward = problem.conditions().beam().orElse(Direction.BROADSIDE);
        return layout.withAmplitudes(amplitudes)
                .withPhasesDeg(phasesDeg)
                .steeredTo(toward.thetaDeg(), toward.azimuthDeg());
    }

    /** Elements that cannot fall silent must all serve the beam, so the higher their floor is, the more of the aperture is used. */
    private static double share(Problem problem, RandomGenerator random) {
        double floor = problem.amplitudes() == Amplitudes.FREE ? problem.minAmplitude() : 1;
        double share = random.nextDouble(-0.7, 0.7);
        return share + Math.copySign(0.6 * floor, share);
    }

    /** Returns the u in the middle of the directions that no upper bound holds down. */
    private static double loosest(Mask mask) {
        return Arrays.stream(Numbers.spaced(-1, 1, 2001))
                .filter(u -> Double.isNaN(mask.maxDb(Trig.asinDeg(u)))
                        && u >= Trig.sinDeg(mask.rows().get(0).thetaDeg()) - 1e-9)
                .average()
                .orElse(0);
    }
}
