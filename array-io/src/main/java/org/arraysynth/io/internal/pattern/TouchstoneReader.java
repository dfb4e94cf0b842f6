package org.arraysynth.io.internal.pattern;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.arraysynth.core.InputException;
import org.arraysynth.core.internal.Limits;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.radiation.ComplexMatrix;
import org.arraysynth.core.model.Coupling;
import org.arraysynth.io.internal.data.Row;
import org.arraysynth.io.internal.text.FrequencyUnit;
import org.arraysynth.io.internal.text.Setting;
import org.arraysynth.io.internal.text.TextFile;

/** Reads S, Y or Z parameters from a Touchstone file of version 1 or 2, as the IBIS Open Forum specifies them. */
public final class TouchstoneReader {
    private static final int MEGABYTES = 64;

    private final Path file;
    private final Map<String, NumberLine> keywords = new HashMap<>();
    private final List<NumberLine> data = new ArrayList<>();
    private final List<Double> references = new ArrayList<>();

    // The defaults of the option line.
    private double hertz = 1e9;
    private String parameter = "s";
    private String format = "ma";
    private final List<Double> ohms = new ArrayList<>();

    private TouchstoneReader(Path file) {
        this.file = file;
    }

    /** Without a design frequency, the file must hold one frequency only. */
    public static Coupling read(Path file, OptionalDouble designHz, Consumer<String> notes) {
        TouchstoneReader reader = new TouchstoneReader(file);
        String text = TextFile.read(file, MEGABYTES, notes);
        reader.sort(NumberLine.of(file, text, "!"));
        return reader.scattering(designHz, new PortImpedances(file, text), notes);
    }

    private void sort(List<NumberLine> lines) {
        String section = "network data";
        boolean hasOptions = false;
        for (NumberLine line : lines) {
            if (line.text().startsWith("[") && line.text().contains("]")) {
                String keyword = line.text()
                        .substring(1, line.text().indexOf(']'))
                        .toLowerCase(Locale.ROOT)
                        .replace('_', ' ');
                if (section.equals("begin information") && !keyword.equals("end information")) {
                    continue;
                }
                section = keyword;
                String rest = line.text()
                        .substring(line.text().indexOf(']') + 1)
                        .strip()
                        .toLowerCase(Locale.ROOT);
                keywords.put(
                        keyword,
                        new NumberLine(
                                file,
                                line.number(),
                                rest,
                                rest.isEmpty() ? List.of() : List.of(rest.split("\\s+", -1))));
                if (keyword.equals("mixed-mode order")) {
                    throw line.fault(
                            "the parameters are mixed-mode; export single-ended ones, a port for each element");
                }
                addReferences(section, requireNonNull(keywords.get(keyword)));
            } else if (line.text().startsWith("#")) {
                if (!hasOptions) {
                    readOptions(line); // later ones are to be ignored
                }
                hasOptions = true;
            } else if (!hasOptions) {
                throw line.fault(
                        "the option line is missing; a Touchstone file begins with one, such as '# GHz S MA R 50'");
            } else if (section.equals("network data")) {
                data.add(line);
            } else {
                addReferences(section, line);
            }
        }
    }

    private void addReferences(String section, NumberLine line) {
        for (int i = 0; i < line.words().size() && section.equals("reference"); i++) {
            references.add(line.value(i));
        }
    }

    private void readOptions(NumberLine written) {
        String text = written.text().substring(1).strip().toLowerCase(Locale.ROOT);
        NumberLine line = new NumberLine(file, written.number(), text, List.of(text.split("\\s+", -1)));
        for (int i = 0; i < line.words().size(); i++) {
            String word = line.words().get(i);
            if (FrequencyUnit.named(word).isPresent()) {
                hertz = FrequencyUnit.named(word).orElseThrow().hertz();
            } else if (word.matches("[syz]")) {
                parameter = word;
            } else if (word.matches("ma|db|ri")) {
                format = word;
            } else if (word.equals("r")) {
                ohms.add(line.value(i + 1));
            } else if (Row.isNumber(word) && !ohms.isEmpty()) {
                // Since version 2.1, R may be followed by a reference for each port.
                if (!line.words().get(i - 1).equals("r")) {
                    ohms.add(line.value(i));
                }
            } else if (!word.isEmpty()) {
                throw line.fault("the option " + Setting.quoted(word)
                        + " cannot be used; give S, Y or Z parameters, as in '# GHz S MA R 50'");
            }
        }
    }

    private int ports() {
        NumberLine declared = keywords.get("number of ports");
        Matcher ending = Pattern.compile("(?i)\\.[syz](\\d{1,4})p(\\.\\w+)?$").matcher(file.toString());
        double ports = declared != null
                ? declared.value(0)
                : ending.find() ? Integer.parseInt(ending.group(1)) : portsFromLines();
        if (ports < 2 || ports > Limits.COUPLED_ELEMENTS || ports != Math.rint(ports) || data.isEmpty()) {
            throw new InputException(file + ": it holds no whole matrix of 2 to " + Limits.COUPLED_ELEMENTS
                    + " ports; end its name in .sNp for N ports, and check that it was saved whole");
        }
        return (int) ports;
    }

    // Only a line that begins with a frequency has an odd number of entries.
    private double portsFromLines() {
        return Math.sqrt(IntStream.range(0, data.size())
                .takeWhile(i -> i == 0 || data.get(i).words().size() % 2 == 0)
                .map(i -> data.get(i).words().size() / 2)
                .sum());
    }

    private Scattering scattering(OptionalDouble designHz, PortImpedances comments, Consumer<String> notes) {
        int ports = ports();
        List<Double> given = references.isEmpty() ? ohms : references;
        double[] impedances = references.isEmpty() && ohms.size() <= 1
                ? Numbers.filled(ports, ohms.isEmpty() ? 50 : ohms.get(0))
                : given.stream().mapToDouble(value -> value).toArray();
        if (impedances.length != ports || Numbers.min(impedances) <= 0) {
            throw new InputException(
                    file + ": the reference impedances are " + Setting.quoted(Arrays.toString(impedances))
                            + "; give a positive one for each of the " + ports + " ports");
        }
        List<int[]> places = places(ports);
        List<Double> frequencies = new ArrayList<>();
        List<ComplexMatrix> matrices = new ArrayList<>();
        for (int at = 0; at < data.size(); ) {
            NumberLine first = data.get(at);
            if (!frequencies.isEmpty() && hertz * first.value(0) <= frequencies.get(frequencies.size() - 1)) {
                if (ports == 2 && first.words().size() == 5) {
                    break; // in version 1, that begins the noise data
                }
                throw first.fault("the frequency " + first.words().get(0) + " does not rise; check that the file has "
                        + ports + " ports, and sort it");
            }
            DoubleStream.Builder values = DoubleStream.builder();
            int count = 0;
            for (;
                    count < 1 + 2 * places.size() && at < data.size();
                    count += data.get(at++).words().size()) {
                IntStream.range(0, data.get(at).words().size())
                        .mapToDouble(data.get(at)::value)
                        .forEach(values);
            }
            if (count != 1 + 2 * places.size()) {
                throw first.fault(
                        "the matrix that begins here has " + (count - 1) + " numbers, and " + ports + " ports need "
                                + 2 * places.size() + "; check the count of ports, and that the file is whole");
            }
            frequencies.add(hertz * first.value(0));
            matrices.add(matrix(values.build().toArray(), places, impedances));
        }
        NumberLine declared = keywords.get("number of frequencies");
        if (declared != null && declared.value(0) != frequencies.size()) {
            throw declared.fault("it declares " + declared.text() + " frequencies and holds " + frequencies.size()
                    + "; check that the file is whole");
        }
        List<double[]> resistances = new ArrayList<>(Collections.nCopies(matrices.size(), impedances));
        boolean commented = comments.count() > 0 && parameter.equals("s");
        if (commented) {
            referToComments(comments, frequencies, matrices, resistances);
        }
        double low = frequencies.get(0);
        double high = frequencies.get(frequencies.size() - 1);
        double design = designHz.orElse(low == high ? low : Double.NaN);
        if (!(design >= low * (1 - 1e-6) && design <= high * (1 + 1e-6))) {
            throw new InputException(file + ": it covers " + FrequencyUnit.text(low) + " to " + FrequencyUnit.text(high)
                    + "; name a frequency in that range, as with " + FrequencyUnit.option(high));
        }
        notes.accept(file + " was read as the " + parameter.toUpperCase(Locale.ROOT) + " parameters of " + ports
                + " ports, referred to "
                + (commented
                        ? "the port impedances in its comments"
                        : Arrays.stream(impedances)
                                .distinct()
                                .mapToObj(Numbers::text)
                                .collect(Collectors.joining(", ", "", " ohm"))));
        return new Scattering(
                frequencies.stream()
                        .mapToDouble(frequency -> frequency / design)
                        .toArray(),
                matrices,
                resistances,
                false);
    }

    /** Leaves out the frequencies at which a port carries no power. */
    private void referToComments(
            PortImpedances comments,
            List<Double> frequencies,
            List<ComplexMatrix> matrices,
            List<double[]> resistances) {
        if (comments.count() != frequencies.size()) {
            throw new InputException(file + ": it has " + frequencies.size() + " frequencies and " + comments.count()
                    + " lines of port impedances; check that the file is whole");
        }
        for (int k = frequencies.size() - 1; k >= 0; k--) {
            resistances.set(k, comments.resistances(k, matrices.get(k).size()));
            if (Numbers.min(resistances.get(k)) > 0) {
                matrices.set(k, comments.renormalised(matrices.get(k), k));
            } else {
                frequencies.remove(k);
                matrices.remove(k);
                resistances.remove(k);
            }
        }
        if (frequencies.isEmpty()) {
            throw new InputException(
                    file
                            + ": at every frequency a port's impedance has no resistance, as below cut-off; renormalise the file, or sweep higher");
        }
    }

    /** Returns the row and column of each pair of numbers. */
    private List<int[]> places(int ports) {
        String shape = keyword("matrix format", "full");
        boolean byColumns =
                ports == 2 && keyword("two-port data order", "21_12").equals("21_12");
        return IntStream.range(0, ports * ports)
                .mapToObj(i -> byColumns ? new int[] {i % 2, i / 2} : new int[] {i / ports, i % ports})
                .filter(place ->
                        shape.equals("lower") ? place[1] <= place[0] : !shape.equals("upper") || place[1] >= place[0])
                .toList();
    }

    private String keyword(String name, String otherwise) {
        return Optional.ofNullable(keywords.get(name)).map(NumberLine::text).orElse(otherwise);
    }

    private ComplexMatrix matrix(double[] values, List<int[]> places, double[] impedances) {
        ComplexMatrix matrix = new ComplexMatrix(impedances.length);
        for (int k = 0; k < places.size(); k++) {
            int row = places.get(k)[0];
            int column = places.get(k)[1];
            // Version 1 normalises Y and Z to the reference, and version 2 does not.
            double reference = keywords.containsKey("version") ? Math.sqrt(impedances[row] * impedances[column]) : 1;
            double unit = parameter.equals("s") ? 1 : parameter.equals("y") ? reference : 1 / reference;
            double first =
                    unit * (format.equals("db") ? StrictMath.pow(10, values[1 + 2 * k] / 20) : values[1 + 2 * k]);
            matrix.re()[row][column] = format.equals("ri") ? first : first * Trig.cosDeg(values[2 + 2 * k]);
            matrix.im()[row][column] =
                    format.equals("ri") ? unit * values[2 + 2 * k] : first * Trig.sinDeg(values[2 + 2 * k]);
            if (places.size() < impedances.length * impedances.length) {
                matrix.re()[column][row] = matrix.re()[row][column];
                matrix.im()[column][row] = matrix.im()[row][column];
            }
        }
        // S = 1 − 2 (z + 1)⁻¹ = 2 (y + 1)⁻¹ − 1
        double sign = parameter.equals("y") ? 1 : -1;
        return parameter.equals("s")
                ? matrix
                : Scattering.inverse(matrix.scaled(1, 1)).scaled(2 * sign, -sign);
    }
}
