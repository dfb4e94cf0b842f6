package org.arraysynth.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.model.ElementPattern;

/** One pattern by direct sums on a fine grid. Directions are {u, v}, with v = 0 for a line along x. It shares no code with the measurer. */
final class PlainPattern {
    private static final int SAMPLES_PER_LOBE = 14;

    private final double[] x;
    private final double[] y;
    private final Complex[] currents;
    private final ElementPattern element;
    private final boolean planar;
    private final int half;
    private final double[] fov;
    final double[] peak;

    /** The beam is the lobe at {@code aim}, or if that is null the highest in a field of view of these sines along u and v, and all round. */
    PlainPattern(double[] x, double[] y, Complex[] currents, ElementPattern element, double[] aim, double[] fov) {
        this.fov = fov;
        this.x = x;
        this.y = y;
        this.currents = currents;
        this.element = element;
        planar = Numbers.extent(y) > 0;
        half = (int)
                ((planar ? 1 : 4) * SAMPLES_PER_LOBE * Math.max(3, Math.max(Numbers.extent(x), Numbers.extent(y))));
        peak = aim != null ? climb(aim, at -> true) : highestTop();
    }

    double power(double[] at) {
        return power(at[0], at[1], Math.sqrt(Math.max(0, 1 - at[0] * at[0] - at[1] * at[1])));
    }

    double power(double u, double v, double w) {
        return factor(u, v) * element.power(u, v, w);
    }

    double factor(double u, double v) {
        double re = 0, im = 0;
        for (int n = 0; n < x.length; n++) {
            double angle = 2 * Math.PI * (x[n] * u + y[n] * v), cos = Math.cos(angle), sin = Math.sin(angle);
            re += currents[n].getReal() * cos - currents[n].getImaginary() * sin;
            im += currents[n].getReal() * sin + currents[n].getImaginary() * cos;
        }
        return re * re + im * im;
    }

    double levelDb(double[] at) {
        return 10 * Math.log10(power(at) / power(peak));
    }

    /** Returns the level of the highest top that counts, other than the beam: in the field of view, or outside it. */
    double sideLobeDb(Predicate<double[]> counts, boolean outside) {
        Predicate<double[]> within = at -> outside ? !isInView(at, -1e-9) : isInView(at, 1e-9);
        double highest = 0;
        for (double[] crest : crests(within)) {
            // A sample with one higher neighbour may lie on a ridge that hides a top.
            if (crest[2] > (crest[3] == 0 ? 0.8 : 0.97) * highest) {
                double[] top = climb(crest, within);
                highest = counts.test(top) && dipsToward(top) ? Math.max(highest, power(top)) : highest;
            }
        }
        return 10 * Math.log10(highest / power(peak));
    }

    boolean isInView(double[] at, double slack) {
        return Math.abs(at[0]) <= fov[0] + slack
                && Math.abs(at[1]) <= fov[1] + slack
                && Math.hypot(at[0], at[1]) <= fov[2] + slack;
    }

    /** Returns the place on the rim of the field of view at an angle. */
    double[] onRim(double angle) {
        double cos = Math.cos(angle), sin = planar ? Math.sin(angle) : 0;
        double size = Math.min(fov[2] / Math.hypot(cos, sin), Math.min(fov[0] / Math.abs(cos), fov[1] / Math.abs(sin)));
        return new double[] {size * cos, size * sin};
    }

    /** Returns {u, v, power, higher neighbours} of the samples that stand out, on the grid and on both rims, the surest first. One on a rim has a fifth entry, and is climbed with short steps. */
    private List<double[]> crests(Predicate<double[]> within) {
        double[][] samples = sampled();
        List<double[]> crests = new ArrayList<>();
        forEachSample((i, j) -> {
            int higher = higherNeighbours(samples, i, j);
            if (higher <= (planar ? 1 : 0)) {
                crests.add(
                        new double[] {(double) i / half - 1, planar ? (double) j / half - 1 : 0, samples[j][i], higher
                        });
            }
        });
        int count = planar ? 8 * half : 2;
        for (DoubleFunction<double[]> rim : List.<DoubleFunction<double[]>>of(
                this::onRim, angle -> new double[] {Math.cos(angle), planar ? Math.sin(angle) : 0})) {
            double[] powers = IntStream.range(0, count)
                    .mapToDouble(k -> power(rim.apply(2 * Math.PI * k / count)))
                    .toArray();
            for (int k = 0; k < count; k++) {
                if (!planar || (powers[k] > powers[(k + count - 1) % count] && powers[k] >= powers[(k + 1) % count])) {
                    double[] at = rim.apply(2 * Math.PI * k / count);
                    crests.add(new double[] {at[0], at[1], powers[k], 0, 1});
                }
            }
        }
        crests.removeIf(within.negate());
        crests.sort(Comparator.<double[]>comparingDouble(crest -> crest[3]).thenComparingDouble(crest -> -crest[2]));
        return crests;
    }

    /** Returns the most of a function along a path from t = 0 to 1, where that is in view. */
    static double along(DoubleFunction<double[]> path, int samples, ToDoubleFunction<double[]> f) {
        DoubleUnaryOperator value = t -> {
            double[] at = path.apply(Numbers.clamp(t, 0, 1));
            return Math.hypot(at[0], at[1]) <= 1 + 1e-12 ? f.applyAsDouble(at) : Double.NEGATIVE_INFINITY;
        };
        double[] values = Numbers.map(Numbers.spaced(0, 1, samples + 1), value);
        double most = Numbers.max(values);
        double floor = most - 0.2;
        for (int i = 0; i <= samples; i++) {
            if (values[i] > floor
                    && values[i] >= values[Math.max(0, i - 1)]
                    && values[i] > (i < samples ? values[i + 1] : floor)) {
                double t = (double) i / samples;
                for (double step = 0.5 / samples; step > 1e-8; step /= 2) {
                    for (double other : new double[] {t - step, t + step}) {
                        t = value.applyAsDouble(other) > value.applyAsDouble(t) ? other : t;
                    }
                }
                most = Math.max(most, value.applyAsDouble(t));
            }
        }
        return most;
    }

    /** Returns the most of a function on the circle at a distance from a direction, or for a line at that distance. */
    double onRing(double[] centre, double distance, ToDoubleFunction<double[]> f) {
        return along(
                t -> new double[] {
                    centre[0] + distance * (planar ? Math.cos(2 * Math.PI * t) : 1),
                    planar ? centre[1] + distance * Math.sin(2 * Math.PI * t) : 0
                },
                planar ? 16 + (int) (2 * half * distance) : 1,
                f);
    }

    /** Returns the beam's width along an axis, out to the first offset on each side at which {@code ends} holds of it and the next. */
    double widthDeg(double[] peak, int axis, BiPredicate<Double, Double> ends) {
        double horizon = Math.sqrt(1 - peak[1 - axis] * peak[1 - axis]);
        double[] angles = {Double.NaN, Double.NaN};
        for (int side = 0; side < 2; side++) {
            double step = side == 0 ? -2e-5 : 2e-5;
            double[] at = peak.clone();
            double here = 1, top = power(peak);
            for (double angle = Math.asin(peak[axis] / horizon);
                    Math.abs(angle + step) < Math.PI / 2 && Double.isNaN(angles[side]);
                    angle += step) {
                at[axis] = horizon * Math.sin(angle + step);
                double next = power(at) / top;
                angles[side] = ends.test(here, next) ? Math.toDegrees(angle) : Double.NaN;
                here = next;
            }
        }
        return horizon * (angles[1] - angles[0]);
    }

    double directivityDbi() {
        double sum = 0;
        int steps = 6 * (int) Math.max(30, 2 * (Numbers.extent(x) + Numbers.extent(y)));
        for (int i = 0; i < steps; i++) {
            double angle = Math.PI * (i + 0.5) / steps, u = Math.cos(angle), radius = Math.sin(angle);
            double flat = factor(u, 0);
            for (int j = 0; j < steps; j++) {
                double v = radius * Math.cos(Math.PI * (j + 0.5) / steps),
                        w = radius * Math.sin(Math.PI * (j + 0.5) / steps);
                sum += radius * (planar ? factor(u, v) : flat) * (element.power(u, v, w) + element.power(u, v, -w));
            }
        }
        return 10 * Math.log10(power(peak) / (sum * Math.PI / (4.0 * steps * steps)));
    }

    double efficiency() {
        return factor(peak[0], peak[1])
                / (x.length
                        * Arrays.stream(currents)
                                .mapToDouble(w -> w.abs() * w.abs())
                                .sum());
    }

    private double[] highestTop() {
        List<double[]> crests = crests(at -> isInView(at, 1e-9));
        double floor =
                0.9 * crests.stream().mapToDouble(crest -> crest[2]).max().orElseThrow();
        return crests.stream()
                .filter(crest -> crest[2] > floor)
                .map(crest -> climb(crest, at -> isInView(at, 1e-9)))
                .max(Comparator.comparingDouble(this::power))
                .orElseThrow();
    }

    private boolean dipsToward(double[] top) {
        // On the top of the beam, a dip that is only the element's does not count.
        ToDoubleFunction<double[]> f = levelDb(top) > -3 ? at -> factor(at[0], at[1]) : this::power;
        double least = (1 - 1e-7) * Math.min(f.applyAsDouble(top), f.applyAsDouble(peak));
        return DoubleStream.concat(
                        DoubleStream.iterate(0.01, t -> t > 1e-4, t -> t / 2),
                        DoubleStream.iterate(0.5, t -> t > 0.01, t -> t - 0.02))
                .anyMatch(t ->
                        f.applyAsDouble(new double[] {top[0] + t * (peak[0] - top[0]), top[1] + t * (peak[1] - top[1])})
                                < least);
    }

    /** A compass search within the visible disc. A step out of the allowed part ends on the rim of the field of view. */
    private double[] climb(double[] start, Predicate<double[]> within) {
        double[] best = {start[0], start[1]};
        double value = power(best);
        int directions = planar ? 7 : 2;
        for (double step = (start.length > 4 ? 0.01 : 0.5) / half, turn = 0; step > 1e-6; turn += planar ? 0.37 : 0) {
            double[] from = best;
            for (int k = 0; k < directions; k++) {
                double u = from[0] + step * Math.cos(turn + 2 * Math.PI * k / directions);
                double v = planar ? from[1] + step * Math.sin(turn + 2 * Math.PI * k / directions) : 0;
                double beyond = Math.max(1, Math.hypot(u, v));
                double[] trial = {u / beyond, v / beyond};
                trial = within.test(trial) ? trial : onRim(Math.atan2(v, u));
                double other = power(trial);
                if (other > value * (1 + 1e-12)) {
                    best = trial;
                    value = other;
                }
            }
            step = Arrays.equals(best, from) ? step / 2 : Math.min(0.5 / half, 1.5 * step);
        }
        return best;
    }

    private void forEachSample(BiConsumer<Integer, Integer> visit) {
        for (int j = 0; j <= (planar ? 2 * half : 0); j++) {
            for (int i = 0; i <= 2 * half; i++) {
                if (!planar || (i - half) * (i - half) + (j - half) * (j - half) <= half * half) {
                    visit.accept(i, j);
                }
            }
        }
    }

    private static int higherNeighbours(double[][] samples, int i, int j) {
        int count = 0;
        for (int row = Math.max(0, j - 1); row <= Math.min(samples.length - 1, j + 1); row++) {
            for (int column = Math.max(0, i - 1); column <= Math.min(samples[0].length - 1, i + 1); column++) {
                count += samples[row][column] > samples[j][i] ? 1 : 0;
            }
        }
        return count;
    }

    /** Each element's term is a factor along u times one along v. Beyond the horizon the samples are 0. */
    private double[][] sampled() {
        double[][] re = new double[planar ? 2 * half + 1 : 1][2 * half + 1], im = new double[re.length][2 * half + 1];
        double[] sines = Numbers.spaced(-1, 1, 2 * half + 1);
        for (int n = 0; n < x.length; n++) {
            double rate = 2 * Math.PI * x[n];
            double[] cos = Numbers.map(sines, u -> Math.cos(rate * u)),
                    sin = Numbers.map(sines, u -> Math.sin(rate * u));
            for (int j = 0; j < re.length; j++) {
                double angle = 2 * Math.PI * y[n] * sines[j];
                Complex weight = currents[n].multiply(new Complex(Math.cos(angle), Math.sin(angle)));
                double a = weight.getReal(), b = weight.getImaginary();
                double[] rowRe = re[j], rowIm = im[j];
                for (int i = 0; i < cos.length; i++) {
                    rowRe[i] += a * cos[i] - b * sin[i];
                    rowIm[i] += a * sin[i] + b * cos[i];
                }
            }
        }
        double[][] powers = new double[re.length][2 * half + 1];
        forEachSample((i, j) -> {
            double u = sines[i], v = planar ? sines[j] : 0;
            powers[j][i] = (re[j][i] * re[j][i] + im[j][i] * im[j][i])
                    * element.power(u, v, Math.sqrt(Math.max(0, 1 - u * u - v * v)));
        });
        return powers;
    }
}
