package dev.bestiary.export;

import dev.bestiary.internal.io.json.JsonObject;
import dev.bestiary.motion.Clip;
import java.util.List;

/** What a glTF animation's extras and a sprite sheet's tag both say about a clip. */
final class ClipNotes {
    private ClipNotes() {}

    /** Tells whether there is nothing to say: the clip loops on the spot, without events. */
    static boolean areEmpty(Clip clip) {
        return clip.speed() == 0 && clip.loops() && clip.events().isEmpty();
    }

    /** Returns the speed, times a scale, whether the clip loops, and its events. What a reader assumes is left out. */
    static JsonObject of(Clip clip, double scale) {
        List<JsonObject> events = clip.events().stream()
                .map(event -> new JsonObject().put("name", event.name()).put("time", event.time()))
                .toList();
        return new JsonObject()
                .putUnless("speed", clip.speed() * scale, 0.0)
                .putUnless("loop", clip.loops(), true)
                .putUnless("events", events, List.of());
    }
}
