package org.arraysynth.legendre;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.Random;
import org.arraysynth.core.Design;
import org.arraysynth.core.DesiredPattern;
import org.arraysynth.core.Encoding;
import org.arraysynth.core.Metrics;
import org.arraysynth.core.Problem;
import org.arraysynth.core.Result;
import org.arraysynth.core.Seeds;
import org.arraysynth.core.Status;
import org.arraysynth.core.Synthesis;
import org.arraysynth.core.Synthesizer;
import org.arraysynth.core.Synthesizers;
import org.arraysynth.core.internal.Elements;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.geometry.Grid;
import org.arraysynth.testkit.SynthesizerContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LegendreSynthesizerTest extends SynthesizerContract {
    @Override
    protected Synthesizer synthesizer() {
        return Synthesizers.byId("legendre");
    }

    private Result run(Problem.Builder problem, Map<String, ?> parameters) {
        return Synthesis.of(problem.build(), synthesizer())
                .withParameters(parameters)
                .run();
    }

    private static double sllDb(Result result) {
        return result.metrics().orElseThrow().sllDb().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"17, -19.5", "31, -20.2"})
    void defaultsReachTheirTargetWithin500Evaluations(int elements, double targetDb) {
        Result result = run(Problem.linear(elements), Map.of());
        assertThat(result.evaluations()).isLessThanOrEqualTo(500);
        assertThat(sllDb(result)).isLessThanOrEqualTo(targetDb);
        assertThat(run(Problem.linear(elements), result.chosen()).design()).isEqualTo(result.design());
    }

    @Test
    void fixedInputsGiveThePapersPlanarDesignInOnePass() {
        Result result = run(
                Problem.planar(31, 31).freeAmplitudes(0).mainLobeDeg(20),
                Map.of("delta", 0.298, "offset", 0.298, "pencil_width", 5, "current_width", 4));
        assertThat(result.evaluations()).isEqualTo(1);
        assertThat(sllDb(result)).isCloseTo(-22.3151, within(0.001));
    }

    @Test
    void designsSurviveTheEncodingOnItsBoundsToo() {
        LegendreMethod method = LegendreMethod.withSamples(107);
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            int count = 5 + random.nextInt(40);
            Design design = method.positions(
                    Numbers.filled(count, 1),
                    0.5,
                    0.5 * random.nextDouble(),
                    0.3,
                    method.pencil(1 + 15 * random.nextDouble()));
            double widestGap = Math.max(0.5, Numbers.max(Numbers.differences(design.x())));
            Encoding encoding =
                    Encoding.of(Problem.linear(count).spacing(0.5, widestGap).build());
            assertThat(encoding.decode(encoding.encode(design)).x()).containsExactly(design.x(), within(1e-12));
        }
    }

    @Test
    void limitsAreHonouredOrTheReasonIsGiven() {
        assertThat(run(Problem.linear(17).maxHpbwDeg(5), Map.of()).status()).isEqualTo(Status.OK);
        assertThat(run(Problem.linear(17).maxHpbwDeg(2), Map.of()).reason()).contains("HPBW");
        assertThat(run(Problem.linear(17), Map.of("delta", 0.7)).reason()).contains("at most 0.5");
        assertThat(run(Problem.linear(301), Map.of("samples", 107)).reason()).contains("too few");
        assertThat(run(Problem.linear(3).symmetric(false).prescribedAmplitudes(new double[] {1, 2, 3}), Map.of())
                        .status())
                .isEqualTo(Status.UNSUPPORTED);
    }

    @Test
    void aUsersPatternIsFollowed() {
        DesiredPattern bell = (u, v) -> Math.exp(-(u * u + v * v + 40 * u * u * v * v) / 0.02);
        Design line = run(
                        Problem.linear(21).spacing(0.5, 0.5).freeAmplitudes(0).mainLobeDeg(40), Map.of("pattern", bell))
                .design()
                .orElseThrow();
        assertThat(Metrics.of(line).hpbwDeg().orElseThrow())
                .isCloseTo(2 * Math.toDegrees(Math.asin(Math.sqrt(0.01 * Math.log(2)))), withinPercentage(3));
        Result grid = run(Problem.planar(12, 9).freeAmplitudes(0).mainLobeDeg(40), Map.of("pattern", bell));
        assertThat(grid.status()).isEqualTo(Status.OK);
        Design fed = grid.design().orElseThrow();
        assertThat(Grid.of(new Elements(fed.x(), fed.y(), fed.amplitudes(), new double[fed.size()]))
                        .orElseThrow()
                        .separable())
                .isFalse();
    }

    @Test
    void largeArraysWorkAndStartsDiffer() {
        assertThat(sllDb(run(Problem.linear(1001), Map.of()))).isLessThan(-18);
        assertThat(sllDb(run(Problem.planar(101, 101), Map.of()))).isLessThan(-19);
        assertThat(Seeds.legendre(Problem.linear(31).build()))
                .hasSizeGreaterThan(3)
                .doesNotHaveDuplicates();
    }
}
