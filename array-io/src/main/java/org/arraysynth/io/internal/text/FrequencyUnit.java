package org.arraysynth.io.internal.text;

import java.util.Arrays;
import java.util.Optional;
import org.arraysynth.core.internal.Numbers;

/** The units of frequency, from the largest down. */
public enum FrequencyUnit {
    THZ("THz", 1e12),
    GHZ("GHz", 1e9),
    MHZ("MHz", 1e6),
    KHZ("kHz", 1e3),
    HZ("Hz", 1);

    private final String symbol;
    private final double hertz;

    FrequencyUnit(String symbol, double hertz) {
        this.symbol = symbol;
        this.hertz = hertz;
    }

    public static Optional<FrequencyUnit> named(String name) {
        return Arrays.stream(values())
                .filter(unit -> unit.symbol.equalsIgnoreCase(name))
                .findFirst();
    }

    /** Returns the largest unit in which a frequency is at least 1. */
    public static FrequencyUnit suiting(double hertz) {
        return Arrays.stream(values())
                .filter(unit -> hertz >= unit.hertz)
                .findFirst()
                .orElse(HZ);
    }

    /** Writes a frequency for a message. */
    public static String text(double hertz) {
        return Numbers.text(hertz / suiting(hertz).hertz) + " " + suiting(hertz).symbol;
    }

    /** Advises a frequency, as the option takes it. */
    public static String option(double hertz) {
        return Options.named("frequency", text(hertz).replace(" ", ""));
    }

    public String symbol() {
        return symbol;
    }

    public double hertz() {
        return hertz;
    }
}
