package org.arraysynth.core.internal.goal;

import static org.arraysynth.core.internal.Numbers.text;

import java.util.Optional;
import java.util.OptionalDouble;
import org.arraysynth.core.model.NullSector;

/** A requirement that is all in its zones. Its metric is the most dB by which a pattern passes their bounds. */
public interface PatternBound extends Requirement {
    /** Returns the word that its metrics begin with, such as mask in mask_excess_db and mask_worst_deg. */
    String stem();

    /** Returns what a reader calls it, in lower case. */
    default String name() {
        return stem();
    }

    /** Returns the excess up to which it holds. */
    default double toleranceDb() {
        return NullSector.TOLERANCE_DB;
    }

    /** Returns the directivity that its bounds count from, unless they count from the peak. */
    default OptionalDouble referenceDbi() {
        return OptionalDouble.empty();
    }

    @Override
    default String metric() {
        return stem() + "_excess_db";
    }

    @Override
    default Optional<String> violation(double excessDb) {
        return Optional.of("the pattern misses its " + name() + " by " + text(Math.rint(1e3 * excessDb) / 1e3) + " dB")
                .filter(unused -> excessDb > toleranceDb());
    }
}
