package org.arraysynth.core.model;

import java.util.Optional;
import org.arraysynth.core.internal.Numbers;

record CosineElement(double exponent) implements ElementPattern {
    @Override
    public double power(double u, double v, double w) {
        return w < 0 ? 0 : exponent == 1 ? w * w : StrictMath.pow(w * w, exponent);
    }

    @Override
    public Optional<String> shorthand() {
        return Optional.of("cos:" + Numbers.exact(exponent));
    }
}
