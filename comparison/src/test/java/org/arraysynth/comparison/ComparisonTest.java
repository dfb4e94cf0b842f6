package org.arraysynth.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.arraysynth.core.Design;
import org.arraysynth.core.Problem;
import org.arraysynth.core.Request;
import org.arraysynth.core.Synthesizer;
import org.arraysynth.core.Synthesizers;
import org.arraysynth.core.model.Mask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonTest {
    private static final Comparison SMALL = Comparison.create()
            .withProblem("line", Problem.linear(17).build(), -20.55)
            .withSynthesizer(Synthesizers.byId("uniform"))
            .withEntry(Entry.of(Synthesizers.byId("minimax")).withStart(Synthesizers.byId("legendre")))
            .withRuns(6)
            .withEvaluations(400);

    @TempDir
    Path folder;

    @Test
    void itReturnsRunsAndStatisticsAndReportsProgress() throws IOException {
        List<Integer> progress = new ArrayList<>();
        Results results =
                SMALL.withListener((done, total) -> progress.add(total - done)).run();
        assertThat(progress).hasSize(13).startsWith(12).endsWith(0);
        assertThat(results.isComplete()).isTrue();
        assertThat(results.runs())
                .hasSize(12)
                .first()
                .extracting(Results.Run::synthesizer, Results.Run::number)
                .containsExactly("uniform", 1);
        assertThat(results.summaries().stream()
                        .mapToDouble(Results.Summary::medianDb)
                        .toArray())
                .containsExactly(new double[] {-13.16, -20.606}, within(0.01));
        assertThat(results.summaries()).extracting(Results.Summary::successRate).containsExactly(0.0, 1.0);
        assertThat(results.pairs())
                .singleElement()
                .extracting(Results.Pair::better)
                .isEqualTo(Optional.of("minimax+legendre"));
    }

    @Test
    void aConfigGivesTheRunsThatObjectsDo() throws IOException {
        Path config = Files.writeString(
                folder.resolve("c.yaml"),
                "runs: 6\nevaluations: 400\nproblems: [{name: line, elements: 17}]\nsynthesizers: [uniform, {id: minimax, start: legendre}]");
        assertThat(designs(Comparison.fromConfig(config).run())).isEqualTo(designs(SMALL.run()));
    }

    @Test
    void aCancelledComparisonKeepsItsRunsAndIsResumed() throws IOException {
        Comparison stored = SMALL.withFolder(folder.resolve("out"));
        Results part = stored.withListener((done, total) -> {
                    if (done == 3) {
                        Thread.currentThread().interrupt();
                    }
                })
                .run();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(part.runs()).hasSize(3);
        assertThat(part.isComplete()).isFalse();
        assertThat(designs(stored.run())).isEqualTo(designs(SMALL.run()));
    }

    @Test
    void resultsInMemoryCanBeReportedAndOpenedAgain() throws IOException {
        Results results = SMALL.run();
        results.writeReport(folder.resolve("out"), 0, note -> {});
        assertThat(folder.resolve("out/report.html")).content().contains("minimax+legendre");
        assertThat(designs(Results.open(folder.resolve("out")))).isEqualTo(designs(results));
    }

    @Test
    void shardsMergeIntoTheWholeAndAnotherExperimentIsRefused() throws IOException {
        List<Path> shards = List.of(folder.resolve("1"), folder.resolve("2"));
        SMALL.withShard(1, 2).withFolder(shards.get(0)).run();
        SMALL.withShard(2, 2).withFolder(shards.get(1)).run();
        assertThat(designs(Results.merge(shards, folder.resolve("whole")))).isEqualTo(designs(SMALL.run()));
        assertThatThrownBy(() ->
                        SMALL.withSeed(2).withFolder(folder.resolve("whole")).run())
                .hasMessageContaining("seed was '1' and is now '2'");
        SMALL.withEvaluations(300)
                .withShard(2, 2)
                .withFolder(folder.resolve("other"))
                .run();
        assertThatThrownBy(
                        () -> Results.merge(List.of(shards.get(0), folder.resolve("other")), folder.resolve("mixed")))
                .hasMessageContaining("evaluations");
    }

    @Test
    void aReportDrawsEachKindAndNamesWhatFailed() throws IOException {
        Synthesizer broken = new Synthesizer() {
            @Override
            public String id() {
                return "broken";
            }

            @Override
            public Design synthesize(Request request) {
                throw new IllegalStateException("no luck");
            }
        };
        Results results = Comparison.create()
                .withProblem("line", Problem.linear(7).build())
                .withProblem("beam", Problem.planar(3, 3).beamDeg(20, 45).build())
                .withProblem(
                        "mask",
                        Problem.linear(6)
                                .mask(new Mask(
                                        List.of(new Mask.Row(40, -15, Double.NaN), new Mask.Row(90, -15, Double.NaN))))
                                .build())
                .withSynthesizer(broken)
                .withSynthesizer(Synthesizers.byId("de"))
                .withEntry(Entry.of(Synthesizers.byId("de")).withStart(Synthesizers.byId("legendre")))
                .withRuns(3)
                .withEvaluations(60)
                .run();
        results.writeReport(folder, 3, note -> {});
        assertThat(results.hasFailures()).isTrue();
        assertThat(folder.resolve("runs.csv"))
                .content()
                .contains("no luck", "it does not take a beam direction", "it does not take a mask");
        assertThat(Stream.of("line/sll-steering", "beam/map-de", "beam/sll-steering", "mask/patterns")
                        .map(name -> Files.exists(folder.resolve("figures/" + name + ".svg"))))
                .containsExactly(true, true, false, true);
        assertThat(folder.resolve("figures/mask/boxes.svg")).content().contains("Mask excess");
    }

    private static List<Optional<Design>> designs(Results results) {
        return results.runs().stream().map(run -> run.result().design()).toList();
    }
}
