package dev.bestiary.blueprint;

import dev.bestiary.blueprint.KeyedClip.KeyPose;
import dev.bestiary.internal.util.Limits;
import dev.bestiary.internal.util.Numbers;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What a blueprint's own clips must keep to, and how they follow a change of its joints. */
final class ClipRules {
    /**
     * Those of every kind of movement, so that a change of kind cannot make a clip invalid. The list may never grow: a
     * stored file could have a clip of the new name. So the actions are not among them.
     */
    private static final List<String> STOCK_NAMES = List.of("idle", "walk", "run", "fly", "swim", "wiggle");

    private static final int MOST_CLIPS = 64;
    private static final int MOST_KEYS = 256;
    private static final int LONGEST_NAME = 40;
    private static final double SHORTEST = 0.1;
    private static final double LONGEST = 30;
    private static final double MOST_ANGLE = 100;
    /** A little under a millisecond, so that keys typed to three places always pass. */
    private static final double LEAST_GAP = 0.000_999;
    /** Baking a clip samples every joint throughout. */
    private static final double MOST_JOINT_SECONDS = 50_000;

    private ClipRules() {}

    static void check(String blueprint, List<KeyedClip> clips, List<Bone> bones, List<Eye> eyes) {
        if (clips.isEmpty()) {
            return;
        }
        Set<String> joints = joints(bones, eyes);
        Set<String> names = new HashSet<>();
        for (KeyedClip clip : clips) {
            Checks.of(clip.name(), "is not a valid clip", () -> {
                name(clip.name(), names);
                keys(clip, joints);
            });
        }
        double seconds = clips.stream().mapToDouble(KeyedClip::duration).sum();
        Checks.of(blueprint, "is too large", () -> {
            Numbers.require("the number of clips", clips.size(), 0, MOST_CLIPS);
            Numbers.require("the clips' seconds times the joints", seconds * joints.size(), 0, MOST_JOINT_SECONDS);
        });
    }

    /** Returns the clips without the angles of joints that a body lacks. */
    static List<KeyedClip> fitted(List<KeyedClip> clips, List<Bone> bones, List<Eye> eyes) {
        Set<String> joints = clips.isEmpty() ? Set.of() : joints(bones, eyes);
        return clips.stream()
                .map(clip -> clip.withKeys(
                        clip.keys().stream().map(key -> fitted(key, joints)).toList()))
                .toList();
    }

    private static KeyPose fitted(KeyPose key, Set<String> joints) {
        Map<String, Double> angles = new HashMap<>(key.angles());
        angles.keySet().retainAll(joints);
        return key.withAngles(angles);
    }

    private static void name(String name, Set<String> taken) {
        String folded = name.toLowerCase(Locale.ROOT);
        Checks.demand(!name.isBlank(), "it needs a name");
        Checks.demand(name.equals(name.strip()), "its name may not start or end with a space");
        Checks.demand(name.indexOf(',') < 0, "its name may not hold a comma, which parts the names in a list");
        Numbers.require("the length of its name", name.length(), 1, LONGEST_NAME);
        Checks.demand(
                !STOCK_NAMES.contains(folded), "a stock clip has that name (" + String.join(", ", STOCK_NAMES) + ")");
        Checks.demand(taken.add(folded), "another clip has that name");
    }

    private static void keys(KeyedClip clip, Set<String> joints) {
        Numbers.require("duration", clip.duration(), SHORTEST, LONGEST);
        List<KeyPose> keys = clip.keys();
        Numbers.require("the number of keys", keys.size(), 1, MOST_KEYS);
        for (KeyPose key : keys) {
            Numbers.require("a key's time", key.time(), 0, clip.duration());
            Checks.demand(
                    !clip.loops() || clip.duration() - key.time() >= LEAST_GAP,
                    "a key must come before the end, where the loop returns to its start by itself, unless the clip plays once");
            Numbers.require("shift", key.shift().x(), -Limits.LENGTH, Limits.LENGTH);
            Numbers.require("shift", key.shift().y(), -Limits.LENGTH, Limits.LENGTH);
            key.angles().forEach((joint, angle) -> {
                Checks.demand(joints.contains(joint), "there is no joint \"" + joint + "\"");
                Numbers.require("the angle of \"" + joint + "\"", angle, -MOST_ANGLE, MOST_ANGLE);
            });
        }
        for (int i = 1; i < keys.size(); i++) {
            double time = keys.get(i).time();
            Checks.demand(
                    time - keys.get(i - 1).time() >= LEAST_GAP,
                    "two keys are less than a millisecond apart, at " + Numbers.text(time));
        }
    }

    private static Set<String> joints(List<Bone> bones, List<Eye> eyes) {
        Set<String> joints = new HashSet<>();
        Sockets.added(bones, eyes).forEach(bone -> joints.add(bone.name()));
        eyes.forEach(eye -> joints.addAll(List.of(eye.name(), eye.pupilName())));
        return joints;
    }
}
