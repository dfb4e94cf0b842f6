package org.arraysynth.comparison.input;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.arraysynth.core.InputException;

/** The units that lengths may be given in. */
public enum LengthUnit {
    WAVELENGTHS("wavelengths", Double.NaN, "wavelength|wavelengths|lambda|lambdas|wl|λ"),
    METRES("m", 1, "m|metres?|meters?"),
    CENTIMETRES("cm", 0.01, "cm|centimetres?|centimeters?"),
    MILLIMETRES("mm", 0.001, "mm|millimetres?|millimeters?"),
    INCHES("in", 0.0254, "in|inch|inches|\"");

    public static final String CHOICES = "wavelengths, m, cm, mm or in";

    private static final double SPEED_OF_LIGHT = 299_792_458;

    private final String symbol;
    private final double metres;
    private final String spellings;

    LengthUnit(String symbol, double metres, String spellings) {
        this.symbol = symbol;
        this.metres = metres;
        this.spellings = spellings;
    }

    public static Optional<LengthUnit> named(String name) {
        return Arrays.stream(values())
                .filter(unit -> name.toLowerCase(Locale.ROOT).matches(unit.spellings))
                .findFirst();
    }

    public String symbol() {
        return symbol;
    }

    /** Returns one wavelength in this unit. Physical units need the frequency. */
    public double wavelength(OptionalDouble frequencyHz) {
        if (this == WAVELENGTHS) {
            return 1;
        }
        return SPEED_OF_LIGHT
                / metres
                / frequencyHz.orElseThrow(
                        () -> new InputException(
                                "lengths in " + symbol
                                        + " need a frequency to become wavelengths; give one, such as --frequency 28GHz (in a config, frequency: 28GHz)"));
    }
}
