package org.arraysynth.core.internal.feed;

import org.arraysynth.core.internal.geometry.Axis;

/** One axis of a line or grid within a whole point: from {@code start}, its gaps and then any free amplitudes. */
public record FedAxis(Axis axis, Factor amplitudes, int start) {
    public int amplitudesStart() {
        return start + axis.gapVariables();
    }

    public int end() {
        return amplitudesStart() + amplitudes.variables();
    }
}
