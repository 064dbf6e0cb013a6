package dev.bestiary.app.studio.pose;

import dev.bestiary.blueprint.KeyedClip;
import dev.bestiary.blueprint.KeyedClip.KeyPose;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The edits of a keyed clip, on a grid of frames. */
final class Keying {
    /** The time from one frame to the next, in seconds. */
    static final double FRAME = 0.05;

    private static final double FIRST_DURATION = 2;
    /** The seconds that a loop needs after its last key, and those that it is given if it lacks them. */
    private static final double LEAST_RETURN = 0.001;

    private static final double RETURN = 0.2;

    private Keying() {}

    /** Returns a clip of one key, with a name that none of the others has. */
    static KeyedClip started(KeyPose pose, List<KeyedClip> others) {
        String name = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> "clip " + number)
                .filter(free -> others.stream().noneMatch(other -> other.name().equalsIgnoreCase(free)))
                .findFirst()
                .orElseThrow();
        return new KeyedClip(name, FIRST_DURATION, List.of(pose.withTime(0)));
    }

    /** Returns the nearest key within half a frame. */
    static Optional<KeyPose> keyAt(KeyedClip clip, double time) {
        return clip.keys().stream()
                .filter(key -> Math.abs(key.time() - time) <= FRAME / 2)
                .min(Comparator.comparingDouble(key -> Math.abs(key.time() - time)));
    }

    /**
     * Returns the nearest frame, or the time of the key that stands for that frame. The end is a frame only in a clip that
     * plays once.
     */
    static double snapped(KeyedClip clip, double time) {
        double last = Math.floor(clip.duration() / FRAME - 0.5);
        boolean atEnd = !clip.loops() && time > (last * FRAME + clip.duration()) / 2;
        double frame =
                atEnd ? clip.duration() : Poses.rounded(FRAME * Math.max(0, Math.min(last, Math.rint(time / FRAME))));
        return keyAt(clip, time).or(() -> keyAt(clip, frame)).map(KeyPose::time).orElse(frame);
    }

    /** Adds a key, or replaces the one that is there. */
    static KeyedClip keyed(KeyedClip clip, double time, KeyPose pose) {
        double at = snapped(clip, time);
        return clip.withKeys(Stream.concat(without(clip, at).keys().stream(), Stream.of(pose.withTime(at)))
                .toList());
    }

    static KeyedClip without(KeyedClip clip, double time) {
        return clip.withKeys(
                clip.keys().stream().filter(key -> key.time() != time).toList());
    }

    /** Returns the first key after a time, or with a direction of -1 the last before it. A loop goes round. */
    static Optional<KeyPose> neighbour(KeyedClip clip, double time, int direction) {
        return next(clip, clip.keys().stream().map(KeyPose::time).toList(), time, direction)
                .flatMap(at -> keyAt(clip, at));
    }

    /** Returns the time of the next frame or key, or with a direction of -1 the one before. A loop goes round. */
    static double stepped(KeyedClip clip, double time, int direction) {
        Stream<Double> frames = IntStream.rangeClosed(0, (int) Math.ceil(clip.duration() / FRAME))
                .mapToObj(frame -> snapped(clip, frame * FRAME));
        return next(
                        clip,
                        Stream.concat(frames, clip.keys().stream().map(KeyPose::time))
                                .toList(),
                        time,
                        direction)
                .orElse(time);
    }

    /** Makes the same motion take another time. */
    static KeyedClip stretched(KeyedClip clip, double duration) {
        List<KeyPose> keys = clip.keys().stream()
                .map(key -> key.withTime(Math.min(duration, Poses.rounded(key.time() * duration / clip.duration()))))
                .toList();
        return clip.withDuration(duration).withKeys(keys);
    }

    /** Makes a clip loop. One with a key at its very end grows, to have time to lead from there back to its start. */
    static KeyedClip looped(KeyedClip clip) {
        double lastKey = clip.keys().get(clip.keys().size() - 1).time();
        boolean full = clip.duration() - lastKey < LEAST_RETURN;
        return clip.withLoops(true).withDuration(full ? Poses.rounded(clip.duration() + RETURN) : clip.duration());
    }

    private static Optional<Double> next(KeyedClip clip, List<Double> times, double from, int direction) {
        Comparator<Double> order = Comparator.comparingDouble(time -> direction * time);
        return times.stream()
                .filter(time -> direction * (time - from) > 0)
                .min(order)
                .or(() -> clip.loops() ? times.stream().min(order) : Optional.empty());
    }
}
