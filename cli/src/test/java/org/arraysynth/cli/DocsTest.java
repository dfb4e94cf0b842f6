package org.arraysynth.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.arraysynth.comparison.internal.config.Catalog;
import org.arraysynth.comparison.internal.config.ConfigReader;
import org.arraysynth.core.internal.keys.Refusals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocsTest {
    private static final Path ROOT = Path.of("..");

    @Test
    void everyJavaBlockComesFromTheExamplesThatCiBuilds() throws IOException {
        String examples = squeezed(read(ROOT.resolve("examples"), ".java"));
        assertThat(blocks("java"))
                .isNotEmpty()
                .allSatisfy(block -> assertThat(examples).contains(squeezed(block)));
    }

    @Test
    void everyYamlBlockIsAValidConfig(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("published.csv"), "0 0.5 1.1");
        assertThat(blocks("yaml"))
                .isNotEmpty()
                .allSatisfy(block -> assertThat(ConfigReader.read(
                                        Files.writeString(folder.resolve("shown.yaml"), block),
                                        Catalog.withPlugins(List.of()),
                                        note -> {})
                                .methods())
                        .isNotEmpty());
    }

    @Test
    void theManualListsEveryRefusal() throws IOException {
        String manual = Files.readString(ROOT.resolve("docs/problems.md"))
                .toLowerCase(Locale.ROOT)
                .replace("`", "");
        assertThat(Refusals.TABLE)
                .allSatisfy(rule -> assertThat(manual)
                        .contains("| " + rule.key().name() + " | "
                                + rule.reason()
                                        .replaceFirst(": ", " | ")
                                        .replaceFirst(";.*", " |")
                                        .toLowerCase(Locale.ROOT)));
    }

    private static List<String> blocks(String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(ROOT.resolve("README.md")) + read(ROOT.resolve("docs"), ".md"))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static String read(Path folder, String ending) throws IOException {
        StringBuilder text = new StringBuilder();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(ending)).toList()) {
                text.append(Files.readString(file));
            }
        }
        return text.toString();
    }

    private static String squeezed(String code) {
        return code.replaceAll("\\s", "");
    }
}
