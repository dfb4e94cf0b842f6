package org.arraysynth.io.internal.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.arraysynth.core.InputException;
import org.arraysynth.core.model.Mask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MaskReaderTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "theta_deg,max_db,min_db|-10,,-1.5|10,0,-1.5|20,,|20,-30,|90,-30,",
                "# beam|Angle (deg);Lower (dB);Upper (dB)|90;;-30|20;-;-30|20;;|10;-1,5;0|-10;-1,5;NaN",
                "theta_deg\tmax_db\tmin_db|-10\t\t-1.5|10\t0\t-1.5|20\t\t|20\t-30\t|90\t-30\t-inf",
                "-10,,-1.5|10,0,-1.5|20,,|20,-30,|90,-30,"
            })
    void filesAsPeopleWriteThemGiveOneMask(String lines) throws IOException {
        double none = Double.NaN;
        assertThat(read(lines).rows())
                .containsExactly(
                        new Mask.Row(-10, none, -1.5),
                        new Mask.Row(10, 0, -1.5),
                        new Mask.Row(20, none, none),
                        new Mask.Row(20, -30, none),
                        new Mask.Row(90, -30, none));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "0,0,-1|20,-30,-3 # m.csv:3",
                "0,0,-1|190,-30, # from -180 to 180",
                "0,0,-1|50,-3O, # '-3O'",
                "0,0,-1|50,-9,|20,-9,|90,-9, # m.csv:4",
                "0,30,|90,30, # bounds nothing"
            })
    void faultsNameTheirPlace(String lines, String part) {
        assertThatThrownBy(() -> read("theta_deg,max_db,min_db|" + lines))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(part);
    }

    private Mask read(String lines) throws IOException {
        return MaskReader.read(Files.writeString(folder.resolve("m.csv"), lines.replace('|', '\n')), note -> {});
    }

    @Test
    void rowsBehindTheArrayAreCutOffAtTheHorizon() throws IOException {
        Mask mask = MaskReader.read(
                Files.writeString(folder.resolve("m.csv"), "theta_deg,max_db\n10,-10\n60,-20\n120,-40\n"), note -> {});
        assertThat(mask.rows()).last().isEqualTo(new Mask.Row(90, -30, Double.NaN));
    }

    @Test
    void anglesFromTheArraysAxisAreAskedAbout() throws IOException {
        Path file = Files.writeString(
                folder.resolve("m.csv"), "theta_deg,max_db\n0,-20\n80,-20\n80,0\n100,0\n100,-20\n180,-20\n");
        assertThatThrownBy(() -> MaskReader.read(file, note -> {})).hasMessageContaining("subtract 90");
    }

    @Test
    void aColumnOfRemarksIsNoBound() throws IOException {
        assertThat(read("theta_deg,max_db,remark|20,-30,near|90,-40,far").rows())
                .containsExactly(new Mask.Row(20, -30, Double.NaN), new Mask.Row(90, -40, Double.NaN));
    }
}
