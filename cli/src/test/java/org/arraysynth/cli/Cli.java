package org.arraysynth.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** One call of the command line, in this JVM. */
record Cli(int exit, String out, String err) {
    static Cli run(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Main.run(
                new PrintStream(out, true, UTF_8),
                new PrintStream(err, true, UTF_8),
                words(arguments).toArray(String[]::new));
        return new Cli(exit, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Writes the config beside {@code out} and compares, with no SVG figures. */
    static Cli compare(String config, Path out, Object... flags) throws IOException {
        return run(
                "compare",
                Files.writeString(out.resolveSibling("config.yaml"), config),
                "--out",
                out,
                "--figures 0",
                flags);
    }

    /** Starts the command line in a JVM of its own. */
    static Process start(Path log, Object... arguments) throws IOException {
        List<String> java = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
        return new ProcessBuilder(Stream.concat(java.stream(), words(arguments)).toList())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    static List<Map<String, String>> csv(Path file) throws IOException {
        try (CSVParser parser = CSVParser.parse(
                file, UTF_8, CSVFormat.DEFAULT.builder().setHeader().get())) {
            return parser.stream().map(CSVRecord::toMap).toList();
        }
    }

    /** Returns runs.csv without the columns that differ between two makings of the same runs. */
    static List<Map<String, String>> timeless(Path folder) throws IOException {
        List<Map<String, String>> rows = csv(folder.resolve("runs.csv"));
        rows.forEach(row -> row.keySet().removeIf(key -> key.endsWith("_ms")));
        return rows;
    }

    static double number(Map<String, String> row, String key) {
        return Double.parseDouble(row.get(key));
    }

    Cli succeeds() {
        assertThat(exit).as(err).isZero();
        return this;
    }

    JsonObject json() {
        return JsonParser.parseString(succeeds().out).getAsJsonObject();
    }

    double number(String key) {
        return json().get(key).getAsDouble();
    }

    double[] numbers(String key) {
        return new Gson().fromJson(json().get(key), double[].class);
    }

    /** Checks for exit code 2, one message, no result and no stack trace. */
    void refuses(String... parts) {
        assertThat(exit).as(err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).containsOnlyOnce("error: ").contains(parts).doesNotContain("\tat ");
    }

    // Text is split at spaces; paths are not.
    private static Stream<String> words(Object[] arguments) {
        return Arrays.stream(arguments)
                .flatMap(argument -> argument instanceof Object[] more
                        ? words(more)
                        : argument instanceof String text
                                ? Arrays.stream(text.split(" ", -1)).filter(word -> !word.isEmpty())
                                : Stream.of(argument.toString()));
    }

    /** Returns the arguments with each word that names a file in a folder replaced by its path. */
    static Object[] withFilesOf(Path folder, String arguments) {
        return Arrays.stream(arguments.split(" ", -1))
                .map(word -> Files.isRegularFile(folder.resolve(word.replace(':', '_'))) ? folder.resolve(word) : word)
                .toArray();
    }
}
