package org.arraysynth.core.internal.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.arraysynth.core.Design;
import org.arraysynth.core.Encoding;
import org.arraysynth.core.Objective;
import org.arraysynth.core.Problem;
import org.arraysynth.core.RandomProblems;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.keys.Settings;
import org.junit.jupiter.api.Test;

class FieldScorerTest {
    @Test
    void itAgreesWithTheConvergedLevelOnLinesAndGrids() {
        Random random = new Random(3);
        for (int i = 0; i < 600; i++) {
            Problem problem = RandomProblems.next(random, i % 4 == 0);
            double[] point = RandomProblems.point(random, problem);
            double converged = problem.conditions()
                    .sllDb(Encoding.of(problem).decode(point))
                    .orElse(-300);
            assertThat(new FieldScorer(Model.of(Settings.of(problem.settings()))).cost(point))
                    .as("%s at %s", problem, Arrays.toString(point))
                    .isCloseTo(converged, within(0.01));
        }
    }

    @Test
    void withFreePhasesASquintCostsWhatTheBeamLoses() {
        Problem problem = Problem.linear(20).freePhases().mainLobeDeg(40).build();
        Design squinting = Design.linear(Numbers.spaced(0, 9.5, 20)).steeredTo(2, 0);
        double half = Math.PI / 2 * Math.sin(Math.toRadians(2));
        assertThat(Objective.of(problem).evaluate(squinting))
                .isCloseTo(-13.188 - 20 * Math.log10(Math.sin(20 * half) / (20 * Math.sin(half))), within(0.01));
    }
}
