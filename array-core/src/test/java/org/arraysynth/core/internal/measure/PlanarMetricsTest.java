package org.arraysynth.core.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.arraysynth.core.BruteForce;
import org.arraysynth.core.Design;
import org.arraysynth.core.Encoding;
import org.arraysynth.core.Metrics;
import org.arraysynth.core.Problem;
import org.arraysynth.core.RandomProblems;
import org.arraysynth.core.internal.Elements;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.keys.Keys;
import org.arraysynth.core.internal.keys.Settings;
import org.arraysynth.core.model.Metric;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanarMetricsTest {

    @Test
    void theSeparableShortcutEqualsTheGeneralPath() {
        Random random = new Random(5);
        for (int i = 0; i < 120; i++) {
            Problem problem = RandomProblems.next(random, true);
            Design design = Encoding.of(problem).decode(RandomProblems.point(random, problem));
            Viewpoint view = Viewpoint.of(Settings.of(problem.settings()).with(Keys.STEERING_CEILING_DB, -8.0));
            Map<String, Double> quick = Survey.metrics(subject(design), view, EnumSet.allOf(Metric.class));
            Map<String, Double> general = Survey.ofAnyLayout(subject(design), view);
            for (String key : List.of("sll_db", "steering_range_deg")) {
                assertThat(quick.getOrDefault(key, -999.0))
                        .as("%s of %s", key, problem)
                        .isCloseTo(general.getOrDefault(key, -999.0), within(0.001));
            }
        }
    }

    @Test
    void aLargeGridsDirectivityByQuadratureEqualsTheClosedForm() {
        Problem problem = Problem.planar(40, 27)
                .symmetric(false)
                .freeAmplitudes(0.2)
                .mainLobeDeg(9)
                .build();
        Design design = Encoding.of(problem).decode(RandomProblems.point(new Random(12), problem));
        assertThat(Metrics.of(design).directivityDbi())
                .isCloseTo(
                        Survey.ofAnyLayout(subject(design), Viewpoint.BROADSIDE).get("directivity_dbi"), within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "25, 70"})
    void aWorstLobeOffBothAxesMatchesABruteForceGrid(double steerDeg, double azimuthDeg) {
        // A jittered 6 × 6 grid turned by 35°: its highest lobes turn with it.
        Random random = new Random(6);
        double[] x = new double[36];
        double[] y = new double[36];
        for (int n = 0; n < 36; n++) {
            int row = n / 6;
            double a = 0.6 * (n % 6) + 0.1 * random.nextDouble();
            double b = 0.6 * row + 0.1 * random.nextDouble();
            x[n] = a * Math.cos(0.61) - b * Math.sin(0.61);
            y[n] = a * Math.sin(0.61) + b * Math.cos(0.61);
        }
        Design design = Design.planar(x, y);
        Viewpoint view = Viewpoint.BROADSIDE.steered(steerDeg, azimuthDeg);
        double worst = -999;
        double worstOnAxes = -999;
        for (double radius : Numbers.spaced(0, 1, 250)) {
            for (double angle : Numbers.spaced(0, 2 * Math.PI, 1200)) {
                double u = radius * Math.cos(angle) - view.ownCase().u();
                double v = radius * Math.sin(angle) - view.ownCase().v();
                if (Math.hypot(u, v) > 0.33) { // past the main lobe, whose nulls lie at 0.28
                    double level = BruteForce.levelDb(design, u, v);
                    worst = Math.max(worst, level);
                    worstOnAxes =
                            Math.min(Math.abs(u), Math.abs(v)) < 0.01 ? Math.max(worstOnAxes, level) : worstOnAxes;
                }
            }
        }
        assertThat(worst).isGreaterThan(worstOnAxes + 3);
        assertThat(Survey.sllDb(subject(design), view).orElseThrow()).isBetween(worst - 1e-9, worst + 0.005);
    }

    private static Subject subject(Design design) {
        return new Subject(new Elements(design.x(), design.y(), design.amplitudes(), new double[design.size()]));
    }
}
