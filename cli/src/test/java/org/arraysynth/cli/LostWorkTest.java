package org.arraysynth.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class LostWorkTest {
    @TempDir
    Path folder;

    @Test
    @Timeout(120)
    void aSignalPrintsAndSavesTheBestSoFar() throws Exception {
        Path plugins = Plugins.compile(
                folder,
                Map.of(
                        "stuck",
                        "request.objective().evaluate(new double[2]); System.out.println(\"searching\"); while (true) {}"));
        Path log = folder.resolve("log");
        Process process = Cli.start(
                log, "synthesize --elements 5 --method stuck --plugins", plugins, "--out", folder.resolve("best.json"));
        try {
            while (process.isAlive() && !Files.readString(log).contains("searching")) {
                Thread.sleep(10);
            }
            process.destroy();
            process.waitFor();
        } finally {
            process.destroyForcibly();
        }
        assertThat(log).content().contains("-12.041 dB", "interrupted");
        assertThat(folder.resolve("best.json")).content().contains("\"interrupted\": true");
    }

    @Test
    void anUnwritableFileIsRefusedBeforeTheSearch() throws IOException {
        Cli.run(
                        "synthesize --elements 9 --out",
                        Files.writeString(folder.resolve("file"), "").resolve("design.csv"))
                .refuses("cannot be written");
    }

    @Test
    void aFailedWritePrintsTheWholeDesign() {
        // Dipoles at these gaps would touch, which shows only once there is a design.
        Cli run = Cli.run(
                "synthesize --elements 15x15 --min-spacing 0.3 --method uniform --frequency 1GHz --out",
                folder.resolve("a.nec"));
        assertThat(run.exit()).isNotZero();
        assertThat(run.out().lines().dropWhile(line -> !line.startsWith("x,y,amplitude")))
                .hasSize(226);
    }

    @Test
    void aLinkIsWrittenThrough() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), Path.of("real.csv"));
        Cli.run("synthesize --elements 3 --method uniform --out", link).succeeds();
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("real.csv")).content().startsWith("x,amplitude");
    }

    @Test
    @Timeout(120)
    void aHungWarmUpLetsOtherThreadsGoOn() throws IOException {
        // Each waits for the other, so whichever comes second has to run beside the first one's warm-up.
        String meet = """
                System.setProperty("%1$s%2$s", "");
                while (System.getProperty("%1$s%3$s") == null) { Thread.yield(); }
                request.objective().evaluate(new double[2]);
                return request.objective().best();
                """;
        String key = "met" + System.nanoTime();
        Path plugins = Plugins.compile(
                folder,
                Map.of("left", meet.formatted(key, "left", "right"), "right", meet.formatted(key, "right", "left")));
        Cli.compare(
                        "runs: 1\ntimeout_s: 20\nproblems: [{elements: 5}]\nsynthesizers: [left, right]",
                        folder.resolve("out"),
                        "--threads 2 --plugins",
                        plugins)
                .succeeds();
    }

    @Test
    void aShrunkArrayIsCalledWhatItIs() throws IOException {
        Cli run = Cli.run("synthesize --elements 8 --min-spacing 2mm --frequency 2.4GHz")
                .succeeds();
        assertThat(run.err()).contains("Shrinking hides the side lobes", "--max-hpbw", "--aperture");
        assertThat(run.out()).contains("no beam to steer");
        Cli.compare(
                        "runs: 1\nevaluations: 200\nproblems: [{elements: 8, min_spacing: 0.016}]\nsynthesizers: [minimax]",
                        folder.resolve("out"))
                .succeeds();
        assertThat(folder.resolve("out/report.html")).content().contains("Shrinking hides the side lobes");
    }

    @Test
    @Timeout(60)
    void aDesignIsSavedBeforeItIsMeasuredAndASignalEndsTheMeasuring() throws Exception {
        // Coupled elements over a wide scan and band take many minutes to measure.
        Path log = folder.resolve("log");
        Path design = folder.resolve("big.csv");
        Process process = Cli.start(
                log,
                "synthesize --elements 300 --region disc:12 --coupling dipoles --scan 60 --band 0.9:1.1 --method random --evaluations 1 --out",
                design);
        try {
            while (process.isAlive() && !Files.exists(design)) {
                Thread.sleep(10);
            }
            assertThat(log).content().doesNotContain("Elements");
            process.destroy();
            process.waitFor();
        } finally {
            process.destroyForcibly();
        }
        assertThat(log).content().contains("not measured", "interrupted");
        assertThat(Cli.csv(design)).hasSize(300);
    }
}
