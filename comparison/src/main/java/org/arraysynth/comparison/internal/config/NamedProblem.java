package org.arraysynth.comparison.internal.config;

import java.util.Optional;
import java.util.OptionalDouble;
import org.arraysynth.core.Problem;

/** A problem of an experiment, with the SLL that counts as success. */
public record NamedProblem(String name, Problem problem, OptionalDouble targetSllDb, Optional<Benchmark> benchmark) {
    public NamedProblem(String name, Problem problem, OptionalDouble targetSllDb) {
        this(name, problem, targetSllDb, Optional.empty());
    }

    /** Returns the oldest version of the stored format that can hold this. */
    public int formatVersion() {
        return benchmark.isPresent() ? 3 : ProblemReader.formatVersion(problem);
    }
}
