package dev.bestiary.app.bench;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A benchmark's figures, both as one JSON object and as a table to read. */
public final class Report {
    private static final String LABEL = "%-34s";

    private final ObjectNode json;
    private final List<String> lines;

    public Report() {
        this(JsonNodeFactory.instance.objectNode().put("java", Runtime.version().toString()), new ArrayList<>());
    }

    private Report(ObjectNode json, List<String> lines) {
        this.json = json;
        this.lines = lines;
    }

    /** Returns a part of this report, whose object is added to one of its arrays. */
    public Report part(String array) {
        return new Report(json.withArrayProperty(array).addObject(), lines);
    }

    /** Returns the object, for what has no row in the table. */
    public ObjectNode json() {
        return json;
    }

    public List<String> lines() {
        return List.copyOf(lines);
    }

    void heading(String format, Object... values) {
        if (!lines.isEmpty()) {
            lines.add("");
        }
        line(format, values);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be the module's only use of Error Prone's library.
    void line(String format, Object... values) {
        lines.add(String.format(Locale.ROOT, format, values));
    }

    void figure(String label, String key, double value, String unit) {
        json.put(key, rounded(value));
        line(LABEL + "%10.3f %s", label, value, unit);
    }

    void count(String label, String key, long value, String unit) {
        json.put(key, value);
        line(LABEL + "%10d %s", label, value, unit);
    }

    void timingHeader() {
        line(LABEL + "%10s %13s", "", "median", "99th");
    }

    /** Adds the keys {@code <name>Ms} and {@code <name>P99Ms}. */
    void timing(String label, String name, Spread millis) {
        json.put(name + "Ms", rounded(millis.median())).put(name + "P99Ms", rounded(millis.p99()));
        timingRow(label, millis);
    }

    /** Adds a key to the objects {@code stagesMs} and {@code stagesP99Ms}. */
    void stage(String name, Spread millis) {
        json.withObjectProperty("stagesMs").put(name, rounded(millis.median()));
        json.withObjectProperty("stagesP99Ms").put(name, rounded(millis.p99()));
        timingRow("  " + name, millis);
    }

    private void timingRow(String label, Spread millis) {
        line(LABEL + "%10.3f ms %10.3f ms", label, millis.median(), millis.p99());
    }

    static double rounded(double value) {
        return Math.rint(1000 * value) / 1000;
    }

    static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
