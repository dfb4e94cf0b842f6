package org.arraysynth.comparison.input;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.arraysynth.core.Design;
import org.arraysynth.core.InputException;
import org.arraysynth.core.internal.Grid;
import org.arraysynth.core.internal.Limits;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.measure.Measurement;

/** Reads a design from a table, or from the JSON that arraysynth writes. Elements come back sorted by y, then x. */
public final class LayoutReader {
    private static final int MEGABYTES = 8;
    private static final Pattern DECLARED_UNIT = Pattern.compile("(?i)\\bunits?\\s*[:=]\\s*([\\p{L}\"]+)");
    private static final Pattern MENTIONED_UNIT =
            Pattern.compile("(?i)(?:\\bin |[(\\[])(mm|cm|m|(?:milli|centi)?met(?:er|re)s|inches)\\b");

    private record Element(int line, double x, double y, double amplitude, double phaseDeg) {}

    private final Path file;
    private final LayoutOptions options;
    private final Consumer<String> notes;
    private LengthUnit unit = LengthUnit.WAVELENGTHS;

    private LayoutReader(Path file, LayoutOptions options, Consumer<String> notes) {
        this.file = file;
        this.options = options;
        this.notes = notes;
    }

    public static Layout read(Path file, LayoutOptions options, Consumer<String> notes) {
        String text = TextFile.read(file, MEGABYTES, notes);
        LayoutReader reader = new LayoutReader(file, options, notes);
        List<Element> elements = text.stripLeading().startsWith("{") ? reader.fromJson(text) : reader.fromTable(text);
        return new Layout(reader.design(options.mirror() ? reader.mirrored(elements) : elements), reader.unit);
    }

    private List<Element> fromJson(String text) {
        Design design;
        try {
            if (text.chars().filter(c -> c == ',' || c == '[' || c == '{').count() > 10L * Limits.ELEMENTS) {
                throw new InputException(
                        "it holds more values than " + Limits.ELEMENTS + " elements have; analyse a part of it");
            }
            JsonObject json = JsonParser.parseString(text).getAsJsonObject();
            unit = json.has("length_unit")
                    ? Setting.option("length_unit", json.get("length_unit").getAsString())
                            .lengthUnit()
                    : options.unit().orElse(unit);
            design = DesignJson.read(json);
            design = Design.planar(
                            Numbers.map(design.x(), x -> x / unit.wavelength(options.frequencyHz())),
                            Numbers.map(design.y(), y -> y / unit.wavelength(options.frequencyHz())))
                    .withAmplitudes(design.amplitudes())
                    .withPhasesDeg(design.phasesDeg());
            if (json.has("z")) {
                checkHeights(DesignJson.numbers(json, "z"), i -> 0);
            }
        } catch (InputException unusable) {
            throw new InputException(file + ": " + unusable.getMessage());
        } catch (JsonParseException | IllegalStateException | UnsupportedOperationException broken) {
            Matcher line = Pattern.compile("at line (\\d+)").matcher(String.valueOf(broken.getMessage()));
            throw new InputException(file + (line.find() ? ":" + line.group(1) : "")
                    + ": this is not a JSON design; write one as {\"x\": [0, 0.5, 1.2]}");
        }
        return elements(i -> 0, design.x(), design.y(), design.amplitudes(), design.phasesDeg());
    }

    private List<Element> fromTable(String text) {
        DataTable table = new DataTable(file, text, LayoutColumns::isX);
        LayoutColumns columns = new LayoutColumns(table, options, notes);
        int count = table.rows.size();
        String shared = columns.unitOfX().isEmpty() ? unstatedUnit(table) : columns.unitOfX();
        Map<String, LengthUnit> known = new HashMap<>();
        ToDoubleFunction<Quantity> wavelengths = quantity -> {
            LengthUnit own = known.computeIfAbsent(
                    quantity.unit().isEmpty() ? shared : quantity.unit(),
                    name -> LengthUnit.named(name)
                            .orElseThrow(() -> Conversions.unknown(new Quantity(0, name), LengthUnit.CHOICES)));
            if (options.unit().orElse(own) != own) {
                throw new InputException("the file gives lengths in " + own.symbol() + " and the unit option says "
                        + options.unit().get().symbol() + "; leave the option out");
            }
            unit = own == LengthUnit.WAVELENGTHS ? unit : own;
            return quantity.value() / own.wavelength(options.frequencyHz());
        };
        IntUnaryOperator lineOf = i -> table.rows.get(i).line();
        columns.read(LayoutColumns.Role.HEIGHT, Quantity::value).ifPresent(heights -> checkHeights(heights, lineOf));
        double[] x = columns.read(LayoutColumns.Role.X, wavelengths).orElseThrow();
        double[] y = columns.read(LayoutColumns.Role.Y, wavelengths).orElse(new double[count]);
        double[] amplitudes =
                columns.read(LayoutColumns.Role.AMPLITUDE, Conversions::field).orElse(Numbers.filled(count, 1));
        if (Numbers.max(amplitudes) <= 0 && Numbers.min(amplitudes) < 0) {
            throw table.headerFault(
                    "no amplitude is positive, so they may be in dB; head the column 'amplitude (dB)', or change their signs");
        }
        if (unit == LengthUnit.WAVELENGTHS
                && options.frequencyHz().isPresent()
                && options.unit().isEmpty()
                && columns.unitOfX().isEmpty()) {
            notes.accept(
                    file
                            + " names no unit, so its lengths were read as wavelengths; if they are physical, add --unit m, cm, mm or in");
        }
        return elements(
                lineOf,
                x,
                y,
                amplitudes,
                columns.read(LayoutColumns.Role.PHASE, Conversions::degrees).orElse(new double[count]));
    }

    private String unstatedUnit(DataTable table) {
        for (String remark : table.remarks) {
            Matcher declared = DECLARED_UNIT.matcher(remark);
            if (declared.find()) {
                return declared.group(1);
            }
            Matcher mentioned = MENTIONED_UNIT.matcher(remark);
            if (options.unit().isEmpty() && mentioned.find()) {
                throw table.headerFault("the text above the table mentions " + mentioned.group(1)
                        + " and the columns name no unit; say which is meant with --unit");
            }
        }
        return options.unit().orElse(LengthUnit.WAVELENGTHS).symbol();
    }

    private void checkHeights(double[] heights, IntUnaryOperator lineOf) {
        OptionalInt differing = IntStream.range(0, heights.length)
                .filter(i -> heights[i] != heights[0])
                .findFirst();
        String range = Numbers.text(Numbers.min(heights)) + " to " + Numbers.text(Numbers.max(heights));
        if (differing.isPresent() && !options.ignoreHeights()) {
            throw fault(
                    lineOf.applyAsInt(differing.getAsInt()),
                    "the elements stand at heights from " + range
                            + ", and only flat layouts can be measured; add --ignore-heights to project them onto a plane");
        }
        if (differing.isPresent()) {
            notes.accept(file + ": heights from " + range
                    + " were ignored, so the metrics are those of the flattened layout");
        } else if (heights.length > 0 && heights[0] != 0) {
            notes.accept(file + ": every element has the height " + Numbers.text(heights[0])
                    + ", which does not change the pattern");
        }
    }

    private static List<Element> elements(
            IntUnaryOperator lineOf, double[] x, double[] y, double[] amplitudes, double[] phases) {
        return IntStream.range(0, x.length)
                .mapToObj(i -> new Element(lineOf.applyAsInt(i), x[i], y[i], amplitudes[i], phases[i]))
                .toList();
    }

    /** Mirrors about x = 0, and a quadrant about y = 0 too. */
    private List<Element> mirrored(List<Element> half) {
        boolean quadrant = half.stream().allMatch(element -> element.y >= 0);
        List<Element> whole = new ArrayList<>();
        for (Element element : half) {
            if (element.x < 0) {
                throw fault(element.line, "x is negative, so this is not a half-array; leave out the mirror option");
            }
            for (int signX = element.x > 0 ? -1 : 1; signX <= 1; signX += 2) {
                for (int signY = quadrant && element.y > 0 ? -1 : 1; signY <= 1; signY += 2) {
                    whole.add(new Element(
                            element.line, signX * element.x, signY * element.y, element.amplitude, element.phaseDeg));
                }
            }
        }
        return whole;
    }

    private Design design(List<Element> unsorted) {
        List<Element> elements = unsorted.stream()
                .sorted(Comparator.<Element>comparingDouble(element -> element.y + 0.0)
                        .thenComparingDouble(Element::x))
                .toList();
        if (elements.size() > Limits.ELEMENTS) {
            throw fault(
                    0,
                    "the layout has " + elements.size() + " elements and the limit is " + Limits.ELEMENTS
                            + "; analyse a part of it");
        }
        double[] x = elements.stream().mapToDouble(Element::x).toArray();
        double[] y = elements.stream().mapToDouble(Element::y).toArray();
        Grid.coincidentPair(x, y).ifPresent(pair -> {
            throw fault(
                    elements.get(pair[1]).line,
                    "this element stands at the same place as that of line " + elements.get(pair[0]).line
                            + "; remove one");
        });
        try {
            Design design = Design.planar(x, y)
                    .withAmplitudes(
                            elements.stream().mapToDouble(Element::amplitude).toArray())
                    .withPhasesDeg(
                            elements.stream().mapToDouble(Element::phaseDeg).toArray());
            Measurement.requireWithinLimits(design);
            return design;
        } catch (InputException unusable) {
            throw fault(0, String.valueOf(unusable.getMessage()));
        }
    }

    private InputException fault(int line, String message) {
        return new InputException(file + (line > 0 ? ":" + line : "") + ": " + message);
    }
}
