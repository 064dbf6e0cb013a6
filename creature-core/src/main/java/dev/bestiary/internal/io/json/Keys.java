package dev.bestiary.internal.io.json;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The keys that one kind of object may have. */
public final class Keys {
    private final List<String> names;
    private final Map<String, String> byKeyword = new HashMap<>();

    private Keys(List<String> names) {
        this.names = names;
        names.forEach(name -> byKeyword.put(Spelling.keyword(name), name));
    }

    public static Keys of(String... names) {
        return new Keys(List.of(names));
    }

    public Keys and(List<String> more) {
        return new Keys(Stream.concat(names.stream(), more.stream()).toList());
    }

    public List<String> names() {
        return names;
    }

    /** Returns the right spelling of a typed key, or null for an unknown one. */
    @Nullable
    String find(String typed) {
        return names.contains(typed) ? typed : byKeyword.get(Spelling.keyword(typed));
    }
}
