package dev.bestiary.internal.motion.gait;

import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.motion.body.BodyState;
import dev.bestiary.internal.motion.body.Channel;
import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.internal.motion.kinematics.Skeleton;
import dev.bestiary.internal.motion.kinematics.Trig;
import dev.bestiary.internal.util.Numbers;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One arm of an upright body. It hangs plumb, swings against the leg on its side with an elbow that bends more as the pace
 * rises, and takes an action's posture. What it holds stays steady while the arm moves under it. Angles are in radians.
 */
final class ArmSwing {
    /** How far the upper arm swings each way, at a walk and at a sprint. A hand that holds something swings this share. */
    private static final double WALK_SWING = 0.5;

    private static final double RUN_SWING = 0.95;
    private static final double LADEN = 0.5;

    /** How far the elbow is bent, at a walk and in a run, and how much more as the arm comes forward. */
    private static final double WALK_BEND = 0.4;

    private static final double RUN_BEND = 1.5;
    private static final double FORWARD_BEND = 0.3;

    /** The middle of the swing is this far behind plumb, and the forearm follows this many cycles late. */
    private static final double BEHIND = 0.15;

    private static final double LAG = 0.07;
    private static final double BREATH = 0.05;

    /** What is held takes this share of the forearm's turn. */
    private static final double CARRIED = 0.3;

    /** In a run it leans this far forward, to stay clear of the head. */
    private static final double RUN_LEAN = 0.3;

    /** The end of what is held stays this share of its length above the ground. */
    private static final double CLEAR = 0.25;

    /** A limp elbow is bent this far. */
    private static final double SLACK = 0.25;

    private final BodyState body;
    private final Skeleton skeleton;
    final int[] joints;
    private final int shoulder;
    private final int elbow;
    private final int hand;
    private final boolean leads;
    private final boolean holds;

    /** At rest: how far forward of plumb the upper arm is, how far the elbow is bent, and how far back what is held leans. */
    private final double restSwing;

    private final double restBend;
    private final double restLean;

    /** The lengths of what is held, of the upper arm and of the forearm. */
    private final double length;

    private final double upper;
    private final double lower;

    /** The joint of the mouth if this hand feeds it, or -1, and the way from there to the lips. */
    private final int head;

    private final Vec2 lips;

    private ArmSwing(BodyState body, int[] joints, boolean leads, boolean feeds) {
        this.body = body;
        this.joints = joints;
        this.leads = leads;
        skeleton = body.skeleton();
        Physique physique = body.physique();
        shoulder = joints[0];
        elbow = joints[1];
        hand = joints[joints.length - 1];
        Vec2 upperArm = physique.rest(elbow).minus(physique.rest(shoulder));
        Vec2 forearm = physique.rest(hand).minus(physique.rest(elbow));
        upper = upperArm.length();
        lower = forearm.length();
        restSwing = Trig.wrap(upperArm.angle() + Math.PI / 2);
        restBend = Trig.wrap(forearm.angle() - upperArm.angle());
        Vec2 held = physique.held(joints);
        length = held.length();
        holds = length > 0;
        restLean = leads && holds ? Trig.wrap(held.angle() - Math.PI / 2) : 0;
        int[] jaws = physique.joints(Role.JAW);
        int[] face = jaws.length > 0 ? jaws : physique.joints(Role.HEAD);
        head = feeds && face.length > 0 && upper * lower > 0 ? face[face.length - 1] : -1;
        lips = head < 0 ? Vec2.ZERO : new Vec2(physique.radius(head) + 1.2 * physique.radius(physique.parent(hand)), 0);
    }

    /** Returns the arms of an upright body, the near one first. It eats with an empty hand, if it has one. */
    static ArmSwing[] of(BodyState body) {
        List<int[]> arms = body.physique().arms();
        int feeder = IntStream.range(0, arms.size())
                .filter(i -> body.physique().held(arms.get(i)).length() == 0)
                .findFirst()
                .orElse(0);
        return IntStream.range(0, arms.size())
                .mapToObj(i -> new ArmSwing(body, arms.get(i), i == 0, i == feeder))
                .toArray(ArmSwing[]::new);
    }

    /**
     * Poses the arm, on a trunk that has been placed.
     *
     * @param stride the near leg's phase, in cycles
     * @param striding how much of the gait shows, from 0 to 1
     * @param haste 0 at a walk, and 1 at a sprint
     */
    void pose(Locomotion walking, double stride, double striding, double haste) {
        double phase = stride + (leads ? 0.5 : 0);
        double running = Numbers.smoothstep(0, 0.7, haste);
        double reach = Numbers.mix(WALK_SWING, RUN_SWING, haste) * (holds ? LADEN : 1);
        double swing = Numbers.mix(
                restSwing,
                (holds ? restSwing : 0) - BEHIND * (1 + running) + reach * Trig.cos(Trig.TAU * phase),
                striding);
        double carried = Math.max(holds ? restBend : 0, Numbers.mix(WALK_BEND, RUN_BEND, running));
        double bend = Numbers.mix(restBend, carried + FORWARD_BEND * Trig.cos(Trig.TAU * (phase - LAG)), striding)
                + BREATH * body.idleness() * Trig.wave(body.idle().phase() - 0.2);
        // An arm that acts starts from plumb, however it is carried.
        double own = leads ? body.get(Channel.AIM) : 0;
        double limp = body.get(Channel.LIMP);
        swing = (1 - own) * (1 - limp) * swing
                + body.get(Channel.ARMS)
                + body.get(leads ? Channel.LEAD : Channel.GUARD);
        bend = Numbers.mix((1 - own) * bend, SLACK, limp) + body.get(leads ? Channel.LEAD_ELBOW : Channel.GUARD_ELBOW);
        swing += Math.PI * body.get(Channel.TUMBLE);
        skeleton.place(shoulder);
        double feed = head < 0 ? 0 : body.get(Channel.FEED);
        if (feed != 0) {
            double x = skeleton.x(head) + lips.x() - skeleton.x(shoulder);
            double y = skeleton.y(head) - skeleton.y(shoulder);
            double cos =
                    Numbers.clamp((x * x + y * y - upper * upper - lower * lower) / (2 * upper * lower), -0.8, 0.95);
            double sin = Math.sqrt(1 - cos * cos);
            swing = Numbers.mix(swing, Trig.atan2(x, -y) - Trig.atan2(lower * sin, upper + lower * cos), feed);
            bend = Numbers.mix(bend, Trig.atan2(sin, cos), feed);
        }
        skeleton.turn(shoulder, swing - restSwing - skeleton.inherited(shoulder));
        skeleton.turn(elbow, bend - restBend);
        if (holds) {
            double forearm = swing - restSwing + bend - restBend;
            double lean = Numbers.mix(
                    CARRIED * forearm * (leads ? 1 - 2 * feed : 0.5) - RUN_LEAN * running * striding,
                    body.get(Channel.BLADE) - restLean,
                    own);
            skeleton.turn(hand, (leads ? aloft(walking, lean + restLean) - restLean : lean) - forearm);
        }
    }

    /** Returns the direction that is nearest to a wanted one, and keeps the end of what is held off the ground. */
    private double aloft(Locomotion walking, double lean) {
        skeleton.place(joints);
        double floor = walking.floor(skeleton.x(hand) - length * Trig.sin(lean));
        double cos = Numbers.clamp((floor - skeleton.y(hand)) / length + CLEAR, -0.95, CLEAR);
        double furthest = Trig.atan2(Math.sqrt(1 - cos * cos), cos);
        return Numbers.clamp(lean, -furthest, furthest);
    }
}
