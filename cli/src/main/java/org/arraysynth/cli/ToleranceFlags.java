package org.arraysynth.cli;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import me.tongfei.progressbar.ProgressBar;
import org.arraysynth.cli.analysis.AsBuilt;
import org.arraysynth.cli.analysis.BandPoint;
import org.arraysynth.cli.analysis.Tolerances;
import org.arraysynth.comparison.internal.config.RadiationValues;
import org.arraysynth.comparison.internal.store.RunJson;
import org.arraysynth.core.Conditions;
import org.arraysynth.core.Design;
import org.arraysynth.core.InputException;
import org.arraysynth.core.Metrics;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.goal.Goal;
import org.arraysynth.core.internal.goal.PatternBound;
import org.arraysynth.core.internal.keys.Settings;
import org.arraysynth.core.model.Metric;
import org.arraysynth.io.internal.output.Precision;
import org.arraysynth.io.internal.output.Table;
import org.arraysynth.io.internal.text.FrequencyUnit;
import org.arraysynth.io.internal.text.Json;
import org.arraysynth.io.internal.text.Setting;
import org.arraysynth.io.internal.text.Wave;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that ask how a design stands up to build errors and to other frequencies. */
final class ToleranceFlags {
    private static final double DB_PER_PERCENT = 0.2 / Math.log(10);

    @Option(
            names = "--position-error",
            paramLabel = "LENGTH",
            description = "The standard deviation of each element's position.")
    private @Nullable String position;

    @Option(
            names = "--amplitude-error",
            paramLabel = "SIZE",
            description = "That of its amplitude, such as 0.5dB or 5%%.")
    private @Nullable String amplitude;

    @Option(names = "--phase-error", paramLabel = "DEG", description = "That of its phase.")
    private @Nullable String phase;

    @Option(
            names = "--builds",
            paramLabel = "N",
            description = "The builds to simulate. Default: 1000, or 200 for a planar layout.")
    private @Nullable String builds;

    @Option(
            names = "--target-sll",
            paramLabel = "DB",
            description = "Count only builds with an SLL this low toward the yield.")
    private @Nullable String target;

    @Option(names = "--seed", paramLabel = "S", description = "The seed of the simulated errors. Default: 1.")
    private String seed = "1";

    @Option(
            names = "--band",
            paramLabel = "LOW:HIGH",
            description = "Report the SLL across a band, such as 26GHz:30GHz.")
    private @Nullable String band;

    /** Refuses what can be seen to be wrong before the work begins. */
    void check(Wave wave) {
        if (errors(wave).isEmpty() && (builds != null || target != null)) {
            throw new InputException(
                    "--builds and --target-sll need errors to simulate; add --position-error, --amplitude-error or --phase-error");
        }
        if (band != null && wave.frequencyHz().isEmpty()) {
            throw new InputException("--band needs the frequency that the layout is made for; add --frequency");
        }
    }

    void addBuilds(Readout readout, Design design, Conditions view, Wave wave, Terminal terminal) {
        Tolerances errors = errors(wave).orElse(null);
        if (errors == null) {
            return;
        }
        int count = builds != null
                ? (int) Subcommand.whole("--builds", builds, 1, 1_000_000)
                : design.isPlanar() ? 200 : 1000;
        OptionalDouble targetDb = Subcommand.number("--target-sll", target, Setting::targetDb);
        long firstSeed = Subcommand.whole("--seed", seed, 0, Long.MAX_VALUE);
        List<AsBuilt> levels = AsBuilt.of(view, targetDb);
        List<Metrics> built;
        try (ProgressBar bar = terminal.progress("Builds", count)) {
            Set<Metric> wanted = Stream.of(Metric.values())
                    .filter(metric ->
                            levels.stream().anyMatch(level -> level.metric().equals(metric.key())))
                    .collect(Collectors.toSet());
            built = errors.builds(design, view, wanted, count, firstSeed, bar::step);
        }
        JsonObject json = new JsonObject();
        json.addProperty("builds", count);
        readout.json().add("tolerance", json);
        readout.line(
                "Builds",
                count + ", with deviations of " + Numbers.text(errors.position()) + " wavelengths, "
                        + Numbers.text(errors.amplitudeDb()) + " dB and " + Numbers.text(errors.phaseDeg()) + " deg");
        levels.forEach(level -> addLevel(readout, json, level, built));
        OptionalDouble yield = levels.stream().anyMatch(level -> level.limitDb().isPresent())
                ? OptionalDouble.of(share(built, build -> levels.stream().allMatch(level -> level.holds(build))))
                : OptionalDouble.empty();
        Json.put(json, "target_sll_db", targetDb);
        Json.put(json, "share_meeting_target", yield);
        List<String> requirements = new ArrayList<>();
        targetDb.ifPresent(level -> requirements.add(Numbers.text(level) + " dB"));
        Goal.of(new Settings(view.settings()))
                .all(PatternBound.class)
                .forEach(bound -> requirements.add("the " + bound.name()));
        yield.ifPresent(
                met -> readout.line("Yield", percent(met) + " of builds meet " + String.join(" and ", requirements)));
    }

    private static void addLevel(Readout readout, JsonObject json, AsBuilt level, List<Metrics> built) {
        OptionalDouble median = level.quantile(built, 0.5);
        OptionalDouble high = level.quantile(built, 0.95);
        Json.put(json, "median_" + level.key(), median);
        Json.put(json, "p95_" + level.key(), high);
        String text = "median " + Readout.text(median, "dB") + ", 95th percentile " + Readout.text(high, "dB");
        if (level.limitDb().isPresent()) {
            double held = share(built, level::holds);
            json.addProperty("share_meeting_" + level.key().replaceFirst("_.*", ""), held);
            text += "; " + percent(held) + " pass";
        }
        readout.line(level.name() + " as built", text);
    }

    private static double share(List<Metrics> built, Predicate<Metrics> passes) {
        return (double) built.stream().filter(passes).count() / built.size();
    }

    private static String percent(double share) {
        return Precision.decimals(100 * share, 1) + "%";
    }

    private Optional<Tolerances> errors(Wave wave) {
        return position == null && amplitude == null && phase == null
                ? Optional.empty()
                : Optional.of(new Tolerances(
                        deviation("--position-error", position, value -> value.length(wave), 10),
                        deviation("--amplitude-error", amplitude, ToleranceFlags::decibels, 20),
                        deviation("--phase-error", phase, Setting::degrees, 180)));
    }

    void addBand(Readout readout, Design design, Conditions view, Wave wave) {
        if (band == null) {
            return;
        }
        double[] edges = RadiationValues.hertz(Setting.option("--band", band));
        List<BandPoint> points =
                BandPoint.across(design, view, wave.frequencyHz().orElseThrow(), edges[0], edges[1]);
        FrequencyUnit unit = FrequencyUnit.suiting(edges[0]);
        readout.json().add("band", Json.array(points.stream().map(point -> {
            JsonObject json = RunJson.write(point.metrics());
            json.addProperty("frequency_hz", point.frequencyHz());
            return json;
        })));
        for (AsBuilt level : AsBuilt.of(view, OptionalDouble.empty())) {
            OptionalDouble worst = points.stream()
                    .flatMapToDouble(point -> point.metrics().named(level.metric()).stream())
                    .max();
            readout.line(
                    level.metric().equals(Metric.SLL_DB.key()) ? "Worst in band" : level.name() + " in band",
                    Readout.text(worst, "dB") + ", with phases that stay fixed");
        }
        readout.table(new Table<>(points::stream)
                .text(
                        "",
                        "Frequency (" + unit.symbol() + ")",
                        point -> Numbers.text(point.frequencyHz() / unit.hertz()))
                .number(
                        "",
                        "SLL (dB)",
                        Precision.DECIMALS,
                        point -> point.metrics().sllDb().orElse(Double.NaN))
                .number(
                        "",
                        "HPBW (deg)",
                        Precision.DECIMALS,
                        point -> point.metrics().hpbwDeg().orElse(Double.NaN))
                .number(
                        "",
                        "Peak (deg)",
                        Precision.DECIMALS,
                        point -> point.metrics().peakDeg()));
    }

    private static double decibels(Setting value) {
        if (!value.word().matches(".*(db|%)|[0.]+")) {
            throw value.mismatch("a number with its unit, such as 0.5dB or 5%");
        }
        return value.number("db", "%") * (value.word().endsWith("%") ? DB_PER_PERCENT : 1);
    }

    private static double deviation(
            String flag, @Nullable String text, ToDoubleFunction<Setting> read, double largest) {
        return Subcommand.given(flag, text)
                .map(value -> value.within(read.applyAsDouble(value), 0, largest))
                .orElse(0.0);
    }
}
