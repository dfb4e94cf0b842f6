package org.arraysynth.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.arraysynth.core.Conditions;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.io.internal.text.DesignJson;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The levels are the best-known ones that docs/benchmarks.md lists. Budgets are cut, to keep the tests short. */
class SpecificationsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "32 --null 9@60, 9, 9, -60, -19.855",
        "28 --null 30@60 --null 32.5@60 --null 35@-60, 32.5, 32.5, -60, -21.926",
        "31 --null 20:25@40, 20, 25, -40, -21.673"
    })
    void nullsHoldAtTheBestKnownLevel(String flags, double fromDeg, double toDeg, double depthDb, double bestKnownDb) {
        Cli made = Cli.run("synthesize --json --target-sll", bestKnownDb + 0.1, "--elements", flags);
        assertThat(made.number("sll_db")).isLessThan(bestKnownDb + 0.101);
        assertThat(Numbers.max(levels(made, fromDeg, toDeg))).isLessThan(depthDb + 0.001);
    }

    @ParameterizedTest
    @CsvSource({"16, -25, -15, 15, 25, 1, -38.14", "24, -27, -20, 20, 27, 0.5, -36.72", "14, -8, 4, 30, 46, 1, NaN"})
    @Tag("slow")
    void flatTopsComeWithinHalfADecibelOfTheOptimum(
            int elements, double left, double from, double to, double right, double ripple, double publishedDb)
            throws IOException {
        double level =
                0.5 + (Double.isNaN(publishedDb) ? optimumDb(elements, left, from, to, right, ripple) : publishedDb);
        Path mask = Files.writeString(
                folder.resolve("mask.csv"),
                String.format(
                        Locale.ROOT,
                        "theta_deg,max_db,min_db%n-90,%1$f,%n%2$f,%1$f,%n%2$f,0,%n%3$f,0,%6$f%n%4$f,0,%6$f%n%5$f,0,%n%5$f,%1$f,%n90,%1$f,%n",
                        level,
                        left,
                        from,
                        to,
                        right,
                        -ripple));
        Cli made = Cli.run(
                "synthesize --json --max-spacing 0.5 --amplitudes free --phases free --target-sll -0.005 --elements",
                elements,
                "--mask",
                mask,
                "--out",
                folder.resolve("a.csv"));
        assertThat(Math.max(Numbers.max(levels(made, -90, left)), Numbers.max(levels(made, right, 90))))
                .isLessThan(level);
        assertThat(Numbers.min(levels(made, from, to))).isGreaterThan(-ripple);
        assertThat(Cli.run("analyze", folder.resolve("a.csv"), "--mask", mask)
                        .succeeds()
                        .out())
                .contains("met, with a margin");
    }

    @Test
    void twelveElementsDoTheWorkOfTwenty() {
        Cli made = Cli.run(
                "synthesize --json --elements 20 --amplitudes free --main-lobe 15.85 --target-sll -30 --fewest");
        int count = made.numbers("x").length;
        assertThat(count).isLessThanOrEqualTo(12);
        assertThat(Numbers.max(levels(made, 15.85 / 2, 90))).isLessThan(-30);
        assertThat(made.json()
                        .getAsJsonObject("chosen")
                        .get("level_db_at_" + (count - 1))
                        .getAsDouble())
                .isGreaterThan(-30);
    }

    @Test
    @Tag("slow")
    void thinningReachesTheBestKnownLevel() {
        Cli made = Cli.run("synthesize --json --elements 154 --slots 200 --target-sll -23.505");
        assertThat(made.number("sll_db")).isLessThan(-23.5);
        assertThat(made.numbers("x")).hasSize(154).contains(-49.75, 49.75);
    }

    @Test
    void aMissedLimitKeepsTheNearestDesign() {
        Cli made = Cli.run("synthesize --elements 6 --null 10:60@70 --evaluations 500 --out", folder.resolve("a.json"));
        assertThat(made.exit()).isEqualTo(1);
        assertThat(made.err()).containsPattern("misses its nulls by \\d");
        assertThat(folder.resolve("a.json")).content().contains("\"status\": \"infeasible\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"nulls", "flat-top", "fewest", "thinning", "coupled-17-31", "disc-100", "requirements"})
    @Tag("slow")
    void everyKindRunsAndResumes(String name) throws IOException {
        Files.copy(Path.of("../configs/flat-top.csv"), folder.resolve("flat-top.csv"));
        String config = Files.readString(Path.of("../configs", name + ".yaml"))
                .replaceFirst("runs: \\d+", "runs: 1")
                .replaceFirst("evaluations: \\d+", "evaluations: 44");
        Cli.compare(config, folder.resolve("out")).succeeds();
        List<Map<String, String>> first = Cli.csv(folder.resolve("out/runs.csv"));
        assertThat(first).extracting(row -> row.get("status")).isSubsetOf("ok", "infeasible");
        Cli.compare(config, folder.resolve("out")).succeeds();
        assertThat(Cli.csv(folder.resolve("out/runs.csv"))).isEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource({
        "--null 20@40 --scan 25, within the scan",
        "--beam 20 --scan 10, leave one out",
        "--beam 20 --fov 10, widen",
        "--beam 60 --steer 60, pass the horizon",
        "--null 20@40 --steer 10, off its nulls",
        "--null 20, DEG@DB",
        "--null -5:5@40, covers the beam",
        "--fewest, --target-sll",
        "--slots 30, pairs"
    })
    void faultsNameTheirRemedy(String flags, String remedy) {
        Cli.run("synthesize --elements 17", flags).refuses(remedy);
    }

    private static double[] levels(Cli made, double fromDeg, double toDeg) {
        double[] sines = DoubleStream.concat(
                        Arrays.stream(Numbers.spaced(-1, 1, 8001)),
                        Arrays.stream(Numbers.spaced(fromDeg, toDeg, 4000)).map(Trig::sinDeg))
                .toArray();
        return Arrays.copyOfRange(
                Conditions.broadside().cutDb(DesignJson.read(made.json()), sines), 8001, sines.length);
    }

    /** At half-wave spacing the power is linear in the weights' autocorrelation, so a linear programme gives the optimum. */
    private static double optimumDb(int elements, double left, double from, double to, double right, double ripple) {
        List<LinearConstraint> rows = new ArrayList<>();
        double[] edges = Numbers.map(new double[] {left, from, to, right}, Trig::sinDeg);
        for (double u : DoubleStream.concat(Arrays.stream(edges), Arrays.stream(Numbers.spaced(-1, 1, 201)))
                .toArray()) {
            double[] power = new double[2 * elements];
            Arrays.setAll(
                    power, i -> i < elements ? Math.cos(Math.PI * i * u) : Math.sin(Math.PI * (i - elements) * u));
            rows.add(new LinearConstraint(
                    power, Relationship.GEQ, u >= edges[1] && u <= edges[2] ? Math.pow(10, -ripple / 10) : 0));
            boolean outside = u <= edges[0] || u >= edges[3];
            power[elements] = outside ? -1 : 0; // the sine of order 0 leaves its place to the level
            rows.add(new LinearConstraint(power, Relationship.LEQ, outside ? 0 : 1));
        }
        double[] level = new double[2 * elements];
        level[elements] = 1;
        return 10
                * Math.log10(new SimplexSolver()
                        .optimize(new LinearObjectiveFunction(level, 0), new LinearConstraintSet(rows))
                        .getValue());
    }
}
