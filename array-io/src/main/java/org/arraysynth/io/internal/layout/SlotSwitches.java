package org.arraysynth.io.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.arraysynth.io.internal.data.DataTable;
import org.arraysynth.io.internal.data.Heading;
import org.arraysynth.io.internal.data.Row;
import org.arraysynth.io.internal.text.Options;
import org.arraysynth.io.internal.text.Quantity;

/** Reads a list or a matrix of ones and zeros as slots that are on and off. As positions, most of them would coincide. */
final class SlotSwitches {
    private static final double USUAL_PITCH = 0.5;

    private SlotSwitches() {}

    /** Replaces the rows of such a table by the positions of the slots that are on. */
    static void convert(DataTable table, LayoutOptions options, Consumer<String> notes, Set<String> assumed) {
        if (!areSwitches(table, options)) {
            if (options.pitch().isPresent()) {
                throw table.fault(
                        0,
                        "the file holds other things than the ones and zeros of slots; correct those, or for positions leave out "
                                + Options.named("pitch"));
            }
            return;
        }
        if (options.unit().isPresent() || options.mirror()) {
            throw table.fault(
                    0,
                    "the file lists slots that are on and off, which have no unit and no half; give them all, and their distance with "
                            + Options.named("pitch"));
        }
        if (table.width() == 1) {
            table.transpose(0);
        }
        double pitch = options.pitch().orElse(USUAL_PITCH);
        List<Row> used = new ArrayList<>();
        for (int row = 0; row < table.rows.size(); row++) {
            Row cells = table.rows.get(row);
            if (cells.cells().size() != table.width()) {
                throw table.fault(
                        cells.line(),
                        "the row has " + cells.cells().size() + " slots and the longest has " + table.width()
                                + "; give a 1 or a 0 for each");
            }
            for (int column = 0; column < cells.cells().size(); column++) {
                if (valueOf(cells.cell(column)) == 1) {
                    used.add(new Row(
                            cells.line(), List.of(String.valueOf(column * pitch), String.valueOf(row * pitch))));
                }
            }
        }
        if (used.isEmpty()) {
            throw table.fault(0, "every slot is off; mark those that are used with 1");
        }
        notes.accept(table.file + " holds only ones and zeros, so it was read as " + table.rows.size() * table.width()
                + " slots, of which " + used.size() + " are on"
                + (options.pitch().isEmpty()
                        ? ". If they are not half a wavelength apart, add " + Options.named("pitch")
                        : ""));
        if (options.pitch().isEmpty()) {
            assumed.add("slots half a wavelength apart");
        }
        table.rows = used;
        table.headings = Heading.of(List.of("x (wavelengths)", "y (wavelengths)"));
        table.remarks.clear();
    }

    private static boolean areSwitches(DataTable table, LayoutOptions options) {
        if (!options.columns().isEmpty()
                || table.headings.size() > 1
                || !table.rows.stream()
                        .flatMap(row -> row.cells().stream())
                        .mapToDouble(SlotSwitches::valueOf)
                        .allMatch(value -> value == 0 || value == 1)) {
            return false;
        }
        // Up to three columns whose rows all differ may be the corners of a square or a cube.
        return table.width() > 3
                || (table.rows.size() == 1 && table.width() > 2)
                || table.rows.stream().map(Row::cells).distinct().count() < table.rows.size();
    }

    private static double valueOf(String cell) {
        return Quantity.parse(cell)
                .filter(number -> number.unit().isEmpty())
                .map(Quantity::value)
                .orElse(Double.NaN);
    }
}
