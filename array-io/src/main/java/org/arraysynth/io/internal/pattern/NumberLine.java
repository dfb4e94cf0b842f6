package org.arraysynth.io.internal.pattern;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.arraysynth.core.InputException;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.io.internal.text.Quantity;
import org.arraysynth.io.internal.text.Setting;

/** One line of a solver's text: its words, split at spaces or commas, with its place in the file. */
record NumberLine(Path file, int number, String text, List<String> words) {
    private static final Pattern SEPARATOR = Pattern.compile("[\\s,;]+");

    /** Returns the lines that hold anything before a comment's mark. */
    static List<NumberLine> of(Path file, String text, String commentMark) {
        List<NumberLine> lines = new ArrayList<>();
        int number = 0;
        for (String line : (Iterable<String>) text.lines()::iterator) {
            number++;
            String kept = (line.contains(commentMark) ? line.substring(0, line.indexOf(commentMark)) : line).strip();
            if (!kept.isEmpty()) {
                // Spaces between numbers leave commas free to be decimal marks.
                boolean decimalCommas =
                        kept.indexOf(',') > 0 && kept.matches("[^.]*\\d,\\d[^.]*\\s[^.]*") && !kept.contains(", ");
                lines.add(new NumberLine(
                        file,
                        number,
                        kept,
                        SEPARATOR
                                .splitAsStream(decimalCommas ? kept.replace(',', '.') : kept)
                                .toList()));
            }
        }
        return lines;
    }

    boolean beginsWithNumber() {
        return "+-.0123456789\u2212".indexOf(text.charAt(0)) >= 0 && !text.startsWith("--");
    }

    double value(int index) {
        String word = index < words.size() ? words.get(index) : "";
        return Quantity.parse(word)
                .filter(quantity -> quantity.unit().isEmpty())
                .orElseThrow(() -> fault("entry " + (index + 1) + " is "
                        + (word.isEmpty() ? "missing" : Setting.quoted(word)) + "; it must be a finite number"))
                .value();
    }

    InputException fault(String message) {
        return new InputException(file + ":" + number + ": " + message);
    }

    /** Returns the magnitude of a field from the real and imaginary parts of its two polarisations. */
    double magnitude(int first) {
        return Math.sqrt(IntStream.range(first, first + 4)
                .mapToDouble(i -> value(i) * value(i))
                .sum());
    }

    /** Returns the rows of numbers that follow this line, which must be so many. */
    List<NumberLine> block(List<NumberLine> lines, double count) {
        List<NumberLine> rows = lines.stream()
                .dropWhile(line -> line.number <= number)
                .dropWhile(line -> !line.beginsWithNumber())
                .takeWhile(line -> line.beginsWithNumber() && line.words.size() > 2)
                .toList();
        if (rows.size() != count) {
            throw fault(Numbers.text(count) + " directions should follow, and " + rows.size()
                    + " do; check that the file is whole");
        }
        return rows;
    }
}
