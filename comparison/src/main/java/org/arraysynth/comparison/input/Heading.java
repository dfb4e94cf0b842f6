package org.arraysynth.comparison.input;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A column's heading, taken apart: "X pos (mm)" has the name "xpos" and the unit "mm". */
record Heading(String written, String name, String unit) {
    private static final Pattern BRACKETED = Pattern.compile("(.*?)\\s*[(\\[]\\s*(?:in )?(.*?)\\s*[)\\]]");
    private static final Pattern TRAILING = Pattern.compile("(.+?)(?: in |[ _/,]+)([^ _/,]+)");
    private static final Pattern OTHER_UNITS =
            Pattern.compile("db|deg|degrees?|°|rad|radians?|linear|lin|v|a|%|km|um|µm|ft|feet|mil");

    static Heading of(String written) {
        String text = written.length() > 80
                ? ""
                : written.toLowerCase(Locale.ROOT).replaceAll("[:=]\\s*$", "").strip();
        Matcher bracketed = BRACKETED.matcher(text);
        Matcher trailing = TRAILING.matcher(text);
        Matcher parts =
                bracketed.matches() ? bracketed : trailing.matches() && isUnit(trailing.group(2)) ? trailing : null;
        return new Heading(
                written,
                (parts == null ? text : parts.group(1)).replaceAll("[^\\p{L}\\d]", ""),
                parts == null ? "" : parts.group(2));
    }

    static boolean isUnit(String word) {
        return LengthUnit.named(word).isPresent() || OTHER_UNITS.matcher(word).matches();
    }

    Heading withUnit(String other) {
        return other.isEmpty() ? this : new Heading(written, name, other);
    }
}
