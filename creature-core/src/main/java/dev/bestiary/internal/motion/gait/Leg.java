package dev.bestiary.internal.motion.gait;

import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.internal.motion.kinematics.LimbIk;
import dev.bestiary.internal.motion.kinematics.Skeleton;
import dev.bestiary.internal.motion.kinematics.Trig;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.rig.Pose;
import java.util.Arrays;

/**
 * The measures of one leg that is seen from the side, and its solver. The joint that carries the paw or hoof is the
 * wrist: the foot itself, or the joint above a foot that is only a bare marker on the ground.
 */
final class Leg {
    /** At the ends of a full stride, the hip is this share of its height lower than at rest. */
    private static final double DIP = 0.13;
    /** A leg that is further than this share of its reach before or behind its hip cannot hold. */
    private static final double SPLAYED = 0.88;

    /** Where a trailing leg stands, from its hip, in shares of its reach. */
    private static final Vec2 STANCE = new Vec2(0.12, -0.86);

    final int[] joints;
    final int hip;
    private final int wrist;
    final Vec2 restHip;
    final Vec2 restFoot;
    /** The height of the foot's joint above its sole. */
    final double thickness;
    /** How far the sole reaches before the foot's joint, and behind it. Both are 0 for a pointed foot. */
    final double toe;

    final double heel;
    /** The height of the hip above the wrist, at rest. */
    final double height;
    /** How far before or behind its hip the wrist may go in a stride. */
    final double span;

    /** The turn that brings its sole level. A flyer's feet are drawn hanging. */
    final double flat;

    private final int segments;
    private final Vec2 wristFromFoot;
    private final LimbIk solver;
    private final double reach;
    private final double[] overlay;

    /** Measures a leg. One that is drawn {@code trailing} in flight is brought under its hip to stand. */
    Leg(Physique physique, int[] joints, boolean trailing) {
        this.joints = joints;
        int last = joints.length - 1;
        int end = last >= 3 && !physique.bone(joints[last]).hasFlesh() ? last - 1 : last;
        segments = end;
        overlay = new double[end + 1];
        hip = joints[0];
        wrist = joints[end];
        restHip = physique.rest(hip);
        solver = LimbIk.of(physique.rig(), Arrays.copyOf(joints, end + 1), -1);
        reach = solver.canFold() ? solver.longest() : solver.shortest();
        Vec2 paw = physique.rest(wrist).minus(physique.rest(joints[last]));
        flat = trailing && paw.length() > 0 ? Trig.wrap(Math.PI / 2 - paw.angle()) : 0;
        wristFromFoot = flat == 0 ? paw : new Vec2(0, paw.length());
        Vec2 restWrist = trailing ? restHip.plus(STANCE.times(reach)) : physique.rest(wrist);
        restFoot = trailing ? restWrist.minus(wristFromFoot) : physique.rest(joints[last]);

        Bounds sole = physique.carried(wrist);
        // A paw that is drawn hanging, and is not turned level, stands on the tips of its toes.
        double tiptoe = physique.stands() || trailing ? 0 : Math.max(0, -sole.minY() - wristFromFoot.y());
        thickness = end < last ? tiptoe : Math.max(physique.radius(wrist), -sole.minY());
        toe = sole.width() == 0 ? 0 : Math.max(0, sole.maxX() + wristFromFoot.x());
        heel = sole.width() == 0 ? 0 : Math.max(0, -sole.minX() - wristFromFoot.x());
        height = restHip.y() - restWrist.y();
        double lowest = (1 - DIP) * Math.min(height, reach);
        span = Math.min(0.8 * SPLAYED * reach, Math.sqrt(Math.max(0, reach * reach - lowest * lowest)));
    }

    int foot() {
        return joints[joints.length - 1];
    }

    /** Returns the number of segments from the hip to the wrist. */
    int segments() {
        return segments;
    }

    double reach() {
        return reach;
    }

    /** Tells whether it can hold its foot still. A leg of one segment only swings. */
    boolean canPlant() {
        return solver.canFold();
    }

    /** Returns its height at rest as a share of its reach: low for a leg that is folded for a leap, wherever its foot stands. */
    double extension() {
        return height / reach;
    }

    /** Returns the X of the middle of its stride: where it stands at rest, or nearer the hip if it needs the room. */
    double home(double halfStride) {
        double room = halfStride == 0 ? 0.9 * SPLAYED * reach : Math.max(0, span - halfStride);
        double under = restHip.x() - wristFromFoot.x();
        return under + Numbers.clamp(restFoot.x() - under, -room, room);
    }

    /** Returns how much lower than at rest the hip must be, for the foot to reach a stride's end. */
    double dip(double halfStride) {
        double out = Math.abs(home(halfStride) + wristFromFoot.x() - restHip.x()) + halfStride;
        return Math.max(0, height - Math.sqrt(Math.max(0, reach * reach - out * out)));
    }

    /** Returns the X of the wrist, for a foot at some place and pitch. */
    double wristX(double footX, double pitch) {
        return footX + Trig.cos(pitch) * wristFromFoot.x() - Trig.sin(pitch) * wristFromFoot.y();
    }

    double wristY(double footY, double pitch) {
        return footY + Trig.sin(pitch) * wristFromFoot.x() + Trig.cos(pitch) * wristFromFoot.y();
    }

    /**
     * Returns how far the hip must come down for the wrist to reach a place, given as how far it is ahead of the hip
     * and below it. Below 0 there is length to spare.
     */
    double shortfall(double out, double down) {
        double aside = Math.min(Math.abs(out), SPLAYED * reach);
        return down - Math.sqrt(reach * reach - aside * aside);
    }

    /** Returns how far the wrist could rise from a depth below the hip, and make its stride with the leg at ease. */
    double headroom(double down, double halfStride) {
        // An arched leg stands deeply folded, and its foot may never pass under its hip.
        double closest = Math.max(1.2 * solver.shortest(), Math.min(0.42 * reach, 0.6 * height));
        double aside = Math.max(0, Math.abs(home(halfStride) + wristFromFoot.x() - restHip.x()) - halfStride);
        return down - (canPlant() ? Math.sqrt(Math.max(0, closest * closest - aside * aside)) : 0);
    }

    /** Returns how far the hip could come down before the leg is folded as tight as it goes. */
    double slack(double out, double down) {
        // A shallow parabola round the circle that the wrist cannot enter. It has no edge to fall over.
        double tightest = Math.max(1.02 * solver.shortest(), 0.3 * reach) - out * out / (2 * reach);
        return canPlant() ? down - tightest : Double.POSITIVE_INFINITY;
    }

    /** Tells whether a place is too far before or behind the hip for the wrist. */
    boolean isSplayed(double out) {
        return Math.abs(out) > SPLAYED * reach;
    }

    /** Brings the wrist to a place, and the foot to a pitch. */
    void solve(Skeleton skeleton, double x, double y, double pitch) {
        solver.solve(skeleton, x, y);
        skeleton.pose().setAngle(wrist, pitch + flat - skeleton.inherited(wrist));
    }

    /** Adds to its pose the turns that take the wrist from a place to one below. What was laid over the solved pose stays. */
    void extend(Skeleton skeleton, double x, double y, double pitch, double down) {
        Pose pose = skeleton.pose();
        for (int i = 0; i <= segments; i++) {
            overlay[i] = pose.angle(joints[i]);
        }
        solve(skeleton, x, y, pitch);
        for (int i = 0; i <= segments; i++) {
            overlay[i] -= pose.angle(joints[i]);
        }
        solve(skeleton, x, y - down, pitch);
        for (int i = 0; i <= segments; i++) {
            skeleton.turn(joints[i], overlay[i]);
        }
    }
}
