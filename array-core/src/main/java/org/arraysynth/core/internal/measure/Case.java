package org.arraysynth.core.internal.measure;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A steering and a frequency.
 *
 * @param scale the frequency over the design's
 */
record Case(double u, double v, double scale) {
    Case {
        u += 0.0; // −0.0 would make a second key of one case
        v += 0.0;
    }

    Case(Spot steering, double scale) {
        this(steering.u(), steering.v(), scale);
    }

    Spot steering() {
        return new Spot(u, v, 0);
    }

    // Written out, because linking a record's own takes a short command 20 ms.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Case that && u == that.u && v == that.v && scale == that.scale;
    }

    @Override
    public int hashCode() {
        return Objects.hash(u, v, scale);
    }
}
