package org.arraysynth.core.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.arraysynth.core.Encoding;
import org.arraysynth.core.Objective;
import org.arraysynth.core.Problem;
import org.arraysynth.core.RandomProblems;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.feed.FedGeometry;
import org.arraysynth.core.internal.keys.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelTest {
    private static void assertConverged(Problem problem, double[] point, double cost) {
        double converged =
                problem.conditions().sllDb(Encoding.of(problem).decode(point)).orElse(-300);
        assertThat(cost).as("%s at %s", problem, Arrays.toString(point)).isCloseTo(converged, within(0.01));
    }

    @Test
    void isWithinAHundredthOfADecibelOnRandomDesigns() {
        Random random = new Random(8);
        for (int i = 0; i < 3000; i++) {
            Problem problem = RandomProblems.next(random, i % 10 == 0);
            double[] point = RandomProblems.point(random, problem);
            assertConverged(problem, point, Objective.of(problem).evaluate(point));
        }
    }

    @Test
    void isWithinAHundredthOfADecibelOnDesignsOptimisedAgainstIt() {
        Random random = new Random(9);
        for (int i = 0; i < 200; i++) {
            Problem problem = RandomProblems.next(random, false);
            Objective kernel = Objective.of(problem);
            double[] point = RandomProblems.point(random, problem);
            double cost = kernel.evaluate(point);
            for (int step = 0; step < 3000; step++) {
                double scale = Math.pow(10, -0.5 - 2 * random.nextDouble());
                double[] trial = Numbers.map(point, z -> Numbers.clamp(z + scale * random.nextGaussian(), 0, 1));
                double trialCost = kernel.evaluate(trial);
                if (trialCost < cost && trialCost > -100) {
                    point = trial;
                    cost = trialCost;
                }
            }
            assertConverged(problem, point, cost);
        }
    }

    @ParameterizedTest
    @CsvSource({"201, true", "132, false", "400, false", "1001, true"})
    void holdsForLargeArrays(int elements, boolean symmetric) {
        Problem problem =
                Problem.linear(elements).symmetric(symmetric).scanDeg(10).build();
        double[] point = RandomProblems.point(new Random(10), problem);
        assertConverged(problem, point, Objective.of(problem).evaluate(point));
    }

    @ParameterizedTest
    @CsvSource({"17, true, 60", "31, false, 97", "200, true, 610", "133, false, 1111"})
    void everySamplerEqualsThePlainSum(int elements, boolean symmetric, int count) {
        Problem problem = Problem.linear(elements)
                .symmetric(symmetric)
                .freeAmplitudes(0)
                .mainLobeDeg(9)
                .build();
        Series series = new AxisKernel(new FedGeometry(Settings.of(problem.settings())).axes.get(0), 1, 1, Double.NaN)
                .load(RandomProblems.point(new Random(11), problem));
        double step = 0.25 / series.aperture;
        for (Sampler sampler : List.of(new RecurrenceSampler(), new LaneSampler(series, count), new FftSampler())) {
            double[] re = new double[Sampler.PAD + count + Sampler.SLACK];
            double[] im = new double[re.length];
            sampler.sample(series, step, count, re, im);
            for (int m = 0; m < count; m++) {
                double level = Math.hypot(re[Sampler.PAD + m], symmetric ? 0 : im[Sampler.PAD + m]);
                assertThat(level).as("%s, sample %d", sampler, m).isCloseTo(series.level(m * step), within(3e-7));
            }
        }
    }

    @Test
    void aBeamThatIsTooWideCostsMoreThanAnyFeasibleDesign() {
        // 17 elements half a wavelength apart have a beam 5.9832° wide.
        assertThat(Objective.of(Problem.linear(17).maxHpbwDeg(5.984).build()).evaluate(new double[8]))
                .isCloseTo(-13.16, within(0.01));
        assertThat(Objective.of(Problem.linear(17).maxHpbwDeg(5.982).build()).evaluate(new double[8]))
                .isGreaterThan(1);
    }
}
