package dev.bestiary.motion;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.rig.Pose;
import java.util.List;

/** A looping animation of one rig, in place. Immutable, so many creatures and threads may share it. */
public interface Clip {
    /** Returns the stock clips that fit a body, with {@code idle} first, and then its own. Each is worked out when it is first sampled. */
    static List<Clip> of(Blueprint blueprint) {
        return BakedClip.of(blueprint);
    }

    String name();

    /** Returns the length of one loop, in seconds. */
    double duration();

    /** Returns the speed, in units a second, at which to move the creature forward while this plays. */
    default double speed() {
        return 0;
    }

    /** Overwrites the whole pose with the one at a time in seconds. Times outside the loop wrap round. */
    void sample(double time, Pose pose);
}
