package org.arraysynth.io.internal.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arraysynth.io.internal.text.Setting;

/**
 * Finds the header, the data and the remarks in delimited text. A row that could be an entry is taken as data, where a
 * slip in it is reported; it never passes for a title.
 */
public final class TableParser {
    private static final Pattern TOTAL = Pattern.compile("(?i)((grand |sub)?totals?|sum|summe|gesamt|mean|average):?");
    private static final Pattern SLIP =
            Pattern.compile("(?i)[-+\u2212]?(nan|inf|infinity|null|n/?a|.?[\\d.,]+\\S{0,3})");
    private static final int MAX_SERIES = 50;
    private static final int MAX_HEADINGS = 1000;

    /** The last rows show what an entry looks like. */
    private static final int ROWS_SAMPLED = 25;

    private final DataTable table;
    private final Predicate<Heading> isKey;
    private final List<Row> all;
    private final int width;
    private final int numbers;

    private TableParser(DataTable table, List<Row> all, Predicate<Heading> isKey) {
        this.table = table;
        this.isKey = isKey;
        this.all = all;
        List<Row> last = new ArrayList<>();
        for (int i = all.size() - 1; i >= 0 && last.size() < ROWS_SAMPLED; i--) {
            if (!all.get(i).comment() && all.get(i).numbers() > 0) {
                last.add(all.get(i));
            }
        }
        Map<List<Integer>, Long> shapes = last.stream()
                .collect(Collectors.groupingBy(
                        row -> List.of(row.cells().size(), row.numbers()), LinkedHashMap::new, Collectors.counting()));
        List<Integer> usual = shapes.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(List.of(1, 1));
        width = usual.get(0);
        numbers = usual.get(1);
    }

    /** A header is a row with a heading that {@code isKey} accepts. */
    public static DataTable parse(Path file, String text, Predicate<Heading> isKey) {
        return parse(file, text, isKey, Rows.Size.USUAL);
    }

    public static DataTable parse(Path file, String text, Predicate<Heading> isKey, Rows.Size size) {
        Rows split = new Rows(file, text, size);
        DataTable table = new DataTable(file);
        TableParser parser = new TableParser(table, withoutMatlabFrame(split.all(), table), isKey);
        if (!parser.readSideways()) {
            parser.readUpright();
            if (split.splitAtCommas()) {
                parser.rejoinDecimalCommas();
            }
        }
        return table;
    }

    // MATLAB prints a variable's name, and often a common factor, above its numbers.
    private static List<Row> withoutMatlabFrame(List<Row> rows, DataTable table) {
        List<Row> kept = new ArrayList<>();
        boolean begun = false;
        for (Row row : rows) {
            if (!row.comment() && row.text().matches("Columns? \\d+( through \\d+)?:?")) {
                throw table.fault(
                        row.line(), "the matrix is printed in blocks of columns; save it whole, as with writematrix");
            }
            if (!begun && row.text().matches("\\d\\.\\d+e[+-]\\d{1,2} *\\*")) {
                table.scale = Double.parseDouble(row.text().replace("*", ""));
            } else if (!begun && row.text().matches("\\w+ =")) {
                table.remarks.add(row.text());
            } else {
                kept.add(row);
                begun |= !row.comment() && row.numbers() > 0;
            }
        }
        return kept;
    }

    /** Reads a table that has a row for each quantity, with its name first. */
    private boolean readSideways() {
        List<Row> series = all.stream()
                .filter(row -> !row.comment())
                .dropWhile(row -> row.cells().size() < 3 || !row.isNumbers(1))
                .limit(MAX_SERIES + 1)
                .toList();
        boolean sideways = !series.isEmpty()
                && series.size() <= MAX_SERIES
                && series.stream().noneMatch(row -> Row.isNumber(row.cell(0)))
                && series.stream()
                        .limit(width > series.size() ? MAX_SERIES : 1)
                        .anyMatch(row -> isKey.test(Heading.of(row.cell(0))))
                && all.stream()
                        .noneMatch(row -> (!row.comment() || width <= series.size())
                                && headingsOf(row)
                                        .filter(found -> found.size() == width)
                                        .isPresent());
        if (sideways) {
            all.stream().filter(row -> !series.contains(row)).forEach(row -> table.remarks.add(row.text()));
            table.setHeadings(
                    series.stream().map(row -> Heading.of(row.cell(0))).toList(),
                    series.get(0).line());
            table.rows = series;
            table.transpose(1);
        }
        return sideways;
    }

    private void readUpright() {
        int header = plainHeader();
        int first = header + 1;
        while (first < all.size()
                && (all.get(first).comment()
                        || !(header >= 0 ? isUnderHeaderData(all.get(first)) : mayBeEntry(all.get(first))))) {
            first++;
        }
        for (int i = 0; header < 0 && i < first; i++) {
            int above = first - 1 - i;
            header = headingsOf(all.get(above))
                                    .filter(found -> found.size() == width)
                                    .isPresent()
                            || (i == 0 && namesEveryColumn(all.get(above)))
                    ? above
                    : -1;
        }
        String headerText = header < 0 ? "" : all.get(header).text();
        table.rows = all.subList(first, all.size()).stream()
                .filter(row -> !row.comment() && !row.text().equals(headerText))
                .toList();
        if (table.rows.isEmpty()) {
            throw table.fault(
                    0,
                    "no rows of numbers were found; give one row for each entry, under a header that names the columns");
        }
        for (int i = 0; i < all.size(); i++) {
            Row row = all.get(i);
            if (i == header) {
                table.setHeadings(headingsOf(row).orElse(Heading.of(row.cells())), row.line());
            } else if (header >= 0 && i > header && i < first && !isUnderHeaderData(row)) {
                table.addUnits(row.cells().stream().map(TableParser::unitIn).toList());
            } else if (row.comment() || i < first) {
                table.remarks.add(row.text());
            }
        }
        takeCount();
        refuseTotals();
    }

    /** Returns the index of the header that is not a comment, or −1. Rows such as "elements, 8" may stand above it. */
    private int plainHeader() {
        int header = -1;
        for (int i = 0; i < all.size(); i++) {
            Row row = all.get(i);
            if (row.comment()) {
                continue;
            }
            if (row.numbers() > 0
                    && (header >= 0
                            || row.isNumbers(0)
                            || (row.numbers() >= Math.max(2, numbers)
                                    && row.cells().size() == width))) {
                break;
            }
            header = headingsOf(row).isPresent() ? i : header;
        }
        return header;
    }

    private Optional<List<Heading>> headingsOf(Row row) {
        if (row.text().length() > 20 * MAX_HEADINGS || row.cells().size() > MAX_HEADINGS || row.numbers() > 0) {
            return Optional.empty();
        }
        String text = row.text().replaceFirst("(?i)^(columns?|fields?|format|header)\\s*[:=]\\s*", "");
        Stream<List<String>> fitting = Stream.concat(
                        Stream.of(row.cells()).filter(cells -> text.equals(row.text())), Rows.splits(text))
                .filter(cells -> cells.size() == width);
        return Stream.concat(fitting, Stream.of(row.cells()))
                .map(Heading::of)
                .filter(headings -> headings.stream().anyMatch(isKey))
                .findFirst();
    }

    private boolean namesEveryColumn(Row row) {
        return !row.comment() && width > 1 && row.cells().size() == width && row.numbers() == 0;
    }

    // Under a header, only a row of units or a rule of dashes is not data.
    private static boolean isUnderHeaderData(Row row) {
        return row.cells().stream()
                .anyMatch(cell -> !cell.matches("[-=: ]*") && unitIn(cell).isEmpty());
    }

    private boolean mayBeEntry(Row row) {
        int own = row.numbers();
        return row.isNumbers(0)
                || Rows.SPREADSHEET_ERROR.matcher(row.cell(0) + ",").lookingAt()
                || (SLIP.matcher(row.cell(0)).matches() && row.cells().size() <= width + 1)
                || (own > 0 && row.cells().size() == width)
                || (own >= Math.max(2, numbers) && row.cells().size() <= width + 2);
    }

    private static String unitIn(String cell) {
        String word = cell.toLowerCase(Locale.ROOT).replaceAll("[()\\[\\]]", "");
        return Heading.isUnit(word) ? word : "";
    }

    /** Sets aside a first row that holds only the number of rows below it. */
    private void takeCount() {
        Row first = table.rows.get(0);
        if (width > 2
                && table.headings.isEmpty()
                && table.rows.size() > 1
                && first.cells().size() == 1
                && first.cell(0).matches("\\d{1,9}")) {
            table.rows = table.rows.subList(1, table.rows.size());
            if (Integer.parseInt(first.cell(0)) != table.rows.size()) {
                throw table.fault(
                        first.line(),
                        "the count is " + first.cell(0) + " and " + table.rows.size()
                                + " rows follow; correct one of the two");
            }
            table.counted = true;
        }
    }

    private void refuseTotals() {
        for (Row row : table.rows) {
            row.cells().stream()
                    .filter(cell -> TOTAL.matcher(cell).matches())
                    .findFirst()
                    .ifPresent(word -> {
                        throw table.fault(
                                row.line(),
                                "the row is marked " + Setting.quoted(word)
                                        + ", so it seems to sum up the others; remove it, or begin the line with #");
                    });
        }
    }

    // A single column with decimal commas splits like two columns of whole numbers.
    private void rejoinDecimalCommas() {
        List<Row> rows = table.rows;
        boolean halves = rows.size() > 1
                && rows.stream()
                        .allMatch(row -> row.cells().size() == 1
                                ? !row.cell(0).contains(".")
                                : row.cells().size() == 2
                                        && row.cell(0).matches("\\D?\\d+")
                                        && row.cell(1).matches("\\d+(\\D.*)?"));
        if (!halves || table.headings.size() > 1) {
            return;
        }
        if (table.headings.isEmpty()
                && rows.stream().allMatch(row -> row.cells().size() == 2)) {
            throw table.fault(
                    rows.get(0).line(),
                    Setting.quoted(String.join(",", rows.get(0).cells()))
                            + " may be one number with a decimal comma or two numbers; add a header line, such as x or x,y");
        }
        table.rows = rows.stream()
                .map(row -> new Row(row.line(), List.of(String.join(",", row.cells()))))
                .toList();
    }
}
