package org.arraysynth.core;

import java.util.List;
import java.util.Optional;
import org.arraysynth.core.internal.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A setting that a synthesizer declares. One without a default is optional, and the method then chooses for itself.
 *
 * <pre>{@code
 * Parameter.integer("population", 4, 100_000, "individuals in a generation").withDefault(50)
 * }</pre>
 */
public final class Parameter {
    /** The type of a parameter's values. */
    public enum Kind {
        /** A whole number within a range. */
        INTEGER,
        /** A number within a range. */
        REAL,
        /** A number of wavelengths within a range. Configs and the command line may give it in a physical unit. */
        LENGTH,
        /** One of a list of words. */
        CHOICE,
        /** A {@link DesiredPattern}. Configs and the command line name a file of samples. */
        PATTERN
    }

    private final String name;
    private final Kind kind;
    private final double min;
    private final double max;
    private final List<String> choices;
    private final String meaning;
    private final @Nullable Object defaultValue;

    private Parameter(
            String name,
            Kind kind,
            double min,
            double max,
            List<String> choices,
            String meaning,
            @Nullable Object defaultValue) {
        this.name = name;
        this.kind = kind;
        this.min = min;
        this.max = max;
        this.choices = choices;
        this.meaning = meaning;
        this.defaultValue = defaultValue;
    }

    /** Declares a whole number from {@code min} to {@code max}. */
    public static Parameter integer(String name, int min, int max, String meaning) {
        return new Parameter(name, Kind.INTEGER, min, max, List.of(), meaning, null);
    }

    /** Declares a number from {@code min} to {@code max}. */
    public static Parameter real(String name, double min, double max, String meaning) {
        return new Parameter(name, Kind.REAL, min, max, List.of(), meaning, null);
    }

    /** Declares a length from {@code min} to {@code max} wavelengths. */
    public static Parameter length(String name, double min, double max, String meaning) {
        return new Parameter(name, Kind.LENGTH, min, max, List.of(), meaning, null);
    }

    /** Declares one of a list of words. */
    public static Parameter choice(String name, List<String> choices, String meaning) {
        return new Parameter(name, Kind.CHOICE, 0, 0, List.copyOf(choices), meaning, null);
    }

    /** Declares a desired pattern. */
    public static Parameter pattern(String name, String meaning) {
        return new Parameter(name, Kind.PATTERN, 0, 0, List.of(), meaning, null);
    }

    /** Returns a copy with a default. */
    public Parameter withDefault(Object value) {
        return new Parameter(name, kind, min, max, choices, meaning, check(value));
    }

    /** Returns the name that configs and {@code --param} use. */
    public String name() {
        return name;
    }

    /** Returns the type. */
    public Kind kind() {
        return kind;
    }

    /** Returns what the parameter does. */
    public String meaning() {
        return meaning;
    }

    /** Returns the default. */
    public Optional<Object> defaultValue() {
        return Optional.ofNullable(defaultValue);
    }

    /** Returns the allowed values in words. */
    public String range() {
        return switch (kind) {
            case INTEGER -> "a whole number from " + Numbers.text(min) + " to " + Numbers.text(max);
            case REAL -> "a number from " + Numbers.text(min) + " to " + Numbers.text(max);
            case LENGTH -> "from " + Numbers.text(min) + " to " + Numbers.text(max) + " wavelengths";
            case CHOICE -> "one of " + String.join(", ", choices);
            case PATTERN -> "a table of samples";
        };
    }

    /** Returns the value as an Integer, Double, String or DesiredPattern. */
    Object check(Object value) {
        double number = value instanceof Number given ? given.doubleValue() : Double.NaN;
        boolean inRange = number >= min && number <= max && Double.isFinite(number);
        if (kind == Kind.INTEGER && inRange && number == Math.rint(number)) {
            return (int) number;
        }
        if ((kind == Kind.REAL || kind == Kind.LENGTH) && inRange) {
            return number;
        }
        if ((kind == Kind.CHOICE && value instanceof String word && choices.contains(word))
                || (kind == Kind.PATTERN && value instanceof DesiredPattern)) {
            return value;
        }
        throw new InputException(
                name,
                name + " is " + (value instanceof Number ? Numbers.text(number) : "'" + value + "'") + "; it must be "
                        + range());
    }
}
