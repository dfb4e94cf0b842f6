package org.arraysynth.heuristics.internal;

import java.util.List;
import org.arraysynth.core.Parameter;
import org.arraysynth.core.Request;
import org.arraysynth.core.Seeds;

/** Particle swarm optimisation. */
public final class ParticleSwarmSynthesizer extends BoxSearch {
    @Override
    public String id() {
        return "pso";
    }

    @Override
    public String description() {
        return "Particle swarm with constriction and absorbing walls";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.integer(POPULATION, 3, 100_000, "particles in the swarm")
                        .withDefault(50),
                Parameter.choice(
                                "topology",
                                List.of("ring", "global"),
                                "whether a particle hears its two neighbours or all")
                        .withDefault("ring"));
    }

    @Override
    void search(Request request, Cost cost) {
        ParticleSwarm.minimise(
                cost,
                Seeds.population(
                        request.problem(),
                        request.starts(),
                        request.parameters().integer(POPULATION),
                        request.seed()),
                request.parameters().choice("topology").equals("ring"),
                request.random(),
                () -> request.objective().remaining() > 0);
    }
}
