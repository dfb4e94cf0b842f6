package org.arraysynth.comparison.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.arraysynth.core.InputException;
import org.jspecify.annotations.Nullable;

/** A user's table of numbers: its headings if it has any, its data rows, and the remarks above them. */
final class DataTable {
    private static final Pattern TOTAL = Pattern.compile("(?i)((grand |sub)?totals?|sum|summe|gesamt|mean|average):?");

    final Path file;
    final List<String> remarks = new ArrayList<>();
    List<Heading> headings = List.of();
    List<Row> rows;

    private int headingLine;

    /** The header is the last row above the data that has a heading accepted by {@code isKey}. */
    DataTable(Path file, String text, Predicate<Heading> isKey) {
        this.file = file;
        Rows split = new Rows(file, text);
        List<Row> all = split.all();
        int header = -1;
        int first = 0;
        for (; first < all.size() && !beginsData(all.get(first), header < 0 ? null : all.get(header)); first++) {
            Row row = all.get(first);
            if (row.cells().size() > 2 && !row.comment() && isKey.test(Heading.of(row.cell(0))) && row.isNumbers(1)) {
                rows = transposed(all.subList(first, all.size()));
                return;
            }
            if (row.cells().size() <= 1000
                    && row.cells().stream().noneMatch(Row::isNumber)
                    && row.cells().stream().map(Heading::of).anyMatch(isKey)
                    && (!row.comment() || header < 0 || all.get(header).comment())) {
                header = first;
            }
        }
        rows = all.subList(first, all.size()).stream()
                .filter(row -> !row.comment())
                .toList();
        if (rows.isEmpty()) {
            throw new InputException(
                    file
                            + ": no rows of numbers were found; give one row for each entry, under a header that names the columns");
        }
        // A comment that mentions x is prose, not a header, unless it has the table's shape.
        if (header >= 0
                && all.get(header).comment()
                && all.get(header).cells().size() != rows.get(0).cells().size()) {
            header = -1;
        }
        for (int i = 0; i < first; i++) {
            takeRowAboveData(all.get(i), i == header, header >= 0 && i > header, header < 0 && i == first - 1);
        }
        rows = rows.stream()
                .filter(row -> !row.cells()
                        .equals(headings.stream().map(Heading::written).toList()))
                .toList();
        refuseTotals();
        if (split.splitAtCommas()) {
            rejoinDecimalCommas();
        }
    }

    private void refuseTotals() {
        for (Row row : rows) {
            row.cells().stream()
                    .filter(cell -> TOTAL.matcher(cell).matches())
                    .findFirst()
                    .ifPresent(word -> {
                        throw fault(
                                row.line(),
                                "the row is marked " + Setting.quoted(word)
                                        + ", so it seems to sum up the others; remove it, or begin the line with #");
                    });
        }
    }

    private static boolean beginsData(Row row, @Nullable Row header) {
        if (row.comment()) {
            return false;
        }
        if (header != null && !header.comment()) {
            // Under a header, only a row of units or a rule of dashes is not data.
            return row.cells().stream()
                    .anyMatch(cell -> !cell.matches("[-=: ]*") && unitIn(cell).isEmpty());
        }
        // A first row with a slip in it must not pass for a title, or an element would silently go missing.
        return row.isNumbers(0)
                || Rows.SPREADSHEET_ERROR.matcher(row.cell(0) + ",").lookingAt()
                || row.cell(0).matches("(?i)[-+\u2212]?(nan|inf|infinity|null|n/?a|.?[\\d.,]+\\S{0,3})")
                || (header != null
                        && row.cells().size() == header.cells().size()
                        && row.cells().stream().anyMatch(Row::isNumber));
    }

    private static String unitIn(String cell) {
        String word = cell.toLowerCase(Locale.ROOT).replaceAll("[()\\[\\]]", "");
        return Heading.isUnit(word) ? word : "";
    }

    private void takeRowAboveData(Row row, boolean isHeader, boolean belowHeader, boolean lastWithNoHeader) {
        int width = rows.get(0).cells().size();
        if (isHeader
                || (lastWithNoHeader
                        && !row.comment()
                        && width > 1
                        && row.cells().size() == width
                        && row.cells().stream().noneMatch(Row::isNumber)
                        && rows.size() > 1)) {
            headings = row.cells().stream().map(Heading::of).toList();
            headingLine = row.line();
        } else if (belowHeader && !row.comment()) {
            headings = IntStream.range(0, headings.size())
                    .mapToObj(i -> headings.get(i).withUnit(unitIn(row.cell(i))))
                    .toList();
        } else {
            remarks.add(row.text());
        }
    }

    private List<Row> transposed(List<Row> labelled) {
        List<Row> series = labelled.stream().filter(row -> !row.comment()).toList();
        headings = series.stream().map(row -> Heading.of(row.cell(0))).toList();
        headingLine = series.get(0).line();
        int width = series.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        if (series.size() > 50) {
            throw fault(
                    headingLine, "the table runs sideways and has more than 50 series; give one row for each entry");
        }
        return IntStream.range(1, width)
                .mapToObj(i -> new Row(
                        headingLine,
                        false,
                        series.stream().map(row -> row.cell(i)).toList()))
                .toList();
    }

    // A single column with decimal commas splits like two columns of whole numbers.
    private void rejoinDecimalCommas() {
        boolean halves = rows.size() > 1
                && rows.stream()
                        .allMatch(row -> row.cells().size() == 1
                                ? !row.cell(0).contains(".")
                                : row.cells().size() == 2
                                        && row.cell(0).matches("\\D?\\d+")
                                        && row.cell(1).matches("\\d+(\\D.*)?"));
        if (!halves || headings.size() > 1) {
            return;
        }
        if (headings.isEmpty() && rows.stream().allMatch(row -> row.cells().size() == 2)) {
            throw fault(
                    rows.get(0).line(),
                    Setting.quoted(String.join(",", rows.get(0).cells()))
                            + " may be one number with a decimal comma or two numbers; add a header line, such as x or x,y");
        }
        rows = rows.stream()
                .map(row -> new Row(row.line(), false, List.of(String.join(",", row.cells()))))
                .toList();
    }

    InputException fault(int line, String message) {
        return new InputException(file + ":" + line + ": " + message);
    }

    InputException headerFault(String message) {
        return fault(headingLine > 0 ? headingLine : rows.get(0).line(), message);
    }

    /** Refuses rows that are wider than the header, since their cells may have slipped into the wrong columns. */
    void requireRowsToFit() {
        for (Row row : rows) {
            if (row.cells().size() > headings.size()
                    && row.cells().stream().skip(headings.size()).anyMatch(Row::isNumber)) {
                throw fault(
                        row.line(),
                        "the row has " + row.cells().size() + " cells and the table has " + headings.size()
                                + " column(s); name every column, and separate cells with semicolons if numbers have decimal commas");
            }
        }
    }

    /** Returns the numbers of a column. {@code convert} gets each with its own unit, or else the heading's. */
    double[] column(int index, ToDoubleFunction<Quantity> convert) {
        Heading heading = headings.get(index);
        requireOneDecimalMark(index);
        return rows.stream()
                .mapToDouble(row -> {
                    String cell = row.cell(index);
                    Quantity quantity = Quantity.parse(cell)
                            .orElseThrow(() -> fault(
                                    row.line(),
                                    heading.written() + " is " + (cell.isEmpty() ? "empty" : Setting.quoted(cell))
                                            + "; it must be a finite number (begin the line with # to leave it out)"));
                    try {
                        double value = convert.applyAsDouble(
                                quantity.unit().isEmpty() ? new Quantity(quantity.value(), heading.unit()) : quantity);
                        if (!Double.isFinite(value)) {
                            throw new InputException(heading.written() + " is " + Setting.quoted(cell)
                                    + ", which is too large; check the value and its unit");
                        }
                        return value;
                    } catch (InputException unusable) {
                        throw fault(row.line(), String.valueOf(unusable.getMessage()));
                    }
                })
                .toArray();
    }

    private void requireOneDecimalMark(int index) {
        Predicate<String> comma = cell -> cell.contains(",") && !cell.contains(".");
        Predicate<String> point = cell -> cell.contains(".");
        if (rows.stream().anyMatch(row -> comma.test(row.cell(index)))
                && rows.stream().anyMatch(row -> point.test(row.cell(index)))) {
            boolean commaIsDecimal = rows.stream()
                    .map(row -> row.cell(index))
                    .anyMatch(cell -> comma.test(cell) && !Quantity.mayBeThousands(cell));
            for (Row row : rows) {
                String cell = row.cell(index);
                if (Quantity.mayBeThousands(cell) && point.test(cell) == commaIsDecimal) {
                    throw fault(
                            row.line(),
                            Setting.quoted(cell)
                                    + " is ambiguous in a column with both commas and points; use one decimal mark, and no thousands separators");
                }
            }
        }
    }
}
