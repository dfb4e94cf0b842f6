package org.arraysynth.comparison.internal.external;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.arraysynth.core.BudgetSpentException;
import org.arraysynth.core.Lobes;
import org.arraysynth.core.Objective;
import org.arraysynth.core.Request;
import org.arraysynth.core.SmoothBound;
import org.arraysynth.io.internal.text.DesignJson;
import org.arraysynth.io.internal.text.Json;
import org.arraysynth.io.internal.text.Setting;
import org.jspecify.annotations.Nullable;

/** Answers a plug-in program's questions during one run. docs/python.md describes the messages. */
final class Conversation {
    private static final Gson GSON = new Gson();

    private static final int MAX_REFUSALS = 2;

    /** How long a program may take to tidy up once its budget is spent. */
    private static final Duration LAST_WORDS = Duration.ofSeconds(20);

    private final Request request;
    private final Objective objective;
    private final Lobes lobes = new Lobes();
    private @Nullable SmoothBound bound;

    Conversation(Request request) {
        this.request = request;
        objective = request.objective();
    }

    /**
     * Returns the program's last message: done, or an error. It is empty if the program went on or hung once its budget was
     * spent. The run has its result all the same, and the process must be ended.
     */
    Optional<JsonObject> hold(Connection connection, String id, JsonObject parameters) throws IOException {
        JsonObject message = connection.ask(opening(id, parameters));
        for (int refusals = 0; !message.has("done") && !message.has("error"); ) {
            JsonObject answer = answer(message);
            refusals += answer.has("spent") ? 1 : 0;
            if (refusals > MAX_REFUSALS) {
                return Optional.empty();
            }
            boolean spent = answer.get("remaining").getAsLong() == 0;
            if (spent) {
                connection.hold(Optional.of(LAST_WORDS));
            }
            try {
                message = connection.ask(answer);
            } catch (IOException silent) {
                if (!spent) {
                    throw silent;
                }
                return Optional.empty();
            }
        }
        return Optional.of(message);
    }

    private JsonObject opening(String id, JsonObject parameters) {
        JsonObject message = new JsonObject();
        message.addProperty("run", id);
        message.addProperty("dimension", request.encoding().dimension());
        message.addProperty("seed", request.seed() & Long.MAX_VALUE);
        message.addProperty("remaining", objective.remaining());
        message.add(
                "starts",
                Json.array(request.starts().stream()
                        .map(request.encoding()::encode)
                        .map(DesignJson::array)));
        message.add("parameters", parameters);
        message.add(
                "problem",
                GSON.toJsonTree(Map.of(
                        "elements",
                        request.problem().elements(),
                        "penalty_floor",
                        request.problem().penaltyFloor(),
                        "description",
                        request.problem().toString())));
        return message;
    }

    private JsonObject answer(JsonObject message) throws IOException {
        JsonObject answer = new JsonObject();
        try {
            if (objective.remaining() == 0) {
                answer.addProperty("spent", true); // asking the objective would count against the program
            } else if (message.get("evaluate") instanceof JsonArray points) {
                answer.add(
                        "costs",
                        DesignJson.array(points.asList().stream()
                                .map(Conversation::point)
                                .mapToDouble(objective::evaluate)
                                .toArray()));
            } else if (message.has("lobes")) {
                answer.addProperty("cost", objective.evaluate(point(message.get("lobes")), lobes));
                addRows(answer, "values", "gradients", 0, lobes.count());
                addRows(answer, "limits", "limit_gradients", lobes.count(), lobes.count() + lobes.limitCount());
            } else if (message.has("begin")) {
                bound().begin(point(message.get("begin")), message.get("p").getAsInt());
            } else if (message.has("smooth")) {
                double[] gradient = new double[request.encoding().dimension()];
                answer.addProperty("value", bound().value(point(message.get("smooth")), gradient));
                answer.add("gradient", DesignJson.array(gradient));
            } else {
                throw new IOException(
                        "it sent " + Setting.quoted(message.toString()) + ", which is no message of the protocol");
            }
        } catch (BudgetSpentException spent) {
            answer.addProperty("spent", true);
        } catch (IllegalArgumentException | IllegalStateException refused) {
            answer.addProperty("refused", refused.getMessage());
        }
        answer.addProperty("remaining", objective.remaining());
        return answer;
    }

    private void addRows(JsonObject answer, String values, String gradients, int from, int to) {
        answer.add(
                values,
                DesignJson.array(
                        IntStream.range(from, to).mapToDouble(lobes::value).toArray()));
        answer.add(
                gradients,
                Json.array(IntStream.range(from, to).mapToObj(lobes::gradient).map(DesignJson::array)));
    }

    private SmoothBound bound() {
        bound = bound == null ? objective.smoothBound() : bound;
        return bound;
    }

    private static double[] point(JsonElement json) {
        return json.getAsJsonArray().asList().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .toArray();
    }
}
