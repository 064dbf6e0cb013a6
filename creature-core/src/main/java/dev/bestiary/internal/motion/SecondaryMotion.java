package dev.bestiary.internal.motion;

import dev.bestiary.action.Medium;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.motion.body.BodyState;
import dev.bestiary.internal.motion.body.Channel;
import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.internal.motion.gait.Gaits;
import dev.bestiary.internal.motion.gait.Locomotion;
import dev.bestiary.internal.motion.kinematics.Skeleton;
import dev.bestiary.internal.motion.kinematics.Spring;
import dev.bestiary.internal.motion.kinematics.Trig;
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
    /** The directions of the root and the tip of a tail that stings, in radians from +X. */
    private static final double STING_ROOT = 1.55;

    private static final double STING_TIP = -0.45;

    /**
     * One loose joint.
     *
     * @param gain its compliance's, which from above is mirrored on the two sides
     * @param share its part of the whole chain's bending
     * @param heading the direction of its flesh at rest
     * @param side 1 if its flesh points forward at rest, and -1 if back
     * @param elevation the sine of the angle by which its flesh points up at rest
     * @param clearance how high above the ground the end of its flesh stays
     * @param lead the direction at rest of the flesh before it
     * @param knee the angle by which it bends at rest, if it is in the middle of a leg. Otherwise 0
     * @param sting the direction of its flesh in a sting, or NaN if it is not part of a tail
     */
    private record Link(
            int joint,
            Compliance compliance,
            Spring spring,
            double gain,
            double share,
            double looseness,
            double heading,
            double length,
            double side,
            double elevation,
            double clearance,
            double delay,
            double knee,
            double sting,
            double lead) {}

    private final BodyState body;

    private final Link[] links;
    /** The loose joints and their ancestors. */
    private final int[] joints;

    private boolean fresh = true;
    private double lastRootY;
    private final Spring bounce = new Spring(40);
    // The wind of its own travel, which a jump or a wall changes at once.
    private final Spring airX = new Spring(40);
    private final Spring airY = new Spring(40);
    /** How much of their weight limp parts feel: little in water. */
    private final Spring buoyancy = new Spring(8);

    SecondaryMotion(BodyState body, Gaits gaits) {
        this.body = body;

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
            if (compliance != null && !gaits.alwaysDrive(joint) && lever.length() > 0) {
                double length = Math.max(1, before[joint] + after[joint]);
                double end = physique.rest(joint).y() + lever.y();
                found.add(new Link(
                        joint,
                        compliance,
                        new Spring(compliance.frequency(), compliance.damping()),
                        compliance.gain() * handedness(physique, joint, compliance),
                        1 / length,
                        Math.min(1, LOOSEST / length),
                        lever.angle(),
                        lever.length(),
                        lever.x() < 0 ? -1 : 1,
                        lever.y() / lever.length(),
                        Math.min(end, physique.radius(physique.next(joint) < 0 ? joint : physique.next(joint))),
                        RIPPLE * before[joint] / length + STAGGER * chain[joint],
                        continues && physique.role(joint) == Role.LEG
                                ? Trig.wrap(
                                        lever.angle() - physique.lever(parent).angle())
                                : 0,
                        physique.role(joint) == Role.TAIL
                                ? Numbers.mix(STING_ROOT, STING_TIP, Math.sqrt(before[joint] / length))
                                : Double.NaN,
                        continues
                                ? physique.lever(parent).angle()
                                : physique.axis().angle() + Math.PI));
            }
        }
        links = found.toArray(Link[]::new);
        joints = physique.withAncestors(found.stream().mapToInt(Link::joint));
    }

    /** From above, an ear on the left turns as one on top does from the side, and an arm on the right as one below. */
    private static int handedness(Physique physique, int joint, Compliance compliance) {
        return physique.isSideView() ? 1 : physique.flank(joint) * (compliance.channel() == Channel.EARS ? 1 : -1);
    }

    /** Makes the next step start from rest. */
    void restart() {
        fresh = true;
    }

    /** Takes the gait, and how far {@link GroundContact} has taken over keeping parts out of the ground. */
    void pose(Locomotion gait, double guarded, double seconds) {
        Skeleton skeleton = body.skeleton();
        double rootY = body.pose().shiftY(0);
        if (fresh) {
            bounce.snap(0);
        } else if (seconds > 0) {
            bounce.chase(BOUNCE * (rootY - lastRootY) / seconds, seconds);
        }
        lastRootY = rootY;
        buoyancy.chase(body.whereabouts().medium() == Medium.WATER ? 0.15 : 1, seconds);
        if (fresh) {
            airX.snap(-body.localVelocityX());
            airY.snap(-body.localVelocityY());
        }
        double windX = airX.follow(-body.localVelocityX(), seconds);
        double windY = airY.follow(-body.localVelocityY(), seconds) - bounce.value();
        double calm = 1
                / Numbers.length(
                        Numbers.length(windX, windY), 2 * body.physique().speed());
        int next = 0;
        for (int joint : joints) {
            skeleton.place(joint);
            if (next < links.length && links[next].joint == joint) {
                Link link = links[next++];
                if (!gait.drives(joint)) {
                    double turn = trail(link, windX * calm, windY * calm, seconds);
                    skeleton.turn(joint, hinge(link.knee, turn + (1 - guarded) * lift(link, gait, turn)));
                    skeleton.place(joint);
                }
            }
        }
        fresh = false;
    }

    /** Returns how far to turn a joint. */
    private double trail(Link link, double windX, double windY, double seconds) {
        Skeleton skeleton = body.skeleton();
        Compliance compliance = link.compliance;
        double posed = skeleton.angle(link.joint);
        double heading = link.heading + posed;
        double bend = compliance.drag() * (Trig.cos(heading) * windY - Trig.sin(heading) * windX)
                + compliance.sway()
                        * body.idleness()
                        * body.posture().tone()
                        * Trig.wave(body.idle().phase() - link.delay)
                + link.gain * body.get(compliance.channel());
        double turn = link.share * bend;
        if (!body.posture().isAtEase()) {
            double limp = body.physique().isSideView() ? body.get(Channel.LIMP) : 0;
            if (!Double.isNaN(link.sting)) {
                // A limp tail first falls in line with the trunk, so that it does not drop over the back.
                double backward = link.heading < -Math.PI / 2 ? heading + Trig.TAU : heading;
                turn += body.get(Channel.STING) * (link.sting - backward - turn);
                turn += limp * (link.share * bend - Trig.wrap(link.heading - link.lead) - turn);
            }
            turn -= limp * buoyancy.value() * Math.min(1, link.share * compliance.droop()) * Trig.cos(heading + turn);
        }
        double wanted = body.steering().rotation() + posed + turn;
        if (fresh) {
            link.spring.snap(wanted);
        }
        double lag = link.looseness * (link.spring.follow(wanted, seconds) - wanted);
        return turn + LIMIT * lag / Numbers.length(LIMIT, lag);
    }

    /** Eases a turn that straightens a knee, so that the knee never bends the other way. */
    private static double hinge(double knee, double turn) {
        return knee * turn < 0 ? turn * Math.abs(knee) / Numbers.length(knee, turn) : turn;
    }

    /** Returns the further turn that keeps a joint's end out of the ground, on the side where it lies at rest. */
    private double lift(Link link, Locomotion gait, double turn) {
        Skeleton skeleton = body.skeleton();
        double floor = gait.floor(skeleton.x(link.joint) + link.side * link.length);
        double lowest = Math.min(STEEPEST, (floor + link.clearance - skeleton.y(link.joint)) / link.length);
        return link.side * Math.max(0, lowest - link.elevation - link.side * (skeleton.angle(link.joint) + turn));
    }
}
