package dev.bestiary.internal.io.json;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An object to be written, whose keys keep their order. */
public final class JsonObject {
    private final Map<String, Object> members = new LinkedHashMap<>();

    /** Adds a text, number, boolean, enum constant, list or object. A null is left out. */
    public JsonObject put(String key, @Nullable Object value) {
        if (value != null) {
            members.put(key, value);
        }
        return this;
    }

    /** Adds a value, unless it is the one that a reader assumes. */
    public JsonObject putUnless(String key, Object value, Object assumed) {
        return put(key, value.equals(assumed) ? null : value);
    }

    public JsonObject putAll(JsonObject other) {
        members.putAll(other.members);
        return this;
    }

    Map<String, Object> members() {
        return members;
    }
}
