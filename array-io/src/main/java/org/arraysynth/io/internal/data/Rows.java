package org.arraysynth.io.internal.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.arraysynth.core.InputException;

/** Splits delimited text into rows, working out the delimiter from the data. */
public final class Rows {
    /** The most lines and cells that a kind of table may have. */
    public enum Size {
        USUAL(110_000, 1_000_000),
        /** Enough for a sphere in steps of half a degree, or for one of 1° that is covered twice at a few frequencies. */
        FAR_FIELD(600_000, 4_000_000);

        private final int lines;
        private final int cells;

        Size(int lines, int cells) {
            this.lines = lines;
            this.cells = cells;
        }
    }

    private static final int VOTERS = 25;
    private static final Pattern COMMENT = Pattern.compile("^[ \t\"]*(#+|%+|//|!) ?");
    /** What a spreadsheet shows in place of a number. Taken for a comment, it would silently cost an element. */
    public static final Pattern SPREADSHEET_ERROR = Pattern.compile("[ \t\"]*#(N/A|NV\\b|[A-Z/0]+[!?]|##+\"?[,;\t])");

    private static final Pattern REMARK = Pattern.compile("\\s(#|//|%) |(?<=\\d)\\s+(#|//|%|!)(?=\\p{L}{2,}(\\s|$))");

    /** A list as a script names it: x = [0, 0.5]; or x = np.array([0, 0.5]) */
    private static final Pattern NAMED_LIST =
            Pattern.compile("(\\w+) *[=:] *(?:[\\w.]*array\\()?\\[([^\\[\\]]*)]\\)?'?;?");

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");

    /** Splits at spaces, but keeps "x (mm)" and "5 mm" whole. */
    private static final Pattern SPACES =
            Pattern.compile("\\s++(?![(\\[/]|(?:[cmkuµμn]?m|in|ft|deg|rad|dB|λ)(?:\\s|$))");

    private record Line(int number, boolean comment, String text) {}

    private final Size size;
    private final char delimiter;
    private final List<Row> rows = new ArrayList<>();

    public Rows(Path file, String text, Size size) {
        this.size = size;
        List<Line> lines = lines(file, text);
        boolean declared = !lines.isEmpty() && lines.get(0).text.matches("(?i)\"?sep=.\"?");
        delimiter = declared ? lines.remove(0).text.replace("\"", "").charAt(4) : vote(lines);
        if (text.chars().filter(c -> c == delimiter).count() > size.cells && delimiter != ' ') {
            throw tooManyCells(file);
        }
        int cells = 0;
        for (Line line : lines) {
            Row row = new Row(line.number, line.comment, split(line.text), line.text.strip());
            cells += row.cells().size();
            if (cells > size.cells) {
                throw tooManyCells(file);
            }
            if (!row.cells().isEmpty()) {
                rows.add(row);
            }
        }
    }

    public List<Row> all() {
        return rows;
    }

    /** Returns a line's cells under each common separator, since a header may use another than its data. */
    public static Stream<List<String>> splits(String line) {
        return Stream.of(
                        SPACES,
                        Pattern.compile(","),
                        Pattern.compile(";"),
                        Pattern.compile("\t+"),
                        Pattern.compile("\\s{2,}"))
                .map(separator -> separator
                        .splitAsStream(line)
                        .map(cell -> cell.replace("\"", "").strip())
                        .toList());
    }

    public boolean splitAtCommas() {
        return delimiter == ',';
    }

    private InputException tooManyCells(Path file) {
        return new InputException(file + ": the table passes the limit of " + size.cells
                + " cells; remove the columns that are not needed");
    }

    private List<Line> lines(Path file, String text) {
        List<Line> lines = new ArrayList<>();
        Iterator<String> source = text.lines().iterator();
        for (int number = 1; source.hasNext(); number++) {
            String line = narrowed(source.next());
            int first = number;
            Matcher comment = COMMENT.matcher(line);
            // A lone # before a delimiter heads a column of row numbers.
            boolean isComment = comment.find()
                    && !SPREADSHEET_ERROR.matcher(line).lookingAt()
                    && !line.matches("\"?#\"?[,;\t]+[^,;\t].*");
            // A quoted cell of a spreadsheet may hold line breaks.
            while (!isComment && source.hasNext() && number < first + 20 && hasOpenQuote(line)) {
                line = line + " " + source.next();
                number++;
            }
            Matcher remark = REMARK.matcher(line);
            if (isComment) {
                line = line.substring(comment.end());
            } else if (!line.contains("\"") && remark.find()) {
                lines.add(new Line(first, true, line.substring(remark.end())));
                line = line.substring(0, remark.start());
            }
            if (!line.isBlank()) {
                lines.add(new Line(first, isComment, isComment ? line : ComplexCell.closedUp(line)));
            }
            if (lines.size() > size.lines) {
                throw new InputException(file + ":" + number + ": the file passes the limit of " + size.lines
                        + " lines; check that it is the right one");
            }
        }
        return lines;
    }

    /** Turns the full-width digits and signs of East Asian keyboards into ASCII. */
    private static String narrowed(String line) {
        char[] characters = line.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (characters[i] >= '！' && characters[i] <= '～') {
                characters[i] = (char) (characters[i] - '！' + '!');
            }
        }
        return new String(characters);
    }

    private static boolean hasOpenQuote(String line) {
        int last = line.lastIndexOf('"');
        return last >= 0
                && (last == 0 || ",;\t".indexOf(line.charAt(last - 1)) >= 0)
                && line.chars().filter(c -> c == '"').count() % 2 == 1;
    }

    // The last lines vote, since titles and headers come first. A comma is the weakest sign: it may be a decimal mark.
    private static char vote(List<Line> lines) {
        List<String> data = lines.stream()
                .filter(line -> !line.comment && line.text.chars().anyMatch(Character::isDigit))
                .map(Line::text)
                .toList();
        List<String> voters = data.subList(Math.max(0, data.size() - VOTERS), data.size()).stream()
                .map(line -> QUOTED.matcher(line.substring(0, Math.min(line.length(), 2000)))
                        .replaceAll("q")
                        .strip())
                .toList();
        for (String mark : List.of(";", "|", "\t")) {
            if (2
                            * voters.stream()
                                    .filter(line -> line.contains(mark) && !line.contains(",\t"))
                                    .count()
                    > voters.size()) {
                return mark.charAt(0);
            }
        }
        long commas = voters.stream()
                .filter(line -> line.contains(",") && !hasSpacedNumbers(line))
                .count();
        long spaced = voters.stream().filter(Rows::hasSpacedNumbers).count();
        return commas > 0 && commas >= spaced ? ',' : ' ';
    }

    private static boolean hasSpacedNumbers(String line) {
        List<String> words = List.of(SPACES.split(line, -1));
        return words.stream().noneMatch(word -> word.startsWith(",") || word.endsWith(","))
                && words.stream().filter(Row::isNumber).count() >= 2;
    }

    private List<String> split(String line) {
        String text = line.strip();
        Matcher list = NAMED_LIST.matcher(text);
        if (list.matches()) {
            return Stream.concat(
                            Stream.of(list.group(1)),
                            Pattern.compile("[\\s,;]+")
                                    .splitAsStream(list.group(2).strip()))
                    .toList();
        }
        // One row of positions is often pasted from a script, brackets and all.
        text = text.startsWith("[") && (text.endsWith("]") || text.endsWith("];")) && text.indexOf('[', 1) < 0
                ? text.substring(1, text.lastIndexOf(']')).strip()
                : delimiter == '\t' ? line : text;
        List<String> cells = new ArrayList<>();
        if (delimiter == ' ') {
            SPACES.splitAsStream(text)
                    .limit(size.cells + 1)
                    .map(cell -> cell.matches("\".*\"") ? cell.substring(1, cell.length() - 1) : cell)
                    .forEach(cells::add);
        } else {
            cells.addAll(fields(text));
        }
        cells.replaceAll(String::strip);
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private List<String> fields(String text) {
        if (text.contains("\"")) {
            try (CSVParser parser = CSVParser.parse(
                    text,
                    CSVFormat.DEFAULT
                            .builder()
                            .setDelimiter(delimiter)
                            .setIgnoreSurroundingSpaces(true)
                            .get())) {
                return parser.stream()
                        .findFirst()
                        .map(record -> record.toList())
                        .orElse(List.of());
            } catch (IOException | UncheckedIOException | IllegalArgumentException strayQuote) {
                // Such as an inch mark: then the quotes are plain characters.
            }
        }
        return List.of(text.split(Pattern.quote(String.valueOf(delimiter)), -1));
    }
}
