package dev.bestiary.export;

import dev.bestiary.export.GlbBuffer.Element;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.json.JsonObject;
import dev.bestiary.motion.Clip;
import dev.bestiary.motion.Keyframes;
import dev.bestiary.rig.Rig;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes clips as glTF animations. The last key of a loop repeats its first. */
final class GlbAnimations {
    private static final Keyframes.Key REST = new Keyframes.Key(0, 0, 0, 0, 1, 1);

    /** What a channel can move. */
    private enum Path {
        TRANSLATION(Element.VEC3),
        ROTATION(Element.VEC4),
        SCALE(Element.VEC3);

        final Element element;

        Path(Element element) {
            this.element = element;
        }

        float[] of(Keyframes.Key key, Vec2 offset) {
            return switch (this) {
                case TRANSLATION ->
                    new float[] {(float) (offset.x() + key.shiftX()), (float) (offset.y() + key.shiftY()), 0};
                case ROTATION -> {
                    Vec2 half = Vec2.polar(1, key.angle() / 2);
                    yield new float[] {0, 0, (float) half.y(), (float) half.x()};
                }
                case SCALE -> new float[] {key.scaleX(), key.scaleY(), 1};
            };
        }
    }

    private record Channel(int joint, Vec2 offset, Path path) {
        boolean movesIn(List<List<Keyframes.Key>> clip) {
            float[] rest = path.of(REST, offset);
            return clip.get(joint).stream().anyMatch(key -> !Arrays.equals(path.of(key, offset), rest));
        }
    }

    private final GlbBuffer buffer;
    private final Map<FloatBuffer, Integer> knownTimes = new HashMap<>();

    private GlbAnimations(GlbBuffer buffer) {
        this.buffer = buffer;
    }

    /** Every clip sets all that any clip moves. Otherwise a joint would keep what the last clip left it with. */
    static List<JsonObject> of(Rig rig, List<Clip> clips, GlbBuffer buffer) {
        List<List<List<Keyframes.Key>>> keys =
                clips.stream().map(clip -> Keyframes.of(clip, rig)).toList();
        List<Channel> moved = new ArrayList<>();
        for (int joint = 0; joint < rig.size(); joint++) {
            for (Path path : Path.values()) {
                Channel channel = new Channel(joint, rig.joint(joint).offset(), path);
                // The first is always there, since an animation may not be empty.
                if (moved.isEmpty() || keys.stream().anyMatch(channel::movesIn)) {
                    moved.add(channel);
                }
            }
        }
        GlbAnimations writer = new GlbAnimations(buffer);
        return IntStream.range(0, clips.size())
                .mapToObj(i -> writer.animation(clips.get(i), keys.get(i), moved))
                .toList();
    }

    /** A joint's channels share their times, as some loaders require. */
    private JsonObject animation(Clip clip, List<List<Keyframes.Key>> keys, List<Channel> moved) {
        List<JsonObject> samplers = new ArrayList<>();
        List<JsonObject> channels = new ArrayList<>();
        for (Channel channel : moved) {
            JsonObject target = new JsonObject().put("node", channel.joint()).put("path", channel.path());
            channels.add(new JsonObject().put("sampler", samplers.size()).put("target", target));
            samplers.add(new JsonObject()
                    .put("interpolation", "LINEAR") // It is the default, but jME warns of each sampler without it.
                    .put("input", times(keys.get(channel.joint())))
                    .put("output", values(keys.get(channel.joint()), channel)));
        }
        return new JsonObject()
                .put("name", clip.name())
                .put("channels", channels)
                .put("samplers", samplers)
                .put("extras", ClipNotes.areEmpty(clip) ? null : ClipNotes.of(clip, 1));
    }

    private int times(List<Keyframes.Key> keys) {
        FloatBuffer times = FloatBuffer.allocate(keys.size());
        keys.forEach(key -> times.put(key.time()));
        return knownTimes.computeIfAbsent(
                times.flip(), fresh -> buffer.boundedFloats(fresh, Element.SCALAR, GlbBuffer.NO_TARGET));
    }

    private int values(List<Keyframes.Key> keys, Channel channel) {
        Element element = channel.path().element;
        FloatBuffer values = FloatBuffer.allocate(keys.size() * element.size);
        keys.forEach(key -> values.put(channel.path().of(key, channel.offset())));
        return buffer.floats(values.flip(), element, GlbBuffer.NO_TARGET);
    }
}
