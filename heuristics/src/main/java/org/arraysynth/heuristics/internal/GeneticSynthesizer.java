package org.arraysynth.heuristics.internal;

import io.jenetics.DoubleGene;
import io.jenetics.LineCrossover;
import io.jenetics.Mutator;
import io.jenetics.Phenotype;
import io.jenetics.TournamentSelector;
import io.jenetics.TruncationSelector;
import io.jenetics.engine.Engine;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.arraysynth.core.Parameter;
import org.arraysynth.core.Parameters;
import org.arraysynth.core.Request;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.heuristics.JeneticsProblem;

/** A real-coded, elitist genetic algorithm on Jenetics. */
public final class GeneticSynthesizer extends BoxSearch {
    private static final String GENERATOR_PROPERTY = "io.jenetics.util.defaultRandomGenerator";

    @Override
    public String id() {
        return "ga";
    }

    @Override
    public String description() {
        return "Real-coded genetic algorithm with elitism (Jenetics)";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.integer(POPULATION, 4, 100_000, "individuals in a generation")
                        .withDefault(100),
                Parameter.integer("tournament", 2, 100, "individuals that compete to be a parent")
                        .withDefault(2),
                Parameter.real("elite_share", 0, 0.75, "share of the best that survive unchanged")
                        .withDefault(0.2),
                Parameter.real(
                                "crossover_rate",
                                0,
                                1,
                                "chance that an offspring picks a mate; both are crossed, so at 0.5 about 70% are")
                        .withDefault(0.9),
                Parameter.real(
                                "mutation_rate",
                                0.001,
                                1,
                                "overall chance that a gene mutates; at 0.2 about 34% of offspring do, each in 58% of its genes")
                        .withDefault(0.2),
                Parameter.real(
                                "mutation_scale",
                                1e-6,
                                1,
                                "largest standard deviation of a mutation, as a share of the range")
                        .withDefault(0.3));
    }

    @Override
    void search(Request request, Cost cost) {
        // Jenetics loads its default generator even when it is given another, and trimmed JREs lack it.
        if (ModuleLayer.boot().findModule("jdk.random").isEmpty() && System.getProperty(GENERATOR_PROPERTY) == null) {
            System.setProperty(GENERATOR_PROPERTY, "SplittableRandom");
        }
        Parameters parameters = request.parameters();
        int size = parameters.integer(POPULATION);
        RandomRegistry.using(request.random(), random -> {
            JeneticsProblem array = JeneticsProblem.of(request.problem());
            new Engine.Builder<DoubleGene, Double>(
                            population -> evaluate(population, array, cost),
                            array.codec().encoding())
                            .minimizing()
                            .populationSize(size)
                            .offspringFraction(1 - parameters.real("elite_share"))
                            .survivorsSelector(new TruncationSelector<>())
                            .offspringSelector(new TournamentSelector<>(parameters.integer("tournament")))
                            .alterers(
                                    new LineCrossover<>(parameters.real("crossover_rate"), 1),
                                    new ManyScaleMutator(
                                            parameters.real("mutation_rate"), parameters.real("mutation_scale")))
                            .maximalPhenotypeAge(Long.MAX_VALUE)
                            .executor(Runnable::run) // on other threads a run would not repeat
                            .build()
                            .stream(array.population(request.starts(), size, request.seed()))
                            .limit(generation -> request.objective().remaining() > 0)
                            .forEach(generation -> {});
        });
    }

    /** Puts the newly evaluated last, as Jenetics' own evaluator does. The selectors draw by position, so seeds depend on it. */
    private static ISeq<Phenotype<DoubleGene, Double>> evaluate(
            Seq<Phenotype<DoubleGene, Double>> population, JeneticsProblem array, Cost cost) {
        List<Phenotype<DoubleGene, Double>> evaluated = new ArrayList<>(population.size());
        List<Phenotype<DoubleGene, Double>> fresh = new ArrayList<>(population.size());
        population.forEach(individual -> (individual.isEvaluated() ? evaluated : fresh).add(individual));
        double[][] points = new double[fresh.size()][];
        Arrays.setAll(points, i -> array.codec().decode(fresh.get(i).genotype()));
        double[] costs = cost.ofAll(points);
        for (int i = 0; i < costs.length; i++) {
            evaluated.add(fresh.get(i).withFitness(costs[i]));
        }
        return ISeq.of(evaluated);
    }

    /** Gaussian steps of mixed sizes. Jenetics' own have a fixed σ of a quarter of the range, too coarse to converge. */
    private static final class ManyScaleMutator extends Mutator<DoubleGene, Double> {
        private final double scale;

        ManyScaleMutator(double probability, double scale) {
            super(probability);
            this.scale = scale;
        }

        @Override
        protected DoubleGene mutate(DoubleGene gene, RandomGenerator random) {
            double share = random.nextDouble();
            double moved = gene.doubleValue() + scale * share * share * share * random.nextGaussian();
            return gene.newInstance(Numbers.clamp(moved, 0, Math.nextDown(1.0)));
        }
    }
}
