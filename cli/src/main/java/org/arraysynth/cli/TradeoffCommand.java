package org.arraysynth.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import me.tongfei.progressbar.ProgressBar;
import org.arraysynth.cli.analysis.Tradeoff;
import org.arraysynth.cli.analysis.TradeoffReport;
import org.arraysynth.comparison.internal.config.Surroundings;
import org.arraysynth.core.InputException;
import org.arraysynth.core.Problem;
import org.arraysynth.core.internal.Limits;
import org.arraysynth.io.internal.text.Setting;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "tradeoff",
        modelTransformer = ProblemFlags.All.class,
        description =
                "Find the Pareto front of SLL, or mask excess, against HPBW or steering range with NSGA-II, seeded and not.")
final class TradeoffCommand extends Subcommand {

    @Option(names = "--against", paramLabel = "hpbw|steering", description = "The second objective. Default: hpbw.")
    private String against = "hpbw";

    @Option(
            names = "--evaluations",
            paramLabel = "N",
            description = "The budget of each run, the seeds' cost included. Default: 10000.")
    private String evaluations = "10000";

    @Option(names = "--population", paramLabel = "N", description = "Default: 100.")
    private String population = "100";

    @Option(names = "--runs", paramLabel = "N", description = "Runs of each kind. Default: 5.")
    private String runs = "5";

    @Option(names = "--seed", paramLabel = "S", description = "Default: 1.")
    private String seed = "1";

    @Mixin
    private WaveFlags waveFlags = new WaveFlags();

    @Mixin
    private FormatFlags formats = new FormatFlags();

    @Mixin
    private FolderFlags output = new FolderFlags();

    @Override
    public Integer call() throws IOException {
        Problem problem =
                problemFlags().problem(new Surroundings(waveFlags.wave(), Path.of(""), Map.of(), terminal()::note));
        Setting second = Setting.option("--against", against);
        if (!second.word().matches("hpbw|steering")) {
            throw second.mismatch("hpbw or steering");
        }
        boolean steering = second.word().equals("steering");
        Tradeoff tradeoff = new Tradeoff(problem, steering);
        int size = (int) whole("--population", population, 4, 10_000);
        long budget =
                whole("--evaluations", evaluations, tradeoff.startEvaluations() + size, (long) Limits.EVALUATIONS);
        int count = (int) whole("--runs", runs, 1, 1000);
        long firstSeed = whole("--seed", seed, 0, Long.MAX_VALUE);
        List<String> endings = formats.formats();
        if (problem.fewest()) {
            throw new InputException("a front trades the level of one count against its beam; leave out --fewest");
        }
        Path folder = output.folder("tradeoff");
        try (ProgressBar bar = terminal().progress("Runs", 2L * count)) {
            tradeoff.run(count, size, budget, firstSeed, bar::step);
        }
        if (tradeoff.trials().stream().allMatch(trial -> trial.front().members().isEmpty())) {
            return terminal()
                    .fail(
                            Main.RUN_FAILED,
                            "no design within the limits has both metrics; loosen the limits"
                                    + (steering ? " or raise --steering-ceiling" : ""));
        }
        String summary;
        try (Spinner unused = terminal().spinner("Writing the fronts")) {
            summary = new TradeoffReport(tradeoff).write(folder, endings);
        }
        terminal().out().print(summary);
        terminal()
                .err()
                .println("Open " + folder.resolve("front." + endings.get(0))
                        + ". The fronts and their designs are beside it.");
        return Main.DONE;
    }
}
