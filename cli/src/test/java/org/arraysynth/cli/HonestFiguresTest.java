package org.arraysynth.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Figures and limits where two features meet. */
class HonestFiguresTest {
    @TempDir
    Path folder;

    private static Cli run(String arguments, Object... more) {
        return SolverFilesTest.run(arguments, more);
    }

    @Test
    void aScanAcrossABandHoldsThePhases() {
        // The first side lobe of 16 equal elements. Time delays would bring a grating lobe into view.
        Cli run = run("analyze u16.csv --scan 30 --band 8GHz:12GHz --frequency 10GHz")
                .succeeds();
        assertThat(run.out()).containsPattern("Worst in band +-13.147 dB, with phases that stay fixed");
    }

    @Test
    void aSteeredBeamSquintsAndABandInKilohertzIsReadable() {
        String flags = "analyze u16.csv --steer 30 --band 2kHz:4kHz --frequency 2kHz --wave-speed 343";
        assertThat(run(flags).succeeds().out()).contains("at 2 kHz", "Frequency (kHz)", "3.9");
        assertThat(run(flags, "--json")
                        .json()
                        .getAsJsonArray("band")
                        .get(10)
                        .getAsJsonObject()
                        .get("peak_deg")
                        .getAsDouble())
                .isCloseTo(Math.toDegrees(Math.asin(0.5 / 1.5)), within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({
        "--slots 20x3 --max-spacing 1, --max-spacing",
        "--region disc:4 --max-spacing 1, --max-spacing",
        "--pitch 0.5, --pitch",
        "--amplitudes free --main-lobe 12 --min-amplitude 0.3 --compensate, --min-amplitude",
        "--slots 20x3 --pitch 0.3 --compensate, touch"
    })
    void aLimitThatWouldBeIgnoredIsRefused(String flags, String named) {
        Cli.run("synthesize --elements 30", flags).refuses(named);
    }

    @Test
    void aLimitThatTheSlotsKeepIsTaken() {
        Cli.run("synthesize --elements 30 --slots 60 --min-spacing 0.5 --max-spacing none --evaluations 20")
                .succeeds();
    }

    @Test
    void symmetryIsNotIgnoredInARegion() throws IOException {
        Cli.compare(
                        "problems: [{elements: 8, region: 'disc:2', symmetric: true}]\nsynthesizers: [de]",
                        folder.resolve("out"))
                .refuses("symmetric", "rotations");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "json", "m", "tsv", "nec", "txt"})
    void compensatedFeedsAreNotCompensatedTwice(String ending) {
        Path file = folder.resolve("feeds." + ending);
        double level = Cli.run("synthesize --json --elements 9 --compensate --steer 10 --frequency 1GHz --out", file)
                .number("sll_db");
        Cli again = Cli.run("analyze --json --compensate --frequency 1GHz", file);
        assertThat(again.number("sll_db")).isCloseTo(level, within(0.003));
        assertThat(again.err()).contains("compensated already");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "json", "m", "tsv", "nec"})
    void weightsThatAreNoPlaneWaveNeedTheRecord(String ending) throws IOException {
        Path weights = Files.writeString(folder.resolve("in.csv"), "x,phase_deg\n0,0\n0.5,40\n1,-30\n1.6,10\n2.1,50\n");
        Path file = folder.resolve("feeds." + ending);
        double level = Cli.run("analyze --json --compensate --frequency 1GHz", weights, "--out", file)
                .number("sll_db");
        assertThat(Cli.run("analyze --json --compensate --frequency 1GHz", file).number("sll_db"))
                .isCloseTo(level, within(0.003));
        assertThat(Cli.run("analyze --frequency 1GHz", file).succeeds().err()).contains("add --compensate");
    }

    @Test
    void feedsFromBeforeTheRecordAreRecognised() {
        assertThat(run("analyze --json compensated.csv --compensate").number("sll_db"))
                .isCloseTo(
                        run("analyze --json compensated.csv --coupling dipoles").number("sll_db"), within(0.001));
    }

    @Test
    void theYieldCountsANull() {
        JsonObject builds =
                run("analyze --json null-design.csv --null -20@50 --element-pattern cos:1 --phase-error 3 --target-sll -16")
                        .json()
                        .getAsJsonObject("tolerance");
        assertThat(builds.get("share_meeting_sll").getAsDouble()).isEqualTo(1);
        assertThat(builds.get("share_meeting_target").getAsDouble())
                .isBetween(0.04, 0.1)
                .isEqualTo(builds.get("share_meeting_null").getAsDouble());
    }

    @Test
    void aShapedBeamsRippleIsNoSideLobe() {
        JsonObject builds =
                run("analyze --json csc2-design.csv --mask csc2.csv --phase-error 0.01 --builds 20 --target-sll -14")
                        .json()
                        .getAsJsonObject("tolerance");
        // The mask allows -14.8 dB at most outside the beam, and the design meets it.
        assertThat(builds.get("p95_sll_db").getAsDouble()).isLessThan(-14.8);
        assertThat(builds.get("share_meeting_target").getAsDouble()).isEqualTo(1);
        assertThat(run("analyze csc2-design.csv --mask csc2.csv --phase-error 10 --builds 20")
                        .succeeds()
                        .out())
                .containsPattern("Yield +0.0% of builds meet the mask");
    }

    @Test
    void flawlessBuildsOfACompensatedScanHaveItsLevel() {
        JsonObject json = run("analyze --json l17.csv --compensate --scan 20 --phase-error 0 --builds 1")
                .json();
        assertThat(json.getAsJsonObject("tolerance").get("median_sll_db").getAsDouble())
                .isCloseTo(json.get("sll_db").getAsDouble(), within(0.003));
    }

    @Test
    void aLowEfficiencyIsNamed() {
        Cli run = run("analyze --json superdirective.csv");
        assertThat(10 * Math.log10(run.number("efficiency"))).isCloseTo(-53, within(0.5));
        assertThat(run.err()).contains("efficiency", "superdirective");
        assertThat(run("analyze u16.csv").succeeds()).satisfies(equal -> {
            assertThat(equal.out()).containsPattern("Efficiency +100.0%");
            assertThat(equal.err()).isEmpty();
        });
    }

    @Test
    void steeringDoesNotHideTheScansLevel() {
        String problem = "synthesize --json --elements 9 --scan 40 --evaluations 200";
        assertThat(Cli.run(problem, "--steer 5").number("scan_sll_db"))
                .isEqualTo(Cli.run(problem).number("sll_db"));
    }

    @Test
    void aTradeoffMarksDesignsThatBreakANull() throws IOException {
        Cli.run("tradeoff --elements 11 --null 40@30 --runs 1 --evaluations 1200 --population 20 --out", folder)
                .succeeds();
        List<Map<String, String>> rows = Cli.csv(folder.resolve("front.csv"));
        assertThat(rows).extracting(row -> row.get("status")).contains("ok", "infeasible");
        for (Map<String, String> row : rows) {
            double excess = Cli.run("analyze --json --null 40@30", folder.resolve(row.get("design")))
                    .number("null_excess_db");
            assertThat(row.get("status")).isEqualTo(excess > 0.001 ? "infeasible" : "ok");
        }
    }
}
