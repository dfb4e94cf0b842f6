package org.arraysynth.comparison.internal.config;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.arraysynth.core.model.Region;
import org.arraysynth.io.Regions;
import org.arraysynth.io.internal.text.DesignJson;
import org.arraysynth.io.internal.text.Group;
import org.arraysynth.io.internal.text.Json;
import org.arraysynth.io.internal.text.Setting;
import org.arraysynth.io.internal.text.Wave;

/** Regions as users write them, and in the stored form. */
final class RegionValues {
    private RegionValues() {}

    static Region read(Setting value, Surroundings around) {
        if (!value.isGroup() && value.word().matches("(disc|disk|circle|rect|rectangle) *:.*")) {
            double[] sizes = new Setting(
                            value.place(), value.name(), value.text().replaceFirst("\\w+ *:", ""))
                    .lengths(around.wave());
            boolean rectangle = value.word().startsWith("rect");
            if (sizes.length != (rectangle ? 2 : 1)) {
                throw value.mismatch(rectangle ? "rect:WxH, such as rect:9.5x4.5" : "disc:R, such as disc:4.5");
            }
            return value.placing(() -> rectangle ? Region.rectangle(sizes[0], sizes[1]) : Region.disc(sizes[0]));
        }
        if (around.namesFile(value)) {
            return around.readFile(value, (layouts, file) -> layouts.readRegion(file, around.notes()));
        }
        if (!value.isGroup()) {
            throw value.mismatch("disc:R, rect:WxH or the name of a file of corners");
        }
        Group keys = new Group(value, List.of("outline", "panels", "keep_out", "file"));
        List<double[][]> panels = new ArrayList<>(polygons(keys, "panels", around));
        if (panels.isEmpty() || keys.find("outline").isPresent()) {
            panels.add(0, points(keys.require("outline"), around.wave()));
        }
        List<double[][]> keepOuts = polygons(keys, "keep_out", around);
        return value.placing(() -> Regions.panels(panels, keepOuts));
    }

    private static List<double[][]> polygons(Group keys, String key, Surroundings around) {
        return keys.find(key).stream()
                .flatMap(list -> list.list().stream())
                .map(polygon -> points(polygon, around.wave()))
                .toList();
    }

    static JsonElement write(Region region) {
        if (region.shorthand().isPresent()) {
            return new JsonPrimitive(region.shorthand().get());
        }
        List<double[][]> outlines = region.outlines();
        JsonObject json = new JsonObject();
        if (region.panels() == 1) {
            json.add("outline", write(outlines.get(0)));
        } else {
            json.add(
                    "panels",
                    Json.array(outlines.stream().limit(region.panels()).map(RegionValues::write)));
        }
        if (outlines.size() > region.panels()) {
            json.add(
                    "keep_out",
                    Json.array(outlines.stream().skip(region.panels()).map(RegionValues::write)));
        }
        return json;
    }

    static double[][] points(Setting list, Wave wave) {
        return list.list().stream()
                .map(point -> point.list().stream()
                        .mapToDouble(length -> length.length(wave))
                        .toArray())
                .toArray(double[][]::new);
    }

    static JsonArray write(double[][] points) {
        return Json.array(Arrays.stream(points).map(DesignJson::array));
    }
}
