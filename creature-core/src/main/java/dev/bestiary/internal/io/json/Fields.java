package dev.bestiary.internal.io.json;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The members of an object, each under the right spelling of its key. A null counts as left out. */
public final class Fields {
    private final Value object;
    private final String what;
    private final Map<String, Value> members = new HashMap<>();

    Fields(Value object, String what, Keys keys) {
        this.object = object;
        this.what = what;
        for (Value member : object.members()) {
            String key = keys.find(member.key());
            if (key == null) {
                throw member.mistake(what + " has no key " + Spelling.quoted(member.key())
                        + Spelling.advice(member.key(), keys.names()));
            }
            Value earlier = members.put(key, member);
            if (earlier != null) {
                throw member.mistake(what + " has a duplicate key " + Spelling.quoted(member.key())
                        + "; the first is on line " + earlier.line());
            }
        }
    }

    public Optional<Value> find(String key) {
        return Optional.ofNullable(members.get(key)).filter(value -> !value.is(Value.Kind.NOTHING));
    }

    public Value require(String key) {
        return find(key).orElseThrow(() -> mistake(what + " needs the key \"" + key + "\""));
    }

    public double number(String key, double min, double max, double otherwise) {
        return find(key).map(value -> value.number(min, max)).orElse(otherwise);
    }

    public <E extends Enum<E>> E constant(String key, E otherwise) {
        return find(key)
                .map(value -> value.constant(otherwise.getDeclaringClass()))
                .orElse(otherwise);
    }

    /** Returns the items of a list, or none if it is left out. */
    public List<Value> items(String key, int most) {
        return find(key).map(value -> value.items(0, most)).orElse(List.of());
    }

    public Mistake mistake(String reason) {
        return object.mistake(reason);
    }

    /** Builds something from this object, and puts the object's line on a constructor's refusal. */
    public <T> T building(Supplier<T> constructor) {
        try {
            return constructor.get();
        } catch (IllegalArgumentException refusal) {
            throw mistake(String.valueOf(refusal.getMessage()));
        }
    }
}
