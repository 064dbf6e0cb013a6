package dev.bestiary.internal.motion;

import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.motion.body.BodyState;
import dev.bestiary.internal.motion.body.CollisionDiscs;
import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.internal.motion.gait.Locomotion;
import dev.bestiary.internal.motion.kinematics.Skeleton;
import dev.bestiary.internal.util.Numbers;
import java.util.stream.IntStream;

/** Measures how far above the ground the flesh of a pose is. */
final class Clearance {

    /** The joint before it has about this much weight in the flesh of a tail, a tentacle or a feeler. */
    private static final double BLEND = 0.3;

    /** So many joints before it have weight there, each half as much as the last. */
    private static final int SHARERS = 3;

    /** A tail is near its trunk within this many of the trunk's radii. */
    private static final double NEAR = 2;

    /** A slope is no steeper than 45°, so flesh that is this many times its reach above the ground is clear of it. */
    private static final double SLOPED = 1.6;

    private final BodyState body;
    private final Skeleton skeleton;
    private final CollisionDiscs hull;
    private final Squash squash;

    /** For each joint, the one whose frame and scale its flesh is measured in: a wing's shoulder, or itself. */
    private final int[] carriers;

    /** For each joint, another that has much weight in its flesh, or -1. */
    private final int[] sharers;

    /** For each joint, how high its carrier must be for its flesh to be clear of the ground in any pose. */
    private final double[] margins;

    // Where the last disc that was measured lies.
    private double discX;
    private double discY;

    Clearance(BodyState body, Squash squash) {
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
            inWing[joint] = inWing[parent] || (physique.isWinged() && (role == Role.WING || role == Role.INSECT_WING));
            carriers[joint] = inWing[parent] ? carriers[parent] : joint;
            // A thin tail follows the trunk for as long as it is near it.
            int root = physique.role(parent) == role ? sharers[parent] : parent;
            boolean near =
                    root >= 0 && physique.rest(joint).distance(physique.rest(root)) < NEAR * physique.radius(root);
            sharers[joint] = role != Role.TAIL && role != Role.TENTACLE && role != Role.ANTENNA
                    ? -1
                    : near && physique.role(root) != role ? root : parent;
        }
        margins = IntStream.range(0, carriers.length).mapToDouble(this::margin).toArray();
    }

    double discX() {
        return discX;
    }

    double discY() {
        return discY;
    }

    /** Places some joints, and returns how far above the ground the lowest of their flesh is. */
    double of(Locomotion gait, int[] joints) {
        return upTo(body.physique().size(), gait, joints);
    }

    /** The same, but 0 for all that is out of the ground, which is quicker to find. */
    double below(Locomotion gait, int[] joints) {
        return upTo(0, gait, joints);
    }

    private double upTo(double most, Locomotion gait, int[] joints) {
        double least = most;
        for (int joint : joints) {
            skeleton.place(joint);
            Knot[] discs = hull.discs(joint);
            int carrier = carriers[joint];
            double margin = margins[joint] * Math.max(1, body.pose().scaleY(carrier));
            if (discs.length > 0 && skeleton.y(carrier) - gait.floor(skeleton.x(carrier)) - margin < least) {
                for (Knot disc : discs) {
                    least = Math.min(least, of(gait, joint, disc));
                }
            }
        }
        return least;
    }

    private double margin(int joint) {
        Physique physique = body.physique();
        Vec2 rest = physique.rest(joint);
        double reach = hull.reach(joint) + rest.distance(physique.rest(carriers[joint]));
        double drawnDown = 0;
        for (int i = 0, sharer = sharers[joint]; i < SHARERS && sharer >= 0; i++, sharer = sharers[sharer]) {
            drawnDown += 2 * BLEND / (1 << i) * (reach + rest.distance(physique.rest(sharer)));
        }
        return SLOPED * reach + drawnDown;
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
        double bent = discY;
        for (int i = 0, sharer = sharers[joint]; i < SHARERS && sharer >= 0; i++, sharer = sharers[sharer]) {
            double outX = x
                    + body.physique().rest(joint).x()
                    - body.physique().rest(sharer).x();
            double outY = y
                    + body.physique().rest(joint).y()
                    - body.physique().rest(sharer).y();
            double unbent = skeleton.y(sharer) + skeleton.sin(sharer) * outX + skeleton.cos(sharer) * outY;
            discY -= BLEND / (1 << i) * Math.max(0, bent - unbent);
        }
        // A disc on a joint that is stretched, as a gaping mouth is, is an ellipse.
        double swell =
                scaleY > girth ? Numbers.length(skeleton.sin(carrier) * scaleX, skeleton.cos(carrier) * scaleY) : girth;
        return discY - Math.max(girth, swell) * disc.radius() - gait.floor(discX);
    }
}
