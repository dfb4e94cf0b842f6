package org.arraysynth.comparison.internal.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.arraysynth.core.InputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemListTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeSuite() throws IOException {
        Files.createDirectory(folder.resolve("set"));
        Files.writeString(folder.resolve("set/mask.csv"), "theta_deg,max_db\n30,-20\n90,-25\n");
        Files.writeString(folder.resolve("set/nested.yaml"), "problems: [{from: nested.yaml}]");
        Files.writeString(folder.resolve("set/suite.yaml"), """
                frequency: 29.9792458GHz
                problems:
                  - {name: a, elements: 5, min_spacing: 6mm, benchmark: {kind: line, version: 2, best_known: -14.5 dB, source: a proof}}
                  - {name: b, elements: 6, mask: mask.csv, benchmark: {kind: mask, best_known: 1}}
                  - {name: c, elements: 7, benchmark: {kind: line, best_known: -16}}
                  - {name: d, elements: 8}
                """);
    }

    private Experiment read(String problems) throws IOException {
        return ConfigReader.read(
                Files.writeString(
                        folder.resolve("c.yaml"), "frequency: 1GHz\nsynthesizers: [de]\nproblems: [" + problems + "]"),
                Catalog.withPlugins(List.of()),
                note -> {});
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"|a b c d own", ", only: line|a c own", ", only: [d, mask]|b d own"})
    void problemsAreTakenByNameOrKindInTheirOwnOrder(String only, String names) throws IOException {
        assertThat(read("{from: set/suite.yaml" + Objects.toString(only, "") + "}, {name: own, elements: 9}")
                        .problems())
                .extracting(NamedProblem::name)
                .containsExactly(names.split(" "));
    }

    @Test
    void aTakenProblemMeansWhatItDoesInItsOwnFileAndIsStoredWhole() throws IOException {
        Experiment stored = ExperimentJson.read(ExperimentJson.write(read("{from: set/suite.yaml}")));
        NamedProblem first = stored.problems().get(0);
        assertThat(first.problem().minSpacing()).isBetween(0.599999, 0.600001);
        assertThat(first.benchmark()).contains(new Benchmark("line", 2, -14.5, "a proof"));
        assertThat(stored.problems().get(2).benchmark()).contains(new Benchmark("line", 1, -16, ""));
        assertThat(stored.problems()).extracting(NamedProblem::formatVersion).containsExactly(3, 3, 3, 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{from: set/suite.yaml, only: [lines]}|did you mean 'line'?",
                "{from: set/suit.yaml}|suit.yaml",
                "{from: set/suite.yaml, scan_deg: 30}|unknown key 'scan_deg'",
                "{from: set/nested.yaml}|has a from of its own",
                "{from: set/suite.yaml}, {name: a, elements: 9}|two problems are named 'a'",
                "{elements: 9, benchmark: {kind: line}}|best_known is missing",
                "{elements: 9, benchmark: {kind: All, best_known: -9}}|choose another name"
            })
    void aFaultIsPlacedAndNamed(String problems, String message) {
        assertThatThrownBy(() -> read(problems))
                .isInstanceOf(InputException.class)
                .hasMessageMatching(".*\\.yaml:\\d: .*")
                .hasMessageContaining(message);
    }
}
