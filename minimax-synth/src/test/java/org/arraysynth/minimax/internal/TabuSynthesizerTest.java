package org.arraysynth.minimax.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.arraysynth.core.Design;
import org.arraysynth.core.Encoding;
import org.arraysynth.core.Metrics;
import org.arraysynth.core.Objective;
import org.arraysynth.core.Problem;
import org.arraysynth.core.Result;
import org.arraysynth.core.Synthesis;
import org.arraysynth.core.Synthesizer;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.testkit.SynthesizerContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TabuSynthesizerTest extends SynthesizerContract {
    @Override
    protected Synthesizer synthesizer() {
        return new TabuSynthesizer();
    }

    @Override
    protected List<Problem> problems() {
        return List.of(
                Problem.thinned(40, 61).build(),
                Problem.thinned(21, 30).symmetric(false).build(),
                Problem.thinned(20, 7, 6).build());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void findsTheBestOfAllLayouts(boolean limitsTheBeam) {
        Problem.Builder builder = Problem.thinned(16, 24);
        Problem problem = (limitsTheBeam ? builder.maxHpbwDeg(90) : builder).build();
        double best = IntStream.range(1 << 11, 1 << 12)
                .filter(bits -> Integer.bitCount(bits) == 8)
                .mapToDouble(bits -> Metrics.of(Design.linear(IntStream.range(0, 12)
                                .filter(i -> (bits >> i & 1) == 1)
                                .boxed()
                                .flatMapToDouble(i -> DoubleStream.of(-0.25 - i / 2.0, 0.25 + i / 2.0))
                                .toArray()))
                        .sllDb()
                        .orElseThrow())
                .min()
                .orElseThrow();
        assertThat(Synthesis.of(problem, synthesizer())
                        .withEvaluations(3000)
                        .run()
                        .metrics()
                        .orElseThrow()
                        .sllDb()
                        .orElseThrow())
                .isCloseTo(best, within(0.001));
    }

    @Test
    void beatsAPublishedGeneticSearch() {
        // The design of Haupt (1994) measures −22.14 dB with 77% of 200 slots.
        assertThat(Synthesis.of(Problem.thinned(154, 200).build(), synthesizer())
                        .withEvaluations(20_000)
                        .run()
                        .metrics()
                        .orElseThrow()
                        .sllDb()
                        .orElseThrow())
                .isLessThan(-22.14);
    }

    @Test
    void beatsRandomLayoutsOnAGrid() {
        Problem problem = Problem.thinned(108, 20, 10).build();
        Objective chance = Objective.of(problem);
        Random random = new Random(1);
        for (int i = 0; i < 1000; i++) {
            chance.evaluate(random.doubles(Encoding.of(problem).dimension()).toArray());
        }
        assertThat(Synthesis.of(problem, synthesizer())
                        .withEvaluations(1000)
                        .run()
                        .metrics()
                        .orElseThrow()
                        .sllDb()
                        .orElseThrow())
                .isLessThan(chance.bestCost() - 2);
    }

    @Test
    void elementsStayInTheSlotsOfAFile() {
        double[] slots = Numbers.map(Numbers.spaced(0, 29, 30), n -> 100 + 0.5 * n + 0.002 * n * n);
        Design design = Synthesis.of(Problem.thinned(19, Design.linear(slots)).build(), synthesizer())
                .withEvaluations(500)
                .run()
                .design()
                .orElseThrow();
        assertThat(slots).contains(design.x());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void freeAmplitudesDoAsWellAsAChebyshevArrayThatTheSlotsHold(long seed) {
        // Every third slot gives 20 elements 0.9 apart, and leaves room for the other six at no weight.
        double x0 = 1 / Math.cos(Math.PI * 0.9 * Math.sin(Math.toRadians(4)));
        double chebyshevDb = -20 * Math.log10(Math.cosh(19 * Math.log(x0 + Math.sqrt(x0 * x0 - 1))));
        Problem problem = Problem.of(Map.of(
                "elements",
                26,
                "slots",
                70,
                "pitch",
                0.3,
                "min_spacing",
                0.6,
                "amplitudes",
                "free",
                "main_lobe_deg",
                8));
        Result result = Synthesis.of(problem, new TabuSynthesizer())
                .withEvaluations(20_000)
                .withSeed(seed)
                .run();
        assertThat(result.metrics().orElseThrow().sllDb().orElseThrow()).isLessThan(chebyshevDb);
    }
}
