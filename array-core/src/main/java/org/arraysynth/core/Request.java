package org.arraysynth.core;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.arraysynth.core.internal.StableRandom;
import org.jspecify.annotations.Nullable;

/** Everything that a synthesizer is given for one run. */
public final class Request {
    private final Objective objective;
    private final Parameters parameters;
    private final List<Design> starts;
    private final long seed;
    private final boolean openEnded;
    private final RandomGenerator random;
    private final Map<String, Double> chosen = new LinkedHashMap<>();
    private @Nullable Ending ending;

    Request(Objective objective, Parameters parameters, List<Design> starts, long seed, boolean openEnded) {
        this.openEnded = openEnded;
        this.objective = objective;
        this.parameters = parameters;
        this.starts = List.copyOf(starts);
        this.seed = seed;
        random = new StableRandom(seed);
    }

    /** Returns the problem. */
    public Problem problem() {
        return objective.problem();
    }

    /** Returns the problem's encoding. */
    public Encoding encoding() {
        return objective.encoding();
    }

    /** Returns the objective, which counts evaluations against the run's budget. */
    public Objective objective() {
        return objective;
    }

    /** Returns the checked parameters, defaults included. */
    public Parameters parameters() {
        return parameters;
    }

    /** Returns the designs to start from, best first, within the encoding's limits. Empty for an unseeded run. */
    public List<Design> starts() {
        return starts;
    }

    /** Returns the run's seed, for libraries that bring their own generator. */
    public long seed() {
        return seed;
    }

    /** Returns the run's generator. Its single draws are the same on every JVM. */
    public RandomGenerator random() {
        return random;
    }

    /** Records a value that the method chose for itself, such as a searched parameter. It is stored with the run. */
    public void report(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("the reported " + name + " is " + value + "; it must be finite");
        }
        chosen.put(name, value);
    }

    /**
     * Runs independent parts of the search, on as many threads as the run allows, and returns their results in order. Each
     * task gets a request of its own, with its own seed and at most {@code evaluations} of this one's budget. The outcome is
     * the same for any number of threads. Tasks for which no budget is left are not run, and have no result.
     *
     * @since 1.1
     */
    public <T> List<T> branch(long evaluations, List<Function<Request, T>> tasks) {
        if (evaluations < 1) {
            throw new IllegalArgumentException(
                    "a branch is given " + evaluations + " evaluations; it needs at least 1");
        }
        return Branches.run(this, evaluations, tasks);
    }

    /**
     * Tells whether the run has no budget, so that the method must end it. Only one that {@linkplain Synthesizer#stopsByItself says so} gets such a request.
     *
     * @since 1.2
     */
    public boolean isOpenEnded() {
        return openEnded;
    }

    /**
     * Records why the method stopped, and whether it was still gaining, for the {@linkplain Result#stop result}. Without this, the run judges that from its trace.
     *
     * @since 1.2
     */
    public void reportStop(Stop reason, boolean stillGaining) {
        ending = new Ending(reason, stillGaining);
    }

    Optional<Ending> ending() {
        return Optional.ofNullable(ending);
    }

    Map<String, Double> chosen() {
        return Collections.unmodifiableMap(new LinkedHashMap<>(chosen));
    }
}
