package org.arraysynth.core.model;

import org.arraysynth.core.InputException;
import org.arraysynth.core.internal.Numbers;

/**
 * A range of frequencies, each over the design frequency at which lengths count in wavelengths. It holds 1.
 *
 * @since 1.1
 */
public record Band(double low, double high) {
    /** Refuses a band that does not hold the design frequency. */
    public Band {
        if (!(low > 0 && low <= 1 && high >= 1 && high > low && high <= 100 * low)) {
            throw new InputException(
                    "band",
                    "band runs from " + Numbers.text(low) + " to " + Numbers.text(high)
                            + " times the design frequency; give two rising frequencies around it and at most 100 to 1, such as 26GHz:30GHz");
        }
    }

    @Override
    public String toString() {
        return low + ":" + high;
    }
}
