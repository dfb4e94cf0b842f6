package org.arraysynth.comparison.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.arraysynth.comparison.internal.config.Experiment;
import org.arraysynth.comparison.internal.config.ExperimentJson;
import org.arraysynth.comparison.internal.config.NamedProblem;
import org.arraysynth.core.InputException;
import org.arraysynth.io.internal.output.SafeFiles;
import org.arraysynth.io.internal.text.Json;
import org.arraysynth.io.internal.text.Setting;

/** The file experiment.json: what a results folder holds, and what made it. */
public record Manifest(Experiment experiment, Shard shard, JsonObject versions) {
    public static final String FILE = "experiment.json";

    /** Each version adds kinds of problem. A folder is written in the oldest that can hold it. */
    private static final int FORMAT_VERSION = 3;

    public static Manifest read(Path folder) throws IOException {
        Path file = folder.resolve(FILE);
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    folder + ": " + (Files.exists(folder) ? "there is no " + FILE + " here" : "no such folder")
                            + "; name a folder that compare wrote");
        }
        String text = new String(Files.readAllBytes(file), UTF_8);
        int version;
        try {
            JsonObject json = JsonParser.parseString(text).getAsJsonObject();
            version = json.get("format_version").getAsInt();
            if (version <= FORMAT_VERSION) {
                return new Manifest(
                        ExperimentJson.read(json.getAsJsonObject("experiment")),
                        Shard.parse(Setting.option("shard", json.get("shard").getAsString())),
                        requireNonNull(json.getAsJsonObject("versions")));
            }
        } catch (RuntimeException damaged) {
            throw new InputException(
                    file + ": the file is damaged; restore it, or run the config again into a new folder");
        }
        throw new InputException(file + ": the results are in format version " + version
                + " and this arraysynth reads up to " + FORMAT_VERSION + "; open them with a newer arraysynth");
    }

    void write(Path folder) throws IOException {
        JsonObject json = new JsonObject();
        json.addProperty(
                "format_version",
                experiment.problems().stream()
                        .mapToInt(NamedProblem::formatVersion)
                        .max()
                        .orElse(1));
        json.add("versions", versions);
        json.addProperty("shard", shard.toString());
        json.add("experiment", ExperimentJson.write(experiment));
        SafeFiles.write(folder.resolve(FILE), Json.pretty(json));
    }
}
