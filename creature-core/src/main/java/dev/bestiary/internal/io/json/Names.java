package dev.bestiary.internal.io.json;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Things that a file names and refers to. A reference may differ in letter case, where only one name fits it. */
public final class Names<T> {
    private final String what;
    private final Map<String, T> exact = new LinkedHashMap<>();
    private final Map<String, List<String>> loose = new HashMap<>();

    /** Starts a list of things that messages call {@code what}: "bone". */
    public Names(String what) {
        this.what = what;
    }

    /** Adds a thing under the name that a value holds, and refuses a blank or a repeated one. */
    public void define(Value name, T thing) {
        if (name.text().isBlank()) {
            throw name.mistake("a " + what + " needs a name that is not blank");
        } else if (exact.containsKey(name.text())) {
            throw name.mistake(Spelling.quoted(name.text()) + " is a duplicate name: two " + what + "s have it");
        }
        put(name.text(), thing);
    }

    /** Adds a thing, unless the file has defined its name in some spelling. */
    public void defineIfAbsent(String name, T thing) {
        if (!loose.containsKey(Spelling.name(name))) {
            put(name, thing);
        }
    }

    public T resolve(Value reference) {
        return resolve(reference.text())
                .orElseThrow(() -> reference.mistake(Spelling.quoted(reference.key()) + " names an unknown " + what
                        + ", " + Spelling.quoted(reference.text())
                        + Spelling.advice(reference.text(), exact.keySet())));
    }

    /** Returns nothing for a name that fits no thing, or several. */
    public Optional<T> resolve(String name) {
        if (exact.containsKey(name)) {
            return Optional.of(exact.get(name));
        }
        List<String> alike = loose.getOrDefault(Spelling.name(name), List.of());
        return alike.size() == 1 ? Optional.ofNullable(exact.get(alike.get(0))) : Optional.empty();
    }

    private void put(String name, T thing) {
        exact.put(name, thing);
        loose.computeIfAbsent(Spelling.name(name), key -> new ArrayList<>()).add(name);
    }
}
