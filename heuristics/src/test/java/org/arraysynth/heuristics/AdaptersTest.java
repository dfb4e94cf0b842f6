package org.arraysynth.heuristics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import java.util.Arrays;
import java.util.List;
import org.arraysynth.core.Design;
import org.arraysynth.core.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeaframework.core.Solution;
import org.moeaframework.core.spi.ProblemFactory;

class AdaptersTest {
    private static final Problem PROBLEM = Problem.linear(5).build();
    private static final Design ON_BOTH_BOUNDS = Design.linear(-1.5, -0.5, 0, 0.5, 1.5);

    @Test
    void jeneticsKeepsASeedThatSitsOnTheUpperBound() {
        JeneticsProblem array = JeneticsProblem.of(PROBLEM);
        Genotype<DoubleGene> first =
                array.population(List.of(ON_BOTH_BOUNDS), 10, 1).population().get(0);
        assertThat(first.isValid()).isTrue();
        assertThat(array.design(first).x()).containsExactly(ON_BOTH_BOUNDS.x(), within(1e-12));
    }

    @Test
    void moeaGetsTheSeedAndAVariedRest() {
        MoeaProblem array = MoeaProblem.sll(PROBLEM);
        List<Design> designs = Arrays.stream(
                        array.initialization(List.of(ON_BOTH_BOUNDS)).initialize(20))
                .map(array::design)
                .toList();
        assertThat(designs).hasSize(20).first().isEqualTo(ON_BOTH_BOUNDS);
        assertThat(designs.subList(10, 20)).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({
        "array-17, 8, -13.16",
        "Array-17-scan30-hpbw, 8, 5.9832",
        "array-17-asymmetric-steering, 16, -64.8101",
        "array-17x31-gaps0.5to0.8, 23, -13.16"
    })
    void moeaFindsProblemsByName(String name, int variables, double lastObjectiveOfTheUniformArray) {
        var problem = ProblemFactory.getInstance().getProblem(name);
        Solution solution = problem.newSolution();
        org.moeaframework.core.variable.RealVariable.setReal(solution, new double[variables]);
        problem.evaluate(solution);
        assertThat(solution.getObjectiveValue(problem.getNumberOfObjectives() - 1))
                .isCloseTo(lastObjectiveOfTheUniformArray, within(0.01));
    }
}
