package dev.bestiary.internal.motion.kinematics;

import dev.bestiary.geometry.Vec2;
import dev.bestiary.rig.Rig;

/**
 * Inverse kinematics for a leg or an arm, in two steps: fold it until it is as long as the way to the target, then
 * swing it to point there. Each joint only ever bends the way that it does at rest, so a knee cannot flip.
 */
public abstract sealed class LimbIk implements IkSolver permits TwoBoneIk, AccordionIk {
    /** No joint bends further from straight than this many radians, unless it does so at rest. */
    static final double TIGHTEST = 2.65;
    /** A limb whose joints all bend less than this at rest counts as straight, and is told which way to bend. */
    static final double STRAIGHT = 0.12;

    /** Past this share of its length a limb falls behind its target, so that it straightens without a snap. */
    private static final double SOFT_FROM = 0.985;

    final double[] lengths;
    /** The angle between each segment and the one before it at rest. The first is from +X. */
    final double[] restBends;
    /** The same angles, as {@link #fold} last left them. */
    final double[] bends;

    private final int[] joints;
    private final double length;

    LimbIk(Rig rig, int[] joints) {
        this.joints = joints.clone();
        lengths = new double[joints.length - 1];
        restBends = new double[lengths.length];
        bends = new double[lengths.length];
        double heading = 0;
        double sum = 0;
        for (int i = 0; i < lengths.length; i++) {
            Vec2 segment = rig.joint(joints[i + 1]).offset();
            lengths[i] = segment.length();
            restBends[i] = lengths[i] == 0 ? 0 : Trig.wrap(segment.angle() - heading);
            heading += restBends[i];
            sum += lengths[i];
        }
        length = sum;
    }

    /**
     * Returns the solver that suits a chain of two joints or more, each the parent of the next.
     *
     * @param bend 1 or -1: whether a limb that is straight at rest bends anticlockwise or clockwise
     */
    public static LimbIk of(Rig rig, int[] joints, int bend) {
        return joints.length == 3 ? new TwoBoneIk(rig, joints, bend) : new AccordionIk(rig, joints, bend);
    }

    /** Returns a distance for a chain to span: the wanted one, easing toward the chain's length as it nears that. */
    static double soften(double distance, double length) {
        double excess = distance - SOFT_FROM * length;
        double room = (1 - SOFT_FROM) * length;
        return excess <= 0 ? distance : SOFT_FROM * length + room * excess / (room + excess);
    }

    /** Tells whether it can change its length, as it must to hold a foot still. */
    public final boolean canFold() {
        return shortest() < longest();
    }

    /** Returns the greatest distance at which the last joint comes exactly to its target. */
    public final double longest() {
        return SOFT_FROM * length;
    }

    /** Returns the least such distance. */
    public abstract double shortest();

    /** Sets {@link #bends} so that the limb spans a distance. Returns the angle from its first segment to its end. */
    abstract double fold(double distance);

    @Override
    public final void solve(Skeleton skeleton, double x, double y) {
        double dx = x - skeleton.x(joints[0]);
        double dy = y - skeleton.y(joints[0]);
        double toEnd = fold(Math.max(shortest(), soften(Math.sqrt(dx * dx + dy * dy), length)));
        double swing = Trig.atan2(dy, dx) - toEnd - skeleton.inherited(joints[0]);
        skeleton.pose().setAngle(joints[0], Trig.wrap(swing - restBends[0]));
        for (int i = 1; i < bends.length; i++) {
            skeleton.pose().setAngle(joints[i], bends[i] - restBends[i]);
        }
        skeleton.place(joints);
    }
}
