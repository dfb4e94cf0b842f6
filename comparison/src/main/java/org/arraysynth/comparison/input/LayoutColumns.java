package org.arraysynth.comparison.input;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.arraysynth.core.internal.Grid;
import org.arraysynth.core.internal.Limits;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** Decides which column of a layout table holds what. */
final class LayoutColumns {
    enum Role {
        X(
                "x|e|east|easting|pos|positions?|x(pos|position|coord|coordinate|n|i|loc|location)|(pos|position|coord|element)x"),
        Y("y|north|northing|y(pos|position|coord|coordinate|n|i|loc|location)|(pos|position|coord|element)y"),
        HEIGHT(
                "z|u|up|h|height|alt|altitude|elevation|z(pos|position|coord|coordinate|n|i|loc|location)|(pos|position|coord|element)z"),
        AMPLITUDE("amplitudes?|amp|ampl|magnitude|mag|weights?|a|w|current|excitation|taper"),
        PHASE("phases?|ph|p");

        private final String names;

        Role(String names) {
            this.names = names;
        }
    }

    private static final List<String> MAIN_NAMES = List.of("amplitude", "magnitude", "phase", "height", "weight");

    private final DataTable table;
    private final Map<Role, Integer> indices = new EnumMap<>(Role.class);

    LayoutColumns(DataTable table, LayoutOptions options, Consumer<String> notes) {
        this.table = table;
        if (table.rows.size() == 1
                && table.headings.size() <= 1
                && options.columns().size() <= 1) {
            Row only = table.rows.get(0);
            table.rows = only.cells().stream()
                    .map(cell -> new Row(only.line(), false, List.of(cell)))
                    .toList();
        }
        if (table.rows.size() > Limits.ELEMENTS) {
            throw table.fault(
                    table.rows.get(Limits.ELEMENTS).line(),
                    "the layout has " + table.rows.size() + " elements and the limit is " + Limits.ELEMENTS
                            + "; analyse a part of it");
        }
        if (!options.columns().isEmpty() || table.headings.isEmpty()) {
            table.headings = (options.columns().isEmpty() ? guessNames(notes) : options.columns())
                    .stream().map(Heading::of).toList();
        }
        table.requireRowsToFit();
        List<String> ignored = new ArrayList<>();
        for (int i = 0; i < table.headings.size(); i++) {
            Heading heading = table.headings.get(i);
            Role role = roleOf(heading);
            if (role != null) {
                assign(role, i, options.frequencyHz().isPresent());
            } else if (!heading.name().isEmpty()) {
                refuseIfMisspelt(heading);
                ignored.add(heading.written());
            }
        }
        if (!indices.containsKey(Role.X)) {
            throw table.headerFault("no column is named x among " + Setting.quoted(String.join(", ", ignored))
                    + "; rename one, or name the columns with --columns, such as --columns x,y,amplitude");
        }
        if (!ignored.isEmpty()) {
            notes.accept(table.file + ": columns not used: " + String.join(", ", ignored));
        }
    }

    static boolean isX(Heading heading) {
        return heading.name().matches(Role.X.names);
    }

    Optional<double[]> read(Role role, ToDoubleFunction<Quantity> convert) {
        return Optional.ofNullable(indices.get(role)).map(index -> table.column(index, convert));
    }

    /** Returns the unit in the heading of x, which y and z share unless they have their own. */
    String unitOfX() {
        return table.headings.get(requireNonNull(indices.get(Role.X))).unit();
    }

    private @Nullable Role roleOf(Heading heading) {
        // N is north beside an E; anywhere else it numbers the rows.
        if (heading.name().equals("n")
                && table.headings.stream().anyMatch(other -> other.name().matches("e|east"))) {
            return Role.Y;
        }
        return Arrays.stream(Role.values())
                .filter(role -> heading.name().matches(role.names))
                .findFirst()
                .orElse(null);
    }

    // Our own files hold positions twice: in wavelengths, and in the unit that a frequency brings.
    private void assign(Role role, int index, boolean preferPhysical) {
        Integer earlier = indices.putIfAbsent(role, index);
        if (earlier == null) {
            return;
        }
        boolean physical = isPhysical(index);
        if (physical == isPhysical(earlier)) {
            throw table.headerFault(
                    "both " + Setting.quoted(table.headings.get(earlier).written()) + " and "
                            + Setting.quoted(table.headings.get(index).written()) + " could be the "
                            + role.name().toLowerCase(Locale.ROOT) + " column; rename the one that is not");
        }
        if (physical == preferPhysical) {
            indices.put(role, index);
        }
    }

    private boolean isPhysical(int index) {
        return LengthUnit.named(table.headings.get(index).unit())
                .filter(unit -> unit != LengthUnit.WAVELENGTHS)
                .isPresent();
    }

    private void refuseIfMisspelt(Heading heading) {
        Optional<String> meant = Spelling.nearest(heading.name(), MAIN_NAMES)
                .filter(name -> heading.name().length() > 4 && !heading.name().equals("phi"));
        if (meant.isPresent()
                && Arrays.stream(Role.values())
                        .filter(role -> meant.get().matches(role.names))
                        .noneMatch(role -> table.headings.stream().anyMatch(other -> roleOf(other) == role))) {
            throw table.headerFault("the column " + Setting.quoted(heading.written()) + " is unknown; did you mean '"
                    + meant.get() + "'? Rename it either way");
        }
    }

    private List<String> guessNames(Consumer<String> notes) {
        int width = table.rows.get(0).cells().size();
        if (width == 1) {
            return List.of("x");
        }
        double[][] values = IntStream.range(0, Math.min(width, 3))
                .mapToObj(i -> table.rows.stream()
                        .mapToDouble(row ->
                                Quantity.parse(row.cell(i)).map(Quantity::value).orElse(0.0))
                        .toArray())
                .toArray(double[][]::new);
        // Amplitudes, plain or in dB, keep one sign and need a different x for each.
        boolean secondMayBeAmplitude = Numbers.min(values[1]) * Numbers.max(values[1]) >= 0
                && Arrays.stream(values[1]).anyMatch(value -> value != 0)
                && Grid.distinct(values[0]).length == values[0].length;
        boolean firstMayCountRows =
                IntStream.range(0, values[0].length).allMatch(i -> values[0][i] == values[0][0] + i);
        if (width <= 3
                && !secondMayBeAmplitude
                && !firstMayCountRows
                && (width == 2 || Arrays.stream(values[2]).allMatch(value -> value == 0))) {
            notes.accept(table.file + " has no header, so its columns were read as x and y");
            return List.of("x", "y", "z").subList(0, width);
        }
        throw table.headerFault("the file has " + width
                + " columns and no header, so it is ambiguous which hold positions and which amplitudes; add a header line, or name them with --columns, such as --columns "
                + (width == 2 ? "x,y or --columns x,amplitude" : "x,y,amplitude" + (width > 3 ? ",phase_deg" : "")));
    }
}
