package org.arraysynth.comparison.internal.external;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import java.util.List;
import org.arraysynth.io.internal.text.Json;
import org.arraysynth.io.internal.text.Quantity;
import org.arraysynth.io.internal.text.Setting;

/** A program's parameters are JSON, and a run's are numbers or text. A list or a group is kept as its JSON text. */
public final class ParameterValues {
    private static final Gson STRICT =
            new GsonBuilder().setStrictness(Strictness.STRICT).create();

    private ParameterValues() {}

    /** Returns what a user wrote, as a run keeps it. */
    public static Object of(Setting setting) {
        if (setting.isList() || setting.isGroup()) {
            return json(setting).toString();
        }
        if (setting.content() == null) {
            return "none";
        }
        return Quantity.parse(setting.text())
                        .filter(own -> own.unit().isEmpty())
                        .isPresent()
                ? (Object) setting.number()
                : setting.text();
    }

    /** Returns a default that a program declares, as a run keeps it. */
    static Object stored(JsonElement value) {
        if (value instanceof JsonPrimitive plain) {
            return plain.isNumber() ? (Object) plain.getAsDouble() : plain.getAsString();
        }
        return value.isJsonNull() ? "none" : value.toString();
    }

    /** Returns a run's value as a program expects it: 15, true, null and [1, 2] where those were written. */
    static JsonElement sent(Object value) {
        if (value instanceof Double number) {
            return number == Math.rint(number) && Math.abs(number) < 1e15
                    ? new JsonPrimitive(number.longValue())
                    : new JsonPrimitive(number);
        }
        String text = value.toString();
        if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
            return new JsonPrimitive(text.equalsIgnoreCase("true"));
        }
        if (text.startsWith("[") || text.startsWith("{")) {
            try {
                return STRICT.fromJson(text, JsonElement.class);
            } catch (JsonParseException notJson) {
                return new JsonPrimitive(text);
            }
        }
        return text.equalsIgnoreCase("none") ? JsonNull.INSTANCE : new JsonPrimitive(text);
    }

    private static JsonElement json(Setting setting) {
        if (setting.content() instanceof List<?> items) {
            return Json.array(items.stream().map(item -> json((Setting) item)));
        }
        if (!setting.isGroup()) {
            return sent(of(setting));
        }
        JsonObject group = new JsonObject();
        setting.entries().forEach((key, value) -> group.add(key, json(value)));
        return group;
    }
}
