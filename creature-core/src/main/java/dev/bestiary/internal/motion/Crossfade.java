package dev.bestiary.internal.motion;

import dev.bestiary.internal.util.Numbers;
import dev.bestiary.rig.Pose;
import org.jspecify.annotations.Nullable;

/**
 * Hides a change of what poses the body. It notes how far the new pose is from the last one, and adds less and less of
 * that, so only one of the two has to be worked out.
 */
final class Crossfade {
    private static final double SECONDS = 0.22;

    private final Pose pose;
    /** First the last pose, and then its difference from the new. It is made when it is first needed. */
    private float @Nullable [] offsets;

    private boolean starting;
    private double left;

    Crossfade(Pose pose) {
        this.pose = pose;
    }

    /** Notes the pose as it is, before the first step after the change. */
    void start() {
        if (offsets == null) {
            offsets = new float[PoseArrays.length(pose)];
        }
        PoseArrays.read(pose, offsets);
        starting = true;
        left = 1;
    }

    boolean isUnderWay() {
        return left > 0;
    }

    /** Returns 0 at its start and its end, and 1 for most of the time between. */
    double midway() {
        return Numbers.smoothstep(0.5, 0.25, Math.abs(left - 0.5));
    }

    void apply(double seconds) {
        if (left == 0 || offsets == null) {
            return;
        }
        if (starting) {
            starting = false;
            PoseArrays.subtract(offsets, pose);
        }
        PoseArrays.add(offsets, Numbers.smoothstep(0, 1, left), pose);
        left = Math.max(0, left - seconds / SECONDS);
    }
}
