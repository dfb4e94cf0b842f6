package org.arraysynth.io.internal.pattern;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.arraysynth.core.internal.radiation.ComplexMatrix;

/** The references that HFSS writes in a comment under each matrix. They hold in place of the option line's. */
final class PortImpedances {
    private static final Pattern START = Pattern.compile("(?i)\\s*!\\s*port impedance\\s*([-+\\d.].*)");
    private static final Pattern CONTINUATION = Pattern.compile("\\s*!\\s*([-+.\\d][-+.\\deE\\s]*)");
    private static final Pattern OTHER_WAVES = Pattern.compile("S-parameter uses the (power|pseudo) definition");

    private final List<NumberLine> comments = new ArrayList<>();
    private final boolean ofTravellingWaves;

    PortImpedances(Path file, String text) {
        ofTravellingWaves = !OTHER_WAVES.matcher(text).find();
        int number = 0;
        List<String> open = null;
        for (String line : (Iterable<String>) text.lines()::iterator) {
            number++;
            Matcher start = START.matcher(line);
            Matcher more = CONTINUATION.matcher(line);
            if (start.matches()) {
                open = new ArrayList<>(List.of(start.group(1).strip().split("\\s+", -1)));
                comments.add(new NumberLine(file, number, line, open));
            } else if (open != null && more.matches()) {
                open.addAll(List.of(more.group(1).strip().split("\\s+", -1)));
            } else if (!line.isBlank()) {
                open = null;
            }
        }
    }

    int count() {
        return comments.size();
    }

    /** Returns each port's resistance at the frequency of an index. It is 0 where a waveguide is cut off. */
    double[] resistances(int frequency, int ports) {
        return part(frequency, ports, 0);
    }

    /** Refers a matrix from the ports' complex impedances to their resistances. */
    ComplexMatrix renormalised(ComplexMatrix scattering, int frequency) {
        int ports = scattering.size();
        double[] resistances = part(frequency, ports, 0);
        double[] reactances = part(frequency, ports, 1);
        if (Arrays.stream(reactances).allMatch(reactance -> reactance == 0)) {
            return scattering;
        }
        if (!ofTravellingWaves) {
            throw comments.get(frequency)
                    .fault("the references are complex, and not for travelling waves; renormalise the file to 50 ohm");
        }
        // z = q (2 (1 − S)⁻¹ − 1) q, where q² is a port's impedance over its resistance.
        ComplexMatrix impedances = Scattering.inverse(scattering.scaled(-1, 1)).scaled(2, -1);
        for (int m = 0; m < ports; m++) {
            for (int n = 0; n < ports; n++) {
                double a = reactances[m] / resistances[m], b = reactances[n] / resistances[n];
                double size = Math.sqrt(StrictMath.hypot(1, a) * StrictMath.hypot(1, b));
                double angle = (StrictMath.atan(a) + StrictMath.atan(b)) / 2;
                double re = size * impedances.re()[m][n], im = size * impedances.im()[m][n];
                impedances.re()[m][n] = re * StrictMath.cos(angle) - im * StrictMath.sin(angle);
                impedances.im()[m][n] = re * StrictMath.sin(angle) + im * StrictMath.cos(angle);
            }
        }
        return Scattering.inverse(impedances.scaled(1, 1)).scaled(-2, 1);
    }

    // Terminal data may have a whole matrix, of which the diagonal counts.
    private double[] part(int frequency, int ports, int offset) {
        NumberLine line = comments.get(frequency);
        if (line.words().size() != 2 * ports && line.words().size() != 2 * ports * ports) {
            throw line.fault("the port impedances are " + line.words().size() + " numbers, and " + ports
                    + " ports need " + 2 * ports + "; check that the file is whole");
        }
        int stride = line.words().size() == 2 * ports ? 2 : 2 * (ports + 1);
        return IntStream.range(0, ports)
                .mapToDouble(port -> line.value(stride * port + offset))
                .toArray();
    }
}
