package org.arraysynth.io.internal.layout;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.arraysynth.core.InputException;
import org.arraysynth.core.model.Region;
import org.arraysynth.io.internal.data.DataTable;
import org.arraysynth.io.internal.data.TableParser;
import org.arraysynth.io.internal.text.Quantity;
import org.arraysynth.io.internal.text.TextFile;
import org.locationtech.jts.geom.Polygon;

/** Reads a region from a table of corners, with the units and the care of a layout. */
public final class RegionReader {
    private static final int MEGABYTES = 8;
    private static final String PART = "part|polygon|ring|zone|shape";
    private static final Pattern OUTLINE =
            Pattern.compile("(outline|outer|boundary|exterior|region|aperture|panel|island)[ _-]*\\d*");
    private static final Pattern KEEP_OUT =
            Pattern.compile(".*(keep.?out|hole|cut.?out|exclu|inner|interior|obstacle|forbidden).*");

    private record Part(String name, int line, double[][] corners, Polygon polygon) {
        boolean overlaps(Part other) {
            return polygon.relate(other.polygon, "T********");
        }
    }

    private RegionReader() {}

    public static Region read(Path file, LayoutOptions options, Consumer<String> notes) {
        DataTable table = TableParser.parse(file, TextFile.read(file, MEGABYTES, notes), Role::isPosition);
        if (table.headings.isEmpty()) {
            table.nameColumns(options.columns().isEmpty() ? List.of("x", "y", "part") : options.columns(), notes);
        }
        table.requireRowsToFit();
        List<String> parts = table.find(PART).stream()
                .mapToObj(table::takeOut)
                .findFirst()
                .orElse(Collections.nCopies(table.rows.size(), ""));
        LayoutColumns columns = new LayoutColumns(
                table,
                new LayoutOptions(options.wave(), options.unit(), List.of(), false, false, OptionalDouble.empty()),
                notes);
        if (!columns.has(Role.X) || !columns.has(Role.Y)) {
            throw table.headerFault("a region needs the columns x and y; give both for each corner");
        }
        Positions positions = new Positions(table, columns, options, Optional.empty(), notes, new HashSet<>());
        Map<String, List<Integer>> rowsOfParts = new LinkedHashMap<>();
        String part = "";
        for (int row = 0; row < parts.size(); row++) {
            // A spreadsheet often names a part in its first row only.
            part = parts.get(row).isEmpty()
                    ? part
                    : Quantity.parse(parts.get(row))
                            .map(String::valueOf)
                            .orElse(Normalizer.normalize(parts.get(row), Normalizer.Form.NFC)
                                    .toLowerCase(Locale.ROOT));
            rowsOfParts.computeIfAbsent(part, unused -> new ArrayList<>()).add(row);
        }
        List<Part> polygons = new ArrayList<>();
        for (Map.Entry<String, List<Integer>> rows : rowsOfParts.entrySet()) {
            double[][] corners = rows.getValue().stream()
                    .map(row -> new double[] {positions.x[row], positions.y[row]})
                    .toArray(double[][]::new);
            int line = table.rows.get(rows.getValue().get(0)).line();
            polygons.add(new Part(
                    rows.getKey(),
                    line,
                    corners,
                    placed(table, line, () -> PolygonRegion.polygon(corners, "the polygon that begins here"))));
        }
        return sorted(table, polygons, notes);
    }

    /** A part is a panel if it is named as one, or if it lies in no other and overlaps no panel before it. */
    private static Region sorted(DataTable table, List<Part> parts, Consumer<String> notes) {
        List<Part> panels = new ArrayList<>(parts.stream()
                .filter(part -> OUTLINE.matcher(part.name).matches())
                .toList());
        List<Part> keepOuts = new ArrayList<>();
        for (Part part : parts.stream().filter(part -> !panels.contains(part)).toList()) {
            boolean keptOut = KEEP_OUT.matcher(part.name).matches()
                    || panels.stream().anyMatch(part::overlaps)
                    || parts.stream()
                            .anyMatch(other ->
                                    other.polygon.contains(part.polygon) && !part.polygon.contains(other.polygon));
            (keptOut ? keepOuts : panels).add(part);
        }
        if (panels.isEmpty()) {
            throw table.fault(0, "every part is a keep-out zone; add the outline");
        }
        for (Part zone : keepOuts) {
            if (panels.stream().noneMatch(zone::overlaps)
                    || keepOuts.stream()
                            .anyMatch(other -> !other.equals(zone) && other.polygon.contains(zone.polygon))) {
                notes.accept(table.file + ":" + zone.line
                        + ": this keep-out zone changes nothing, since it lies outside the panels or in another zone");
            }
        }
        Region region = placed(
                table,
                0,
                () -> new PolygonRegion(
                        panels.stream().map(Part::corners).toList(),
                        keepOuts.stream().map(Part::corners).toList()));
        if (parts.size() > 1) {
            notes.accept(table.file + " was read as " + region);
        }
        return region;
    }

    private static <T> T placed(DataTable table, int line, Supplier<T> make) {
        try {
            return make.get();
        } catch (InputException fault) {
            throw table.fault(line, String.valueOf(fault.getMessage()));
        }
    }
}
