package dev.bestiary.internal.motion;

import dev.bestiary.geometry.Bounds;
import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.internal.motion.kinematics.Skeleton;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.rig.Pose;

/**
 * One jaw. How it opens is read from what its hinge carries.
 *
 * @param swing how far it turns when it is wide open, in radians, or 0 for a mouth that is seen from the front
 * @param taller the share by which such a mouth grows
 */
record Jaw(int hinge, double swing, double taller) {
    private static final double GAPE = 0.65;

    /** A mouth that is seen from the front grows taller by this share, and narrower by that. */
    private static final double TALLER = 0.8;

    private static final double NARROWER = 0.08;

    /** It opens at most this share of the way down to the ground. */
    private static final double CHIN = 0.88;

    /** It is seen from the front if this share of its width lies behind the hinge. */
    private static final double ASTRIDE = 0.35;

    static Jaw of(Physique physique, int hinge) {
        if (!physique.isSideView()) {
            // From above, a pair of jaws opens outward.
            return new Jaw(hinge, physique.flank(hinge) > 0 ? GAPE : -GAPE, 0);
        }
        Bounds box = physique.carried(hinge);
        int next = physique.next(hinge);
        boolean drawn = next < 0 || !physique.bone(next).hasFlesh();
        if (drawn && next < 0 && -box.minX() > ASTRIDE * box.width()) {
            double room = physique.stands() ? physique.rest(hinge).y() / Math.max(1e-9, -box.minY()) : Double.MAX_VALUE;
            return new Jaw(hinge, 0, Numbers.clamp(CHIN * room - 1, 0, TALLER));
        }
        // One that bears the bare joints of a face is a lid, and opens upward.
        return new Jaw(hinge, drawn && next >= 0 ? GAPE : -GAPE, 0);
    }

    boolean isFrontal() {
        return swing == 0;
    }

    /** Opens it: 1 is wide. */
    void open(Skeleton skeleton, double gape) {
        if (isFrontal()) {
            Pose pose = skeleton.pose();
            pose.setScale(hinge, pose.scaleX(hinge) * (1 - NARROWER * gape), pose.scaleY(hinge) * (1 + taller * gape));
        } else {
            skeleton.turn(hinge, swing * gape);
        }
    }
}
