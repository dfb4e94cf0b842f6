package org.arraysynth.core;

import static org.arraysynth.core.internal.Numbers.text;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Input that cannot be used. The message is written for the user: it names the value and the remedy. */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final @Nullable String key;

    /** Reports a fault that belongs to no one setting. */
    public InputException(String message) {
        super(message);
        this.key = null;
    }

    /** Reports a fault in the setting or parameter that a config file calls {@code key}. */
    public InputException(String key, String message) {
        super(message);
        this.key = key;
    }

    /** Returns the setting at fault, so that a reader of files can point at its line. */
    public Optional<String> key() {
        return Optional.ofNullable(key);
    }

    /**
     * Returns the value if it lies in the closed range, and otherwise refuses it by its key.
     *
     * @since 1.1
     */
    public static double requireIn(String key, double value, double min, double max) {
        if (!(value >= min && value <= max)) {
            throw new InputException(
                    key, key + " is " + text(value) + "; it must be from " + text(min) + " to " + text(max));
        }
        return value;
    }
}
