package org.arraysynth.core;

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
}
