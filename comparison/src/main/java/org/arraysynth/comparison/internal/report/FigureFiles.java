package org.arraysynth.comparison.internal.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.arraysynth.charts.Chart;
import org.arraysynth.charts.PrintFiles;
import org.arraysynth.charts.SvgFigure;
import org.arraysynth.io.internal.output.Precision;
import org.arraysynth.io.internal.output.SafeFiles;
import org.arraysynth.io.internal.output.Table;

/** Writes charts in the formats that their files' names call for. A .csv file gets the chart's data. */
public final class FigureFiles {
    public static final List<String> FORMATS = List.of("svg", "pdf", "png");

    private FigureFiles() {}

    public static void write(Map<Path, Chart> files) throws IOException {
        for (Map.Entry<Path, Chart> file : files.entrySet()) {
            if (ending(file.getKey()).equals("csv")) {
                SafeFiles.write(file.getKey(), data(file.getValue()));
            } else {
                write(file.getKey(), SvgFigure.of(file.getValue()));
            }
        }
    }

    static void write(Path file, String svg) throws IOException {
        switch (ending(file)) {
            case "pdf" -> SafeFiles.write(file, PrintFiles.pdf(svg));
            case "png" -> SafeFiles.write(file, PrintFiles.png(svg));
            default -> SafeFiles.write(file, svg);
        }
    }

    public static String ending(Path file) {
        return file.toString().replaceFirst(".*\\.", "").toLowerCase(Locale.ROOT);
    }

    private static Table<?> data(Chart chart) {
        Table<Chart.Datum> table = new Table<>(chart::data).text("series", "", Chart.Datum::series);
        List<String> columns = chart.dataColumns();
        IntStream.range(0, columns.size())
                .forEach(i -> table.number(
                        columns.get(i),
                        "",
                        Precision.EXACT,
                        datum -> i < datum.values().length ? datum.values()[i] : Double.NaN));
        return table;
    }
}
