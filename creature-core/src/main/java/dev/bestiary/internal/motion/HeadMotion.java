package dev.bestiary.internal.motion;

import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Role;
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
import java.util.stream.IntStream;

/** Turns the neck and head, works the jaw, and moves and blinks the eyes. */
final class HeadMotion {
    /** The furthest that the head turns to look, in radians. */
    private static final double FURTHEST = 0.75;

    private static final double GLANCE = 0.16;
    private static final double GAPE = 0.65;
    /** The scale of a shut eye. At 0 an engine could not invert its transform. */
    private static final double SHUT = 0.02;

    /** How far the head nods with a breath, in radians. */
    private static final double BREATH_NOD = 0.018;
    /** A head without a neck takes this share of a neck's bend. */
    private static final double NECKLESS = 0.3;
    /** To graze, a neck bends down by at most this many radians, and points at most this far below level. */
    private static final double DEEPEST_BOW = 2;

    private static final double NECKLESS_BOW = 0.75;
    private static final double STEEPEST = 1.05;
    /** A staring eye is this much larger. */
    private static final double STARE = 0.2;
    /** How briskly the head and the eyes follow, in radians a second. */
    private static final double HEAD_AGILITY = 9;

    private static final double EYE_AGILITY = 28;

    private final BodyState body;

    /** The joints that share a turn of the head, from the trunk outward. */
    private final int[] neck;

    /** How far the head reaches below its joint, as it grazes. */
    private final double chin;
    /** The way from the neck's root to the head, at rest. */
    private final Vec2 throat;

    private final int[] jaws;
    private final int[] eyes;
    private final int[] pupils;
    private final Eye[] shapes;
    private final double forward;
    private final boolean sideView;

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
        neck = IntStream.concat(
                        Arrays.stream(physique.joints(Role.NECK)).filter(joint -> joint > 0),
                        Arrays.stream(physique.limbRoots(Role.HEAD)))
                .toArray();
        jaws = physique.limbRoots(Role.JAW);
        shapes = physique.blueprint().eyes().toArray(Eye[]::new);
        eyes = Arrays.stream(shapes)
                .mapToInt(eye -> physique.rig().indexOf(eye.name()))
                .toArray();
        pupils = Arrays.stream(shapes)
                .mapToInt(eye -> physique.rig().indexOf(eye.pupilName()))
                .toArray();
        forward = physique.forward().angle();
        sideView = physique.isSideView();
        int head = neck.length == 0 ? 0 : neck[neck.length - 1];
        chin = physique.radius(head) + physique.lever(head).length() / 2;
        throat = neck.length == 0
                ? Vec2.ZERO
                : physique.rest(neck.length > 1 ? head : Math.max(head, physique.next(head)))
                        .minus(physique.rest(neck[0]));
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
        int head = neck.length == 0 ? 0 : neck[neck.length - 1];
        double carried = neck.length == 0 ? 0 : skeleton.inherited(neck[0]) - Math.PI * body.get(Channel.TUMBLE);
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
        for (int joint : neck) {
            skeleton.turn(joint, total / neck.length);
        }
        if (neck.length > 0 && !body.posture().isAtEase()) {
            act(gait, carried + total);
        }
        for (int jaw : jaws) {
            skeleton.turn(jaw, -GAPE * body.get(Channel.GAPE));
        }
        poseEyes(bearing - (looking ? total : 0), alert * (looking ? 1 : Math.min(1, 2 * Math.abs(glance))), seconds);
    }

    /** Bends the neck as the posture asks, given how far the head is turned already. */
    private void act(Locomotion gait, double turned) {
        Skeleton skeleton = body.skeleton();
        boolean bends = neck.length > 1;
        double bend = sideView ? body.get(Channel.NECK) : 0;
        double graze = sideView ? body.get(Channel.GRAZE) : 0;
        if (graze != 0 && throat.length() > 0) {
            double above = skeleton.y(neck[0]) - gait.floor(skeleton.x(neck[0]) + throat.x()) - chin;
            double sine = Numbers.clamp(above / throat.length(), -0.5, Trig.sin(STEEPEST));
            double bow = -Trig.atan2(sine, Math.sqrt(1 - sine * sine)) - Trig.atan2(throat.y(), throat.x()) - turned;
            bend += graze * Numbers.clamp(bow, bends ? -DEEPEST_BOW : -NECKLESS_BOW, 0);
        }
        // The neck's root takes most of the bend, and the head takes it out again. The face itself never bends.
        double nod = body.get(Channel.NOD) - graze * turned;
        int head = neck[neck.length - 1];
        if (bends) {
            skeleton.turn(neck[0], neck.length > 2 ? 0.7 * bend : bend);
            skeleton.turn(neck[1], neck.length > 2 ? 0.3 * bend : 0);
            skeleton.turn(head, nod - bend);
        } else {
            skeleton.turn(head, nod + NECKLESS * bend);
        }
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
