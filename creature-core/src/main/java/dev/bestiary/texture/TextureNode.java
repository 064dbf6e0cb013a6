package dev.bestiary.texture;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One step of a {@link Network}, as immutable data. A wrong input count, setting or value is refused with an {@link
 * IllegalArgumentException} that names the node.
 *
 * @param name what other nodes call this one
 * @param inputs the names of the nodes that it reads, as many as its kind takes
 * @param settings values by name. Those left out take their defaults, so the stored map has all of the kind's settings,
 *     in its order and in the type that {@link Setting#initial()} has
 */
public record TextureNode(String name, NodeKind kind, List<String> inputs, Map<String, Object> settings) {
    public TextureNode {
        if (name.isBlank()) {
            throw new IllegalArgumentException("a node of kind " + kind.id() + " has no name");
        }
        inputs = List.copyOf(inputs);
        if (inputs.size() != kind.inputCount()) {
            throw refusal(name, kind.id() + " takes " + kind.inputCount() + " inputs, but has " + inputs.size());
        }
        settings = complete(name, kind, settings);
    }

    /** Returns a node with default settings. */
    public static TextureNode of(String name, NodeKind kind, String... inputs) {
        return new TextureNode(name, kind, List.of(inputs), Map.of());
    }

    /** Returns a copy with one setting changed. Each kind of {@link Setting} says what it takes. */
    public TextureNode with(String setting, Object value) {
        Map<String, Object> changed = new LinkedHashMap<>(settings);
        changed.put(setting, value);
        return new TextureNode(name, kind, inputs, changed);
    }

    /** Returns the same step for another place in a network. Nodes that read this one still refer to the old name. */
    public TextureNode withName(String name) {
        return new TextureNode(name, kind, inputs, settings);
    }

    /** Returns the value of one setting, in the type that its {@link Setting#initial()} has, or refuses the name. */
    public Object get(String setting) {
        Object value = settings.get(setting);
        if (value == null) {
            throw unknownSetting(name, kind, setting);
        }
        return value;
    }

    double number(String setting) {
        return (Double) get(setting);
    }

    /** Returns a number that only some kinds of a family have. */
    double numberOr(String setting, double absent) {
        return settings.containsKey(setting) ? number(setting) : absent;
    }

    int whole(String setting) {
        return (int) number(setting);
    }

    String word(String setting) {
        return (String) get(setting);
    }

    List<?> list(String setting) {
        return (List<?>) get(setting);
    }

    static IllegalArgumentException refusal(String node, String problem) {
        return new IllegalArgumentException("node '" + node + "': " + problem);
    }

    private static Map<String, Object> complete(String name, NodeKind kind, Map<String, Object> given) {
        Map<String, Object> all = new LinkedHashMap<>();
        for (Setting setting : kind.settings()) {
            try {
                all.put(setting.name(), setting.accept(given.getOrDefault(setting.name(), setting.initial())));
            } catch (IllegalArgumentException cause) {
                throw refusal(name, String.valueOf(cause.getMessage()));
            }
        }
        for (String setting : given.keySet()) {
            if (!all.containsKey(setting)) {
                throw unknownSetting(name, kind, setting);
            }
        }
        return Collections.unmodifiableMap(all);
    }

    private static IllegalArgumentException unknownSetting(String name, NodeKind kind, String setting) {
        List<String> known = kind.settings().stream().map(Setting::name).toList();
        return refusal(name, kind.id() + " has no setting '" + setting + "'; its settings are " + known);
    }
}
