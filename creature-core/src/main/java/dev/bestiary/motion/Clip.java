package dev.bestiary.motion;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.rig.Pose;
import java.util.List;

/**
 * A looping animation of one rig, in place. Many creatures and threads may share it, so a game's own must be immutable
 * too.
 */
public interface Clip {
    /**
     * Returns the stock clips that fit a body, with {@code idle} first, and then its own. Each is worked out when it is
     * first sampled.
     */
    static List<Clip> of(Blueprint blueprint) {
        return StockClips.of(blueprint);
    }

    /** Returns the name under which it is played and exported. */
    String name();

    /** Returns the length of one loop, in seconds, above 0. */
    double duration();

    /** Returns the speed, in units a second, at which to move the creature forward while this plays. */
    default double speed() {
        return 0;
    }

    /**
     * Overwrites the whole pose with the one at a time in seconds. Times outside the loop wrap round.
     *
     * @param pose of the rig that the clip was made for, or of one with the same joints
     */
    void sample(double time, Pose pose);
}
