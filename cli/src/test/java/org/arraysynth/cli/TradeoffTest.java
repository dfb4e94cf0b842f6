package org.arraysynth.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TradeoffTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"hpbw, hpbw_deg, -1", "steering, steering_range_deg, 1"})
    void aLowerLevelCostsTheOtherMetric(String against, String column, int sign) throws IOException {
        assertThat(Cli.run(
                                "tradeoff --elements 11 --evaluations 1000 --population 20 --runs 1 --against",
                                against,
                                "--out",
                                folder)
                        .succeeds()
                        .out())
                .contains("Median hypervolume");

        List<Map<String, String>> rows = Cli.csv(folder.resolve("front.csv"));
        List<Map<String, String>> seeded = rows.stream()
                .filter(row -> row.get("method").equals("nsga2+legendre"))
                .toList();
        assertThat(rows.stream().map(row -> row.get("method")).distinct())
                .containsExactly("nsga2+legendre", "nsga2", "legendre");
        assertThat(seeded.stream().map(row -> Cli.number(row, "sll_db")).toList())
                .hasSizeGreaterThan(3)
                .isSorted();
        assertThat(seeded.stream().map(row -> sign * Cli.number(row, column)).toList())
                .isSorted();
        assertThat(Cli.run("analyze --json", folder.resolve(seeded.get(0).get("design")))
                        .number(column))
                .isCloseTo(Cli.number(seeded.get(0), column), within(1e-4));
        assertThat(folder.resolve("front.svg")).content().contains(">legendre<");
    }

    @Test
    void aMaskTakesThePlaceOfTheSll(@TempDir Path out) throws IOException {
        Cli.run(
                        "tradeoff --elements 8 --runs 1 --evaluations 700 --population 20 --mask ../configs/flat-top.csv --out",
                        out)
                .succeeds();
        List<Map<String, String>> front = Cli.csv(out.resolve("front.csv")).stream()
                .filter(row -> row.get("method").equals("nsga2"))
                .toList();
        assertThat(front.stream().map(row -> Cli.number(row, "mask_excess_db")).toList())
                .hasSizeGreaterThan(1)
                .isSorted();
        assertThat(front.stream().map(row -> -Cli.number(row, "hpbw_deg")).toList())
                .isSorted();
        assertThat(Cli.run(
                                "analyze --json --mask ../configs/flat-top.csv",
                                out.resolve(front.get(0).get("design")))
                        .number("mask_excess_db"))
                .isCloseTo(Cli.number(front.get(0), "mask_excess_db"), within(0.001));
    }
}
