package org.arraysynth.minimax.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.arraysynth.core.Design;
import org.arraysynth.core.Objective;
import org.arraysynth.core.Problem;
import org.arraysynth.core.Request;
import org.arraysynth.core.Result;
import org.arraysynth.core.Stop;
import org.arraysynth.core.Synthesis;
import org.arraysynth.core.Synthesizer;
import org.junit.jupiter.api.Test;

/** Rounds of ten evaluations each end at a scripted rung of a ladder of designs, against an allowance of 100 and at most 300. */
class EffortTest {
    private static final Problem LINE = Problem.linear(9).build();

    private record Rounds(IntUnaryOperator rung, int agreeing) implements Synthesizer {
        @Override
        public String id() {
            return "rounds";
        }

        @Override
        public boolean stopsByItself() {
            return true;
        }

        @Override
        public Design synthesize(Request request) {
            Objective objective = request.objective();
            Effort effort = new Effort(request, () -> new Allowance(100, 300));
            for (int round = 1; effort.remaining() > 0; round++) {
                // Each rung widens the outer gaps, which lowers the side lobes by about a tenth of a dB.
                double wider = 0.01 * rung.applyAsInt(round);
                IntStream.range(0, 10).forEach(unused -> objective.evaluate(new double[] {0, 0, wider / 2, wider}));
                effort.endRound(Collections.nCopies(round == 1 ? agreeing : 0, objective.bestCost()), 4);
            }
            return objective.best();
        }
    }

    private static Synthesis open(IntUnaryOperator rung, int agreeing) {
        return Synthesis.of(LINE, new Rounds(rung, agreeing)).withoutBudget();
    }

    private static void check(Synthesis synthesis, long evaluations, Stop stop, boolean stillGaining) {
        Result result = synthesis.run();
        assertThat(result.evaluations()).isEqualTo(evaluations);
        assertThat(result.stop()).contains(stop);
        assertThat(result.stillGaining()).isEqualTo(stillGaining);
    }

    @Test
    void threeSearchesThatAgreeEndIt() {
        check(open(round -> 0, 3), 10, Stop.SETTLED, false);
    }

    @Test
    void twoDoNotButRoundsWithNoGainDo() {
        check(open(round -> 0, 2), 50, Stop.SETTLED, false);
    }

    @Test
    void aSearchThatKeepsGainingGoesOnToTheMostAndSaysSo() {
        check(open(round -> round, 0), 300, Stop.ALLOWANCE, true);
    }

    @Test
    void oneLateGainExtendsItOnce() {
        check(open(round -> round < 10 ? Math.min(round, 6) : 20, 0), 150, Stop.ALLOWANCE, true);
    }

    @Test
    void aBudgetIsSpentWhateverAgrees() {
        check(open(round -> 0, 3).withEvaluations(500), 500, Stop.BUDGET, false);
    }
}
