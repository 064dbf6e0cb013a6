package dev.bestiary.app.studio.work;

import dev.bestiary.Creature;
import dev.bestiary.action.Action;
import dev.bestiary.motion.Clip;
import dev.bestiary.rig.Pose;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Picks from a creature's clips, for the studio and the command line alike. */
public final class Clips {
    /** The place of {@code walk}, {@code fly} or {@code swim} among them: next after {@code idle}. */
    private static final int USUAL = 1;

    private Clips() {}

    public static List<Clip> all(Creature creature) {
        return creature.clipNames().stream().map(creature::clip).toList();
    }

    /** Returns how a creature usually gets about. */
    public static Clip usual(Creature creature) {
        return creature.clip(creature.clipNames().get(USUAL));
    }

    /** Returns the action that a clip's name stands for. */
    public static Optional<Action> action(String clip) {
        return Arrays.stream(Action.values())
                .filter(action -> action.clipName().equals(clip))
                .findFirst();
    }

    /** Returns the action that a clip of a creature shows, unless it is a gait or the user's own. */
    public static Optional<Action> stockAction(Creature creature, String clip) {
        return action(clip).filter(any -> isStock(creature, clip));
    }

    /** Tells whether a creature has a clip of a name, and it is not the user's own. */
    public static boolean isStock(Creature creature, String clip) {
        return creature.clipNames().contains(clip)
                && creature.blueprint().clips().stream()
                        .noneMatch(own -> own.name().equals(clip));
    }

    /** Works a clip out now. Its first sample would do that, and takes too long for a frame. */
    public static Clip prepared(Clip clip, Creature creature) {
        clip.sample(0, new Pose(creature.rig()));
        return clip;
    }
}
