package org.arraysynth.comparison.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import me.tongfei.progressbar.ProgressBar;
import org.arraysynth.comparison.config.Catalog;
import org.arraysynth.comparison.config.ConfigReader;
import org.arraysynth.comparison.config.Experiment;
import org.arraysynth.comparison.input.Setting;
import org.arraysynth.comparison.run.LocalExecutor;
import org.arraysynth.comparison.run.RunExecutor;
import org.arraysynth.comparison.run.RunKey;
import org.arraysynth.comparison.run.Task;
import org.arraysynth.comparison.store.Manifest;
import org.arraysynth.comparison.store.ResultFolder;
import org.arraysynth.comparison.store.SafeFiles;
import org.arraysynth.comparison.store.Shard;
import org.arraysynth.comparison.store.Versions;
import org.arraysynth.core.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "compare", description = "Run every synthesizer of a config on every problem, and write the report.")
final class CompareCommand extends Subcommand {
    @CommandLine.Parameters(paramLabel = "CONFIG", description = "A YAML file; see configs/.")
    private Path config = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "Where results go. Stored runs there are kept and not repeated. Default: a new folder in results/.")
    private @Nullable Path out;

    @Option(names = "--threads", paramLabel = "N", description = "Runs at a time. Default: one for each core.")
    private @Nullable String threads;

    @Option(names = "--shard", paramLabel = "i/n", description = "Make only the i-th of n parts; 'merge' joins them.")
    private String shard = Shard.WHOLE.toString();

    @Option(names = "--spark", paramLabel = "MASTER", description = "Run on Spark: local[N] or spark://HOST:PORT.")
    private @Nullable String spark = System.getProperty("spark.master"); // spark-submit sets it

    @Mixin
    private PluginFlags plugins = new PluginFlags();

    @Mixin
    private ReportFlags report = new ReportFlags();

    @Override
    public Integer call() throws IOException, InterruptedException {
        RunExecutor executor = executor();
        Shard part = Shard.parse(Setting.option("--shard", shard));
        int unused = report.figures(); // refuses a bad value now, not after the runs
        Catalog catalog = plugins.catalog();
        Experiment experiment = ConfigReader.read(config, catalog, terminal()::note);
        Path path = out != null
                ? out
                : SafeFiles.newFolder(String.valueOf(config.getFileName()).replaceAll("(?<=.)\\.[^.]*$", "")
                        + (part.equals(Shard.WHOLE) ? "" : "-shard-" + part.index()));
        try (ResultFolder folder = ResultFolder.openFor(
                path, new Manifest(experiment, part, Versions.current(catalog)), terminal()::note)) {
            Set<RunKey> stored = folder.read(run -> {}, note -> {});
            List<Task> missing = part.tasks(experiment)
                    .filter(task -> !stored.contains(task.key(experiment)))
                    .toList();
            terminal()
                    .err()
                    .println(missing.size() + " runs to make"
                            + (stored.isEmpty() ? "" : ", " + stored.size() + " already stored")
                            + ". If interrupted, continue with --out " + path);
            if (!missing.isEmpty()) {
                try (ProgressBar bar = terminal().progress("Runs", missing.size())) {
                    executor.execute(experiment, catalog, missing, run -> {
                        folder.append(run);
                        bar.step();
                    });
                }
            }
            return report.write(folder, terminal()).hasFailures() ? Main.RUN_FAILED : Main.DONE;
        }
    }

    private RunExecutor executor() {
        if (spark == null) {
            return new LocalExecutor(
                    threads == null
                            ? Runtime.getRuntime().availableProcessors()
                            : (int) whole("--threads", threads, 1, 4096));
        }
        if (threads != null) {
            throw new InputException(
                    "--threads does not apply on Spark; leave it out, or use --spark 'local[" + threads + "]'");
        }
        return ServiceLoader.load(RunExecutor.Cluster.class, CompareCommand.class.getClassLoader())
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                "--spark needs the cluster module, which the default build leaves out; in a clone, run 'mvn -Pcluster -DskipTests package' once, and then this command again"))
                .at(spark);
    }
}
