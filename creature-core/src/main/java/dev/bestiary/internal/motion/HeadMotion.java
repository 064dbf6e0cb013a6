package dev.bestiary.internal.motion;

import dev.bestiary.blueprint.Eye;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.motion.body.BodyState;
import dev.bestiary.internal.motion.body.Channel;
import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.internal.motion.body.Steering;
import dev.bestiary.internal.motion.gait.Locomotion;
import dev.bestiary.internal.motion.kinematics.Skeleton;
import dev.bestiary.internal.motion.kinematics.Spring;
import dev.bestiary.internal.motion.kinematics.Trig;
import dev.bestiary.internal.util.Numbers;
import java.util.Arrays;

/** Decides where the creature looks, turns its heads there, and moves and blinks the eyes. */
final class HeadMotion {
    /** The furthest that the head turns to look, in radians. */
    private static final double FURTHEST = 0.75;

    private static final double GLANCE = 0.16;
    /** The scale of a shut eye. At 0 an engine could not invert its transform. */
    private static final double SHUT = 0.02;

    /** How far the head nods with a breath, in radians. */
    private static final double BREATH_NOD = 0.018;
    /** A staring eye is this much larger. */
    private static final double STARE = 0.2;
    /** How briskly the head and the eyes follow, in radians a second. */
    private static final double HEAD_AGILITY = 9;

    private static final double EYE_AGILITY = 28;

    private final BodyState body;

    /** One for each head, and one of no joints for a body without any. */
    private final NeckMotion[] necks;

    private final int[] eyes;
    private final int[] pupils;
    private final Eye[] shapes;
    private final double forward;

    private final Spring turn = new Spring(HEAD_AGILITY);
    private final Spring gazeX = new Spring(EYE_AGILITY);
    private final Spring gazeY = new Spring(EYE_AGILITY);
    private final Spring attention = new Spring(EYE_AGILITY);
    private boolean looking;
    private double targetX;
    private double targetY;

    HeadMotion(BodyState body) {
        this.body = body;
        Physique physique = body.physique();
        necks = NeckMotion.of(body);
        shapes = physique.blueprint().eyes().toArray(Eye[]::new);
        eyes = Arrays.stream(shapes)
                .mapToInt(eye -> physique.rig().indexOf(eye.name()))
                .toArray();
        pupils = Arrays.stream(shapes)
                .mapToInt(eye -> physique.rig().indexOf(eye.pupilName()))
                .toArray();
        forward = physique.forward().angle();
    }

    void lookAt(double x, double y) {
        looking = true;
        targetX = x;
        targetY = y;
    }

    void lookAhead() {
        looking = false;
    }

    /** Poses the face, on a trunk that has been placed. */
    void pose(Locomotion gait, double seconds) {
        Skeleton skeleton = body.skeleton();
        Steering steering = body.steering();
        double steadiness = gait.headSteadiness() * body.posture().life();
        double alert = body.posture().tone() * (1 - body.get(Channel.GRAZE));
        int head = necks[0].head();
        double carried = necks[0].carried();
        double glance = body.idle().glance();
        double wanted = GLANCE * glance * (1 - 0.6 * steering.moving());
        double bearing = forward + 2 * glance;
        if (looking) {
            double x = steering.localX(targetX - steering.x(), targetY - steering.y()) - skeleton.x(head);
            double y = steering.localY(targetX - steering.x(), targetY - steering.y()) - skeleton.y(head);
            bearing = Trig.atan2(y, x) - skeleton.angle(head);
            double off = Trig.wrap(Trig.atan2(y, x) - forward - (1 - steadiness) * carried);
            // It gives up on what is right behind it, where it could as well turn either way.
            wanted = Numbers.clamp(off, -FURTHEST, FURTHEST) * Numbers.smoothstep(Math.PI, 2, Math.abs(off));
        }
        double breath = BREATH_NOD * Trig.wave(body.idle().phase() - 0.1) * body.idleness();
        double total = alert * turn.follow(wanted, seconds) - steadiness * carried + breath;
        for (NeckMotion neck : necks) {
            neck.pose(gait, total, seconds);
        }
        poseEyes(bearing - (looking ? total : 0), alert * (looking ? 1 : Math.min(1, 2 * Math.abs(glance))), seconds);
    }

    private void poseEyes(double bearing, double interest, double seconds) {
        double x = gazeX.follow(Trig.cos(bearing), seconds);
        double y = gazeY.follow(Trig.sin(bearing), seconds);
        double amount = attention.follow(interest, seconds);
        double shut = body.get(Channel.SHUT);
        double wide = 1 - STARE * Math.min(0, shut);
        double open = Numbers.clamp(body.idle().openness() * (1 - shut), SHUT, 1);
        for (int i = 0; i < eyes.length; i++) {
            // The iris is painted toward its resting gaze, so it has further to go the other way.
            Vec2 rest = shapes[i].gaze();
            double dx = x - rest.x();
            double dy = y - rest.y();
            double scale = amount * shapes[i].reach() / Math.max(1, Numbers.length(dx, dy));
            body.pose().setShift(pupils[i], scale * dx, scale * dy);
            body.pose().setScale(eyes[i], wide, wide * open);
        }
    }
}
