package org.arraysynth.cli.analysis;

import static org.arraysynth.io.internal.output.Precision.DECIMALS;
import static org.arraysynth.io.internal.output.Precision.WHOLE;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arraysynth.charts.Chart;
import org.arraysynth.charts.SeriesStyle;
import org.arraysynth.cli.analysis.Front.Member;
import org.arraysynth.cli.analysis.Tradeoff.Trial;
import org.arraysynth.comparison.internal.report.FigureFiles;
import org.arraysynth.comparison.internal.stats.Sample;
import org.arraysynth.core.internal.Spelling;
import org.arraysynth.core.model.Metric;
import org.arraysynth.io.internal.export.Export;
import org.arraysynth.io.internal.output.SafeFiles;
import org.arraysynth.io.internal.output.Table;
import org.arraysynth.io.internal.output.TableText;

/** The files and the text of a trade-off study. */
public final class TradeoffReport {
    private record Row(String method, int run, int number, Member member) {
        String file() {
            return "designs/" + method + "-" + run + "-" + number + ".csv";
        }
    }

    private final Tradeoff tradeoff;
    private final double[] reference;
    /** Turns the second cost back into the metric, since a steering range is minimised as its negative. */
    private final int sign;

    private final String secondMetric;
    private final String levelName;

    public TradeoffReport(Tradeoff tradeoff) {
        this.tradeoff = tradeoff;
        reference = tradeoff.reference();
        levelName = tradeoff.level() == Metric.SLL_DB ? "SLL" : "mask excess";
        sign = tradeoff.againstSteering() ? -1 : 1;
        secondMetric = tradeoff.againstSteering() ? "Steering range" : "HPBW";
    }

    /** Writes the fronts, their designs and the plot, and returns the hypervolumes as text. */
    public String write(Path folder, List<String> formats) throws IOException {
        List<Row> rows = Stream.concat(
                        tradeoff.trials().stream()
                                .flatMap(trial -> rows(
                                        label(trial), trial.run(), trial.front().members())),
                        rows("legendre", 1, tradeoff.legendreDesigns()))
                .toList();
        for (Row row : rows) {
            SafeFiles.write(
                    folder.resolve(row.file()), Export.of(row.member.design()).csv());
        }
        SafeFiles.write(
                folder.resolve("front.csv"),
                new Table<>(rows::stream)
                        .text("method", "", Row::method)
                        .number("run", "", WHOLE, Row::run)
                        .number(
                                "sll_db",
                                "",
                                DECIMALS,
                                row -> row.member.metrics().sllDb().orElse(Double.NaN))
                        .number(
                                "hpbw_deg",
                                "",
                                DECIMALS,
                                row -> row.member.metrics().hpbwDeg().orElse(Double.NaN))
                        .number(
                                "steering_range_deg",
                                "",
                                DECIMALS,
                                row -> row.member.metrics().steeringRangeDeg().orElse(Double.NaN))
                        .text("design", "", Row::file)
                        .text("status", "", row -> row.member.violation().isEmpty() ? "ok" : "infeasible")
                        .text("reason", "", row -> row.member.violation().orElse(""))
                        .number(
                                "mask_excess_db",
                                "",
                                DECIMALS,
                                row -> row.member
                                        .metrics()
                                        .get(Metric.MASK_EXCESS_DB)
                                        .orElse(Double.NaN)));
        Table<Trial> volumes = new Table<>(tradeoff.trials()::stream)
                .text("method", "Method", TradeoffReport::label)
                .number("run", "Run", WHOLE, Trial::run)
                .number(
                        "designs",
                        "Designs",
                        WHOLE,
                        trial -> trial.front().members().size())
                .number(
                        "lowest_" + tradeoff.level().key(),
                        "Lowest " + levelName + " (dB)",
                        DECIMALS,
                        trial -> trial.front().members().stream()
                                .mapToDouble(Member::levelDb)
                                .min()
                                .orElse(Double.NaN))
                .number("hypervolume", "Hypervolume (dB deg)", DECIMALS, this::volume);
        SafeFiles.write(folder.resolve("hypervolumes.csv"), volumes);
        Chart chart = chart();
        FigureFiles.write(formats.stream()
                .distinct()
                .collect(Collectors.toMap(ending -> folder.resolve("front." + ending), ending -> chart)));
        return TableText.console(volumes) + "\nMedian hypervolume: " + DECIMALS.brief(medianVolume(true)) + " seeded, "
                + DECIMALS.brief(medianVolume(false)) + " unseeded. Reference point: " + levelName + " "
                + DECIMALS.full(reference[0])
                + " dB, " + secondMetric + " " + DECIMALS.full(sign * reference[1]) + " deg.\n";
    }

    private Chart chart() {
        Chart chart = new Chart(
                "Fronts of the runs with the median hypervolume",
                Chart.Scale.linear(secondMetric + " (°)"),
                Chart.Scale.linear(Spelling.capitalised(levelName) + " (dB)"));
        for (boolean seeded : List.of(false, true)) {
            List<Trial> order = trials(seeded)
                    .sorted(Comparator.comparingDouble(this::volume))
                    .toList();
            Trial middle = order.get(order.size() / 2);
            mark(
                    chart,
                    new SeriesStyle(label(middle), seeded ? 4 : 1),
                    middle.front().members());
        }
        Map<Boolean, List<Member>> legendre = tradeoff.legendreDesigns().stream()
                .collect(Collectors.partitioningBy(member -> member.violation().isEmpty()));
        mark(chart, new SeriesStyle("legendre", 3), legendre.getOrDefault(true, List.of()));
        mark(chart, new SeriesStyle("legendre, breaks a limit", 2), legendre.getOrDefault(false, List.of()));
        return chart;
    }

    private void mark(Chart chart, SeriesStyle style, List<Member> members) {
        if (members.isEmpty()) {
            return;
        }
        chart.marks(
                style,
                members.stream().mapToDouble(member -> sign * member.second()).toArray(),
                members.stream().mapToDouble(Member::levelDb).toArray());
    }

    private double medianVolume(boolean seeded) {
        return new Sample(trials(seeded).mapToDouble(this::volume)).median();
    }

    private Stream<Trial> trials(boolean seeded) {
        return tradeoff.trials().stream().filter(trial -> trial.seeded() == seeded);
    }

    private double volume(Trial trial) {
        return trial.front().hypervolume(reference[0], reference[1]);
    }

    private static String label(Trial trial) {
        return trial.seeded() ? "nsga2+legendre" : "nsga2";
    }

    private static Stream<Row> rows(String method, int run, List<Member> members) {
        return IntStream.range(0, members.size()).mapToObj(i -> new Row(method, run, i + 1, members.get(i)));
    }
}
