package dev.bestiary.motion;

import dev.bestiary.rig.Pose;

/** A looping animation of one rig. Immutable, so many creatures and threads may share it. */
public interface Clip {
    String name();

    /** Returns the length of one loop, in seconds. */
    double duration();

    /** Overwrites the whole pose with the one at a time in seconds. Times outside the loop wrap round. */
    void sample(double time, Pose pose);
}
