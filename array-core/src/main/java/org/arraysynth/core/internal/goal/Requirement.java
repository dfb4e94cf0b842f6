package org.arraysynth.core.internal.goal;

import java.util.List;
import java.util.Optional;
import org.arraysynth.core.internal.feed.FedGeometry;
import org.arraysynth.core.internal.keys.Settings;
import org.arraysynth.core.internal.radiation.Coverage;

/** One thing that is asked of a design. It gives its zones to a search, its metric to a measurement and its words to a reader. Immutable. */
public interface Requirement extends Settings.Part {
    /** Returns the key of the metric that it is judged by. */
    String metric();

    List<Zone> zones(Sky sky);

    /** Says how a measured value breaks it, if it does. NaN stands for a metric that does not exist. */
    Optional<String> violation(double measured);

    /** Describes it after a comma, unless it goes without saying. */
    String words();

    /** Refuses an array of which no design can meet it. */
    default void check(FedGeometry array, Coverage coverage) {}

    /** Tells whether a grid meets it if each of its axes does, so that the line kernel can judge it. */
    default boolean isSeparable() {
        return false;
    }
}
