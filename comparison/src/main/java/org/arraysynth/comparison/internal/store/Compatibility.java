package org.arraysynth.comparison.internal.store;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arraysynth.comparison.internal.config.Benchmark;
import org.arraysynth.comparison.internal.config.Experiment;
import org.arraysynth.comparison.internal.config.ExperimentJson;
import org.arraysynth.comparison.internal.config.Method;
import org.arraysynth.comparison.internal.config.NamedProblem;
import org.arraysynth.core.Design;
import org.arraysynth.io.internal.text.DesignJson;
import org.arraysynth.io.internal.text.Json;
import org.arraysynth.io.internal.text.Setting;
import org.jspecify.annotations.Nullable;

/** Decides whether stored runs and those of another config belong to one experiment. */
final class Compatibility {
    private static final Set<String> MAY_CHANGE = Set.of("runs", "timeout_s", "problems", "synthesizers");

    private Compatibility() {}

    /** Names each setting that would give a stored run another result. */
    static List<String> conflicts(Experiment stored, Experiment wanted) {
        JsonObject before = whatRunsDependOn(stored);
        JsonObject now = whatRunsDependOn(wanted);
        List<String> conflicts = new ArrayList<>();
        before.keySet().stream()
                .filter(key -> !MAY_CHANGE.contains(key))
                .forEach(key -> compare(key, before.get(key), now.get(key), conflicts));
        compareEntries(before, now, "problems", "name", "problem", conflicts);
        compareEntries(before, now, "synthesizers", "label", "synthesizer", conflicts);
        return conflicts;
    }

    /** Returns the wanted experiment, followed by whatever only the stored one has, so that no stored run is lost. */
    static Experiment union(Experiment stored, Experiment wanted) {
        return new Experiment(
                Math.max(stored.runs(), wanted.runs()),
                wanted.seed(),
                wanted.evaluations(),
                wanted.timeLimitS(),
                wanted.stopAtTarget(),
                wanted.timeoutS(),
                union(wanted.problems(), stored.problems(), NamedProblem::name),
                union(wanted.methods(), stored.methods(), Method::label));
    }

    private static JsonObject whatRunsDependOn(Experiment experiment) {
        JsonObject json = ExperimentJson.write(experiment);
        Json.objects(json, "problems").forEach(problem -> problem.remove(Benchmark.KEY));
        return json;
    }

    private static <T> List<T> union(List<T> first, List<T> second, Function<T, String> name) {
        Set<String> seen = new HashSet<>();
        return Stream.concat(first.stream(), second.stream())
                .filter(entry -> seen.add(name.apply(entry)))
                .toList();
    }

    private static void compareEntries(
            JsonObject before, JsonObject now, String list, String nameKey, String noun, List<String> conflicts) {
        Map<String, JsonObject> stored = Json.objects(before, list)
                .collect(Collectors.toMap(entry -> entry.get(nameKey).getAsString(), entry -> entry));
        Json.objects(now, list).forEach(entry -> {
            String name = entry.get(nameKey).getAsString();
            compare(noun + " '" + name + "'", stored.getOrDefault(name, entry), entry, conflicts);
        });
    }

    private static void compare(
            String what, @Nullable JsonElement before, @Nullable JsonElement now, List<String> conflicts) {
        if (before instanceof JsonObject a
                && now instanceof JsonObject b
                && a.has("amplitudes")
                && a.has("x")
                && b.has("x")) {
            // The first release sorted a file's elements.
            if (!elements(a).equals(elements(b))) {
                conflicts.add(what + " has other positions or weights now");
            }
        } else if (before instanceof JsonObject a && now instanceof JsonObject b) {
            Stream.concat(a.keySet().stream(), b.keySet().stream())
                    .distinct()
                    .forEach(key -> compare(what + " " + key, a.get(key), b.get(key), conflicts));
        } else if (!Objects.equals(before, now)) {
            conflicts.add(what + " was " + shown(before) + " and is now " + shown(now));
        }
    }

    private static Set<List<Double>> elements(JsonObject json) {
        Design design = DesignJson.read(json);
        List<double[]> columns = List.of(design.x(), design.y(), design.amplitudes(), design.phasesDeg());
        return IntStream.range(0, design.size())
                .mapToObj(n -> columns.stream().map(column -> column[n]).toList())
                .collect(Collectors.toSet());
    }

    private static String shown(@Nullable JsonElement value) {
        return value == null || value.isJsonNull()
                ? "not set"
                : Setting.quoted(value.toString().replace("\"", ""));
    }
}
