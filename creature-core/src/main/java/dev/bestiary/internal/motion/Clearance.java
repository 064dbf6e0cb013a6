package dev.bestiary.internal.motion;

import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.Role;
import dev.bestiary.internal.kinematics.Skeleton;
import dev.bestiary.internal.motion.body.Body;
import dev.bestiary.internal.motion.body.Hull;
import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.internal.motion.gait.Locomotion;

/** Measures how far above the ground the flesh of a pose is. */
final class Clearance {

    /** The joint before it has about this much weight in the flesh of a tail or a tentacle. */
    private static final double BLEND = 0.3;

    /** A tail is near its trunk within this many of the trunk's radii. */
    private static final double NEAR = 2;

    private final Body body;
    private final Skeleton skeleton;
    private final Hull hull;
    private final Squash squash;

    /** For each joint, the one whose frame and scale its flesh is measured in: a wing's shoulder, or itself. */
    private final int[] carriers;

    /** For each joint, another that has much weight in its flesh, or -1. */
    private final int[] sharers;

    // Where the last disc that was measured lies.
    private double discX;
    private double discY;

    Clearance(Body body, Squash squash) {
        this.body = body;
        this.squash = squash;
        skeleton = body.skeleton();
        Physique physique = body.physique();
        hull = physique.hull();
        carriers = new int[physique.rig().size()];
        sharers = new int[carriers.length];
        sharers[0] = -1;
        boolean[] inWing = new boolean[carriers.length];
        for (int joint = 1; joint < carriers.length; joint++) {
            Role role = physique.role(joint);
            int parent = physique.parent(joint);
            inWing[joint] = inWing[parent]
                    || (physique.kind() == Movement.Kind.FLY && (role == Role.WING || role == Role.INSECT_WING));
            carriers[joint] = inWing[parent] ? carriers[parent] : joint;
            // A thin tail follows the trunk for as long as it is near it.
            int root = physique.role(parent) == role ? sharers[parent] : parent;
            boolean near =
                    root >= 0 && physique.rest(joint).distance(physique.rest(root)) < NEAR * physique.radius(root);
            sharers[joint] = role != Role.TAIL && role != Role.TENTACLE
                    ? -1
                    : near && physique.role(root) != role ? root : parent;
        }
    }

    double discX() {
        return discX;
    }

    double discY() {
        return discY;
    }

    /** Places some joints, and returns how far above the ground the lowest of their flesh is. */
    double of(Locomotion gait, int[] joints) {
        double least = body.physique().size();
        for (int joint : joints) {
            skeleton.place(joint);
            int carrier = carriers[joint];
            // A slope is no steeper than 45°, so flesh that is well above the ground under its joint is clear of it.
            if (carrier != joint
                    || skeleton.y(joint) - gait.floor(skeleton.x(joint)) - 1.6 * hull.reach(joint) < least) {
                for (Knot disc : hull.discs(joint)) {
                    least = Math.min(least, of(gait, joint, disc));
                }
            }
        }
        return least;
    }

    /** Returns how far above the ground one disc of a placed joint is, and notes where it lies. */
    double of(Locomotion gait, int joint, Knot disc) {
        int carrier = carriers[joint];
        double girth = squash.girth(joint);
        double scaleX = girth * body.pose().scaleX(carrier);
        double scaleY = girth * body.pose().scaleY(carrier);
        double x = disc.x();
        double y = disc.y();
        if (carrier != joint) {
            x += body.physique().rest(joint).x() - body.physique().rest(carrier).x();
            y += body.physique().rest(joint).y() - body.physique().rest(carrier).y();
        }
        discX = skeleton.x(carrier) + skeleton.cos(carrier) * scaleX * x - skeleton.sin(carrier) * scaleY * y;
        discY = skeleton.y(carrier) + skeleton.sin(carrier) * scaleX * x + skeleton.cos(carrier) * scaleY * y;
        int sharer = sharers[joint];
        if (sharer >= 0) {
            x += body.physique().rest(joint).x() - body.physique().rest(sharer).x();
            y += body.physique().rest(joint).y() - body.physique().rest(sharer).y();
            double unbent = skeleton.y(sharer) + skeleton.sin(sharer) * x + skeleton.cos(sharer) * y;
            discY -= BLEND * Math.max(0, discY - unbent);
        }
        return discY - girth * disc.radius() - gait.floor(discX);
    }
}
