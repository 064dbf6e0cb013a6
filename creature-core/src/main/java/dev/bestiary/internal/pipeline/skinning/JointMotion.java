package dev.bestiary.internal.pipeline.skinning;

import dev.bestiary.geometry.Affine;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.rig.Pose;

/**
 * What one joint does in a pose.
 *
 * @param matrix its skinning matrix
 * @param angle how far it has turned in the creature's space, in radians
 * @param quaternion that turn as a quaternion, of which the plane needs two numbers: the complex number of half the angle
 */
public record JointMotion(Affine matrix, double angle, Vec2 quaternion) {
    public JointMotion(Affine matrix, double angle) {
        this(matrix, angle, Vec2.polar(1, angle / 2));
    }

    /**
     * Returns the motion of each joint. A quaternion and its negative are one turn, but blend opposite ways round. Here
     * each joint takes the short way from its parent. Choosing at each vertex instead, as is usual, tears the skin
     * wherever joints that are not neighbours come to be half a circle apart.
     */
    public static JointMotion[] of(Pose pose) {
        Affine[] matrices = pose.skinning().toArray(Affine[]::new);
        JointMotion[] motions = new JointMotion[matrices.length];
        for (int joint = 0; joint < motions.length; joint++) {
            double angle = StrictMath.IEEEremainder(pose.angle(joint), 2 * Math.PI);
            int parent = pose.rig().joint(joint).parent();
            if (parent >= 0) {
                boolean mirrored = matrices[parent].determinant() < 0;
                angle = motions[parent].angle + (mirrored ? -angle : angle);
            }
            motions[joint] = new JointMotion(matrices[joint], angle);
        }
        return motions;
    }
}
