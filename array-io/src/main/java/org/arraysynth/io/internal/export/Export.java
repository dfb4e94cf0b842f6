package org.arraysynth.io.internal.export;

import com.google.gson.JsonObject;
import java.io.StringWriter;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arraysynth.core.Design;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.io.internal.output.Precision;
import org.arraysynth.io.internal.output.Table;
import org.arraysynth.io.internal.output.TableText;
import org.arraysynth.io.internal.text.DesignJson;
import org.arraysynth.io.internal.text.LengthUnit;
import org.arraysynth.io.internal.text.Wave;

/** A design with the frequency and the unit that give it a physical size. */
public record Export(Design design, Wave wave, LengthUnit unit) {
    /** One element, with its lengths in some unit and an amplitude that is never negative. */
    record Element(int number, double x, double y, double z, double magnitude, double phaseDeg) {}

    /** Returns a design in wavelengths alone. */
    public static Export of(Design design) {
        return new Export(design, Wave.UNKNOWN, LengthUnit.WAVELENGTHS);
    }

    public OptionalDouble frequencyHz() {
        return wave.frequencyHz();
    }

    /** Returns the table that analyze and --start read back: wavelengths, then the physical unit if there is one. */
    public Table<Integer> table() {
        double[] amplitudes = design.amplitudes();
        double[] phases = design.phasesDeg();
        Table<Integer> table = Table.indexed(design.size());
        axes().forEach((axis, lengths) ->
                table.number(axis, axis + " (wavelengths)", Precision.EXACT, n -> lengths[n]));
        table.number("amplitude", "Amplitude", Precision.EXACT, n -> amplitudes[n]);
        if (DesignJson.hasPhases(design)) {
            table.number("phase_deg", "Phase (deg)", Precision.EXACT, n -> phases[n]);
        }
        if (isPhysical()) {
            double wavelength = wave.wavelengthIn(unit);
            axes().forEach((axis, lengths) -> table.number(
                    axis + "_" + unit.symbol(),
                    axis + " (" + unit.symbol() + ")",
                    Precision.EXACT,
                    n -> lengths[n] * wavelength));
        }
        return table;
    }

    /** Returns a comment for each of the design's records. */
    String remarks(String commentMark) {
        return DesignJson.records(design).entrySet().stream()
                .map(entry ->
                        commentMark + " " + entry.getKey() + ": " + Precision.DIGITS.full(entry.getValue()) + "\n")
                .collect(Collectors.joining());
    }

    public String csv() {
        StringWriter text = new StringWriter();
        Table<Integer> table = table();
        DesignJson.records(design).forEach((key, value) -> table.number(key, "", Precision.EXACT, n -> value));
        TableText.writeCsv(table, text);
        return text.toString();
    }

    public JsonObject json() {
        JsonObject json = DesignJson.write(design);
        json.addProperty("length_unit", LengthUnit.WAVELENGTHS.symbol());
        if (isPhysical()) {
            json.addProperty("frequency_hz", frequencyHz().orElseThrow());
            axes().forEach((axis, lengths) -> json.add(
                    axis + "_" + unit.symbol(),
                    DesignJson.array(Numbers.map(lengths, length -> length * wave.wavelengthIn(unit)))));
        }
        return json;
    }

    Stream<Element> elements(LengthUnit in) {
        double wavelength = wave.wavelengthIn(in);
        double[] x = design.x();
        double[] y = design.y();
        double[] z = design.z();
        double[] amplitudes = design.amplitudes();
        double[] phases = design.phasesDeg();
        return IntStream.range(0, x.length)
                .mapToObj(n -> new Element(
                        n + 1,
                        x[n] * wavelength,
                        y[n] * wavelength,
                        z[n] * wavelength,
                        Math.abs(amplitudes[n]),
                        Math.IEEEremainder(phases[n] + (amplitudes[n] < 0 ? 180 : 0), 360)));
    }

    private Map<String, double[]> axes() {
        return DesignJson.axes(design);
    }

    private boolean isPhysical() {
        return frequencyHz().isPresent() && unit.isPhysical();
    }
}
