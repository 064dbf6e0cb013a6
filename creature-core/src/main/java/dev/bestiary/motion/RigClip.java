package dev.bestiary.motion;

import dev.bestiary.internal.util.Finite;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;

/** A clip of the library's own, which knows its rig and refuses a pose of another size. */
abstract class RigClip implements Clip {
    private final String name;
    private final int joints;

    RigClip(String name, Rig rig) {
        this.name = name;
        joints = rig.size();
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final void sample(double time, Pose pose) {
        if (pose.rig().size() != joints) {
            throw new IllegalArgumentException("the pose has " + pose.rig().size()
                    + " joints, but the rig of the clip \"" + name + "\" has " + joints);
        }
        write(Finite.require("time", time), pose);
    }

    /** Does what {@link #sample} promises, with arguments that have been checked. */
    abstract void write(double time, Pose pose);
}
