package org.arraysynth.examples.library;

import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import java.io.IOException;
import java.util.Map;
import org.arraysynth.core.Design;
import org.arraysynth.core.DesiredPattern;
import org.arraysynth.core.Metrics;
import org.arraysynth.core.Objective;
import org.arraysynth.core.Problem;
import org.arraysynth.core.Result;
import org.arraysynth.core.Seeds;
import org.arraysynth.core.Synthesis;
import org.arraysynth.core.Synthesizers;
import org.arraysynth.heuristics.JeneticsProblem;
import org.arraysynth.heuristics.MoeaProblem;
import org.moeaframework.algorithm.NSGAII;

/** The code that docs/library.md shows. */
public final class Tour {
    private Tour() {}

    public static void main(String[] arguments) throws IOException {
        Problem problem = Problem.linear(31).spacing(0.5, 1.0).build();
        Design design = Synthesis.recommended(problem).run().design().orElseThrow();
        Result evolved = Synthesis.of(problem, Synthesizers.byId("de"))
                .withStart(Synthesizers.byId("legendre"))
                .withEvaluations(2000)
                .run();
        System.out.println("minimax: " + Metrics.of(design).sllDb().orElseThrow() + " dB");
        System.out.println("de stopped because " + evolved.stop().orElseThrow().words());

        ownPattern();
        System.out.println("best of a population: " + population(problem) + " dB");
        System.out.println("Jenetics: " + Metrics.of(jenetics(problem)).sllDb().orElseThrow() + " dB");
        System.out.println("NSGA-II: " + moea(problem) + " designs on the front");
        ConvertLayout.main(arguments);
        Compare.main(arguments);
    }

    private static void ownPattern() {
        DesiredPattern cone = (u, v) -> Math.exp(-Math.hypot(u, v) / 0.1);
        Problem grid = Problem.planar(12, 9).freeAmplitudes(0).mainLobeDeg(40).build();
        Result shaped = Synthesis.of(grid, Synthesizers.byId("legendre"))
                .withParameters(Map.of("pattern", cone))
                .run();
        System.out.println("cone: " + shaped.metrics().orElseThrow().sllDb().orElseThrow() + " dB");
    }

    private static double population(Problem problem) {
        Objective objective = Objective.of(problem);
        double[][] points = Seeds.population(problem, Seeds.legendre(problem), 128, 1);
        double[] costs = new double[points.length];
        objective.evaluateAll(points, costs);
        return objective.bestCost();
    }

    private static Design jenetics(Problem problem) {
        JeneticsProblem array = JeneticsProblem.of(problem);
        Engine<DoubleGene, Double> engine = Engine.builder(array).minimizing().build();
        Genotype<DoubleGene> best =
                engine.stream(array.legendrePopulation(50, 1)).limit(200).collect(EvolutionResult.toBestGenotype());
        return array.design(best);
    }

    private static int moea(Problem problem) {
        MoeaProblem array = MoeaProblem.sllAndHpbw(problem);
        NSGAII algorithm = new NSGAII(array);
        algorithm.setInitialization(array.legendreInitialization());
        algorithm.run(2000);
        return algorithm.getResult().size();
    }
}
