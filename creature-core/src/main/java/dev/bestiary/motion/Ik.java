package dev.bestiary.motion;

import dev.bestiary.internal.motion.kinematics.IkChain;
import dev.bestiary.internal.motion.kinematics.Skeleton;
import dev.bestiary.rig.Pose;

/** Inverse kinematics on a still pose. For a creature in motion, use {@link Animator#reach}. */
public final class Ik {
    private Ik() {}

    /**
     * Turns the limb that ends at a joint, so that the joint comes to a place in the creature's space, or as near as
     * it can. The limb is the run of joints that have the same role, short of the root; a head counts as part of its
     * neck. A leg or an arm folds only the way that it does at rest, and any other limb curves within limits.
     *
     * @throws IllegalArgumentException if there is no such joint, or it is where a limb starts
     */
    public static void reach(Pose pose, String joint, double x, double y) {
        Animator.requireFinite("target", x, y);
        new IkChain(pose.rig(), pose.rig().indexOf(joint)).solver().solve(new Skeleton(pose), x, y);
    }
}
