package org.arraysynth.core.internal.goal;

import org.arraysynth.core.internal.Elements;
import org.arraysynth.core.internal.Summit;

/** A limit on the currents as a whole, and not on the pattern in some directions. */
public interface CurrentLimit {
    /** Returns by how much it is passed, on the scale of a field over the peak's, and adds the gradient. */
    double excess(Elements currents, Summit peak, Elements gradient);
}
