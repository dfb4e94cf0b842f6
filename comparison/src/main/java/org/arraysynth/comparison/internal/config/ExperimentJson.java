package org.arraysynth.comparison.internal.config;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.LinkedHashMap;
import java.util.Map;
import org.arraysynth.io.internal.pattern.SampledPattern;
import org.arraysynth.io.internal.text.DesignJson;
import org.arraysynth.io.internal.text.Group;
import org.arraysynth.io.internal.text.Json;
import org.arraysynth.io.internal.text.Setting;

/** An experiment in the form that is stored with its results and sent to a cluster. It needs no other file. */
public final class ExperimentJson {
    private ExperimentJson() {}

    public static JsonObject write(Experiment experiment) {
        JsonObject json = new JsonObject();
        json.addProperty("runs", experiment.runs());
        json.addProperty("seed", experiment.seed());
        json.addProperty("evaluations", experiment.evaluations());
        Json.put(json, "time_limit_s", experiment.timeLimitS());
        json.addProperty("stop_at_target", experiment.stopAtTarget());
        json.addProperty("timeout_s", experiment.timeoutS());
        json.add("problems", Json.array(experiment.problems().stream().map(ExperimentJson::write)));
        json.add("synthesizers", Json.array(experiment.methods().stream().map(ExperimentJson::write)));
        return json;
    }

    public static Experiment read(JsonObject json) {
        return new Experiment(
                json.get("runs").getAsInt(),
                json.get("seed").getAsLong(),
                json.get("evaluations").getAsLong(),
                Json.number(json, "time_limit_s"),
                json.get("stop_at_target").getAsBoolean(),
                json.get("timeout_s").getAsDouble(),
                Json.objects(json, "problems")
                        .map(problem ->
                                ProblemReader.readStored(new Group(setting("a problem", problem), ProblemReader.KEYS)))
                        .toList(),
                Json.objects(json, "synthesizers").map(ExperimentJson::method).toList());
    }

    private static JsonObject write(NamedProblem named) {
        JsonObject json = new JsonObject();
        json.addProperty("name", named.name());
        ProblemReader.write(named.problem()).asMap().forEach(json::add);
        Json.put(json, "target_sll_db", named.targetSllDb());
        named.benchmark().ifPresent(benchmark -> json.add(Benchmark.KEY, benchmark.json()));
        return json;
    }

    private static JsonObject write(Method method) {
        JsonObject json = new JsonObject();
        json.addProperty("label", method.label());
        write(method.search()).asMap().forEach(json::add);
        json.add("start", method.start() == null ? JsonNull.INSTANCE : write(method.start()));
        json.add(
                "start_evaluations",
                method.startEvaluations().isPresent()
                        ? new JsonPrimitive(method.startEvaluations().getAsLong())
                        : JsonNull.INSTANCE);
        return json;
    }

    public static JsonObject write(Step step) {
        JsonObject parameters = new JsonObject();
        step.parameters()
                .forEach((name, value) -> parameters.add(
                        name,
                        value instanceof SampledPattern pattern
                                ? write(pattern)
                                : value instanceof Number number
                                        ? new JsonPrimitive(number)
                                        : new JsonPrimitive(value.toString())));
        JsonObject json = new JsonObject();
        json.addProperty("id", step.id());
        json.addProperty("deterministic", step.deterministic());
        json.add("parameters", parameters);
        if (step.design() != null) {
            json.add("design", DesignJson.write(step.design()));
        }
        return json;
    }

    private static JsonObject write(SampledPattern pattern) {
        JsonObject json = new JsonObject();
        json.add("u", DesignJson.array(pattern.u()));
        json.add("v", DesignJson.array(pattern.v()));
        json.add("field", DesignJson.array(pattern.field()));
        return json;
    }

    private static Method method(JsonObject json) {
        return new Method(
                json.get("label").getAsString(),
                step(json),
                json.get("start") instanceof JsonObject start ? step(start) : null,
                Json.number(json, "start_evaluations").stream()
                        .mapToLong(Math::round)
                        .findFirst());
    }

    private static Step step(JsonObject json) {
        Map<String, Object> parameters = new LinkedHashMap<>();
        json.getAsJsonObject("parameters")
                .asMap()
                .forEach((name, value) -> parameters.put(
                        name,
                        value instanceof JsonObject table
                                ? new SampledPattern(
                                        DesignJson.numbers(table, "u"),
                                        DesignJson.numbers(table, "v"),
                                        DesignJson.numbers(table, "field"))
                                : value.getAsJsonPrimitive().isNumber() ? value.getAsNumber() : value.getAsString()));
        return new Step(
                json.get("id").getAsString(),
                parameters,
                json.get("design") instanceof JsonObject design ? DesignJson.read(design) : null,
                null,
                json.get("deterministic").getAsBoolean());
    }

    private static Setting setting(String name, JsonElement json) {
        if (json instanceof JsonObject object) {
            Map<String, Setting> entries = new LinkedHashMap<>();
            object.asMap().forEach((key, value) -> entries.put(key, setting(key, value)));
            return new Setting("", name, entries);
        }
        return new Setting(
                "",
                name,
                json instanceof JsonArray array
                        ? array.asList().stream()
                                .map(item -> setting(name, item))
                                .toList()
                        : json.isJsonNull() ? null : json.getAsString());
    }
}
