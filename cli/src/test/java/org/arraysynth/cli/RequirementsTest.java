package org.arraysynth.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.arraysynth.comparison.Results;
import org.arraysynth.comparison.internal.store.Manifest;
import org.arraysynth.core.Conditions;
import org.arraysynth.core.Design;
import org.arraysynth.core.Metrics;
import org.arraysynth.core.Problem;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.Vectors;
import org.arraysynth.io.internal.text.DesignJson;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fields of view, beams, feeds and limits, against identities, closed forms and the levels that docs/benchmarks.md lists. */
class RequirementsTest {
    @TempDir
    Path folder;

    private Path layout(double[] x, double[] y) throws IOException {
        return Files.writeString(
                folder.resolve("layout.csv"),
                IntStream.range(0, x.length)
                        .mapToObj(n -> x[n] + "," + y[n] + "\n")
                        .collect(Collectors.joining("", "x,y\n", "")));
    }

    @Test
    void aGratingLobeOutOfViewIsReportedApart() throws IOException {
        Cli measured = Cli.run("analyze --json --fov 18", layout(Numbers.spaced(0, 198, 100), new double[100]));
        // The first side lobe of sin x / x, and the steering that brings the grating lobe's skirt into view.
        assertThat(measured.number("sll_db")).isCloseTo(-13.26, within(0.005));
        assertThat(measured.number("outside_fov_db")).isZero();
        assertThat(Trig.sinDeg(measured.number("steering_range_deg")) + Trig.sinDeg(18))
                .isBetween(0.495, 0.497);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFieldOfViewWithAScanIsALongerArrayAtBroadside(boolean planar) {
        Random random = new Random(1);
        double[] x = random.doubles(30, 0, 20).toArray(),
                y = planar ? random.doubles(30, 0, 12).toArray() : new double[30];
        double sum = Trig.sinDeg(18) + Trig.sinDeg(7);
        assertThat(Conditions.of(Map.of("fov_deg", 18, "scan_deg", 7))
                        .sllDb(Design.planar(x, y))
                        .orElseThrow())
                .isCloseTo(
                        Metrics.of(Design.planar(
                                        Numbers.map(x, length -> sum * length), Numbers.map(y, length -> sum * length)))
                                .sllDb()
                                .orElseThrow(),
                        within(0.001));
    }

    @ParameterizedTest
    @CsvSource({"24, 1, 16, ''", "8, 8, 40, --phases free"})
    void theFeedsOfAHalfWaveLatticeReachChebyshevsLevel(int columns, int rows, double widthDeg, String flags)
            throws IOException {
        Design lattice = Design.grid(
                Numbers.spaced(0, (columns - 1) / 2.0, columns),
                rows > 1 ? Numbers.spaced(0, (rows - 1) / 2.0, rows) : new double[1]);
        Cli made = Cli.run(
                "synthesize --json --evaluations 2500 --amplitudes free --main-lobe",
                widthDeg,
                flags,
                "--positions",
                layout(lattice.x(), lattice.y()));
        double top = 1 / Math.cos(Math.PI / 2 * Trig.sinDeg(widthDeg / 2));
        assertThat(made.number("sll_db"))
                .isCloseTo(
                        -20 * Math.log10(Math.cosh((columns - 1) * Math.log(top + Math.sqrt(top * top - 1)))),
                        within(0.05));
        assertThat(made.numbers("x")).containsExactly(lattice.x());
    }

    @Test
    void anEfficiencyBindsAndAnImpossibleOneGivesTheNearestDesign() {
        String flags =
                "synthesize --json --evaluations 1500 --elements 12 --max-spacing 0.5 --amplitudes free --main-lobe 40 --min-efficiency";
        double[] weights = Cli.run(flags, 0.9).numbers("amplitudes");
        assertThat(Math.pow(Arrays.stream(weights).sum(), 2) / (12 * Vectors.dot(weights, weights, 12)))
                .isBetween(0.89999, 0.901);
        Cli missed = Cli.run("synthesize --elements 3 --amplitudes 1,2,1 --min-efficiency 0.9 --evaluations 50");
        assertThat(missed.exit()).isEqualTo(1);
        assertThat(missed.out()).contains("infeasible: the efficiency is 0.8888889");
    }

    @Test
    void aLargestApertureBindsOnlyWhereItIsTooShort() {
        assertThat(Numbers.extent(Cli.run("synthesize --json --elements 17 --evaluations 600 --max-aperture 9")
                        .numbers("x")))
                .isBetween(8.999, 9.000001);
        assertThat(Cli.run("synthesize --json --elements 17 --evaluations 600 --max-aperture 14")
                        .number("sll_db"))
                .isCloseTo(-20.606, within(0.01));
    }

    @Test
    void aLimitOnSlotsAtItsDefaultIsStoredAndKept() throws IOException {
        Path out = folder.resolve("out");
        Cli.compare(
                        "runs: 1\nevaluations: 50\nproblems: [{elements: 12, slots: 40, pitch: 0.25, min_spacing: 0.5, max_spacing: 1}]\nsynthesizers: [de]",
                        out)
                .succeeds();
        Problem stored = Manifest.read(out).experiment().problems().get(0).problem();
        assertThat(new double[] {stored.minSpacing(), stored.maxSpacing()})
                .containsExactly(new double[] {0.5, 1}, within(1e-12));
        assertThat(DoubleStream.of(Numbers.differences(Results.open(out)
                                .runs()
                                .get(0)
                                .result()
                                .design()
                                .orElseThrow()
                                .x()))
                        .boxed())
                .isSubsetOf(0.5, 0.75, 1.0);
    }

    @Test
    void analyzeGivesALayoutItsBeamAndRefusesAnother() throws IOException {
        Path steered = folder.resolve("steered.csv");
        Cli first = Cli.run(
                "analyze --json --beam 30", layout(Numbers.spaced(0, 7.5, 16), new double[16]), "--out", steered);
        assertThat(first.err()).contains("given those of the beam");
        assertThat(first.numbers("phases_deg")[1]).isCloseTo(-90, within(1e-9));
        assertThat(Cli.run("analyze --json --beam 30", steered).number("peak_deg"))
                .isCloseTo(30, within(1e-6));
        Cli.run("analyze --beam 20", steered).refuses("is made for 30");
    }

    @ParameterizedTest
    @CsvSource({"--beam 15 --null 35@50, -19.81", "--band 0.95:1.05 --null 30@45, -21.81"})
    void aNullStaysPutAtTheBestKnownLevel(String flags, double bestKnownDb) {
        Cli made = Cli.run("synthesize --json --elements 31 --target-sll", bestKnownDb + 0.1, flags);
        assertThat(made.number("sll_db")).isLessThan(bestKnownDb + 0.101);
        Design design = DesignJson.read(made.json());
        boolean beam = flags.contains("beam");
        for (double ratio : beam ? new double[] {1} : Numbers.spaced(0.95, 1.05, 101)) {
            double[] levels = Conditions.broadside().cutDb(design, new double[] {
                beam ? Trig.sinDeg(15) : 0, ratio * Trig.sinDeg(beam ? 35 : 30)
            });
            assertThat(levels[1]).isLessThan(beam ? -49.999 : -44.999);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "32, '', 10, 2, 16, -12, 0.28, 1",
        "24, --amplitudes free --min-amplitude 0.3, 15, 1, 22, -24, 0.81, 0.3"
    })
    @Tag("slow")
    void flatTopsThatCanBeBuiltReachTheirMargins(
            int elements,
            String flags,
            int topDeg,
            int rippleDb,
            int edgeDeg,
            int levelDb,
            double marginDb,
            double floor)
            throws IOException {
        Path mask = Files.writeString(
                folder.resolve("mask.csv"),
                String.format(
                        Locale.ROOT,
                        "theta_deg,max_db,min_db%n-90,%1$d,%n-%2$d,%1$d,%n-%3$d,,-%4$d%n%3$d,,-%4$d%n%2$d,%1$d,%n90,%1$d,%n",
                        levelDb,
                        edgeDeg,
                        topDeg,
                        rippleDb));
        Cli made = Cli.run(
                "synthesize --json --max-spacing 0.5 --phases free --elements", elements, flags, "--mask", mask);
        double[] angles = Numbers.spaced(-90, 90, 18_001);
        double[] levels = Conditions.broadside().cutDb(DesignJson.read(made.json()), Numbers.map(angles, Trig::sinDeg));
        for (int i = 0; i < angles.length; i++) {
            double off = Math.abs(angles[i]);
            assertThat(off >= edgeDeg ? levelDb - levels[i] : off <= topDeg ? levels[i] + rippleDb : 9)
                    .isGreaterThan(marginDb - 0.1);
        }
        assertThat(Numbers.min(made.numbers("amplitudes"))).isGreaterThan(floor - 1e-9);
    }
}
