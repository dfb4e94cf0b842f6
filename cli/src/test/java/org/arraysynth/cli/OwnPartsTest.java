package org.arraysynth.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.arraysynth.charts.Chart;
import org.arraysynth.charts.DesignCharts;
import org.arraysynth.charts.SeriesStyle;
import org.arraysynth.cli.analysis.AsBuilt;
import org.arraysynth.core.Design;
import org.arraysynth.core.Metrics;
import org.arraysynth.core.Objective;
import org.arraysynth.core.Problem;
import org.arraysynth.core.Result;
import org.arraysynth.core.Status;
import org.arraysynth.core.Synthesis;
import org.arraysynth.core.Synthesizers;
import org.arraysynth.core.internal.Elements;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.goal.Curve;
import org.arraysynth.core.internal.goal.PatternBound;
import org.arraysynth.core.internal.goal.Sky;
import org.arraysynth.core.internal.goal.Zone;
import org.arraysynth.core.internal.radiation.Network;
import org.arraysynth.core.internal.radiation.Radiation;
import org.arraysynth.core.model.ElementPattern;
import org.arraysynth.io.internal.export.Export;
import org.junit.jupiter.api.Test;

/** A radiation and a requirement that the product has never heard of are searched, measured and shown. */
class OwnPartsTest {
    /** Elements that lean toward +x, of which each leaks a fifth of its feed, in quadrature, into the next. */
    private record Leaky() implements Radiation, Network {
        private static final double LEAK = 0.2;

        @Override
        public Optional<ElementPattern> element() {
            return Optional.of((u, v, w) -> 1 + u / 2);
        }

        @Override
        public Optional<Coupler> coupler() {
            return Optional.of((layout, scale) -> this);
        }

        @Override
        public void drive(double[] re, double[] im) {
            for (int n = re.length - 1; n > 0; n--) {
                re[n] -= LEAK * im[n - 1];
                im[n] += LEAK * re[n - 1];
            }
        }

        @Override
        public void compensate(double[] re, double[] im) {
            for (int n = 1; n < re.length; n++) {
                re[n] += LEAK * im[n - 1];
                im[n] -= LEAK * re[n - 1];
            }
        }

        @Override
        public void pullBack(Elements currents, Elements gradient) {
            for (int n = 0; n + 1 < gradient.count; n++) {
                gradient.re[n] += LEAK * gradient.im[n + 1];
                gradient.im[n] -= LEAK * gradient.re[n + 1];
            }
        }

        @Override
        public double ohms(int port) {
            return 50;
        }

        @Override
        public String words() {
            return ", leaky elements";
        }
    }

    /** A limit that falls from −24 dB at u = 0.5 to −30 dB at 0.65. */
    private record Hush() implements PatternBound {
        static double limitDb(double u) {
            return -24 - 40 * (u - 0.5);
        }

        @Override
        public String stem() {
            return "hush";
        }

        @Override
        public List<Zone> zones(Sky sky) {
            return List.of(new Zone(
                    Zone.Role.LIMIT,
                    (u, v) -> Math.abs(u - 0.575) < 0.075001 ? Trig.field(limitDb(u)) : Double.NaN,
                    List.of(Curve.segment(0.5, 0, 0.65, 0))));
        }

        @Override
        public String words() {
            return ", a hush";
        }
    }

    private static final Problem PROBLEM =
            Problem.of(Map.of("elements", 16, "symmetric", false, "leak", new Leaky(), "hush", new Hush()));
    private static final Result RESULT = Synthesis.of(PROBLEM, Synthesizers.byId("minimax"))
            .withEvaluations(2500)
            .run();
    private static final Design DESIGN = RESULT.design().orElseThrow();

    private static double hushExcessDb(PlainPattern pattern) {
        return PlainPattern.along(
                t -> new double[] {0.5 + 0.15 * t, 0}, 100, at -> pattern.levelDb(at) - Hush.limitDb(at[0]));
    }

    private static PlainPattern byBruteForce(Design design) {
        Complex[] currents = IntStream.range(0, design.size())
                .mapToObj(n -> new Complex(1, n > 0 ? 0.2 : 0))
                .toArray(Complex[]::new);
        return new PlainPattern(
                design.x(), design.y(), currents, (u, v, w) -> 1 + u / 2, new double[2], new double[] {1, 1, 1});
    }

    @Test
    void theyAreSearched() {
        assertThat(RESULT.status()).as(RESULT.reason()).isEqualTo(Status.OK);
        assertThat(hushExcessDb(byBruteForce(DESIGN))).as("the limit binds").isBetween(-0.05, 0.001);
        assertThat(Objective.of(PROBLEM).evaluate(DESIGN))
                .isCloseTo(byBruteForce(DESIGN).sideLobeDb(top -> true, false), within(0.01))
                .isLessThan(-17);
    }

    @Test
    void theyAreMeasured() {
        Design uniform = Design.linear(Numbers.spaced(0, 7.5, 16));
        Metrics metrics = Metrics.of(uniform, PROBLEM);
        assertThat(metrics.sllDb().orElseThrow())
                .isCloseTo(byBruteForce(uniform).sideLobeDb(top -> true, false), within(0.003));
        assertThat(metrics.named("hush_excess_db").orElseThrow())
                .isCloseTo(hushExcessDb(byBruteForce(uniform)), within(0.003));
        assertThat(PROBLEM.violation(uniform).orElseThrow()).contains("misses its hush by");
    }

    @Test
    void theyAreShown() {
        assertThat(PROBLEM.toString()).endsWith(", leaky elements, a hush");
        Readout readout = new Readout(Export.of(DESIGN));
        readout.addMetrics(RESULT.metrics().orElseThrow(), PROBLEM.conditions(), DESIGN);
        assertThat(readout.text()).containsPattern("Hush +met, with a margin");
        assertThat(readout.json().get("hush_met").getAsBoolean()).isTrue();
        assertThat(AsBuilt.of(PROBLEM.conditions(), OptionalDouble.empty()))
                .extracting(AsBuilt::name)
                .contains("Hush excess");

        Chart chart = DesignCharts.patterns(
                "", List.of(new DesignCharts.Drawn(new SeriesStyle("design", 0), DESIGN, PROBLEM.conditions())));
        PlainPattern pattern = byBruteForce(DESIGN);
        assertThat(chart.data()
                        .filter(datum -> datum.series().equals("design") && datum.values()[1] > -30)
                        .map(Chart.Datum::values))
                .isNotEmpty()
                .allSatisfy(point -> assertThat(point[1])
                        .isCloseTo(pattern.levelDb(new double[] {Trig.sinDeg(point[0]), 0}), within(0.1)));
        assertThat(chart.data()
                        .filter(datum -> datum.series().equals("hush") && datum.values()[1] > -31)
                        .map(Chart.Datum::values))
                .hasSizeGreaterThan(2)
                .allSatisfy(point -> assertThat(point[1]).isCloseTo(Hush.limitDb(Trig.sinDeg(point[0])), within(0.01)));
    }
}
