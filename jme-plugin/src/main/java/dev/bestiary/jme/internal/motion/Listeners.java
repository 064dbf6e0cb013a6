package dev.bestiary.jme.internal.motion;

import com.jme3.math.Vector3f;
import dev.bestiary.action.Action;
import dev.bestiary.action.Event;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** What a game wants to be told. A clone starts with the same listeners, and a j3o file holds none. */
public final class Listeners {
    private final Map<Event, BiConsumer<Action, Vector3f>> byEvent = new EnumMap<>(Event.class);
    private @Nullable BiConsumer<String, Vector3f> footfalls;

    public void set(Event event, @Nullable BiConsumer<Action, Vector3f> listener) {
        byEvent.compute(event, (key, old) -> listener);
    }

    public void setFootfalls(@Nullable BiConsumer<String, Vector3f> listener) {
        footfalls = listener;
    }

    public Listeners copy() {
        Listeners copy = new Listeners();
        copy.byEvent.putAll(byEvent);
        copy.footfalls = footfalls;
        return copy;
    }

    void tell(String foot, Vector3f place) {
        if (footfalls != null) {
            footfalls.accept(foot, place);
        }
    }

    void tell(Event event, Action action, Vector3f place) {
        BiConsumer<Action, Vector3f> listener = byEvent.get(event);
        if (listener != null) {
            listener.accept(action, place);
        }
    }
}
