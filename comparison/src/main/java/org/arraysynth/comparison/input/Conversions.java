package org.arraysynth.comparison.input;

import org.arraysynth.core.InputException;

/** Brings the quantities in tables to the units used inside. */
final class Conversions {
    private Conversions() {}

    static double field(Quantity quantity) {
        return switch (quantity.unit()) {
            case "", "linear", "lin", "v", "a", "normalised", "normalized", "relative", "-" -> quantity.value();
            case "%" -> quantity.value() / 100;
            case "db" -> StrictMath.pow(10, quantity.value() / 20);
            default -> throw unknown(quantity, "no unit, or dB");
        };
    }

    static double degrees(Quantity quantity) {
        return switch (quantity.unit()) {
            case "", "deg", "degree", "degrees", "°" -> quantity.value();
            case "rad", "radian", "radians" -> Math.toDegrees(quantity.value());
            default -> throw unknown(quantity, "deg or rad");
        };
    }

    static InputException unknown(Quantity quantity, String choices) {
        return new InputException("the unit " + Setting.quoted(quantity.unit()) + " is not known here; use " + choices);
    }
}
