package org.arraysynth.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.arraysynth.comparison.internal.store.RunJson;
import org.arraysynth.core.Conditions;
import org.arraysynth.core.Design;
import org.arraysynth.core.Problem;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.keys.Keys;
import org.arraysynth.core.model.Band;
import org.arraysynth.core.model.ElementPattern;
import org.arraysynth.core.model.Mask;
import org.arraysynth.core.model.Metric;
import org.arraysynth.io.internal.text.DesignJson;
import org.arraysynth.io.internal.text.Json;

/** Works out a printed design's metrics by brute force, from their definitions in the manual. A case is {u, v, frequency}. */
final class Oracle {
    private static final double DB = 0.003;
    private static final double DEG = 0.005;

    private final GeneratedProblem problem;
    private final JsonObject printed;
    private final double[] x;
    private final double[] y;
    private final boolean planar;
    private final boolean compensated;
    private final ElementPattern element;
    private final Complex[] weights;
    private final Map<Double, PlainDipoles> networks = new HashMap<>();
    private final PlainPattern broadside;

    Oracle(GeneratedProblem problem, JsonObject printed) {
        this.problem = problem;
        this.printed = printed;
        Design design = DesignJson.read(printed);
        x = design.x();
        y = design.y();
        planar = design.isPlanar();
        compensated = problem.get(Keys.COMPENSATE);
        element = problem.has(Keys.ELEMENT_PATTERN)
                ? problem.get(Keys.ELEMENT_PATTERN)
                : compensated || problem.has(Keys.COUPLING) ? ElementPattern.dipole() : (u, v, w) -> 1;
        Complex[] feeds = IntStream.range(0, x.length)
                .mapToObj(n -> turned(new Complex(design.amplitudes()[n]), design.phasesDeg()[n] / 360))
                .toArray(Complex[]::new);
        weights = compensated ? network(1).currents(feeds) : feeds;
        // Of a shaped beam's equal ripples, the printed one is taken, once it has proved to be as high as any.
        broadside = pattern(
                new double[] {0, 0, 1},
                searchesForBeam() ? direction(Metric.PEAK_DEG, Metric.PEAK_AZIMUTH_DEG) : new double[2]);
    }

    /** Returns what the elements are meant to radiate: the feeds, or where those are compensated, their currents. */
    Complex[] weights() {
        return weights.clone();
    }

    /** Fails unless the printed metric is right. Every metric needs a case here. */
    void check(Metric metric) {
        double claimed = claimed(metric);
        double[] lobe = direction(Metric.WORST_LOBE_DEG, Metric.WORST_LOBE_AZIMUTH_DEG);
        boolean agrees = switch (metric) {
            case SLL_DB -> near(metric, Math.max(worst(scanDeg(), this::sllDb), widerViewDb()), DB);
            case HPBW_DEG -> near(metric, hpbwDeg(), DEG);
            case HPBW_X_DEG -> near(metric, hpbwDeg(0), DEG);
            case HPBW_Y_DEG -> near(metric, planar ? hpbwDeg(1) : Double.NaN, DEG);
            case FNBW_DEG -> fnbwAgrees();
            case DIRECTIVITY_DBI -> near(metric, broadside.directivityDbi(), 0.01);
            case EFFICIENCY -> near(metric, broadside.efficiency(), 1e-3);
            case STEERING_RANGE_DEG -> rangeAgrees(claimed);
            case PEAK_DEG, PEAK_AZIMUTH_DEG ->
                pattern(new double[] {0, 0, 1}).levelDb(direction(Metric.PEAK_DEG, Metric.PEAK_AZIMUTH_DEG))
                        > (searchesForBeam() ? -0.011 : -0.001);
            case WORST_LOBE_DEG,
                    WORST_LOBE_AZIMUTH_DEG,
                    WORST_STEERING_DEG,
                    WORST_STEERING_AZIMUTH_DEG,
                    WORST_FREQUENCY_RATIO ->
                Double.isNaN(claimed)
                        || near(Metric.SLL_DB, pattern(claimedCase()).levelDb(lobe), DB);
            case SCAN_LOSS_DB -> Double.isNaN(claimed) || near(metric, worst(scanDeg(), this::lossDb), DB);
            case WORST_REFLECTION_DB -> // Each port has a worst case of its own, and the lattice here may miss the
                // highest by a little.
                near(
                        metric,
                        isCoupled() || compensated ? worst(scanDeg(), this::reflectionDb) + 0.04 : Double.NaN,
                        0.05);
            // Far from 0, the excess is that of a field close to 0, which is known to about a millionth of the peak.
            case MASK_EXCESS_DB ->
                claimed > 40
                        ? maskExcessDb() > 39
                        : near(metric, maskExcessDb(), 0.01 + 1e-4 * Math.pow(10, Math.abs(claimed) / 20));
            case MASK_WORST_DEG, MASK_WORST_AZIMUTH_DEG ->
                Double.isNaN(claimed)
                        || Math.abs(claimed(Metric.MASK_EXCESS_DB)) > 30
                        || near(
                                Metric.MASK_EXCESS_DB,
                                excessDb(
                                        claimed(Metric.MASK_WORST_DEG),
                                        broadside.levelDb(
                                                direction(Metric.MASK_WORST_DEG, Metric.MASK_WORST_AZIMUTH_DEG))),
                                0.011);
            case NULL_EXCESS_DB -> claimed < -15 ? nullExcessDb() < -14 : near(metric, nullExcessDb(), 0.01);
            case SHAPED_SLL_DB -> near(metric, shapedSllDb(), 0.011);
        };
        assertThat(agrees).as("%s is %s", metric.key(), claimed).isTrue();
    }

    double hpbwDeg() {
        return planar ? Math.max(hpbwDeg(0), hpbwDeg(1)) : hpbwDeg(0);
    }

    double nullExcessDb() {
        return problem.get(Keys.NULLS).stream()
                .mapToDouble(sector -> {
                    double from = Math.sin(Math.toRadians(sector.fromDeg())),
                            to = Math.sin(Math.toRadians(sector.toDeg()));
                    double centre = (from + to) / 2, radius = (to - from) / 2;
                    return sector.depthDb()
                            + PlainPattern.along(
                                    t -> new double[] {t, 0},
                                    radius > 0 ? 16 : 1,
                                    share -> planar
                                            ? PlainPattern.along(
                                                    t -> new double[] {
                                                        centre + share[0] * radius * Math.cos(2 * Math.PI * t),
                                                        share[0] * radius * Math.sin(2 * Math.PI * t)
                                                    },
                                                    radius > 0 ? 32 : 1,
                                                    broadside::levelDb)
                                            : broadside.levelDb(new double[] {from + 2 * share[0] * radius, 0}));
                })
                .max()
                .orElse(Double.NaN);
    }

    private boolean near(Metric metric, double expected, double tolerance) {
        double claimed = claimed(metric);
        if (Double.isFinite(claimed) || (Double.isFinite(expected) && expected > -150)) {
            // The two networks differ by a few millionths of the peak, which shows in deep lobes.
            double slack =
                    networks.isEmpty() || !metric.key().contains("sll") ? 0 : 5e-5 * Math.pow(10, -expected / 20);
            assertThat(claimed).as(metric.key()).isCloseTo(expected, within(tolerance + slack));
        }
        return true;
    }

    private double claimed(Metric metric) {
        return Json.number(printed, metric.key()).orElse(Double.NaN);
    }

    private double[] direction(Metric angle, Metric azimuth) {
        double sine = Math.sin(Math.toRadians(claimed(angle))), phi = Math.toRadians(claimed(azimuth));
        return new double[] {sine * Math.cos(phi), sine * Math.sin(phi)};
    }

    private double[] claimedCase() {
        double[] steering = direction(Metric.WORST_STEERING_DEG, Metric.WORST_STEERING_AZIMUTH_DEG);
        return new double[] {
            steering[0], steering[1], problem.has(Keys.BAND) ? claimed(Metric.WORST_FREQUENCY_RATIO) : 1
        };
    }

    private double scanDeg() {
        return problem.get(Keys.SCAN_DEG);
    }

    private boolean isCoupled() {
        return problem.has(Keys.COUPLING) && !compensated;
    }

    private boolean searchesForBeam() {
        return problem.has(Keys.MASK) && problem.has(Keys.PHASES);
    }

    private double hpbwDeg(int axis) {
        return broadside.widthDeg(axis, (here, next) -> next < 0.5);
    }

    // A beam that has no minimum before the horizon has no width to compare.
    private boolean fnbwAgrees() {
        double width = fnbwDeg(1e-15);
        // In a null of a high order, rounding hides where the minimum lies.
        return Double.isNaN(width) || near(Metric.FNBW_DEG, width, DEG + width - fnbwDeg(-1e-15));
    }

    private double fnbwDeg(double rise) {
        double highest = problem.has(Keys.ELEMENT_PATTERN) && !problem.has(Keys.MASK) ? 0.5 : 1 - 1e-9;
        return IntStream.range(0, planar ? 2 : 1)
                .mapToDouble(axis -> broadside.widthDeg(axis, (here, next) -> next > here + rise && here < highest))
                .reduce(0, Math::max);
    }

    private boolean rangeAgrees(double rangeDeg) {
        double ceiling = problem.get(Keys.STEERING_CEILING_DB);
        if (Double.isNaN(rangeDeg)) {
            return worst(0, this::sllDb) > ceiling - DB;
        }
        // A beam that is searched for may lie anywhere, and where steering only shifts it, the range counts from
        // broadside.
        double[] squint =
                searchesForBeam() && Double.isNaN(claimed(Metric.SCAN_LOSS_DB)) ? broadside.peak : new double[2];
        ToDoubleFunction<double[]> level = at -> sllDb(new double[] {at[0] - squint[0], at[1] - squint[1], at[2]});
        assertThat(worst(Math.max(0, rangeDeg - 0.02), level))
                .as("the SLL within the steering range of %s", rangeDeg)
                .isLessThan(ceiling + DB);
        return rangeDeg > 89
                || worst(rangeDeg + 0.5, level) > ceiling - DB
                || level.applyAsDouble(hint(rangeDeg + 0.01)) > ceiling - DB;
    }

    /** Returns the case that the product names as the worst of a scan. It only says where to look. */
    private double[] hint(double limitDeg) {
        Conditions wider = Problem.of(problem.keys()).conditions().with(Keys.SCAN_DEG.name(), limitDeg);
        return new Oracle(problem, merged(RunJson.write(wider.measure(DesignJson.read(printed))))).claimedCase();
    }

    private JsonObject merged(JsonObject metrics) {
        JsonObject all = printed.deepCopy();
        metrics.asMap().forEach(all::add);
        return all;
    }

    /** Isotropic elements see offsets out to 1 + sin θ over a scan, which a longer array sees at broadside. */
    private double widerViewDb() {
        if (!Double.isNaN(claimed(Metric.SCAN_LOSS_DB)) || problem.has(Keys.BAND) || scanDeg() == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        double stretch = 1 + Math.sin(Math.toRadians(scanDeg()));
        return sllDb(new double[] {0, 0, stretch}, Numbers.map(mainLobe(1), half -> half / stretch));
    }

    private double sllDb(double[] at) {
        return sllDb(at, mainLobe(at[2]));
    }

    private double sllDb(double[] at, double[] halves) {
        PlainPattern pattern = pattern(at);
        double level = pattern.sideLobeDb(top -> true);
        if (halves.length == 0) {
            return level;
        }
        double[] centre = searchesForBeam() ? pattern.peak : at;
        boolean round =
                problem.has(Keys.REGION) || problem.get(Keys.MAIN_LOBE_DEG).size() > 1;
        DoubleFunction<double[]> border = t -> {
            double cos = Math.cos(2 * Math.PI * t), sin = planar ? Math.sin(2 * Math.PI * t) : 0;
            double size = !planar ? Math.abs(cos) : round ? 1 : Math.max(Math.abs(cos), Math.abs(sin));
            return new double[] {centre[0] + halves[0] * cos / size, centre[1] + halves[1] * sin / size};
        };
        return Math.max(level, PlainPattern.along(border, planar ? 128 : 2, pattern::levelDb));
    }

    private double[] mainLobe(double scale) {
        if (problem.has(Keys.MAIN_LOBE_DEG)) {
            List<Double> widths = problem.get(Keys.MAIN_LOBE_DEG);
            return DoubleStream.of(widths.get(0), widths.get(widths.size() - 1))
                    .map(width -> Math.sin(Math.toRadians(width / 2)))
                    .toArray();
        }
        return IntStream.range(0, problem.has(Keys.REGION) ? 2 : 0)
                .mapToDouble(axis -> Math.min(1, 1.62 / problem.get(Keys.REGION).extent(axis)) / scale)
                .toArray();
    }

    private double lossDb(double[] at) {
        PlainPattern steered = pattern(at), still = pattern(new double[] {0, 0, at[2]});
        return 10 * Math.log10(still.power(still.peak) / steered.power(steered.peak));
    }

    private double reflectionDb(double[] at) {
        Complex[] feeds = compensated ? network(1).feeds(steered(at)) : steered(at);
        Complex[] currents = network(at[2]).currents(feeds);
        return IntStream.range(0, x.length)
                .filter(n -> feeds[n].abs() > 1e-12)
                .mapToDouble(n -> 20 * Math.log10(feeds[n].subtract(currents[n]).abs() / feeds[n].abs()))
                .max()
                .orElseThrow();
    }

    private double maskExcessDb() {
        if (!problem.has(Keys.MASK)) {
            return Double.NaN;
        }
        List<Mask.Row> rows = problem.get(Keys.MASK).rows();
        return IntStream.range(1, rows.size())
                .mapToDouble(i -> {
                    double from = rows.get(i - 1).thetaDeg(), to = rows.get(i).thetaDeg();
                    return PlainPattern.along(t -> new double[] {t, 0}, planar ? 40 : 400, t -> {
                        double theta = from + t[0] * (to - from);
                        return Double.isInfinite(excessDb(theta, 0))
                                ? -999
                                : broadside.onRing(Math.sin(Math.toRadians(theta)), level -> excessDb(theta, level));
                    });
                })
                .max()
                .orElseThrow();
    }

    private double excessDb(double thetaDeg, double levelDb) {
        Mask mask = problem.get(Keys.MASK);
        return DoubleStream.of(thetaDeg, planar ? -thetaDeg : thetaDeg)
                .flatMap(theta -> DoubleStream.of(levelDb - mask.maxDb(theta), mask.minDb(theta) - levelDb))
                .filter(excess -> !Double.isNaN(excess))
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    private double shapedSllDb() {
        Mask mask = problem.get(Keys.MASK);
        if (mask == null || mask.rows().stream().allMatch(row -> Double.isNaN(row.minDb()))) {
            return Double.NaN;
        }
        Predicate<double[]> underCeiling = top -> !Double.isNaN(mask.maxDb(Math.toDegrees(
                Math.asin(Math.min(1, planar ? Math.hypot(top[0], top[1]) : top[0])))));
        return underCeiling.test(broadside.peak) ? 0 : broadside.sideLobeDb(underCeiling);
    }

    /** Returns the most of a function on a lattice of cases, after a compass search from the best of them and from the printed one. */
    private double worst(double limitDeg, ToDoubleFunction<double[]> f) {
        Band band = problem.get(Keys.BAND);
        double[] scales = band == null ? new double[] {1} : Numbers.spaced(band.low(), band.high(), planar ? 3 : 6);
        double limit = Math.sin(Math.toRadians(Math.min(90, limitDeg)));
        int rings = limit == 0 ? 0 : planar ? 3 : 25;
        List<double[]> cases = new ArrayList<>();
        for (double scale : scales) {
            for (int ring = 0; ring <= rings; ring++) {
                int azimuths = ring == 0 ? 1 : planar ? 9 * ring + 1 : 2;
                for (int k = 0; k < azimuths; k++) {
                    double radius = limit * ring / Math.max(1, rings), angle = 2 * Math.PI * k / azimuths;
                    double[] at = {radius * Math.cos(angle), planar ? radius * Math.sin(angle) : 0, scale, 0};
                    at[3] = f.applyAsDouble(at);
                    cases.add(at);
                }
            }
        }
        cases.sort(Comparator.comparingDouble(at -> -at[3]));
        List<double[]> starts = new ArrayList<>(cases.subList(0, Math.min(3, cases.size())));
        if (!Double.isNaN(claimed(Metric.WORST_STEERING_DEG))) {
            starts.add(claimedCase());
        }
        return starts.stream()
                .mapToDouble(start -> ascent(start, limit, scales, f))
                .max()
                .orElseThrow();
    }

    private double ascent(double[] start, double limit, double[] scales, ToDoubleFunction<double[]> f) {
        // In polar form the edge of the scan is a bound on one coordinate.
        double[] best = {Math.min(limit, Math.hypot(start[0], start[1])), Math.atan2(start[1], start[0]), start[2]};
        ToDoubleFunction<double[]> polar = at ->
                f.applyAsDouble(new double[] {at[0] * Math.cos(at[1]), planar ? at[0] * Math.sin(at[1]) : 0, at[2]});
        double low = scales[0], high = scales[scales.length - 1], value = polar.applyAsDouble(best);
        double[] steps = {limit / (planar ? 6 : 50), planar && limit > 0 ? 0.12 : 0, (high - low) / (2 * scales.length)
        };
        for (double share = 1; share > 0.01; ) {
            double before = value;
            for (int move = 0; move < 6; move++) {
                double[] trial = best.clone();
                trial[move / 2] += (move % 2 == 0 ? share : -share) * steps[move / 2];
                trial[0] = Numbers.clamp(trial[0], -limit, limit);
                trial[2] = Numbers.clamp(trial[2], low, high);
                double other = Arrays.equals(trial, best) ? value : polar.applyAsDouble(trial);
                best = other > value + 1e-5 ? trial : best;
                value = Math.max(value, other);
            }
            share = value > before + 1e-5 ? share : share / 2;
        }
        return value;
    }

    private PlainPattern pattern(double[] at) {
        return pattern(at, searchesForBeam() ? null : at);
    }

    private PlainPattern pattern(double[] at, double[] aim) {
        return new PlainPattern(
                Numbers.map(x, length -> length * at[2]),
                Numbers.map(y, length -> length * at[2]),
                isCoupled() ? network(at[2]).currents(steered(at)) : steered(at),
                element,
                aim);
    }

    private Complex[] steered(double[] at) {
        return IntStream.range(0, x.length)
                .mapToObj(n -> turned(weights[n], -at[2] * (x[n] * at[0] + y[n] * at[1])))
                .toArray(Complex[]::new);
    }

    private PlainDipoles network(double scale) {
        return networks.computeIfAbsent(scale, unused -> new PlainDipoles(x, y, scale));
    }

    private static Complex turned(Complex weight, double turns) {
        return weight.multiply(new Complex(Math.cos(2 * Math.PI * turns), Math.sin(2 * Math.PI * turns)));
    }
}
