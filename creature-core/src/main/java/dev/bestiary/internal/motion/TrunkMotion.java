package dev.bestiary.internal.motion;

import dev.bestiary.action.Medium;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.motion.body.BodyState;
import dev.bestiary.internal.motion.body.Channel;
import dev.bestiary.internal.motion.body.MediumState;
import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.internal.motion.gait.Locomotion;
import dev.bestiary.internal.motion.kinematics.Skeleton;
import dev.bestiary.internal.motion.kinematics.Spring;
import dev.bestiary.internal.motion.kinematics.Trig;
import dev.bestiary.internal.util.Numbers;
import java.util.stream.IntStream;

/** Lays an action's posture over the trunk that a gait has posed: it lunges, crouches, rears and tumbles. */
final class TrunkMotion {
    /** The steepest that a trunk slants for its ends' heights, as a sine. */
    private static final double STEEPEST = 0.62;
    /** From above, a body that hops by its own size looks this much larger. */
    private static final double NEARER = 1.6;

    private final BodyState body;
    private final Skeleton skeleton;
    private final Clearance clearance;
    private final int[] trunk;
    /** The joints of the trunk, and those where legs and the neck leave it. */
    private final int[] frame;

    /** The joints of a head that sits right on the trunk, or none. */
    private final int[] head;

    /** The rear or lower half of a trunk that bears no head, or no joints. */
    private final int[] base;

    private final double axis;
    /** The middle of the trunk, from the root. */
    private final Vec2 middle;

    private final Spring lying = new Spring(14);

    TrunkMotion(BodyState body, Clearance clearance, int[] frame) {
        this.body = body;
        this.clearance = clearance;
        this.frame = frame;
        skeleton = body.skeleton();
        Physique physique = body.physique();
        trunk = physique.trunk();
        head = physique.joints(Role.NECK).length == 0 ? physique.joints(Role.HEAD) : new int[0];
        axis = physique.axis().angle();
        middle = IntStream.of(trunk)
                .mapToObj(physique::rest)
                .reduce(Vec2.ZERO, Vec2::plus)
                .times(1.0 / trunk.length)
                .minus(physique.rest(0));
        Vec2 centre = physique.rest(0).plus(middle);
        boolean headless = physique.joints(Role.HEAD).length == 0;
        base = IntStream.of(trunk)
                .filter(joint -> headless
                        && (joint == 0
                                || physique.rest(joint)
                                                .plus(physique.carried(joint).center())
                                                .minus(centre)
                                                .dot(physique.axis())
                                        < 0))
                .toArray();
    }

    void pose(Locomotion gait, double seconds) {
        MediumState whereabouts = body.whereabouts();
        lying.chase(
                whereabouts.isGrounded() || (gait.hindHip() >= 0 && whereabouts.medium() == Medium.AIR) ? 1 : 0,
                seconds);
        if (body.posture().isAtEase()) {
            return;
        }
        Vec2 forward = body.physique().forward();
        double surge = gait.lunge() * body.get(Channel.SURGE);
        skeleton.move(surge * forward.x(), surge * forward.y());
        if (!body.physique().isSideView()) {
            double scale = 1 + NEARER * body.get(Channel.HOP);
            body.pose().setScale(0, scale, scale);
            return;
        }
        skeleton.place(frame);
        double ground = Trig.atan2(gait.floor(1) - gait.floor(-1), 2);
        double pitch = gait.pitchShare()
                * (body.get(Channel.PITCH) - body.get(Channel.LEVEL) * (axis + skeleton.angle(0) - ground));
        if (gait.hindHip() >= 0) {
            turn(skeleton.x(gait.hindHip()), skeleton.y(gait.hindHip()), pitch);
            crouch(gait);
        }
        double turn = Math.PI * body.get(Channel.TUMBLE) + (gait.hindHip() < 0 ? pitch : 0);
        turn(
                skeleton.x(0) + skeleton.cos(0) * middle.x() - skeleton.sin(0) * middle.y(),
                skeleton.y(0) + skeleton.sin(0) * middle.x() + skeleton.cos(0) * middle.y(),
                turn);
        double settle = body.get(Channel.SETTLE) * lying.value();
        if (settle != 0) {
            prop(gait, settle);
            skeleton.move(0, -settle * clearance.of(gait, trunk));
        }
        skeleton.move(0, body.physique().size() * body.get(Channel.HOP));
    }

    /**
     * On its back, a body lies on its rump and on a head that is too large to tuck in. One without a head tips from
     * whatever sticks out of its top, until its base is down too.
     */
    private void prop(Locomotion gait, double settle) {
        double tumble = body.get(Channel.TUMBLE);
        if (head.length > 0) {
            double span = Math.abs(skeleton.x(head[0]) - skeleton.x(0));
            tip(gait, trunk, head, span, settle * Numbers.smoothstep(0.7, 1, tumble));
        } else if (base.length > 0) {
            tip(gait, base, trunk, middle.length(), settle * Numbers.smoothstep(0.2, 0.5, tumble));
        }
    }

    /** Raises the front of a body that has gone over backward, by a share of what brings its rear as low. */
    private void tip(Locomotion gait, int[] rear, int[] front, double span, double share) {
        if (share > 0) {
            skeleton.place(trunk);
            double excess = clearance.of(gait, rear) - clearance.of(gait, front);
            double slant = excess / (span + body.build().rump() + 1e-9);
            turn(skeleton.x(0), skeleton.y(0), -share * Numbers.clamp(slant, 0, STEEPEST / 2));
        }
    }

    /** Raises or lowers each end of the trunk, by a share of its height above the ground. */
    private void crouch(Locomotion gait) {
        double hind = body.get(Channel.HIND);
        double fore = body.get(Channel.FORE);
        if (hind == 0 && fore == 0) {
            return;
        }
        double hindX = skeleton.x(gait.hindHip());
        double foreX = skeleton.x(gait.foreHip());
        double whole = Math.max(0, clearance.of(gait, trunk));
        // A body on one pair of legs only sinks. On more, it slants about its shoulders, and then sinks.
        double span = Math.max(foreX - hindX, whole);
        if (gait.foreHip() != gait.hindHip() && span > 0) {
            double sine = Numbers.clamp((fore - hind) * whole / span, -STEEPEST, STEEPEST);
            int pivot = fore > hind ? gait.foreHip() : gait.hindHip();
            turn(skeleton.x(pivot), skeleton.y(pivot), Trig.atan2(sine, Math.sqrt(1 - sine * sine)));
            skeleton.move(0, Math.max(fore, hind) * whole);
        } else {
            skeleton.move(0, hind * whole);
        }
    }

    private void turn(double x, double y, double radians) {
        if (radians != 0) {
            skeleton.turnAbout(x, y, radians);
            skeleton.place(frame);
        }
    }
}
