package org.arraysynth.core.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.arraysynth.core.BruteForce;
import org.arraysynth.core.Conditions;
import org.arraysynth.core.Design;
import org.arraysynth.core.Metrics;
import org.arraysynth.core.internal.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NarrowLayoutsTest {
    private static final int RAYS = 1440;
    private static final int STEPS = 250;

    @Test
    void aSurveyedLineHasTheSideLobesOfALine() {
        Metrics metrics = Metrics.of(Design.planar(
                new double[] {-2.05, -1.35, -0.78, -0.26, 0.26, 0.78, 1.35, 2.05},
                new double[] {0.002, -0.001, 0, 0.003, -0.002, 0.001, -0.003, 0}));
        assertThat(metrics.sllDb()).hasValueCloseTo(-14.945, within(0.001));
        assertThat(metrics.hpbwDeg()).isPresent();
    }

    @Test
    void aMinimumOnTheRimIsNoSideLobe() {
        Design twoRows = Design.planar(
                new double[] {0, 0.5, 1, 1.5, 2, 2.5, 3, 3.5, 1, 1.5, 2, 2.5},
                new double[] {0, 0, 0, 0, 0, 0, 0, 0, 0.5, 0.5, 0.5, 0.5});
        assertThat(Metrics.of(twoRows).sllDb()).hasValueCloseTo(-10.784, within(0.001));
    }

    @ParameterizedTest
    @ValueSource(strings = {"nearly straight", "rotated", "rounded", "two rows"})
    void sllAgreesWithBruteForce(String kind) {
        Random random = new Random(kind.length());
        for (int trial = 0; trial < 8; trial++) {
            Design design = layout(kind, random);
            double steerDeg = trial % 2 == 0 ? 0 : 25;
            Viewpoint view = Viewpoint.BROADSIDE.steered(steerDeg, 40);
            double expected = highestOtherMaximumDb(
                    design, view.ownCase().u(), view.ownCase().v());
            assertThat(Conditions.broadside().steeredTo(steerDeg, 40).sllDb(design))
                    .as("%s", design)
                    .hasValueCloseTo(expected, within(0.01));
            assertThat(Metrics.of(design.steeredTo(steerDeg, 40)).sllDb())
                    .as("%s, steered by phases", design)
                    .hasValueCloseTo(expected, within(0.01));
        }
    }

    @Test
    void aLongSlantedLineIsNotItsOwnSideLobe() {
        double[] along = Numbers.spaced(0, 150, 301);
        Design rounded = Design.planar(
                Numbers.map(along, at -> Math.rint(76.604 * at) / 100),
                Numbers.map(along, at -> Math.rint(64.279 * at) / 100));
        assertThat(Metrics.of(rounded).sllDb()).hasValueCloseTo(-13.26, within(0.05));
    }

    private static Design layout(String kind, Random random) {
        int count = 6 + random.nextInt(5);
        double stray = kind.equals("rounded") || kind.equals("two rows") ? 0 : Math.pow(10, random.nextDouble(-5, -1));
        double turn = kind.equals("nearly straight") ? 0 : random.nextDouble(Math.PI);
        double rowGap = kind.equals("two rows") ? random.nextDouble(0.1, 0.9) : 0;
        double[] x = new double[count];
        double[] y = new double[count];
        double along = 0;
        for (int n = 0; n < count; n++) {
            along += random.nextDouble(0.3, 0.6);
            double across = stray * random.nextGaussian() + (n % 3 == 1 ? rowGap : 0);
            x[n] = along * Math.cos(turn) - across * Math.sin(turn);
            y[n] = along * Math.sin(turn) + across * Math.cos(turn);
        }
        DoubleUnaryOperator printed = value -> kind.equals("rounded") ? Math.rint(100 * value) / 100 : value;
        return Design.planar(Numbers.map(x, printed), Numbers.map(y, printed));
    }

    /** Walks out from the peak along many rays, and takes the highest level past any ray's first minimum. */
    private static double highestOtherMaximumDb(Design design, double peakU, double peakV) {
        double highest = -300;
        for (int ray = 0; ray < RAYS; ray++) {
            double du = Math.cos(2 * Math.PI * ray / RAYS);
            double dv = Math.sin(2 * Math.PI * ray / RAYS);
            double outward = peakU * du + peakV * dv;
            double length = Math.sqrt(1 - peakU * peakU - peakV * peakV + outward * outward) - outward;
            double previous = 0;
            boolean pastMinimum = false;
            for (int i = 1; i <= STEPS; i++) {
                double level = BruteForce.levelDb(design, du * length * i / STEPS, dv * length * i / STEPS);
                pastMinimum |= level > previous + 1e-9;
                highest = pastMinimum ? Math.max(highest, level) : highest;
                previous = level;
            }
        }
        return highest;
    }
}
