package dev.bestiary.export;

import dev.bestiary.Creature;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.motion.Clip;
import dev.bestiary.motion.Keyframes;
import dev.bestiary.rig.Pose;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What all moving pictures share: how many frames a clip needs, and how long each shows. */
final class Filming {
    /** How long a GIF rests at the end of a clip that plays once, in seconds, before it starts again. */
    static final double HOLD = 0.5;

    /** Browsers slow down a GIF that is any faster. */
    private static final int FASTEST = 50;

    private static final int FEWEST_FRAMES = 8;
    /** With fewer, a buzzing wing seems to stand still or to beat slowly. */
    private static final int FRAMES_PER_BEAT = 3;
    /** A swing of less than this, in radians or in scale, is too slight to count as a beat. */
    private static final double SLIGHT = 0.25;

    private static final int MOST_PIXELS = 16_384 * 16_384;

    private Filming() {}

    /** Returns the frames for a clip: those of the rate, or more if the clip is short or has many beats. */
    static int frames(double seconds, int beats, int rate) {
        Numbers.require("rate", rate, 1, FASTEST);
        long wanted = Math.max(Math.max(FEWEST_FRAMES, FRAMES_PER_BEAT * beats), Math.round(seconds * rate));
        return (int) Math.max(2, Math.min(wanted, (long) (seconds * FASTEST)));
    }

    /** Returns how often the busiest joint swings to and fro in one pass. */
    static int beats(Creature creature, Clip clip) {
        int most = 0;
        for (List<Keyframes.Key> keys : Keyframes.of(clip, creature.rig())) {
            int scaled = Math.max(swings(keys, Keyframes.Key::scaleX), swings(keys, Keyframes.Key::scaleY));
            most = Math.max(most, Math.max(scaled, swings(keys, Keyframes.Key::angle)));
        }
        return most;
    }

    static boolean hasRoom(int frames, int width, int height) {
        return (double) frames * width * height <= MOST_PIXELS;
    }

    static void requireRoom(int frames, int width, int height) {
        if (!hasRoom(frames, width, height)) {
            throw new IllegalArgumentException(
                    frames + " frames of " + width + " by " + height + " are past the limit of " + MOST_PIXELS
                            + " pixels; ask for a smaller size, a lower rate or fewer clips");
        }
    }

    /** Returns the ticks from one time to another, rounded so that the frames of a clip add up to its length. */
    static int ticks(double start, double end, int ticksPerSecond) {
        return (int) (Math.round(end * ticksPerSecond) - Math.round(start * ticksPerSecond));
    }

    static Pose pose(Creature creature, Clip clip, double time) {
        Pose pose = new Pose(creature.rig());
        clip.sample(time, pose);
        return pose;
    }

    /** Counts the times that a value rises past the middle of its range. */
    private static int swings(List<Keyframes.Key> keys, ToDoubleFunction<Keyframes.Key> value) {
        DoubleSummaryStatistics range = keys.stream().mapToDouble(value).summaryStatistics();
        double middle = (range.getMin() + range.getMax()) / 2;
        int rises = 0;
        for (int i = 1; i < keys.size(); i++) {
            rises +=
                    value.applyAsDouble(keys.get(i - 1)) < middle && value.applyAsDouble(keys.get(i)) >= middle ? 1 : 0;
        }
        return range.getMax() - range.getMin() < SLIGHT ? 0 : rises;
    }
}
