package org.arraysynth.io.internal.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.arraysynth.io.internal.data.Heading;

/** What a column of a layout can hold, and the names that people give it. */
enum Role {
    X("x|e|east|easting"),
    Y("y|north|northing"),
    HEIGHT("z|u|up|h|height|alt|altitude|elevation"),
    REAL("real|re"),
    IMAGINARY("imag|imaginary|im"),
    PHASE("phases?|pha|phs|ph|p|arg"),
    POWER("power|pwr"),
    ATTENUATION("attenuation|atten|att"),
    AMPLITUDE(
            "amplitudes?|amps?|ampl|magnitudes?|mag|abs|weights?|weighting|wt|a|w|currents?|excitations?|taper|gains?|voltages?|window|apodi[sz]ation|shading");

    /** Words that narrow a name without changing what it holds, as in local_x and element_phase. */
    private static final String QUALIFIERS =
            "pos|positions?|coords?|coordinates?|loc|locations?|local|rel|relative|offset|cent(er|re)|mid|axis|enu|ecef|itrf|etrs|geocentric"
                    + "|elements?|elem|ant|antenna|station|stand|tile|mic|sensor|array|virtual|feed|complex|part|normali[sz]ed|norm|shift|n|i";

    private static final Pattern POSITION = Pattern.compile("pos|positions?");

    /** Parts of names that hint at a weight or a unit, in English and a few neighbours. */
    private static final Pattern HINT = Pattern.compile(
            "weight|ampl|magn|gain|taper|phas|fase|excit|current|volt|power|atten|loss|level|coef|apodi|delay|imag|gewicht|betrag|poids|peso|unit|scale|factor|enable|activ|flag|polarity");

    private static final Pattern SHORT_HINT =
            Pattern.compile("phi|psi|beta|angle|amp|mag|real|re|im|on|used?|sign|state|mask|[qgcv]");

    private final Pattern names;
    private final Pattern runTogether;

    Role(String names) {
        this.names = Pattern.compile(names);
        runTogether = Pattern.compile("(" + QUALIFIERS + ")(" + names + ")|(" + names + ")(" + QUALIFIERS + ")");
    }

    static Optional<Role> of(Heading heading) {
        List<String> words = heading.words().stream()
                .filter(word -> !word.matches(QUALIFIERS))
                .toList();
        if (words.isEmpty()) {
            return heading.words().stream()
                            .anyMatch(word -> POSITION.matcher(word).matches())
                    ? Optional.of(X)
                    : Optional.empty();
        }
        return Arrays.stream(values()).filter(role -> role.isNamedBy(words)).findFirst();
    }

    static boolean isPosition(Heading heading) {
        return of(heading)
                .filter(role -> role == X || (role == Y && heading.name().equals("y")))
                .isPresent();
    }

    /** Tells whether a heading that has no role may still be a weight, a unit or a switch. */
    static boolean mayWeigh(Heading heading) {
        return HINT.matcher(heading.name()).find()
                || heading.words().stream()
                        .anyMatch(word -> SHORT_HINT.matcher(word).matches())
                || heading.unit().startsWith("db");
    }

    // A part of a weight may name the weight too, as in weight_real.
    private boolean isNamedBy(List<String> words) {
        boolean ofWeight = compareTo(HEIGHT) > 0;
        return words.stream()
                        .anyMatch(word -> isWord(word)
                                || (word.length() > 3
                                        && runTogether.matcher(word).matches())
                                || (word.matches("[xyz][ni]") && isWord(word.substring(0, 1))))
                && (words.size() == 1
                        || (ofWeight && words.stream().allMatch(word -> isWord(word) || AMPLITUDE.isWord(word))));
    }

    boolean isWord(String word) {
        return names.matcher(word).matches();
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
