package org.arraysynth.comparison.internal.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.arraysynth.comparison.Comparison;
import org.arraysynth.comparison.internal.store.Manifest;
import org.arraysynth.core.Design;
import org.arraysynth.core.InputException;
import org.arraysynth.core.Problem;
import org.arraysynth.core.Synthesizers;
import org.arraysynth.core.model.Coupling;
import org.arraysynth.core.model.ElementPattern;
import org.arraysynth.core.model.Mask;
import org.arraysynth.core.model.NullSector;
import org.arraysynth.core.model.Region;
import org.arraysynth.io.Regions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ConfigReaderTest {
    @TempDir
    Path folder;

    private Experiment read(String problems, String synthesizers) throws IOException {
        Files.writeString(folder.resolve("layout.csv"), "x_mm\n0\n6\n11\n18\n");
        Files.writeString(folder.resolve("mask.csv"), "theta_deg,max_db\n30,-20\n90,-25\n");
        return ConfigReader.read(
                Files.writeString(
                        folder.resolve("c.yaml"),
                        "frequency: 29.9792458GHz\nproblems: [" + problems + "]\nsynthesizers: [" + synthesizers + "]"),
                Catalog.withPlugins(List.of()),
                note -> {});
    }

    static Stream<Arguments> problems() {
        double[][] square = {{0, 0}, {4, 0}, {4, 4}, {0, 4}}, corner = {{1, 1}, {2, 1}, {2, 2}};
        return Stream.of(
                Arguments.of(
                        "elements: 5x4, symmetric: false, aperture: 3x2, max_spacing: none",
                        Problem.planar(5, 4).symmetric(false).aperture(3, 2).spacing(0.5, Double.POSITIVE_INFINITY),
                        1),
                Arguments.of(
                        "elements: 3, amplitudes: [1, 2, 1], scan_deg: 20",
                        Problem.linear(3)
                                .prescribedAmplitudes(new double[] {1, 2, 1})
                                .scanDeg(20),
                        1),
                Arguments.of(
                        "elements: 9, region: 'disc:30mm', rotations: 3, element_pattern: 'cos:2'",
                        Problem.inRegion(9, Region.disc(3)).rotations(3).elementPattern(ElementPattern.cosine(2)),
                        2),
                Arguments.of(
                        "elements: 9, region: {outline: [[0, 0], [4, 0], [4, 4], [0, 4]], keep_out: [[[1, 1], [2, 1], [2, 2]]]}",
                        Problem.inRegion(9, Regions.polygon(square, corner)),
                        2),
                Arguments.of(
                        "elements: 8, coupling: dipoles, band: '0.9:1.1', nulls: ['20:25@40']",
                        Problem.linear(8)
                                .coupling(Coupling.dipoles())
                                .band(0.9, 1.1)
                                .nulls(new NullSector(20, 25, 0, 40)),
                        2),
                Arguments.of(
                        "elements: 8, mask: [[30, -20], [90, -25, null]], element_pattern: {theta_deg: [0, 90], phi_deg: [0], field: [1, 0.5]}",
                        Problem.linear(8)
                                .mask(new Mask(
                                        List.of(new Mask.Row(30, -20, Double.NaN), new Mask.Row(90, -25, Double.NaN))))
                                .elementPattern(ElementPattern.table(
                                        new double[] {0, 90}, new double[1], new double[] {1, 0.5})),
                        2),
                Arguments.of(
                        "elements: 4x4, beam_deg: 20/45, fov_deg: 60x40, max_aperture: 2",
                        Problem.planar(4, 4).beamDeg(20, 45).fovDeg(60, 40).maxAperture(2),
                        3),
                Arguments.of(
                        "positions: [[0, 0.6, 1.1], [0, 0, 0]], phases: free, min_efficiency: 0.5",
                        Problem.at(Design.linear(0, 0.6, 1.1)).freePhases().minEfficiency(0.5),
                        3),
                Arguments.of(
                        "elements: 8, slots: 20, pitch: 0.25, min_spacing: 0.5",
                        Problem.thinned(8, 20).pitch(0.25).minSpacing(0.5),
                        3));
    }

    @ParameterizedTest
    @MethodSource("problems")
    void aProblemIsTheBuildersAndComesBackFromItsStoredForm(String keys, Problem.Builder builder, int format)
            throws IOException {
        Problem problem = read("{" + keys + "}", "de").problems().get(0).problem();
        assertThat(problem).hasToString(builder.build().toString());
        assertThat(ProblemReader.formatVersion(problem)).isEqualTo(format);
        Path out = folder.resolve("out");
        Comparison.create()
                .withProblem("p", problem)
                .withSynthesizer(Synthesizers.byId("random"))
                .withRuns(1)
                .withEvaluations(1)
                .withFolder(out)
                .run();
        assertThat(Manifest.read(out).experiment().problems().get(0).problem()).isEqualTo(problem);
    }

    @Test
    void filesAndSweepsAreExpanded() throws IOException {
        Experiment read = read(
                "{positions: layout.csv, mask: mask.csv, phases: free, sweep: {beam_deg: [10, 20]}}",
                "{id: de, sweep: {population: [20, 80]}}, {id: minimax, start: layout.csv}");
        assertThat(read.problems())
                .extracting(named -> named.problem().elements() + " toward "
                        + named.problem().conditions().beam().orElseThrow())
                .containsExactly("4 toward 10", "4 toward 20");
        assertThat(read.methods())
                .extracting(Method::label)
                .startsWith("de population=20", "de population=80")
                .hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "elements: 9, fov: 20|de|did you mean 'fov_deg'",
                "elements: 9, beam_deg: 1/2/3|de|such as 15/45",
                "elements: 9, beam_deg: 95|de|from -90 to 90",
                "positions: 9|de|the name of a layout file",
                "positions: layout.csv, elements: 5|de|positions has 4",
                "elements: 9, nulls: [20]|de|DEG@DB",
                "elements: 9, region: 'rect:3'|de|rect:WxH",
                "elements: 9, region: round|de|disc:R",
                "elements: 9, band: 2GHz:1GHz|de|two rising frequencies",
                "elements: 9, element_pattern: patch|de|cos:Q",
                "elements: 9, amplitudes: loud|de|equal or free",
                "elements: 9, fewest: true|de|needs a level",
                "scan_deg: 9|de|elements",
                "elements: 9|dee|did you mean 'de'",
                "elements: 9|{id: de, parameters: {population: 1}}|from 4 to"
            })
    void aFaultNamesItsFileAndItsRemedy(String keys, String synthesizers, String remedy) {
        assertThatThrownBy(() -> read("{" + keys + "}", synthesizers))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("c.yaml")
                .hasMessageContaining(remedy);
    }
}
