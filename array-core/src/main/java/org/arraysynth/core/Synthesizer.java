package org.arraysynth.core;

import java.util.List;
import java.util.Optional;
import org.arraysynth.core.model.Feature;

/**
 * A method that turns a problem into a design.
 *
 * <pre>{@code
 * public final class RandomSearch implements Synthesizer {
 *     public String id() {
 *         return "my-random";
 *     }
 *
 *     public Design synthesize(Request request) {
 *         Objective objective = request.objective();
 *         RandomGenerator random = request.random();
 *         while (objective.remaining() > 0) {
 *             objective.evaluate(random.doubles(request.encoding().dimension()).toArray());
 *         }
 *         return objective.best();
 *     }
 * }
 * }</pre>
 *
 * <p>List the class in {@code META-INF/services/org.arraysynth.core.Synthesizer} and arraysynth finds it. One instance
 * serves many runs at once, so keep the state of a run in local variables, and draw all randomness from the request.
 * A synthesizer never reports its own score: {@link Synthesis} counts, times, checks and measures.
 */
public interface Synthesizer {
    /** Returns the stable name that configs and {@code --method} use: letters, digits, '-', '_' and '.'. */
    String id();

    /** Returns a design for the request's problem. The run keeps the best design evaluated if that is better. */
    Design synthesize(Request request);

    /** Returns one line about the method. */
    default String description() {
        return "";
    }

    /** Declares the parameters. Users' values are checked against them before any run starts. */
    default List<Parameter> parameters() {
        return List.of();
    }

    /**
     * Tells whether the method takes problems with this feature. By default it takes none, and is never handed a problem
     * that it would misread. A method that uses only the unit box and the objective returns true.
     *
     * @since 1.1
     */
    default boolean takes(Feature feature) {
        return false;
    }

    /** Returns the reason why the method cannot take this problem with these parameters, if there is one. */
    default Optional<String> unsupported(Problem problem, Parameters parameters) {
        return Optional.empty();
    }

    /**
     * Tells whether the method ends an {@linkplain Request#isOpenEnded open-ended} search when further work no longer pays. It should count evaluations for that, and
     * never read the clock, so that a run repeats.
     *
     * @since 1.2
     */
    default boolean stopsByItself() {
        return false;
    }

    /** Tells whether the result is the same for every seed. Statistics then treat all runs as one value. */
    default boolean deterministic() {
        return false;
    }

    /** Returns up to {@code count} different designs, best first, when this method is another's start. */
    default List<Design> offerStarts(Request request, int count) {
        return List.of(synthesize(request));
    }

    /** Returns how many evaluations of a deterministic start are worth paying for, when this method is seeded. */
    default long startEvaluations(Problem problem) {
        return Long.MAX_VALUE;
    }
}
