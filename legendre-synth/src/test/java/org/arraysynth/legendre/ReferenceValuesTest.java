package org.arraysynth.legendre;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.arraysynth.core.Design;
import org.arraysynth.core.DesiredPattern;
import org.arraysynth.core.Metrics;
import org.arraysynth.core.internal.Numbers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceValuesTest {
    private static List<JsonObject> rows(String table) throws IOException {
        try (Reader reader =
                new InputStreamReader(ReferenceValuesTest.class.getResourceAsStream("/reference.json"), UTF_8)) {
            return JsonParser.parseReader(reader).getAsJsonObject().getAsJsonArray(table).asList().stream()
                    .map(JsonElement::getAsJsonObject)
                    .toList();
        }
    }

    static List<JsonObject> functions() throws IOException {
        return rows("legendre_functions");
    }

    static List<JsonObject> designs() throws IOException {
        return rows("legendre_designs");
    }

    @ParameterizedTest
    @MethodSource("functions")
    void legendreFunction(JsonObject row) {
        int m = row.get("m").getAsInt();
        assertThat(LegendreFunctions.halfDegrees(m + 1, row.get("alpha").getAsDouble())[m])
                .isCloseTo(row.get("p").getAsDouble(), within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("designs")
    void legendreDesign(JsonObject row) {
        double[] half = new Gson().fromJson(row.get("half_positions"), double[].class);
        double[] halfAmplitudes = new Gson().fromJson(row.get("half_amplitudes"), double[].class);
        int skipped = half[0] == 0 ? 1 : 0;
        double[] positions = mirrored(half, skipped, -1);
        double[] currents =
                mirrored(halfAmplitudes == null ? Numbers.filled(half.length, 1) : halfAmplitudes, skipped, 1);
        JsonObject inputs = row.getAsJsonObject("inputs");
        LegendreMethod method = LegendreMethod.withSamples(inputs.get("samples").getAsInt());
        DesiredPattern pencil = method.pencil(inputs.get("pencil_width").getAsDouble());
        Design design;
        if (inputs.has("delta")) {
            double[] amplitudes = inputs.has("amplitudes")
                    ? method.currents(Numbers.spaced(0, (half.length - 1) / 2.0, half.length), method.pencil(4))
                            .amplitudes()
                    : currents;
            design = method.positions(
                    amplitudes,
                    0.5,
                    inputs.get("delta").getAsDouble(),
                    inputs.get("offset").getAsDouble(),
                    pencil);
        } else {
            design = method.currents(half, pencil);
        }
        assertThat(design.x()).containsExactly(positions, within(1e-6));
        assertThat(design.amplitudes()).containsExactly(currents, within(1e-6));
        Metrics metrics = Metrics.of(design);
        assertThat(metrics.sllDb().orElseThrow()).isCloseTo(row.get("sll_db").getAsDouble(), within(0.001));
        assertThat(metrics.hpbwDeg().orElseThrow())
                .isCloseTo(row.get("hpbw_deg").getAsDouble(), within(0.001));
        assertThat(metrics.directivityDbi())
                .isCloseTo(row.get("directivity_dbi").getAsDouble(), within(0.001));
        assertThat(metrics.steeringRangeDeg().orElseThrow())
                .isCloseTo(row.get("steering_range_deg").getAsDouble(), within(0.001));
    }

    @ParameterizedTest
    @CsvSource({"1.2, 0", "1.2, 0.5", "2.5, 1.9", "0.6, 1.4", "2.0, 2.9"})
    void identityOfEquation5(double alpha, double beta) {
        // The series converges only slowly, so it is summed under a smooth window.
        double[] p = LegendreFunctions.halfDegrees(40_000, alpha);
        double sum = 0;
        for (int m = 0; m < p.length; m++) {
            sum += (m == 0 ? 1 : 2) * p[m] * Math.cos(m * beta) * Math.exp(-Math.pow(m / 8000.0, 2));
        }
        assertThat(sum).isCloseTo(beta < alpha ? Math.sqrt(2 / (Math.cos(beta) - Math.cos(alpha))) : 0, within(1e-6));
    }

    private static double[] mirrored(double[] half, int skipped, int sign) {
        return DoubleStream.concat(
                        IntStream.range(0, half.length - skipped).mapToDouble(n -> sign * half[half.length - 1 - n]),
                        Arrays.stream(half))
                .toArray();
    }
}
