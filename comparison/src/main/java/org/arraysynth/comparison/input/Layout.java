package org.arraysynth.comparison.input;

import org.arraysynth.core.Design;

/** A design from a file, and the unit that its lengths were read in. */
public record Layout(Design design, LengthUnit unit) {}
