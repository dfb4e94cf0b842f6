package org.arraysynth.comparison.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.arraysynth.io.internal.output.TableText.html;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.arraysynth.charts.Chart;
import org.arraysynth.charts.DesignCharts;
import org.arraysynth.charts.DesignCharts.Drawn;
import org.arraysynth.charts.Resources;
import org.arraysynth.charts.SteeringSweep;
import org.arraysynth.comparison.internal.config.Benchmark;
import org.arraysynth.comparison.internal.config.Experiment;
import org.arraysynth.comparison.internal.run.Runner;
import org.arraysynth.comparison.internal.stats.ProblemResults;
import org.arraysynth.comparison.internal.stats.Score;
import org.arraysynth.comparison.internal.stats.Study;
import org.arraysynth.comparison.internal.stats.TargetShares;
import org.arraysynth.comparison.internal.store.Manifest;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.io.internal.export.Export;
import org.arraysynth.io.internal.output.SafeFiles;
import org.arraysynth.io.internal.output.Table;
import org.arraysynth.io.internal.output.TableText;
import org.arraysynth.io.internal.text.DesignJson;
import org.arraysynth.io.internal.text.Json;

/** The file report.html. It holds its scripts and data, and stays under 10 MB by leaving late problems undrawn. */
final class ReportPage {
    private static final int TABLE_CHARACTERS = 400_000;
    private static final int CHART_BYTES = 5_000_000;
    private static final int MAX_PROBLEMS_DRAWN = 60;
    private static final int PROBLEMS_OPEN = 4;

    private final StringBuilder problems = new StringBuilder();
    private final StringBuilder targets = new StringBuilder();
    private String rankDiagram = "";
    private int chartBytes;
    private int drawn;

    boolean hasRoom() {
        return chartBytes < CHART_BYTES && drawn < MAX_PROBLEMS_DRAWN;
    }

    /** Adds the summary of a group of problems. Only the first, that of all, is open. */
    void add(TargetShares group, Collection<Chart> charts) {
        int count = group.problems().size();
        String part = "<details class=\"kind\"" + (targets.isEmpty() ? " open" : "") + "><summary>" + html(group.kind())
                + ": " + count
                + (count == 1 ? " problem" : " problems") + "</summary>\n<div class=\"charts\">\n"
                + charts.stream().map(chart -> figure(chart.json(), "")).collect(Collectors.joining()) + "</div>"
                + table(Overview.targets(List.of(group)), "targets.csv", "No synthesizer took these on.")
                + "</details>\n";
        chartBytes += part.getBytes(UTF_8).length;
        targets.append(part);
    }

    void addRankDiagram(String svg) {
        rankDiagram =
                "<img alt=\"The mean ranks on an axis, with bars that join those within the critical difference\" src=\"data:image/svg+xml;base64,"
                        + Base64.getEncoder().encodeToString(svg.getBytes(UTF_8)) + "\">";
    }

    /** Adds a problem's charts and designs, as far as they fit. */
    void add(ProblemCharts charts) {
        ProblemResults problemResults = charts.problemResults();
        problems.append("<details class=\"problem\"" + (drawn++ < PROBLEMS_OPEN ? " open" : "") + "><summary>"
                + html(problemResults.name()) + "</summary>\n<p>"
                + html(problemResults.named().problem().toString()) + "."
                + html(problemResults
                        .named()
                        .benchmark()
                        .map(benchmark -> words(benchmark, problemResults.score()))
                        .orElse(""))
                + (problemResults.competitors().size() > ProblemCharts.MAX_SERIES
                        ? " The " + ProblemCharts.MAX_SERIES + " synthesizers with the lowest medians are drawn."
                        : "")
                + "</p>\n" + table(new StatisticsTables(List.of(problemResults)).forThePage(), "summary.csv", "")
                + "<div class=\"charts\">\n");
        List<String> parts = new ArrayList<>();
        charts.charts()
                .forEach((name, chart) -> parts.add(
                        name.equals(ProblemCharts.PATTERNS)
                                        && charts.designs().get(0).steeringOnlyShifts()
                                        && chart.json().getAsJsonArray("series").size()
                                                == charts.designs().size()
                                ? steerable(chart, charts.designs())
                                : figure(chart.json(), "")));
        charts.designs().forEach(design -> parts.add(download(problemResults, design)));
        boolean whole = true;
        for (String part : parts) {
            chartBytes += part.getBytes(UTF_8).length;
            whole = chartBytes < CHART_BYTES;
            problems.append(whole ? part : "");
        }
        problems.append("</div>"
                + (whole ? "" : "<p class=\"warning\">The page is full. Every design is in the folder designs.</p>")
                + "</details>\n");
    }

    String text(
            Manifest manifest,
            Study study,
            List<ProblemResults> results,
            List<String> findings,
            List<String> warnings) {
        StatisticsTables statistics = new StatisticsTables(results);
        Experiment experiment = manifest.experiment();
        Map<String, String> slots = new HashMap<>();
        slots.put("style", Resources.text(ReportPage.class, "report.css"));
        slots.put("script", Resources.chartLibrary() + Resources.text(ReportPage.class, "report.js"));
        slots.put(
                "warnings",
                warnings.stream()
                        .map(warning -> "<p class=\"warning\">" + html(warning) + "</p>\n")
                        .collect(Collectors.joining()));
        slots.put(
                "findings",
                findings.stream()
                        .map(finding -> "<li>" + html(finding) + "</li>\n")
                        .collect(Collectors.joining()));
        slots.put("summary", table(statistics.summary(), "summary.csv", "No run is stored yet."));
        slots.put("troubles", table(new RunTables(results).troubles(), "runs.csv", "Every run is ok."));
        slots.put(
                "seeding",
                table(statistics.seeding(), "seeding.csv", "No synthesizer ran both with and without a start."));
        slots.put(
                "ranks",
                table(
                        statistics.ranks(),
                        "ranks.csv",
                        "Ranks need two problems, and two synthesizers that took on all of them."));
        slots.put("diagram", rankDiagram);
        slots.put("targets", targets.toString());
        slots.put("pairs", table(statistics.pairs(), "pairs.csv", "Tests need two synthesizers."));
        slots.put(
                "problems",
                problems
                        + (drawn < results.size()
                                ? "<p class=\"warning\">The first " + drawn + " of " + results.size()
                                        + " problems are drawn here. The option --figures draws more as SVG.</p>"
                                : ""));
        slots.put(
                "setup",
                html(experiment.runs() + " runs of at most " + experiment.evaluations() + " evaluations"
                        + (experiment.timeLimitS().isPresent()
                                ? " or " + Numbers.text(experiment.timeLimitS().getAsDouble()) + " s"
                                : "")
                        + (experiment.stopAtTarget() ? ", each ending at its target" : "") + ", from seed "
                        + experiment.seed() + ". " + Runner.TIMING + " Timed on " + String.join("; ", study.platforms())
                        + "."));
        slots.put("version", html(String.join(" and ", study.versions())));
        // One pass, so that a label that looks like a slot is never filled in.
        return Pattern.compile("\\{\\{(\\w+)}}")
                .matcher(Resources.text(ReportPage.class, "report.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(requireNonNull(slots.get(slot.group(1)))));
    }

    private static String words(Benchmark benchmark, Score score) {
        return " Version " + benchmark.version() + ". The best-known " + score.words + " is "
                + Numbers.text(benchmark.bestKnown()) + " " + score.unit
                + (benchmark.source().isEmpty() ? "." : " (" + benchmark.source() + ").");
    }

    private static String table(Table<?> table, String file, String ifEmpty) {
        return table.isEmpty() ? "<p>" + ifEmpty + "</p>" : TableText.html(table, TABLE_CHARACTERS, file);
    }

    /** Sends elements in place of lines, since the page computes the patterns for each steering angle. */
    private static String steerable(Chart patterns, List<Drawn> designs) {
        JsonObject spec = patterns.json().deepCopy();
        spec.add(
                "series",
                Json.array(designs.stream()
                        .flatMap(drawn -> SteeringSweep.projected(drawn.design()).stream()
                                .map(line -> {
                                    JsonObject series = drawn.style().json();
                                    series.addProperty("kind", "line");
                                    series.addProperty("angles", DesignCharts.anglesDeg(line).length);
                                    series.add("design", DesignJson.write(line));
                                    return series;
                                }))));
        return figure(
                spec,
                "<label>Steer <input type=\"range\" min=\"-90\" max=\"90\" value=\"0\" autocomplete=\"off\"> <output>0°</output></label>");
    }

    private static String figure(JsonObject spec, String controls) {
        // Gson escapes markup characters, so no label can close the script element.
        return "<figure><div class=\"chart\"></div>" + controls + "<script type=\"application/json\">"
                + new Gson().toJson(spec) + "</script></figure>\n";
    }

    private static String download(ProblemResults problemResults, Drawn drawn) {
        return "<a class=\"download\" style=\"border-color:" + drawn.style().colour() + "\" download=\""
                + SafeFiles.fileName(problemResults.name()) + "_"
                + SafeFiles.fileName(drawn.style().name()) + ".csv\" href=\"data:text/csv,"
                + Export.of(drawn.conditions().feeds(drawn.design())).csv().replace("\n", "%0A")
                + "\">Download the best of "
                + html(drawn.style().name()) + "</a>\n";
    }
}
