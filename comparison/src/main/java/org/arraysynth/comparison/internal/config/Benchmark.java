package org.arraysynth.comparison.internal.config;

import com.google.gson.JsonObject;
import java.util.List;
import org.arraysynth.io.internal.text.Group;
import org.arraysynth.io.internal.text.Setting;

/**
 * What makes a problem part of a suite. None of it changes a run.
 *
 * @param kind the group of problems that the report sums it up with
 * @param version rises whenever the problem's keys change, so that a name and a version always mean one problem
 * @param bestKnown the lowest score that is known: a level, a mask's excess or a count
 * @param source where that score came from
 */
public record Benchmark(String kind, long version, double bestKnown, String source) {
    public static final String KEY = "benchmark";
    /** Stands for every kind together, so no kind may have this name. */
    public static final String ALL = "all";

    private static final List<String> KEYS = List.of("kind", "version", "best_known", "source");

    static Benchmark read(Setting group) {
        Group keys = new Group(group, KEYS);
        String kind = ConfigReader.label(keys.require("kind"));
        if (kind.equalsIgnoreCase(ALL)) {
            throw keys.require("kind")
                    .fault("the kind '" + kind + "' stands for every kind together; choose another name");
        }
        return new Benchmark(
                kind,
                keys.find("version")
                        .map(value -> value.whole(1, Integer.MAX_VALUE))
                        .orElse(1L),
                keys.require("best_known").decibels(),
                keys.find("source").map(Setting::text).orElse(""));
    }

    JsonObject json() {
        JsonObject json = new JsonObject();
        json.addProperty("kind", kind);
        json.addProperty("version", version);
        json.addProperty("best_known", bestKnown);
        if (!source.isEmpty()) {
            json.addProperty("source", source);
        }
        return json;
    }
}
