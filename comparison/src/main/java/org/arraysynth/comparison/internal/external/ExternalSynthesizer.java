package org.arraysynth.comparison.internal.external;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.arraysynth.core.Design;
import org.arraysynth.core.InputException;
import org.arraysynth.core.Parameter;
import org.arraysynth.core.Request;
import org.arraysynth.core.Synthesizer;
import org.arraysynth.core.model.Feature;

/**
 * A synthesizer of a plug-in program. It uses only the unit box, and so takes every kind of problem.
 *
 * @param given the parameters that a user has set. A program declares at most their defaults, so each value brings its type.
 */
public record ExternalSynthesizer(PluginProgram program, JsonObject declaration, Map<String, Object> given)
        implements Synthesizer {
    /** What a run reports the time of one round trip as. */
    public static final String ROUND_TRIP_US = "round_trip_us";

    public ExternalSynthesizer declaring(Map<String, Object> values) {
        return new ExternalSynthesizer(program, declaration, values);
    }

    @Override
    public String id() {
        return declaration.get("id").getAsString();
    }

    @Override
    public String description() {
        return declaration.get("description") instanceof JsonPrimitive text ? text.getAsString() : "";
    }

    @Override
    public boolean deterministic() {
        return new JsonPrimitive(true).equals(declaration.get("deterministic"));
    }

    @Override
    public boolean takes(Feature feature) {
        return true;
    }

    @Override
    public List<Parameter> parameters() {
        Map<String, Object> values = new LinkedHashMap<>();
        if (declaration.get("parameters") instanceof JsonObject defaults) {
            defaults.asMap()
                    .forEach(
                            (name, value) -> values.put(name, given.getOrDefault(name, ParameterValues.stored(value))));
        } else {
            values.putAll(given);
        }
        return values.entrySet().stream()
                .map(entry -> (entry.getValue() instanceof Number
                                ? Parameter.real(entry.getKey(), -1e300, 1e300, "")
                                : Parameter.choice(
                                        entry.getKey(), List.of(entry.getValue().toString()), ""))
                        .withDefault(entry.getValue()))
                .toList();
    }

    @Override
    public Design synthesize(Request request) {
        request.report(ROUND_TRIP_US, program.roundTripUs());
        Connection connection = program.take();
        connection.hold(Optional.empty());
        JsonObject parameters = new JsonObject();
        request.parameters().asMap().forEach((name, value) -> parameters.add(name, ParameterValues.sent(value)));
        Optional<JsonObject> last = Optional.empty();
        try {
            last = new Conversation(request).hold(connection, id(), parameters);
        } catch (IOException ended) {
            if (!Thread.currentThread().isInterrupted()) {
                throw new InputException(program + ": " + ended.getMessage());
            }
            long unused = request.objective().remaining(); // notes the interrupt
        } finally {
            if (last.filter(message -> !message.has("exiting")).isPresent()) {
                program.giveBack(connection);
            } else {
                connection.kill();
            }
        }
        last.filter(message -> message.has("error")).ifPresent(message -> {
            throw new InputException(message.get("error").getAsString());
        });
        if (request.objective().bestCost() == Double.POSITIVE_INFINITY) {
            throw new InputException("it ended without evaluating a point; call request.evaluate");
        }
        return request.objective().best();
    }
}
