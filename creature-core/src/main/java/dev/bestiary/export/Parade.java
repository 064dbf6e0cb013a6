package dev.bestiary.export;

import dev.bestiary.Creature;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.internal.io.image.GifWriter;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.motion.Clip;
import dev.bestiary.picture.ContactSheet;
import dev.bestiary.picture.Portrait;
import dev.bestiary.rig.Pose;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A contact sheet that moves. So that all come round together, each loop runs a little faster or slower, and a clip that
 * plays once rests at its end for as long as is needed.
 */
public final class Parade {
    /** The loop grows until no clip's pace is off by more than this factor, or it has reached the longest. */
    private static final double FAIR_PACE = 1.2;

    private static final double LONGEST_SECONDS = 3;
    private static final double GROWTH = 1.02;
    /** The room round a creature, as a share of its longer side. */
    private static final double MARGIN = 0.04;

    private record Act(Creature creature, Clip clip) {
        /** Returns the time from one start to the next, at the least. */
        double round() {
            return clip.duration() + (clip.loops() ? 0 : Filming.HOLD);
        }

        int cycles(double seconds) {
            return (int) Math.max(1, clip.loops() ? Math.round(seconds / round()) : Math.floor(seconds / round()));
        }

        boolean fits(double seconds) {
            double pace = cycles(seconds) * clip.duration() / seconds;
            return !clip.loops() || Math.max(pace, 1 / pace) <= FAIR_PACE;
        }

        Pose pose(double seconds, double share) {
            int cycles = cycles(seconds);
            double passed = share * cycles;
            return Filming.pose(
                    creature, clip, clip.loops() ? passed * clip.duration() : passed % 1 * seconds / cycles);
        }

        Portrait framed(double seconds, int frames) {
            Portrait resting = Portrait.of(creature);
            Bounds box = IntStream.range(0, frames)
                    .mapToObj(frame -> resting.withPose(pose(seconds, (double) frame / frames))
                            .bounds())
                    .reduce(Bounds.EMPTY, Bounds::union);
            return resting.withFrame(box.grown(MARGIN * Math.max(box.width(), box.height())));
        }
    }

    private Parade() {}

    /**
     * Returns a GIF that loops for ever, with each creature in a cell of its own. It is drawn on all cores.
     *
     * @param clip chooses what each creature does
     * @param rate frames a second, 1 to 50. Buzzing wings get more
     * @throws IllegalArgumentException if all frames together would have more than 16,384² pixels
     */
    public static byte[] gif(List<Creature> creatures, Function<Creature, Clip> clip, ContactSheet layout, int rate) {
        Numbers.require("the number of creatures", creatures.size(), 1, Integer.MAX_VALUE);
        int height = layout.height(creatures.size());
        List<Act> acts = creatures.stream()
                .map(creature -> new Act(creature, clip.apply(creature)))
                .toList();
        double seconds = length(acts);
        int beats = acts.stream()
                .mapToInt(act -> act.cycles(seconds) * Filming.beats(act.creature(), act.clip()))
                .max()
                .orElseThrow();
        int count = Filming.frames(seconds, beats, rate);

        Filming.requireRoom(count, layout.width(), height);

        List<Portrait> stills =
                acts.stream().map(act -> act.framed(seconds, count)).toList();
        List<IntBuffer> frames = new ArrayList<>();
        int[] delays = new int[count];
        for (int frame = 0; frame < count; frame++) {
            double share = (double) frame / count;
            List<Portrait> posed = IntStream.range(0, acts.size())
                    .mapToObj(i -> stills.get(i).withPose(acts.get(i).pose(seconds, share)))
                    .toList();
            frames.add(layout.render(posed).pixels());
            delays[frame] =
                    Filming.ticks(seconds * frame / count, seconds * (frame + 1) / count, GifWriter.TICKS_PER_SECOND);
        }
        return GifWriter.write(layout.width(), height, frames, delays, Color.WHITE);
    }

    private static double length(List<Act> acts) {
        double seconds = acts.stream().mapToDouble(Act::round).max().orElseThrow();
        while (seconds < LONGEST_SECONDS && !allFit(acts, seconds)) {
            seconds *= GROWTH;
        }
        return seconds;
    }

    private static boolean allFit(List<Act> acts, double seconds) {
        return acts.stream().allMatch(act -> act.fits(seconds));
    }
}
