package org.arraysynth.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.arraysynth.core.internal.Numbers;
import org.junit.jupiter.api.Test;

class MetricsTest {
    private static Design randomLine(Random random) {
        double[] x = new double[4 + random.nextInt(25)];
        for (int n = 1; n < x.length; n++) {
            x[n] = x[n - 1] + 0.3 + random.nextDouble();
        }
        return Design.linear(x).withAmplitudes(random.doubles(x.length, 0.2, 1).toArray());
    }

    @Test
    void sllIgnoresShiftingMirroringAndScalingTheWeights() {
        Random random = new Random(2);
        for (int i = 0; i < 200; i++) {
            Design design = randomLine(random);
            double[] a = design.amplitudes();
            double sll = Metrics.of(design).sllDb().orElseThrow();
            for (Design same : List.of(
                    Design.linear(Numbers.map(design.x(), x -> x + 37.3)).withAmplitudes(a),
                    Design.linear(Numbers.map(design.x(), x -> -x)).withAmplitudes(a),
                    design.withAmplitudes(Numbers.map(a, value -> 1e-7 * value)),
                    design.withAmplitudes(Numbers.map(a, value -> -3 * value)),
                    Design.planar(Numbers.map(design.x(), x -> 0.6 * x), Numbers.map(design.x(), x -> 0.8 * x))
                            .withAmplitudes(a))) {
                assertThat(Metrics.of(same).sllDb().orElseThrow()).isCloseTo(sll, within(1e-6));
            }
        }
    }

    @Test
    void sllAgreesWithABruteForceSweep() {
        Random random = new Random(3);
        for (int i = 0; i < 15; i++) {
            Design design = randomLine(random);
            double steer = 100 * random.nextDouble() - 50;
            double centre = Math.sin(Math.toRadians(steer));
            double[] levels =
                    Numbers.map(Numbers.spaced(-1, 1, 40_001), u -> BruteForce.levelDb(design, u - centre, 0));
            int low = (int) Math.round((centre + 1) * 20_000) - 1;
            int high = low + 2;
            while (low > 0 && levels[low - 1] < levels[low]) {
                low--;
            }
            while (high < 40_000 && levels[high + 1] < levels[high]) {
                high++;
            }
            Arrays.fill(levels, low == 0 ? 0 : low + 1, high == 40_000 ? high + 1 : high, -999);
            assertThat(Metrics.steered(design, steer).sllDb().orElseThrow())
                    .isCloseTo(Numbers.max(levels), within(0.001));
        }
    }

    @Test
    void scanSllIsTheWorstOfItsSteeringsAndTheRangeEndsAtTheCeiling() {
        Design design = Design.linear(Numbers.spaced(0, 16 * 0.7, 17));
        double scanned = Metrics.of(design, Problem.linear(17).scanDeg(23).build())
                .sllDb()
                .orElseThrow();
        assertThat(scanned)
                .isCloseTo(Metrics.steered(design, -23).sllDb().orElseThrow(), within(1e-6))
                .isGreaterThan(-13);
        double range = Metrics.of(design).steeringRangeDeg().orElseThrow();
        assertThat(Metrics.steered(design, range).sllDb().orElseThrow()).isCloseTo(-13, within(0.001));
    }

    @Test
    void theMainLobeRegionCountsASkirtThatHasNoSideLobe() {
        // Binomial weights at half a wavelength give cos^4(πu/2), which falls to the horizon without a lobe.
        Design binomial = Design.linear(0, 0.5, 1, 1.5, 2).withAmplitudes(1, 4, 6, 4, 1);
        Problem problem = Problem.linear(5).freeAmplitudes(0).mainLobeDeg(60).build();
        assertThat(Metrics.of(binomial, problem).sllDb().orElseThrow())
                .isCloseTo(80 * Math.log10(Math.cos(Math.PI / 4)), within(1e-6));
    }

    @Test
    void phasesThatSteerTheBeamAreFound() {
        assertThat(Metrics.of(Design.linear(0, 0.5, 1.7).steeredTo(20, 0)).peakDeg())
                .isCloseTo(20, within(0.001));
        Metrics planar = Metrics.of(
                Design.grid(Numbers.spaced(0, 3, 7), Numbers.spaced(0, 2, 5)).steeredTo(25, -120));
        assertThat(planar.peakDeg()).isCloseTo(25, within(0.001));
        assertThat(planar.peakAzimuthDeg()).isCloseTo(-120, within(0.001));
    }

    @Test
    void planarDirectivityIsTheIntegralOverTheSphere() {
        Random random = new Random(4);
        Design design = Design.planar(
                random.doubles(9, 0, 2).toArray(), random.doubles(9, 0, 2).toArray());
        double mean = 0;
        int steps = 400;
        for (int i = 0; i < steps; i++) {
            double sine = Math.sqrt(1 - Math.pow((i + 0.5) / steps, 2));
            for (int j = 0; j < 100; j++) {
                mean += Math.pow(
                                10,
                                BruteForce.levelDb(
                                                design,
                                                sine * Math.cos(j * Math.PI / 50),
                                                sine * Math.sin(j * Math.PI / 50))
                                        / 10)
                        / (100 * steps);
            }
        }
        assertThat(Metrics.of(design).directivityDbi()).isCloseTo(-10 * Math.log10(mean), within(0.001));
    }
}
