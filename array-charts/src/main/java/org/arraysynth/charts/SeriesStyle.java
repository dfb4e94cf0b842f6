package org.arraysynth.charts;

import com.google.gson.JsonObject;
import java.util.List;

/** How one series is drawn. The colours are Okabe and Ito's, safe for colour-blind readers; dashes and marks tell the series apart in grey too. */
public record SeriesStyle(String name, int index, boolean plain) {
    // Their yellow, too faint on white, is replaced by Tol's wine.
    private static final List<String> COLOURS =
            List.of("#000000", "#E69F00", "#56B4E9", "#009E73", "#0072B2", "#D55E00", "#CC79A7", "#882255", "#999999");
    private static final int BOUND = -1;
    private static final int FAINT = -2;
    private static final int EDGE = -3;
    private static final List<String> DASHES = List.of("", "7 3", "2 2", "8 3 2 3", "4 4");
    private static final List<String> MARKS = List.of("circle", "rect", "triangle", "diamond");

    public SeriesStyle(String name, int index) {
        this(name, index, index < 0);
    }

    /** Returns the style without dashes and marks, for a series that stands alone. */
    public SeriesStyle solid() {
        return new SeriesStyle(name, index, true);
    }

    /** Returns the style of a limit, such as a mask. */
    static SeriesStyle bound(String name) {
        return new SeriesStyle(name, BOUND);
    }

    /** Returns the style of the edge of what counts. */
    static SeriesStyle edge(String name) {
        return new SeriesStyle(name, EDGE);
    }

    /** Returns the style of something in the background. */
    static SeriesStyle faint(String name) {
        return new SeriesStyle(name, FAINT);
    }

    public String colour() {
        return switch (index) {
            case BOUND -> "#CC0000";
            case FAINT -> "#D0D0D0";
            case EDGE -> "#666666";
            default -> COLOURS.get(index % COLOURS.size());
        };
    }

    public JsonObject json() {
        JsonObject json = new JsonObject();
        json.addProperty("name", name);
        json.addProperty("colour", colour());
        json.addProperty("dash", plain ? "" : DASHES.get(index % DASHES.size()));
        json.addProperty("plain", plain);
        json.addProperty("mark", MARKS.get(Math.max(0, index) % MARKS.size()));
        return json;
    }
}
