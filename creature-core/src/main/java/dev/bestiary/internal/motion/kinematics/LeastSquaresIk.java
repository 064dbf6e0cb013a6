package dev.bestiary.internal.motion.kinematics;

import dev.bestiary.internal.util.Numbers;
import dev.bestiary.rig.Rig;

/**
 * Inverse kinematics for a neck, a tail or a tentacle, whose joints bend both ways, by damped least squares. From the
 * pose that it finds, it turns each joint a little in proportion to how much that would help, and repeats. So the bend
 * is shared along the chain, and the result changes smoothly with the target. See Buss, "Introduction to Inverse
 * Kinematics with Jacobian Transpose, Pseudoinverse and Damped Least Squares Methods".
 */
final class LeastSquaresIk implements IkSolver {
    /** How far from rest the first joint may turn, in radians. */
    static final double ROOT_LIMIT = 1.9;
    /** How far from rest each other joint may turn. */
    static final double LIMIT = 1.05;

    private static final int ROUNDS = 32;
    /** The furthest that one round tries to move the tip, as a share of the chain's length. */
    private static final double STRIDE = 0.15;
    /** Keeps a straight chain from thrashing, as a share of its length. */
    private static final double DAMPING = 0.06;
    /** A straight chain cannot see how to shorten, so it starts with this much curve in all. */
    private static final double NUDGE = 0.05;

    private final int[] joints;
    private final double length;

    /** Takes two joints or more, each the parent of the next. */
    LeastSquaresIk(Rig rig, int[] joints) {
        this.joints = joints.clone();
        double sum = 0;
        for (int i = 1; i < joints.length; i++) {
            sum += rig.joint(joints[i]).offset().length();
        }
        length = sum;
    }

    @Override
    public void solve(Skeleton skeleton, double x, double y) {
        int last = joints.length - 1;
        double dx = x - skeleton.x(joints[0]);
        double dy = y - skeleton.y(joints[0]);
        double distance = Numbers.length(dx, dy);
        if (distance == 0 || length == 0) {
            return;
        }
        double nearer = 1 - LimbIk.soften(distance, length) / distance;
        for (int i = 1; i < last; i++) {
            skeleton.turn(joints[i], NUDGE / last);
        }
        skeleton.place(joints);
        for (int round = 0; round < ROUNDS; round++) {
            improve(skeleton, x - nearer * dx, y - nearer * dy);
            skeleton.place(joints);
        }
    }

    private void improve(Skeleton skeleton, double x, double y) {
        int last = joints.length - 1;
        double tipX = skeleton.x(joints[last]);
        double tipY = skeleton.y(joints[last]);
        double shorten = STRIDE * length / Math.max(STRIDE * length, Numbers.length(x - tipX, y - tipY));
        double errorX = shorten * (x - tipX);
        double errorY = shorten * (y - tipY);

        // Turning a joint moves the tip at right angles to the line between them. Those moves are the Jacobian J.
        double xx = DAMPING * DAMPING * length * length;
        double yy = xx;
        double xy = 0;
        for (int i = 0; i < last; i++) {
            double moveX = skeleton.y(joints[i]) - tipY;
            double moveY = tipX - skeleton.x(joints[i]);
            xx += moveX * moveX;
            xy += moveX * moveY;
            yy += moveY * moveY;
        }
        // The turns are J' (J J' + damping)^-1 error, and the matrix is only 2 by 2.
        double determinant = xx * yy - xy * xy;
        double pullX = (yy * errorX - xy * errorY) / determinant;
        double pullY = (xx * errorY - xy * errorX) / determinant;
        for (int i = 0; i < last; i++) {
            double turn = (skeleton.y(joints[i]) - tipY) * pullX + (tipX - skeleton.x(joints[i])) * pullY;
            double limit = i == 0 ? ROOT_LIMIT : LIMIT;
            skeleton.pose().setAngle(joints[i], Numbers.clamp(skeleton.pose().angle(joints[i]) + turn, -limit, limit));
        }
    }
}
