package org.arraysynth.io.internal.layout;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.arraysynth.io.internal.data.DataTable;
import org.arraysynth.io.internal.data.Heading;
import org.arraysynth.io.internal.text.Setting;

/** What a board's pick-and-place file holds beside positions. */
final class Placements {
    private static final String DESIGNATOR = "designator|ref|refdes|reference";

    /** The columns that describe a part, and the other points of it that Altium lists beside its middle. */
    private static final Pattern OF_PART = Pattern.compile(
            "rot|rotation|angle|orientation|layer|side|tb|val|value|package|footprint|comment|description|(ref|pad)[xy]");

    private Placements() {}

    /** Refuses a file with parts of several kinds, and sets aside the columns that do not place an element. */
    static void check(DataTable table) {
        OptionalInt designators = IntStream.range(0, table.headings.size())
                .filter(i -> table.headings.get(i).name().matches(DESIGNATOR))
                .findFirst();
        if (designators.isEmpty()
                || table.headings.stream().noneMatch(heading -> heading.name().matches("rot|rotation|layer|side"))) {
            return;
        }
        List<String> kinds = table.rows.stream()
                .map(row -> row.cell(designators.getAsInt())
                        .replaceFirst("[_-]?\\d.*", "")
                        .toUpperCase(Locale.ROOT))
                .distinct()
                .toList();
        if (kinds.size() > 1) {
            throw table.headerFault("the board has parts of several kinds, " + Setting.quoted(String.join(", ", kinds))
                    + "; keep only the rows of the array's elements, or rename the column of designators to 'skip'");
        }
        table.headings = table.headings.stream()
                .map(heading -> OF_PART.matcher(heading.name()).matches()
                        ? new Heading(heading.written(), List.of("skip"), "")
                        : heading)
                .toList();
    }
}
