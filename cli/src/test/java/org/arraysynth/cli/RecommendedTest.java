package org.arraysynth.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.arraysynth.core.Problem;
import org.arraysynth.core.Result;
import org.arraysynth.core.Synthesis;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The run that a user gets who names no method and no budget. */
class RecommendedTest {
    @Test
    void theCommandMakesTheLibrarysRunOnAnyThreads() {
        Synthesis recommended = Synthesis.recommended(
                Problem.linear(13).symmetric(false).scanDeg(30).build());
        Cli command = Cli.run("synthesize --elements 13 --asymmetric --scan 30 --json");
        for (int threads : new int[] {1, 3}) {
            Result result = recommended.withThreads(threads).run();
            assertThat(command.numbers("x"))
                    .containsExactly(result.design().orElseThrow().x());
            assertThat(command.number("evaluations")).isEqualTo((double) result.evaluations());
        }
        assertThat(command.json().get("stop").getAsString()).isEqualTo("settled");
    }

    @Test
    void aSlightlyWiderLimitCostsLittleMoreWork() {
        assertThat(Cli.run("synthesize --elements 27 --max-spacing 1.01 --json").number("evaluations"))
                .isLessThan(3 * Cli.run("synthesize --elements 27 --json").number("evaluations"));
    }

    @Test
    void aRunThatIsCutShortSaysSoAndAdvisesALongerOne() {
        Cli cut = Cli.run("synthesize --elements 40 --region disc:3 --evaluations 300")
                .succeeds();
        assertThat(cut.out()).contains("because its evaluations were spent, while it was still gaining");
        assertThat(cut.err()).contains("try --evaluations 1");
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"--method legendre", "--evaluations 2500"})
    void roomThatTheBeamDoesNotNeedDoesNoHarm(String method, @TempDir Path folder) throws IOException {
        Path holed = Files.writeString(
                folder.resolve("holed.csv"),
                "part,x,y\na,0,0\na,20,0\na,20,20\na,0,20\nb,7,7\nb,13,7\nb,13,13\nb,7,13");
        String problem = "synthesize --elements 30 --main-lobe 36 --json " + method + " --region";
        double stricter = Cli.run(problem, "disc:2.4").number("sll_db");
        assertThat(Cli.run(problem, "rect:16x16").number("sll_db")).isLessThan(stricter + 0.5);
        assertThat(Cli.run(problem, holed).number("sll_db")).isLessThan(stricter + 0.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--amplitudes free --main-lobe 50x50 --positions", "--elements 15 --asymmetric --slots"})
    void whereAFilesOriginLiesChangesNothing(String flags, @TempDir Path folder) throws IOException {
        double[] levels = new double[2];
        for (int far = 0; far < 2; far++) {
            StringBuilder rows = new StringBuilder("x,y\n");
            for (int n = 0; n < 25; n++) {
                rows.append(0.625 * (n % 5 - 2) + 41 * far)
                        .append(',')
                        .append(0.625 * (Math.floorDiv(n, 5) - 2) - 27 * far)
                        .append('\n');
            }
            levels[far] = Cli.run(
                            "synthesize --json --evaluations 1000",
                            flags,
                            Files.writeString(folder.resolve("places.csv"), rows))
                    .number("sll_db");
        }
        assertThat(levels[1]).isBetween(levels[0] - 0.01, levels[0] + 0.01);
    }

    /** The levels are those that release 1.1 reached with less room, or from a published layout. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "--elements 80 --main-lobe 22 --region rect:24x24, -27.99",
        "--elements 64 --main-lobe 24 --region disc:10, -26.03",
        "--elements 96 --region disc:5 --scan 30, -22.41",
        "--elements 60 --scan 60 --max-spacing 20, -20.23",
        "--elements 162 --asymmetric --min-spacing 1 --max-spacing none --fov 18 --aperture 999.75 --max-hpbw 0.24367, -31.62"
    })
    void aLooseProblemEndsAsLowAsItsStricterTwin(String flags, double stricterDb) {
        assertThat(Cli.run("synthesize --json", flags).number("sll_db")).isLessThan(stricterDb + 0.15);
    }
}
