package dev.bestiary.export;

import dev.bestiary.export.GlbBuffer.Element;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.json.JsonObject;
import dev.bestiary.motion.Clip;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Samples clips into glTF animations, whose last key repeats the first. */
final class GlbAnimations {
    private static final int KEYS_PER_SECOND = 30;
    /** A short loop, such as a wingbeat, still needs this many steps to stay round. */
    private static final int FEWEST_STEPS = 48;

    /** What a channel can move. */
    private enum Path {
        TRANSLATION(Element.VEC3),
        ROTATION(Element.VEC4),
        SCALE(Element.VEC3);

        final Element type;

        Path(Element type) {
            this.type = type;
        }

        float[] of(Pose pose, int joint) {
            Vec2 offset = pose.rig().joint(joint).offset();
            return switch (this) {
                case TRANSLATION ->
                    new float[] {(float) (offset.x() + pose.shiftX(joint)), (float) (offset.y() + pose.shiftY(joint)), 0
                    };
                case ROTATION -> {
                    Vec2 half = Vec2.polar(1, pose.angle(joint) / 2);
                    yield new float[] {0, 0, (float) half.y(), (float) half.x()};
                }
                case SCALE -> new float[] {(float) pose.scaleX(joint), (float) pose.scaleY(joint), 1};
            };
        }
    }

    private record Channel(int joint, Path path) {}

    private final Rig rig;
    private final GlbBuffer buffer;
    private final Pose rest;

    private GlbAnimations(Rig rig, GlbBuffer buffer) {
        this.rig = rig;
        this.buffer = buffer;
        rest = new Pose(rig);
    }

    static List<JsonObject> of(Rig rig, List<Clip> clips, GlbBuffer buffer) {
        GlbAnimations writer = new GlbAnimations(rig, buffer);
        List<Channel> channels = writer.moved(clips);
        return clips.stream().map(clip -> writer.animation(clip, channels)).toList();
    }

    /** Every clip sets all that any clip moves. Otherwise a joint would keep what the last clip left it with. */
    private List<Channel> moved(List<Clip> clips) {
        Set<Channel> moved =
                new TreeSet<>(Comparator.comparingInt(Channel::joint).thenComparing(Channel::path));
        moved.add(new Channel(0, Path.TRANSLATION)); // An animation may not be empty.
        for (Clip clip : clips) {
            List<Pose> poses = poses(clip);
            for (int joint = 0; joint < rig.size(); joint++) {
                for (Path path : Path.values()) {
                    Channel channel = new Channel(joint, path);
                    if (!holds(poses, channel, rest)) {
                        moved.add(channel);
                    }
                }
            }
        }
        return List.copyOf(moved);
    }

    private JsonObject animation(Clip clip, List<Channel> moved) {
        List<Pose> poses = poses(clip);
        BitSet busy = new BitSet();
        moved.stream()
                .filter(channel -> !holds(poses, channel, poses.get(0)))
                .forEach(channel -> busy.set(channel.joint()));
        // A joint that holds still needs only two keys. Its channels share their times, as some loaders require.
        List<Pose> ends = List.of(poses.get(0), poses.get(0));
        Map<Integer, Integer> timesByCount = new HashMap<>();
        List<JsonObject> samplers = new ArrayList<>();
        List<JsonObject> channels = new ArrayList<>();
        for (Channel channel : moved) {
            List<Pose> keys = busy.get(channel.joint()) ? poses : ends;
            JsonObject target = new JsonObject().put("node", channel.joint()).put("path", channel.path());
            channels.add(new JsonObject().put("sampler", samplers.size()).put("target", target));
            samplers.add(new JsonObject()
                    .put("input", timesByCount.computeIfAbsent(keys.size(), count -> times(clip, count)))
                    .put("output", values(keys, channel)));
        }
        return new JsonObject()
                .put("name", clip.name())
                .put("channels", channels)
                .put("samplers", samplers)
                .put("extras", clip.speed() > 0 ? new JsonObject().put("speed", clip.speed()) : null);
    }

    private List<Pose> poses(Clip clip) {
        int steps = Math.max(FEWEST_STEPS, (int) Math.ceil(clip.duration() * KEYS_PER_SECOND));
        List<Pose> poses = new ArrayList<>();
        for (int step = 0; step < steps; step++) {
            poses.add(new Pose(rig));
            clip.sample(clip.duration() * step / steps, poses.get(step));
        }
        poses.add(poses.get(0));
        return poses;
    }

    private int times(Clip clip, int count) {
        FloatBuffer times = FloatBuffer.allocate(count);
        for (int key = 0; key < count; key++) {
            times.put(key, (float) (clip.duration() * ((double) key / (count - 1))));
        }
        return buffer.boundedFloats(times, Element.SCALAR, GlbBuffer.NO_TARGET);
    }

    private int values(List<Pose> keys, Channel channel) {
        FloatBuffer values = FloatBuffer.allocate(keys.size() * channel.path().type.size);
        keys.forEach(pose -> values.put(channel.path().of(pose, channel.joint())));
        return buffer.floats(values.flip(), channel.path().type, GlbBuffer.NO_TARGET);
    }

    private static boolean holds(List<Pose> poses, Channel channel, Pose model) {
        float[] held = channel.path().of(model, channel.joint());
        return poses.stream().allMatch(pose -> Arrays.equals(channel.path().of(pose, channel.joint()), held));
    }
}
