package org.arraysynth.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StopTest {
    private static final Problem LINE = Problem.linear(9).build();
    private static final double[] UNIFORM = {0, 0, 0, 0};
    private static final double[] WIDENING = {0, 0, 0.2, 0.5};

    private record Scripted(boolean stopsByItself, Consumer<Request> script) implements Synthesizer {
        @Override
        public String id() {
            return "scripted";
        }

        @Override
        public Design synthesize(Request request) {
            script.accept(request);
            return request.objective().best();
        }
    }

    /** Spends its budget, and finds the better design at one evaluation. */
    private static Synthesis gainingAt(long evaluation) {
        return Synthesis.of(LINE, new Scripted(false, request -> {
            Objective objective = request.objective();
            while (objective.remaining() > 0) {
                objective.evaluate(objective.evaluations() + 1 == evaluation ? WIDENING : UNIFORM);
            }
        }));
    }

    @ParameterizedTest
    @CsvSource({"5, false", "95, true"})
    void aLateGainShowsThatTheBudgetCutTheSearchShort(long gainAt, boolean stillGaining) {
        Result result = gainingAt(gainAt).withEvaluations(100).run();
        assertThat(result.stop()).contains(Stop.BUDGET);
        assertThat(result.stillGaining()).isEqualTo(stillGaining);
    }

    @Test
    void aRunThatReachesItsTargetIsDone() {
        Result result = gainingAt(95).withEvaluations(100).withTarget(-14, true).run();
        assertThat(result.stop()).contains(Stop.TARGET);
        assertThat(result.stillGaining()).isFalse();
    }

    @Test
    void aMethodThatCannotStopItselfGetsABudget() {
        Result result = gainingAt(5).withoutBudget().run();
        assertThat(result.evaluations()).isEqualTo(10_000);
        assertThat(result.stop()).contains(Stop.BUDGET);
    }

    @Test
    void aMethodGivesItsOwnReasonOnlyWhenItHasNoBudget() {
        Synthesis open = Synthesis.of(LINE, new Scripted(true, request -> {
                    request.objective().evaluate(UNIFORM);
                    if (request.isOpenEnded()) {
                        request.reportStop(Stop.ALLOWANCE, true);
                    }
                }))
                .withoutBudget();
        assertThat(open.run().stop()).contains(Stop.ALLOWANCE);
        assertThat(open.run().stillGaining()).isTrue();
        assertThat(open.withEvaluations(50).run().stop()).contains(Stop.FINISHED);
    }
}
