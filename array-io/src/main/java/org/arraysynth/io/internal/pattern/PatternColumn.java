package org.arraysynth.io.internal.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.arraysynth.io.internal.text.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * The heading of a column of levels, taken apart. HFSS writes {@code dB10(rETheta) [mV] - length='5mm' Phi='90deg'}: functions,
 * a quantity with its polarisation, a unit, and the variables at which it was taken.
 *
 * @param label the heading without its variables, which all cuts of one quantity share
 * @param polarisation "total" where the heading says so, and empty where it names none
 * @param unit null where the heading has none, not even empty brackets
 * @param plain whether every word of the name is known, so that it is no design variable's
 * @param variables by their names in lower case
 */
record PatternColumn(
        int index,
        String label,
        Kind kind,
        String polarisation,
        List<String> functions,
        @Nullable String unit,
        boolean plain,
        Map<String, String> variables) {

    enum Kind {
        FIELD("e|efield|field|farfield|amplitude|amp|mag|magnitude|voltage"),
        POWER("gain|dir|directivity|grlz|power|intensity"),
        /** The name does not tell a field from a power. */
        UNKNOWN("level|pattern|value");

        private final String names;

        Kind(String names) {
            this.names = names;
        }

        static Optional<Kind> of(List<String> words) {
            return Stream.of(POWER, FIELD, UNKNOWN)
                    .filter(own -> words.stream().anyMatch(word -> word.matches(own.names)))
                    .findFirst();
        }
    }

    private static final String POLARISATIONS = "total|theta|phi|lhcp|rhcp|l3x|l3y|copol|crosspol|x|y|z";
    private static final String QUALIFIERS = "reali[sz]ed|system|norm|normali[sz]ed|relative|element|antenna|abs|";
    private static final Pattern VARIABLE = Pattern.compile("([\\w$.]+)='([^']*)'");

    /** A cut as people name it: Phi0, phi=90, phi_90deg, or its plane. */
    private static final Pattern CUT = Pattern.compile(
            "(?i)(?:(?<![a-z])|(?=(?-i:P)))(?:phi|φ)[ _=]*(-?\\d+(?:\\.\\d+)?) ?(?:deg|°)?|(?<![a-z])([xy])-?z(?:[ _-]?plane)?(?![a-z])");

    private static final Pattern UNIT = Pattern.compile(
            "(?i)(.*?)(?:\\s*\\[([^\\]]*)]|\\s*\\((db\\w{0,3}(?:/m)?|linear|lin|[munk]?[vw](?:/m)?)\\)|[ _/-]+(?:in )?(db\\w{0,3}|linear|lin))");
    private static final Pattern FUNCTION = Pattern.compile("(?:(\\w+)\\s*\\((.*)\\))(?:_\\d+)?");
    private static final Pattern CALL = Pattern.compile("(\\w+)\\((.*)\\)");
    private static final String KNOWN_FUNCTIONS = "db[imv]?|db[12]0|(db([12]0)?)?normalize|mag|abs|re|real|im|imag";

    /** Returns the column, if its heading names a field, a power or a level. */
    static Optional<PatternColumn> of(int index, String written) {
        if (written.length() > 2000) {
            return Optional.empty();
        }
        Map<String, String> variables = new LinkedHashMap<>();
        VARIABLE.matcher(written)
                .results()
                .forEach(match -> variables.put(match.group(1).toLowerCase(Locale.ROOT), match.group(2)));
        String label = written.replaceFirst(" - [\\w$.]+='.*", "");
        Matcher cut = CUT.matcher(label);
        if (cut.find()) {
            variables.put(
                    "phi", cut.group(1) != null ? cut.group(1) : cut.group(2).equalsIgnoreCase("x") ? "0" : "90");
            label = cut.replaceFirst("")
                    .replaceAll("\\( *\\)|[ _,@-]+$|^[ _]+", "")
                    .strip();
        }
        label = label.replaceFirst("\\)_\\d+", ")");
        Matcher withUnit = UNIT.matcher(label);
        String name = label;
        String unit = null;
        if (withUnit.matches()) {
            name = withUnit.group(1);
            unit = Stream.of(2, 3, 4)
                    .flatMap(group -> Stream.ofNullable(withUnit.group(group)))
                    .findFirst()
                    .orElse("")
                    .strip()
                    .toLowerCase(Locale.ROOT);
        } else if (label.matches("(?i)dbi?")) {
            name = "level";
            unit = "db";
        }
        List<String> functions = new ArrayList<>();
        for (Matcher call = FUNCTION.matcher(name);
                call.matches() && call.group(1).toLowerCase(Locale.ROOT).matches(KNOWN_FUNCTIONS);
                call = FUNCTION.matcher(name)) {
            functions.add(call.group(1).toLowerCase(Locale.ROOT));
            name = call.group(2);
        }
        if (isFormula(name)) {
            return Optional.empty();
        }
        List<String> words = new ArrayList<>(wordsOf(name));
        words.stream().filter(word -> word.matches("re|real|im|imag")).forEach(functions::add);
        words.removeIf(word -> word.matches("re|real|im|imag|" + QUALIFIERS));
        Optional<Kind> kind = Kind.of(words);
        boolean levelUnit = unit == null || unit.matches("|-|db.*|lin.*|[pnumk]?[vw](/.*)?");
        if (kind.isEmpty() || !levelUnit || words.stream().anyMatch(word -> word.matches("c?ang|phase|arg|ratio"))) {
            return Optional.empty();
        }
        return Optional.of(new PatternColumn(
                index,
                label,
                kind.get(),
                words.stream()
                        .filter(word -> word.matches(POLARISATIONS))
                        .findFirst()
                        .orElse(""),
                functions,
                unit,
                words.stream()
                        .allMatch(word -> word.matches(POLARISATIONS)
                                || Arrays.stream(Kind.values()).anyMatch(own -> word.matches(own.names))),
                variables));
    }

    /** Tells whether arithmetic or an unknown function has changed a quantity's scale, as in sqrt(GainTotal). */
    private static boolean isFormula(String name) {
        return name.matches(".*[*^].*")
                || CALL.matcher(name)
                        .results()
                        .anyMatch(
                                call -> !call.group(1).toLowerCase(Locale.ROOT).matches(KNOWN_FUNCTIONS)
                                        && Kind.of(wordsOf(call.group(1))).isEmpty()
                                        && Kind.of(wordsOf(call.group(2))).isPresent());
    }

    private static List<String> wordsOf(String name) {
        String spaced = name.replaceAll("(?<![A-Za-z])rE(?![a-z])", "E ")
                .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                .toLowerCase(Locale.ROOT)
                .replace("θ", "theta")
                .replace("φ", "phi")
                .replaceAll("\\b(co|cross)[ _-]?pol\\w*", "$1pol")
                .replaceAll("(?<![a-z])r?(e)(" + POLARISATIONS + ")(?![a-z])", "$1 $2")
                .replaceAll("(gain|dir)(" + POLARISATIONS + ")(?![a-z])", " $1 $2");
        return List.of(spaced.split("[^\\p{L}\\d]+", -1));
    }

    boolean isRealPart() {
        return functions.contains("re") || functions.contains("real");
    }

    boolean isImaginaryPart() {
        return functions.contains("im") || functions.contains("imag");
    }

    /** Returns the scale, where the heading or the range of the numbers makes it certain. */
    Optional<LevelScale> scale(double least, double most) {
        String applied = String.join(" ", functions);
        if (applied.matches(".*db[12]0.*")) {
            boolean ten = applied.contains("db10");
            return switch (kind) {
                case FIELD -> Optional.of(ten ? LevelScale.TEN_LOG_FIELD : LevelScale.DECIBELS);
                case POWER -> Optional.of(ten ? LevelScale.DECIBELS : LevelScale.TWENTY_LOG_POWER);
                case UNKNOWN -> Optional.empty();
            };
        }
        if (applied.contains("db") || (unit != null && unit.startsWith("db"))) {
            return Optional.of(LevelScale.DECIBELS);
        }
        boolean saysLinear = unit != null || !functions.isEmpty();
        return switch (kind) {
            case FIELD ->
                Optional.of(LevelScale.FIELD).filter(unused -> least >= 0 || isRealPart() || isImaginaryPart());
            // A power is never negative. One in dB does not stop just short of 0, nor peak at exactly 1.
            case POWER ->
                least < 0
                        ? Optional.of(LevelScale.DECIBELS).filter(unused -> !saysLinear)
                        : Optional.of(LevelScale.POWER)
                                .filter(unused -> saysLinear || most == 1 || least < most / 1000);
            case UNKNOWN ->
                Optional.of(LevelScale.DECIBELS).filter(unused -> !saysLinear && least < -Math.max(1, most));
        };
    }

    /** Returns a number with any prefix of its unit multiplied out. HFSS may give one polarisation in V and the other in mV. */
    double inBaseUnit(Quantity quantity) {
        String own = quantity.unit().matches("[pnumk]?[vw]") || unit == null ? quantity.unit() : unit;
        int prefix = own.matches("[pnumk][vw](/.*)?") && functions.stream().noneMatch(name -> name.startsWith("db"))
                ? "pnum k".indexOf(own.charAt(0))
                : 4;
        return quantity.value() * StrictMath.pow(1000, prefix - 4);
    }
}
