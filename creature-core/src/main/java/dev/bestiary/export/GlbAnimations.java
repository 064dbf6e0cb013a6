package dev.bestiary.export;

import dev.bestiary.export.GlbBuffer.Element;
import dev.bestiary.internal.io.json.JsonObject;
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
    private record Channel(GlbJoints joints, int joint, GlbPath path) {
        float[] at(Keyframes.Key key) {
            return joints.value(joint, path, key);
        }

        boolean movesIn(List<List<Keyframes.Key>> clip) {
            float[] rest = joints.atRest(joint, path);
            return clip.get(joint).stream().anyMatch(key -> !Arrays.equals(at(key), rest));
        }
    }

    /** The joints, aimed as far as these clips allow. */
    final GlbJoints joints;

    private final List<Clip> clips;
    private final List<List<List<Keyframes.Key>>> clipKeys;
    private final GlbBuffer buffer;
    private final Map<FloatBuffer, Integer> knownTimes = new HashMap<>();

    GlbAnimations(Rig rig, List<Clip> clips, GlbBuffer buffer) {
        this.clips = clips;
        this.buffer = buffer;
        clipKeys = clips.stream().map(clip -> Keyframes.of(clip, rig)).toList();
        joints = new GlbJoints(rig, clipKeys);
    }

    /** Every clip sets all that any clip moves. Otherwise a joint would keep what the last clip left it with. */
    List<JsonObject> write() {
        List<Channel> moved = new ArrayList<>();
        for (int joint = 0; joint < joints.size(); joint++) {
            for (GlbPath path : GlbPath.values()) {
                Channel channel = new Channel(joints, joint, path);
                // The first is always there, since an animation may not be empty.
                if (moved.isEmpty() || clipKeys.stream().anyMatch(channel::movesIn)) {
                    moved.add(channel);
                }
            }
        }
        return IntStream.range(0, clips.size())
                .mapToObj(i -> animation(clips.get(i), clipKeys.get(i), moved))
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
        keys.forEach(key -> values.put(channel.at(key)));
        return buffer.floats(values.flip(), element, GlbBuffer.NO_TARGET);
    }
}
