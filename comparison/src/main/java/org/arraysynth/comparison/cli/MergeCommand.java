package org.arraysynth.comparison.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.arraysynth.comparison.store.ResultFolder;
import org.arraysynth.comparison.store.SafeFiles;
import org.arraysynth.comparison.store.ShardMerge;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "merge", description = "Join the folders of a sharded comparison, and write the report.")
final class MergeCommand extends Subcommand {
    @CommandLine.Parameters(paramLabel = "DIR", arity = "1..*", description = "The folder of each shard.")
    private List<Path> shards = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the whole goes. Default: a new folder in results/.")
    private @Nullable Path out;

    @Mixin
    private ReportFlags report = new ReportFlags();

    @Override
    public Integer call() throws IOException {
        ShardMerge merge = new ShardMerge(shards);
        try (ResultFolder folder = ResultFolder.openFor(
                out != null ? out : SafeFiles.newFolder("merged"), merge.manifest(), terminal()::note)) {
            merge.copyInto(folder);
            return report.write(folder, terminal()).hasFailures() ? Main.RUN_FAILED : Main.DONE;
        }
    }
}
