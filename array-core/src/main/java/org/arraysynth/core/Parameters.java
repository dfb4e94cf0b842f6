package org.arraysynth.core;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.arraysynth.core.internal.Spelling;

/** Checked values for a synthesizer's parameters, with the defaults filled in. Immutable. */
public final class Parameters {
    private final Map<String, Object> values;

    private Parameters(Map<String, Object> values) {
        this.values = Collections.unmodifiableMap(values);
    }

    /**
     * Checks values against what the synthesizer declares.
     *
     * @throws InputException if a name is unknown or a value is out of range
     */
    public static Parameters of(Synthesizer synthesizer, Map<String, ?> given) {
        Map<String, Parameter> declared = new LinkedHashMap<>();
        for (Parameter parameter : synthesizer.parameters()) {
            declared.put(parameter.name(), parameter);
        }
        for (String name : given.keySet()) {
            if (!declared.containsKey(name)) {
                throw new InputException(
                        name,
                        synthesizer.id() + " has no parameter '" + name + "'; "
                                + Spelling.advice(name, declared.keySet()));
            }
        }
        Map<String, Object> values = new LinkedHashMap<>();
        declared.forEach((name, parameter) -> Optional.<Object>ofNullable(given.get(name))
                .map(parameter::check)
                .or(parameter::defaultValue)
                .ifPresent(value -> values.put(name, value)));
        return new Parameters(values);
    }

    /** Tells whether the parameter was given or has a default. */
    public boolean has(String name) {
        return values.containsKey(name);
    }

    /** Returns a whole number. */
    public int integer(String name) {
        return value(name, Integer.class);
    }

    /** Returns a number. */
    public double real(String name) {
        return value(name, Number.class).doubleValue();
    }

    /** Returns the chosen word. */
    public String choice(String name) {
        return value(name, String.class);
    }

    /** Returns a desired pattern. */
    public DesiredPattern pattern(String name) {
        return value(name, DesiredPattern.class);
    }

    /** Returns every value, in the order of declaration. */
    public Map<String, Object> asMap() {
        return values;
    }

    private <T> T value(String name, Class<T> type) {
        Object value = values.get(name);
        if (!type.isInstance(value)) {
            throw new IllegalArgumentException("the parameter '" + name + "' has no " + type.getSimpleName()
                    + " value; declare it with a default, or ask has() first");
        }
        return type.cast(value);
    }
}
