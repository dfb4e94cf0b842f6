package org.arraysynth.comparison.input;

import java.util.List;

/** One line of a table, with its cells trimmed and empty ones at the end left off. */
record Row(int line, boolean comment, List<String> cells) {
    String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    static boolean isNumber(String cell) {
        return Quantity.parse(cell)
                .filter(quantity -> quantity.unit().isEmpty() || Heading.isUnit(quantity.unit()))
                .isPresent();
    }

    /** Tells whether every cell from {@code first} on is a number. */
    boolean isNumbers(int first) {
        return cells.size() > first && cells.stream().skip(first).allMatch(Row::isNumber);
    }

    String text() {
        return String.join(" ", cells);
    }
}
