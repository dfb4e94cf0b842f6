package org.arraysynth.heuristics;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.engine.Codec;
import io.jenetics.engine.EvolutionInit;
import io.jenetics.util.ISeq;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.arraysynth.core.Design;
import org.arraysynth.core.Encoding;
import org.arraysynth.core.Objective;
import org.arraysynth.core.Problem;
import org.arraysynth.core.Seeds;

/**
 * An array problem for Jenetics. The fitness is the SLL in dB, so the engine must minimise. It is thread-safe.
 *
 * <pre>{@code
 * JeneticsProblem array = JeneticsProblem.of(Problem.linear(31).build());
 * Engine<DoubleGene, Double> engine = Engine.builder(array).minimizing().build();
 * Genotype<DoubleGene> best = engine.stream(array.legendrePopulation(50, 1)).limit(200).collect(toBestGenotype());
 * Design design = array.design(best);
 * }</pre>
 */
public final class JeneticsProblem implements io.jenetics.engine.Problem<double[], DoubleGene, Double> {
    private final Problem problem;
    private final Function<double[], Double> fitness;
    private final Codec<double[], DoubleGene> codec;

    private JeneticsProblem(Problem problem) {
        this.problem = problem;
        ThreadLocal<Objective> objectives = ThreadLocal.withInitial(() -> Objective.of(problem));
        fitness = point -> objectives.get().evaluate(point);
        codec = Codec.of(
                Genotype.of(DoubleChromosome.of(0, 1, Encoding.of(problem).dimension())), JeneticsProblem::point);
    }

    /** Adapts a problem. */
    public static JeneticsProblem of(Problem problem) {
        return new JeneticsProblem(problem);
    }

    @Override
    public Function<double[], Double> fitness() {
        return fitness;
    }

    /** Returns the codec between genotypes and points of the problem's {@link Encoding}. */
    @Override
    public Codec<double[], DoubleGene> codec() {
        return codec;
    }

    /** Returns the design that a genotype stands for. */
    public Design design(Genotype<DoubleGene> genotype) {
        return Encoding.of(problem).decode(point(genotype));
    }

    /** Returns a first generation seeded with Legendre designs. {@code legendre-synth} must be on the class path. */
    public EvolutionInit<DoubleGene> legendrePopulation(int size, long seed) {
        return population(Seeds.legendre(problem), size, seed);
    }

    /** Returns a first generation seeded with any designs, as {@link Seeds#population} makes it. */
    public EvolutionInit<DoubleGene> population(List<Design> starts, int size, long seed) {
        return EvolutionInit.of(
                Arrays.stream(Seeds.population(problem, starts, size, seed))
                        .map(JeneticsProblem::genotype)
                        .collect(ISeq.toISeq()),
                1);
    }

    // A gene's upper bound is exclusive, and Jenetics silently replaces an individual that sits on it.
    private static Genotype<DoubleGene> genotype(double[] point) {
        return Genotype.of(DoubleChromosome.of(Arrays.stream(point)
                .mapToObj(z -> DoubleGene.of(Math.min(z, Math.nextDown(1.0)), 0, 1))
                .toList()));
    }

    private static double[] point(Genotype<DoubleGene> genotype) {
        return genotype.chromosome().as(DoubleChromosome.class).toArray();
    }
}
