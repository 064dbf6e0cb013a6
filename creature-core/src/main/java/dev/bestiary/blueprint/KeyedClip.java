package dev.bestiary.blueprint;

import dev.bestiary.geometry.Vec2;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * A clip of one's own, made of a few poses. It passes smoothly through each key, and never beyond it. Its values are
 * checked when it joins a {@link Blueprint}.
 *
 * @param name up to 40 characters without a comma. It may be an action's, such as {@code jump}, but not another own
 *     clip's, nor {@code idle}, {@code walk}, {@code run}, {@code fly}, {@code swim} or {@code wiggle}, in any letter case
 * @param duration its length, 0.1 to 30 seconds
 * @param keys 1 to 256, at least a millisecond apart. They may be given in any order, and are kept in order of time
 * @param loops whether the last key leads back to the first. If not, it plays once: it holds its first key until that
 *     key's time, and its last key from then on
 */
public record KeyedClip(String name, double duration, List<KeyPose> keys, boolean loops) {
    /**
     * A whole pose at one time.
     *
     * @param time in seconds, from 0 to the duration. In a loop it must be before the end
     * @param angles each joint's turn from rest by its name, -100 to 100 radians, anticlockwise. A joint left out is at
     *     rest
     * @param shift how far the root is from rest, in units
     */
    public record KeyPose(double time, Map<String, Double> angles, Vec2 shift) {
        public KeyPose {
            Objects.requireNonNull(shift, "shift");
            angles = Collections.unmodifiableMap(new TreeMap<>(Map.copyOf(angles)));
        }

        /** Returns a key whose root stays in its place. */
        public static KeyPose of(double time, Map<String, Double> angles) {
            return new KeyPose(time, angles, Vec2.ZERO);
        }

        public KeyPose withTime(double time) {
            return new KeyPose(time, angles, shift);
        }

        public KeyPose withAngles(Map<String, Double> angles) {
            return new KeyPose(time, angles, shift);
        }

        public KeyPose withShift(Vec2 shift) {
            return new KeyPose(time, angles, shift);
        }
    }

    public KeyedClip {
        Objects.requireNonNull(name, "name");
        keys = keys.stream().sorted(Comparator.comparingDouble(KeyPose::time)).toList();
    }

    /** Makes a loop. */
    public KeyedClip(String name, double duration, List<KeyPose> keys) {
        this(name, duration, keys, true);
    }

    public KeyedClip withName(String name) {
        return new KeyedClip(name, duration, keys, loops);
    }

    /** Changes the length, and leaves each key at its time. */
    public KeyedClip withDuration(double duration) {
        return new KeyedClip(name, duration, keys, loops);
    }

    public KeyedClip withKeys(List<KeyPose> keys) {
        return new KeyedClip(name, duration, keys, loops);
    }

    public KeyedClip withLoops(boolean loops) {
        return new KeyedClip(name, duration, keys, loops);
    }
}
