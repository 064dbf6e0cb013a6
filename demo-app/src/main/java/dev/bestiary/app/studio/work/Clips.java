package dev.bestiary.app.studio.work;

import dev.bestiary.Creature;
import dev.bestiary.motion.Clip;
import dev.bestiary.rig.Pose;
import java.util.List;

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

    /** Works a clip out now. Its first sample would do that, and takes too long for a frame. */
    public static Clip prepared(Clip clip, Creature creature) {
        clip.sample(0, new Pose(creature.rig()));
        return clip;
    }
}
