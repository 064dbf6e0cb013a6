package dev.bestiary.internal.motion;

import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.kinematics.Skeleton;
import dev.bestiary.internal.kinematics.Spring;
import dev.bestiary.internal.kinematics.Trig;
import dev.bestiary.internal.motion.body.Body;
import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.internal.motion.gait.Locomotion;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.List;

/**
 * Lets tails, ears, fins, antennae and hanging limbs trail. Each of their joints follows its direction in the world
 * through a spring, so it lags its parent, and the lag adds up toward the tip. Nothing flows back up a chain, so no
 * chain can shake itself apart.
 */
final class SecondaryMotion {
    /** A chain of more joints than this is no looser than one of this many. */
    private static final double LOOSEST = 4;
    /** The furthest that a joint lags, in radians. */
    private static final double LIMIT = 0.5;
    /** The steepest that the ground pushes a joint up, in radians. */
    private static final double STEEPEST = 0.7;
    /** The body's bounce counts this many times as much as its travel, or it would not show. */
    private static final double BOUNCE = 3;
    /** The cycles by which the idle sway of a chain's tip trails that of its root. */
    private static final double RIPPLE = 0.45;
    /** The cycles between the sways of two chains, for each joint between their roots. It is near no simple fraction. */
    private static final double STAGGER = 0.137;

    /**
     * One loose joint.
     *
     * @param share its part of the whole chain's bending
     * @param heading the direction of its flesh at rest
     * @param side 1 if its flesh points forward at rest, and -1 if back
     * @param elevation the sine of the angle by which its flesh points up at rest
     * @param clearance how high above the ground the end of its flesh stays
     */
    private record Link(
            int joint,
            Compliance compliance,
            Spring spring,
            double share,
            double looseness,
            double heading,
            double length,
            double side,
            double elevation,
            double clearance,
            double delay) {}

    private final Body body;
    private final Locomotion locomotion;
    private final Link[] links;
    /** The loose joints and their ancestors. */
    private final int[] joints;

    private boolean fresh = true;
    private double lastRootY;
    private final Spring bounce = new Spring(40);

    SecondaryMotion(Body body, Locomotion locomotion) {
        this.body = body;
        this.locomotion = locomotion;
        Physique physique = body.physique();
        int count = physique.rig().size();
        int[] before = new int[count];
        int[] after = new int[count];
        int[] chain = new int[count];
        for (int joint = count - 1; joint > 0; joint--) {
            after[joint] = physique.next(joint) < 0 ? 0 : after[physique.next(joint)] + 1;
        }
        List<Link> found = new ArrayList<>();
        for (int joint = 1; joint < count; joint++) {
            int parent = physique.parent(joint);
            boolean continues = parent > 0 && physique.role(parent) == physique.role(joint);
            before[joint] = continues ? before[parent] + 1 : 0;
            chain[joint] = continues ? chain[parent] : joint;
            Compliance compliance = Compliance.of(physique.role(joint));
            Vec2 lever = physique.lever(joint);
            if (compliance != null && !locomotion.drives(joint) && lever.length() > 0) {
                double length = Math.max(1, before[joint] + after[joint]);
                double end = physique.rest(joint).y() + lever.y();
                found.add(new Link(
                        joint,
                        compliance,
                        new Spring(compliance.frequency(), compliance.damping()),
                        1 / length,
                        Math.min(1, LOOSEST / length),
                        lever.angle(),
                        lever.length(),
                        lever.x() < 0 ? -1 : 1,
                        lever.y() / lever.length(),
                        Math.min(end, physique.radius(physique.next(joint) < 0 ? joint : physique.next(joint))),
                        RIPPLE * before[joint] / length + STAGGER * chain[joint]));
            }
        }
        links = found.toArray(Link[]::new);
        joints = physique.withAncestors(found.stream().mapToInt(Link::joint));
    }

    /** Makes the next step start from rest. */
    void restart() {
        fresh = true;
    }

    void pose(double seconds) {
        Skeleton skeleton = body.skeleton();
        double rootY = body.pose().shiftY(0);
        if (fresh) {
            bounce.snap(0);
        } else if (seconds > 0) {
            bounce.chase(BOUNCE * (rootY - lastRootY) / seconds, seconds);
        }
        lastRootY = rootY;
        double windX = -body.localVelocityX();
        double windY = -body.localVelocityY() - bounce.value();
        double calm = 1
                / Numbers.length(
                        Numbers.length(windX, windY), 2 * body.physique().speed());
        int next = 0;
        for (int joint : joints) {
            skeleton.place(joint);
            if (next < links.length && links[next].joint == joint) {
                trail(links[next++], windX * calm, windY * calm, seconds);
                skeleton.place(joint);
            }
        }
        fresh = false;
    }

    private void trail(Link link, double windX, double windY, double seconds) {
        Skeleton skeleton = body.skeleton();
        Compliance compliance = link.compliance;
        double posed = skeleton.angle(link.joint);
        double heading = link.heading + posed;
        double bend = compliance.drag() * (Trig.cos(heading) * windY - Trig.sin(heading) * windX)
                + compliance.sway()
                        * (1 - body.steering().moving())
                        * Trig.wave(body.idle().phase() - link.delay)
                + compliance.strike() * body.gestures().lunge()
                + compliance.shrink() * body.gestures().cower();
        double wanted = body.steering().rotation() + posed + link.share * bend;
        if (fresh) {
            link.spring.snap(wanted);
        }
        double lag = link.looseness * (link.spring.follow(wanted, seconds) - wanted);
        double turn = link.share * bend + LIMIT * lag / Numbers.length(LIMIT, lag);

        // Keep its end out of the ground, by raising it on the side where it lies at rest.
        double floor = locomotion.floor(skeleton.x(link.joint) + link.side * link.length);
        double lowest = Math.min(STEEPEST, (floor + link.clearance - skeleton.y(link.joint)) / link.length);
        turn += link.side * Math.max(0, lowest - link.elevation - link.side * (posed + turn));
        skeleton.turn(link.joint, turn);
    }
}
