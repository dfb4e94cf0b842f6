package org.arraysynth.comparison.cli;

import java.util.List;
import java.util.OptionalDouble;
import org.arraysynth.comparison.input.LayoutOptions;
import org.arraysynth.comparison.input.Setting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to read a layout file. */
final class LayoutFlags {
    @Option(names = "--frequency", paramLabel = "F", description = "Such as 28GHz. Physical lengths need it.")
    private @Nullable String frequency;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "The unit of a file that names none: m, cm, mm or in. Default: wavelengths.")
    private @Nullable String unit;

    @Option(
            names = "--columns",
            paramLabel = "NAMES",
            description = "The columns of a file with no header, such as x,y,amplitude,phase_deg.")
    private @Nullable String columns;

    @Option(names = "--mirror", description = "The file holds half of a symmetric line, or a quadrant of a grid.")
    private boolean mirror;

    @Option(names = "--ignore-heights", description = "Project elements at different heights onto a plane.")
    private boolean ignoreHeights;

    OptionalDouble frequencyHz() {
        return Subcommand.number("--frequency", frequency, Setting::frequencyHz);
    }

    /** Tells whether any flag but the frequency is set. */
    boolean describesFile() {
        return unit != null || columns != null || mirror || ignoreHeights;
    }

    LayoutOptions options() {
        return new LayoutOptions(
                frequencyHz(),
                Subcommand.given("--unit", unit).map(Setting::lengthUnit),
                columns == null ? List.of() : List.of(columns.split(",", -1)),
                mirror,
                ignoreHeights);
    }
}
