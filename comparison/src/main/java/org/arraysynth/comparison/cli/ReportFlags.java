package org.arraysynth.comparison.cli;

import java.io.IOException;
import org.arraysynth.comparison.report.Report;
import org.arraysynth.comparison.store.ResultFolder;
import picocli.CommandLine.Option;

/** The last step of compare, report and merge. */
final class ReportFlags {
    @Option(
            names = "--figures",
            paramLabel = "N",
            description = "Draw SVG figures for the first N problems. Default: 6.")
    private String figures = "6";

    int figures() {
        return (int) Subcommand.whole("--figures", figures, 0, 10_000);
    }

    Report write(ResultFolder folder, Terminal terminal) throws IOException {
        Report report = Report.write(folder, figures(), terminal::note);
        terminal.out().print(report.console());
        terminal.err()
                .println("Open " + folder.path().resolve("report.html")
                        + ". Tables, figures and designs are beside it.");
        return report;
    }
}
