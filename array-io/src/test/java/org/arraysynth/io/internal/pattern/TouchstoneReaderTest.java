package org.arraysynth.io.internal.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalDouble;
import org.arraysynth.core.Conditions;
import org.arraysynth.core.Design;
import org.arraysynth.core.InputException;
import org.arraysynth.core.model.Coupling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Equal feeds see Z = R (1 + Γ) / (1 − Γ), where Γ is the sum of a row of S. */
class TouchstoneReaderTest {
    @TempDir
    Path folder;

    // S11 = 0.1, S12 = 0.1, S21 = −0.6 and S22 = 0.1, so the ports see 75 and 50/3 ohms.
    @ParameterizedTest
    @ValueSource(
            strings = {
                "! measured|# GHz S RI R 50|1 0.1 0 -0.6 0 0.1 0 0.1 0",
                "#|1 0.1 0 0.6 180 0.1 0 0.1 0|! noise|0.9 1 0.2 10 0.4",
                "# mhz db|1000 -20 0 -4.436975 180 -20 0 -20 0",
                "# Hz RI|5e8 0 0 -0.6 0 0 0 0 0|15e8 0.2 0 -0.6 0 0.2 0 0.2 0",
                "[Version] 2.0|# GHz S RI R 1|[Number of Ports] 2|[Two-Port Data Order] 12_21|[Number of Frequencies] 1|[Reference] 50|50|[Network Data]|1 0.1 0 0.1 0|-0.6 0 0.1 0|[End]"
            })
    void everyFormGivesTheSamePorts(String lines) throws IOException {
        assertThat(resistances("a.s2p", lines, 0, 1)).containsExactly(new double[] {75, 50.0 / 3}, within(1e-4));
    }

    @Test
    void aTriangleOfImpedancesIsMirrored() throws IOException {
        assertThat(resistances(
                        "a.ts",
                        "[Version] 2.1|# GHz Z RI|[Number of Ports] 3|[Matrix Format] Lower|[Network Data]|1 60 0|10 0 60 0|10 0 10 0 60 0|[End]",
                        0,
                        1,
                        2))
                .containsExactly(new double[] {80, 80, 80}, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "# GHz S RI|1 0.1 0 0.2 0 @ a.s2p:2",
                "1 0 0 0 0 0 0 0 0 @ option line",
                "# GHz H RI|1 0 0 0 0 0 0 0 0 @ S, Y or Z",
                "#|2 0 0 0 0 0 0 0 0 @ 2 GHz"
            })
    void faultsNameTheirRemedy(String lines, String remedy) {
        assertThatThrownBy(() -> resistances("a.s2p", lines, 0, 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(remedy);
    }

    private double[] resistances(String name, String lines, double... x) throws IOException {
        Coupling coupling = TouchstoneReader.read(
                Files.writeString(folder.resolve(name), lines.replace('|', '\n')), OptionalDouble.of(1e9), note -> {});
        return Conditions.of(Map.of("coupling", coupling)).activeImpedances(Design.linear(x)).stream()
                .mapToDouble(port -> port[0])
                .toArray();
    }
}
