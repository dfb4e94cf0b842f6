/** GA, DE, CMA-ES and classical baselines, with adapters for Jenetics and MOEA Framework. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"
}) // MOEA Framework and Commons Math have no descriptors
module org.arraysynth.heuristics {
    requires static org.jspecify;
    requires transitive io.jenetics.base;
    requires transitive moeaframework;
    requires transitive org.arraysynth.core;
    requires commons.math3;
    // MOEA Framework needs these, and cannot say so itself.
    requires java.desktop;
    requires org.apache.commons.cli;
    requires org.apache.commons.io;
    requires org.apache.commons.lang3;
    requires org.apache.commons.text;

    exports org.arraysynth.heuristics;

    provides org.moeaframework.core.spi.ProblemProvider with
            org.arraysynth.heuristics.internal.ArrayProblemProvider;
    provides org.arraysynth.core.Synthesizer with
            org.arraysynth.heuristics.internal.UniformSynthesizer,
            org.arraysynth.heuristics.internal.RandomSearch,
            org.arraysynth.heuristics.internal.ChebyshevSynthesizer,
            org.arraysynth.heuristics.internal.TaylorSynthesizer,
            org.arraysynth.heuristics.internal.GeneticSynthesizer,
            org.arraysynth.heuristics.internal.DifferentialEvolutionSynthesizer,
            org.arraysynth.heuristics.internal.CmaEsSynthesizer,
            org.arraysynth.heuristics.internal.LShadeSynthesizer,
            org.arraysynth.heuristics.internal.ParticleSwarmSynthesizer,
            org.arraysynth.heuristics.internal.UnzSynthesizer,
            org.arraysynth.heuristics.internal.SkolnikSynthesizer;
}
