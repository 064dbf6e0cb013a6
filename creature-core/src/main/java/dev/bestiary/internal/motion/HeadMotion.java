package dev.bestiary.internal.motion;

import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.kinematics.Skeleton;
import dev.bestiary.internal.kinematics.Spring;
import dev.bestiary.internal.kinematics.Trig;
import dev.bestiary.internal.motion.body.Body;
import dev.bestiary.internal.motion.body.Gestures;
import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.internal.motion.body.Steering;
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

    /** How far the head nods with each gesture, and with a breath, in radians. */
    private static final double GAPE_NOD = 0.3;

    private static final double LUNGE_NOD = 0.25;
    private static final double COWER_NOD = 0.3;
    private static final double BREATH_NOD = 0.018;
    /** How far a long neck reaches into a strike, in radians. */
    private static final double NECK_REACH = 0.4;
    /** How briskly the head and the eyes follow, in radians a second. */
    private static final double HEAD_AGILITY = 9;

    private static final double EYE_AGILITY = 28;

    private final Body body;
    private final double steadiness;
    /** The joints that share a turn of the head, from the trunk outward. */
    private final int[] neck;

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

    HeadMotion(Body body, double steadiness) {
        this.body = body;
        this.steadiness = steadiness;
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
        sideView = physique.kind() != Movement.Kind.CRAWL;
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
    void pose(double seconds) {
        Skeleton skeleton = body.skeleton();
        Steering steering = body.steering();
        Gestures gestures = body.gestures();
        int head = neck.length == 0 ? 0 : neck[neck.length - 1];
        double carried = neck.length == 0 ? 0 : skeleton.inherited(neck[0]);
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
        double nod =
                sideView ? GAPE_NOD * gestures.gape() - LUNGE_NOD * gestures.lunge() + COWER_NOD * gestures.cower() : 0;
        double breath = BREATH_NOD * Trig.wave(body.idle().phase() - 0.1) * (1 - steering.moving());
        double total = turn.follow(wanted, seconds) - steadiness * carried + nod + breath;
        for (int i = 0; i < neck.length; i++) {
            // A long neck also reaches into a strike and draws back from a blow, and the head stays level.
            double reach = sideView && neck.length > 1 && (i == 0 || i == neck.length - 1) ? gestures.thrust() : 0;
            skeleton.turn(neck[i], total / neck.length + (i == 0 ? -NECK_REACH : NECK_REACH) * reach);
        }
        for (int jaw : jaws) {
            skeleton.turn(jaw, -GAPE * (gestures.gape() + 0.35 * gestures.cower()));
        }
        poseEyes(bearing - (looking ? total : 0), looking ? 1 : Math.min(1, 2 * Math.abs(glance)), seconds);
    }

    private void poseEyes(double bearing, double interest, double seconds) {
        double x = gazeX.follow(Trig.cos(bearing), seconds);
        double y = gazeY.follow(Trig.sin(bearing), seconds);
        double amount = attention.follow(interest, seconds);
        double open =
                Math.max(SHUT, body.idle().openness() * (1 - body.gestures().cower()));
        for (int i = 0; i < eyes.length; i++) {
            // The iris is painted toward its resting gaze, so it has further to go the other way.
            Vec2 rest = shapes[i].gaze();
            double dx = x - rest.x();
            double dy = y - rest.y();
            double scale = amount * shapes[i].reach() / Math.max(1, Numbers.length(dx, dy));
            body.pose().setShift(pupils[i], scale * dx, scale * dy);
            body.pose().setScale(eyes[i], 1, Math.min(1, open));
        }
    }
}
