package dev.bestiary.motion;

import dev.bestiary.internal.motion.Recording;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Turns a clip into keys for an engine that blends between them in straight lines. The clip is sampled densely, and
 * each joint keeps only the keys that it needs, by Douglas and Peucker's method: many for a buzzing wing, and two for
 * a joint that holds still.
 */
public final class Keyframes {
    /** How far a blend may stray: in radians, in scale, and in shift as a share of the longest bone. */
    private static final double TOLERANCE = 2e-4;
    /** Engines blend quaternions and not angles. Over a turn of up to this many radians, the two agree. */
    private static final double WIDEST_TURN = 0.25;

    /** A joint's part of a {@link Pose}, at a time in seconds. */
    public record Key(float time, float angle, float shiftX, float shiftY, float scaleX, float scaleY) {}

    private Keyframes() {}

    /**
     * Returns the keys of each joint, in the rig's order. They run from 0 to the clip's duration. In a loop the last
     * repeats the first, and a clip that plays once ends on its last pose. Nothing is cached.
     */
    public static List<List<Key>> of(Clip clip, Rig rig) {
        if (!(clip.duration() > 0 && Double.isFinite(clip.duration()))) {
            throw new IllegalArgumentException(
                    "the clip \"" + clip.name() + "\" needs a duration above 0, but has " + clip.duration());
        }
        int steps = Recording.steps(clip.duration());
        Key[][] samples = new Key[rig.size()][steps + 1];
        Pose pose = new Pose(rig);
        for (int step = 0; step <= steps; step++) {
            double end = clip.loops() ? 0 : clip.duration();
            clip.sample(step < steps ? clip.duration() * step / steps : end, pose);
            for (int joint = 0; joint < rig.size(); joint++) {
                samples[joint][step] = new Key(
                        (float) (clip.duration() * ((double) step / steps)),
                        (float) pose.angle(joint),
                        (float) pose.shiftX(joint),
                        (float) pose.shiftY(joint),
                        (float) pose.scaleX(joint),
                        (float) pose.scaleY(joint));
            }
        }
        double size = rig.joints().stream()
                .mapToDouble(joint -> joint.offset().length())
                .reduce(Float.MIN_NORMAL, Math::max);
        return IntStream.range(0, rig.size())
                .mapToObj(joint -> needed(samples[joint], size))
                .toList();
    }

    private static List<Key> needed(Key[] samples, double size) {
        BitSet kept = new BitSet();
        kept.set(0);
        kept.set(samples.length - 1);
        int from = 0;
        while (from < samples.length - 1) {
            int to = kept.nextSetBit(from + 1);
            boolean wide = Math.abs(samples[to].angle - samples[from].angle) > WIDEST_TURN;
            int split = wide ? (from + to) / 2 : from;
            double worst = TOLERANCE;
            for (int i = from + 1; i < to; i++) {
                double error = error(samples[from], samples[i], samples[to], size);
                if (error > worst) {
                    worst = error;
                    split = i;
                }
            }
            kept.set(split);
            from = split == from ? to : from;
        }
        return kept.stream().mapToObj(i -> samples[i]).toList();
    }

    /** Returns how far a key is from the blend of two others. */
    private static double error(Key from, Key key, Key to, double size) {
        double share = (key.time - from.time) / (to.time - from.time);
        double shift = Math.max(
                off(from.shiftX, key.shiftX, to.shiftX, share), off(from.shiftY, key.shiftY, to.shiftY, share));
        double scale = Math.max(
                off(from.scaleX, key.scaleX, to.scaleX, share), off(from.scaleY, key.scaleY, to.scaleY, share));
        return Math.max(off(from.angle, key.angle, to.angle, share), Math.max(shift / size, scale));
    }

    private static double off(double from, double value, double to, double share) {
        return Math.abs(from + (to - from) * share - value);
    }
}
