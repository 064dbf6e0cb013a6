package dev.bestiary.rig;

import dev.bestiary.geometry.Affine;
import dev.bestiary.geometry.Vec2;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;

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

    /** Returns where a joint is in this pose, in the creature's space. */
    public Vec2 position(int joint) {
        return world(joint).apply(Vec2.ZERO);
    }

    /** Returns the matrix from a joint's frame to its parent's: it scales, then turns, then moves to the joint's place. */
    public Affine local(int joint) {
        return Affine.translation(rig.joint(joint).offset().plus(shiftX[joint], shiftY[joint]))
                .times(Affine.rotation(angle[joint]))
                .times(Affine.scale(scaleX[joint], scaleY[joint]));
    }

    /** Returns the matrix from a joint's frame to the creature's space: the product of the local ones from the root down. */
    public Affine world(int joint) {
        Affine world = local(joint);
        for (int above = rig.joint(joint).parent();
                above >= 0;
                above = rig.joint(above).parent()) {
            world = local(above).times(world);
        }
        return world;
    }

    /** Returns a joint's world matrix in the bind pose. No joint is turned or scaled there, so it only moves. */
    public Affine bind(int joint) {
        return Affine.translation(rig.joint(joint).position());
    }

    /** Returns the matrix that takes a point of the bind pose into a joint's frame. */
    public Affine inverseBind(int joint) {
        return Affine.translation(Vec2.ZERO.minus(rig.joint(joint).position()));
    }

    /**
     * Returns each joint's skinning matrix, {@code world × inverse bind}. It takes a point of the bind pose into the
     * joint's frame, and out again to where that joint alone would carry it.
     */
    public List<Affine> skinning() {
        Affine[] world = new Affine[rig.size()];
        Affine[] skinning = new Affine[rig.size()];
        for (int joint = 0; joint < rig.size(); joint++) {
            int parent = rig.joint(joint).parent();
            world[joint] = parent < 0 ? local(joint) : world[parent].times(local(joint));
            skinning[joint] = world[joint].times(inverseBind(joint));
        }
        return List.of(skinning);
    }

    /** Returns the {@link #skinning()} matrices as a new array, {@link #MATRIX_SIZE} numbers a joint. */
    public double[] skinningMatrices() {
        double[] numbers = new double[rig.size() * MATRIX_SIZE];
        DoubleBuffer rows = DoubleBuffer.wrap(numbers);
        for (Affine m : skinning()) {
            rows.put(m.m00())
                    .put(m.m01())
                    .put(m.m02())
                    .put(m.m10())
                    .put(m.m11())
                    .put(m.m12());
        }
        return numbers;
    }
}
