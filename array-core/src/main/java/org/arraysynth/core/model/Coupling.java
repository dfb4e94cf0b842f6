package org.arraysynth.core.model;

import org.arraysynth.core.InputException;

/**
 * How the elements' currents follow from their feeds. {@code Layouts.readTouchstone} in array-io gives a measured one, with
 * which designs can be measured but not searched for. Do not implement this interface.
 *
 * @since 1.1
 */
public interface Coupling {
    /** Returns the induced-EMF model of dipoles along y, 0.47 wavelengths long and 0.001 in radius, on 73 Ω generators. */
    static Coupling dipoles() {
        return new DipoleCoupling();
    }

    /**
     * Returns a measured coupling for elements that radiate as their ports' voltages, as slots and patches do, and not as the currents.
     *
     * @throws IllegalArgumentException for the model of dipoles
     * @since 1.2
     */
    default Coupling radiatingVoltages() {
        throw new InputException(
                "coupling",
                "dipoles radiate as their currents; only a Touchstone file's ports can radiate as voltages");
    }
}
