package dev.bestiary.rig;

import dev.bestiary.geometry.Vec2;
import java.util.Arrays;

/**
 * How far each joint of a rig is from rest: a turn, a shift and a scale. A joint is its index in the rig, and one that
 * the rig lacks is refused with an {@link IndexOutOfBoundsException}. The numbers are written for every joint in every
 * frame, and are not checked: keep them finite. Mutable, so that animation allocates nothing, and not thread-safe.
 */
public final class Pose {
    /** The numbers in one joint's matrix: {@code x' = m0 x + m1 y + m2} and {@code y' = m3 x + m4 y + m5}. */
    public static final int MATRIX_SIZE = 6;

    private final Rig rig;
    private final double[] angle;
    private final double[] shiftX;
    private final double[] shiftY;
    private final double[] scaleX;
    private final double[] scaleY;

    /** Makes the rest pose. */
    public Pose(Rig rig) {
        this.rig = rig;
        angle = new double[rig.size()];
        shiftX = new double[rig.size()];
        shiftY = new double[rig.size()];
        scaleX = new double[rig.size()];
        scaleY = new double[rig.size()];
        reset();
    }

    public Rig rig() {
        return rig;
    }

    /** Puts every joint back at rest. */
    public void reset() {
        Arrays.fill(angle, 0);
        Arrays.fill(shiftX, 0);
        Arrays.fill(shiftY, 0);
        Arrays.fill(scaleX, 1);
        Arrays.fill(scaleY, 1);
    }

    /** Returns a joint's turn in radians, anticlockwise. */
    public double angle(int joint) {
        return angle[joint];
    }

    /** Sets the turn that swings all that hangs from a joint. It is not wrapped, so it may pass a full circle. */
    public void setAngle(int joint, double radians) {
        angle[joint] = radians;
    }

    /** Returns what is added to the X of a joint's rest offset, in units of its parent's frame. */
    public double shiftX(int joint) {
        return shiftX[joint];
    }

    public double shiftY(int joint) {
        return shiftY[joint];
    }

    /** Sets what is added to a joint's rest offset, in units of its parent's frame. */
    public void setShift(int joint, double x, double y) {
        shiftX[joint] = x;
        shiftY[joint] = y;
    }

    /** Returns a joint's scale along its own X, which is 1 at rest. */
    public double scaleX(int joint) {
        return scaleX[joint];
    }

    public double scaleY(int joint) {
        return scaleY[joint];
    }

    /** Sets a joint's scale. Engines disagree about a turned child of an unevenly scaled joint, so avoid that. */
    public void setScale(int joint, double x, double y) {
        scaleX[joint] = x;
        scaleY[joint] = y;
    }

    /** Returns where a joint is in this pose, in the creature's space. It works out the whole rig to find one joint. */
    public Vec2 position(int joint) {
        double[] m = skinningMatrices();
        Vec2 rest = rig.joint(joint).position();
        int i = joint * MATRIX_SIZE;
        return new Vec2(
                m[i] * rest.x() + m[i + 1] * rest.y() + m[i + 2], m[i + 3] * rest.x() + m[i + 4] * rest.y() + m[i + 5]);
    }

    /**
     * Returns a new array of each joint's skinning matrix, {@link #MATRIX_SIZE} numbers a joint: the map that takes a
     * point of the bind pose to where that joint alone would carry it.
     */
    public double[] skinningMatrices() {
        double[] m = new double[rig.size() * MATRIX_SIZE];
        for (int joint = 0; joint < rig.size(); joint++) {
            // The joint's own motion: scale and turn about its rest position, then shift.
            Vec2 pivot = rig.joint(joint).position();
            Vec2 turn = Vec2.polar(1, angle[joint]);
            double a = turn.x() * scaleX[joint];
            double b = -turn.y() * scaleY[joint];
            double c = turn.y() * scaleX[joint];
            double d = turn.x() * scaleY[joint];
            double x = pivot.x() + shiftX[joint] - a * pivot.x() - b * pivot.y();
            double y = pivot.y() + shiftY[joint] - c * pivot.x() - d * pivot.y();
            // Then everything that its parent does.
            int parent = rig.joint(joint).parent();
            for (int row = 0; row < 2; row++) {
                int from = parent * MATRIX_SIZE + 3 * row;
                double alongX = parent < 0 ? 1 - row : m[from];
                double alongY = parent < 0 ? row : m[from + 1];
                int to = joint * MATRIX_SIZE + 3 * row;
                m[to] = alongX * a + alongY * c;
                m[to + 1] = alongX * b + alongY * d;
                m[to + 2] = alongX * x + alongY * y + (parent < 0 ? 0 : m[from + 2]);
            }
        }
        return m;
    }
}
