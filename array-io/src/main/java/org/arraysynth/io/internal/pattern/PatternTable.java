package org.arraysynth.io.internal.pattern;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arraysynth.core.InputException;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.io.internal.data.Conversions;
import org.arraysynth.io.internal.data.DataTable;
import org.arraysynth.io.internal.data.Heading;
import org.arraysynth.io.internal.data.Rows;
import org.arraysynth.io.internal.data.TableParser;
import org.arraysynth.io.internal.text.Quantity;
import org.arraysynth.io.internal.text.Setting;

/** A table of levels against θ, with φ and the frequency in columns of their own or in the headings. HFSS's reports are such. */
final class PatternTable {
    private static final String THETA = "theta|θ|angle";
    private static final String PHI = "phi|φ|azimuth";
    private static final String FREQUENCY = "freq|frequency";

    /** The sets of polarisations whose powers add up to the whole. */
    private static final List<Set<String>> WHOLES = List.of(
            Set.of("total"),
            Set.of(""),
            Set.of("theta", "phi"),
            Set.of("lhcp", "rhcp"),
            Set.of("l3x", "l3y"),
            Set.of("copol", "crosspol"),
            Set.of("x", "y", "z"));

    private final FarField samples;
    private final DataTable table;

    /** Each row's angles and frequency. They are 0 where the headings have them. */
    private final double[] thetaDeg;

    private final double[] phiDeg;
    private final double[] hertz;

    private PatternTable(FarField samples, DataTable table) {
        this.samples = samples;
        this.table = table;
        thetaDeg = column(THETA, PatternTable::degrees);
        phiDeg = column(PHI, PatternTable::degrees);
        Map<Quantity, Double> known = new HashMap<>();
        hertz = column(
                FREQUENCY,
                quantity -> known.computeIfAbsent(
                        quantity,
                        unused -> Setting.option("a frequency", quantity.value() + quantity.unit())
                                .frequencyHz()));
    }

    static String read(FarField samples, String text) {
        DataTable table = TableParser.parse(
                samples.file, text, heading -> heading.name().matches(THETA + "|" + PHI), Rows.Size.FAR_FIELD);
        if (table.headings.isEmpty()) {
            throw table.headerFault(
                    "the table has no header, so its numbers may be a field, a power or dB; add a line such as "
                            + (table.width() > 2 ? "theta_deg,phi_deg," : "theta_deg,")
                            + "level_db, with field or gain_linear for linear ones");
        }
        table.requireRowsToFit();
        return new PatternTable(samples, table).read();
    }

    private String read() {
        List<PatternColumn> columns = chosenColumns();
        if (table.find(THETA).isEmpty() && !columns.get(0).variables().containsKey("theta")) {
            throw table.headerFault("no column is named theta_deg; rename the one that holds the angle from broadside");
        }
        double[] frequencies = columns.stream()
                .flatMapToDouble(column -> Arrays.stream(hertz)
                        .distinct()
                        .map(own -> own + variable(column, "freq", Setting::frequencyHz)))
                .distinct()
                .toArray();
        double wanted = frequencies[samples.chosen(frequencies)];
        requireOneDesign(columns);
        Map<PatternColumn, double[]> values = new LinkedHashMap<>();
        columns.forEach(column -> values.put(column, table.column(column.index(), column::inBaseUnit)));
        Map<String, LevelScale> scales = new LinkedHashMap<>();
        columns.forEach(column -> scales.computeIfAbsent(column.label(), label -> scaleOf(column, values)));
        Map<Map<String, String>, List<PatternColumn>> cuts = columns.stream()
                .collect(Collectors.groupingBy(PatternColumn::variables, LinkedHashMap::new, Collectors.toList()));
        for (List<PatternColumn> parts : cuts.values()) {
            if (parts.size() != scales.size()) {
                throw table.headerFault("some cuts have more columns than others; give each "
                        + String.join(", ", scales.keySet()) + " once");
            }
            double theta = variable(parts.get(0), "theta", Setting::degrees);
            double phi = variable(parts.get(0), "phi", Setting::degrees);
            double ownHertz = variable(parts.get(0), "freq", Setting::frequencyHz);
            for (int row = 0; row < hertz.length; row++) {
                double power = 0;
                for (PatternColumn part : parts) {
                    double field =
                            requireNonNull(scales.get(part.label())).field(requireNonNull(values.get(part))[row]);
                    power += field * field;
                }
                if (hertz[row] + ownHertz == wanted) {
                    samples.add(table.rows.get(row).line(), thetaDeg[row] + theta, phiDeg[row] + phi, Math.sqrt(power));
                }
            }
        }
        return "a table, with " + String.join(", ", scales.keySet()) + " as "
                + scales.values().stream().distinct().map(scale -> scale.words).collect(Collectors.joining(" and "));
    }

    /** Returns the columns whose powers add up to the pattern. */
    private List<PatternColumn> chosenColumns() {
        List<PatternColumn> named = IntStream.range(0, table.headings.size())
                .mapToObj(i -> PatternColumn.of(i, table.headings.get(i).written()))
                .flatMap(Optional::stream)
                .toList();
        boolean anyPlain = named.stream().anyMatch(PatternColumn::plain);
        List<PatternColumn> all =
                named.stream().filter(column -> column.plain() || !anyPlain).toList();
        if (all.isEmpty()) {
            throw table.headerFault("no column is named field or level_db; rename the one that holds the pattern");
        }
        Set<String> present = all.stream().map(PatternColumn::polarisation).collect(Collectors.toSet());
        Set<String> whole =
                WHOLES.stream().filter(present::containsAll).findFirst().orElse(present);
        if (!WHOLES.contains(whole)) {
            if (whole.size() > 1) {
                throw ambiguous(all);
            }
            samples.notes.accept(table.file + " has one polarisation only, so the other is taken to be 0");
        }
        Set<String> labels = new HashSet<>();
        for (String polarisation : whole) {
            labels.addAll(labelsOf(all.stream()
                    .filter(column -> column.polarisation().equals(polarisation))
                    .toList()));
        }
        List<PatternColumn> chosen =
                all.stream().filter(column -> labels.contains(column.label())).toList();
        if (chosen.stream().map(PatternColumn::kind).distinct().count() > 1) {
            throw ambiguous(chosen);
        }
        return chosen;
    }

    /** Returns what gives one polarisation: its magnitude, or else its real and imaginary parts. */
    private List<String> labelsOf(List<PatternColumn> columns) {
        List<String> magnitudes = labels(columns, column -> !column.isRealPart() && !column.isImaginaryPart());
        // A solver's totals, such as its gain and its directivity, differ by a factor only.
        if (magnitudes.size() > 1 && columns.get(0).polarisation().isEmpty()) {
            throw ambiguous(columns);
        }
        if (!magnitudes.isEmpty()) {
            return magnitudes.subList(0, 1);
        }
        List<String> real = labels(columns, PatternColumn::isRealPart);
        List<String> imaginary = labels(columns, PatternColumn::isImaginaryPart);
        if (real.isEmpty() || imaginary.isEmpty()) {
            throw table.headerFault(columns.get(0).label()
                    + " is only one part of a complex field; add the other, or export its magnitude");
        }
        return List.of(real.get(0), imaginary.get(0));
    }

    private static List<String> labels(List<PatternColumn> columns, Predicate<PatternColumn> wanted) {
        return columns.stream()
                .filter(wanted)
                .map(PatternColumn::label)
                .distinct()
                .toList();
    }

    private InputException ambiguous(List<PatternColumn> columns) {
        return table.headerFault("the pattern could be any of " + String.join(", ", labels(columns, column -> true))
                + "; keep the total field, or name cuts by their azimuths, as in level_db_phi0 and level_db_phi90");
    }

    /** Refuses a sweep over a design variable, whether in the headings or in a column. */
    private void requireOneDesign(List<PatternColumn> columns) {
        for (String name : columns.get(0).variables().keySet()) {
            if (!name.matches("theta|phi|freq")
                    && columns.stream()
                                    .map(column -> column.variables().get(name))
                                    .distinct()
                                    .count()
                            > 1) {
                throw sweeps(name);
            }
        }
        long directions = IntStream.range(0, hertz.length)
                .mapToObj(row -> List.of(thetaDeg[row], phiDeg[row], hertz[row]))
                .distinct()
                .count();
        for (int i = 0; i < table.headings.size() && 2 * directions <= hertz.length; i++) {
            Heading heading = table.headings.get(i);
            if (!heading.name().matches(THETA + "|" + PHI + "|" + FREQUENCY)
                    && PatternColumn.of(i, heading.written())
                            .filter(PatternColumn::plain)
                            .isEmpty()
                    && Arrays.stream(table.numbersIn(i)).distinct().count() > 1) {
                throw sweeps(heading.written());
            }
        }
    }

    private InputException sweeps(String variable) {
        return table.headerFault(
                "the table holds patterns for several values of " + Setting.quoted(variable) + "; export those of one");
    }

    private LevelScale scaleOf(PatternColumn column, Map<PatternColumn, double[]> values) {
        DoubleSummaryStatistics range = values.entrySet().stream()
                .filter(entry -> entry.getKey().label().equals(column.label()))
                .flatMapToDouble(entry -> Arrays.stream(entry.getValue()))
                .summaryStatistics();
        return column.scale(range.getMin(), range.getMax())
                .orElseThrow(
                        () -> table.headerFault(
                                Setting.quoted(column.label()) + " runs from " + Numbers.text(range.getMin()) + " to "
                                        + Numbers.text(range.getMax())
                                        + ", and its scale is not certain; head the column level_db if it is in dB, gain_linear if it is a power, or field if it is a magnitude"));
    }

    private double[] column(String names, ToDoubleFunction<Quantity> convert) {
        return table.find(names).stream()
                .mapToObj(index -> table.column(index, convert))
                .findFirst()
                .orElse(new double[table.rows.size()]);
    }

    private double variable(PatternColumn column, String name, ToDoubleFunction<Setting> read) {
        return column.variables().entrySet().stream()
                .filter(entry -> entry.getKey().equals(name))
                .mapToDouble(entry ->
                        read.applyAsDouble(new Setting(table.file.toString(), entry.getKey(), entry.getValue())))
                .findFirst()
                .orElse(0);
    }

    private static double degrees(Quantity quantity) {
        return Conversions.degrees(
                new Quantity(quantity.value(), quantity.unit().replace(".", "")));
    }
}
