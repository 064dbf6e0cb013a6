package dev.bestiary.internal.motion.kinematics;

/** Inverse kinematics for one chain of joints: it turns all but the last, so that the last comes to a target. */
public interface IkSolver {
    /**
     * Writes the chain's angles into the skeleton's pose, and places its joints. The chain's first joint must be up to
     * date. The target is in the creature's space; one that is out of reach makes the chain point at it.
     */
    void solve(Skeleton skeleton, double x, double y);
}
