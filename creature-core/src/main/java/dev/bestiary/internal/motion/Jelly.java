package dev.bestiary.internal.motion;

import dev.bestiary.blueprint.Role;
import dev.bestiary.internal.motion.body.BodyState;
import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Squashes a body whose flesh is one chain that bears nothing and never turns. That chain can be scaled unevenly, which
 * keeps its area exactly, however far it goes. All else hangs from the root, and is shifted to where the flesh has gone.
 */
final class Jelly {
    /** The first joint of the chain. */
    private static final int SKIN = 1;

    private final BodyState body;

    /** The joints outside the chain whose parents are in the trunk. */
    private final int[] riders;

    /** Those that are drawn on the flesh, and squash with it. */
    private final int[] mouths;

    /** For each joint, how far above it the point is that keeps its place on the flesh: for the face, its top. */
    private final double[] anchors;

    Jelly(BodyState body) {
        this.body = body;
        Physique physique = body.physique();
        int[] chain = physique.subtree(SKIN, any -> true);
        int[] trunk = physique.trunk();
        riders = IntStream.range(1, physique.rig().size())
                .filter(joint -> Arrays.binarySearch(chain, joint) < 0
                        && Arrays.binarySearch(trunk, physique.parent(joint)) >= 0)
                .toArray();
        mouths = Arrays.stream(riders)
                .filter(joint -> physique.role(joint) == Role.JAW
                        && Jaw.of(physique, joint).isFrontal())
                .toArray();
        anchors = new double[physique.rig().size()];
        for (int joint : trunk) {
            anchors[joint] = joint == 0 || physique.next(joint) < 0
                    ? 0
                    : physique.lever(joint).y();
        }
    }

    static boolean suits(Physique physique) {
        return physique.isJelly()
                && physique.parent(SKIN) == 0
                && Arrays.stream(physique.subtree(SKIN, any -> true))
                        .allMatch(joint -> physique.role(joint) == Role.SPINE);
    }

    /** Makes it this many times as tall. */
    void stretch(double length) {
        Pose pose = body.pose();
        pose.setScale(SKIN, 1 / length, length);
        for (int mouth : mouths) {
            pose.setScale(mouth, 1 / length, length);
        }
        for (int joint : riders) {
            Rig.Joint rider = pose.rig().joint(joint);
            double rise = rider.offset().y() + anchors[joint] - anchors[rider.parent()];
            pose.setShift(joint, (1 / length - 1) * rider.offset().x(), (length - 1) * rise);
        }
    }
}
