package dev.bestiary.internal.pipeline.skinning;

import static dev.bestiary.internal.pipeline.weights.Influences.PER_VERTEX;

import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Skinning;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.function.Supplier;

/** The three methods of skinning. A {@link Vec2} serves as a complex number too, and to multiply by one is to turn. */
public final class SkinningMethods {
    /**
     * Joints that are a whole circle apart have quaternions that cancel. A mean whose square is below this is not
     * normalised in full, so that nothing is divided by 0. Two joints half a circle apart give 0.5 at least.
     */
    private static final double WEAKEST = 0.25;

    private final JointMotion[] motions;
    // The joints of the vertex at hand, and their weights.
    private final JointMotion[] joints = new JointMotion[PER_VERTEX];
    private final double[] weights = new double[PER_VERTEX];
    private int count;

    private SkinningMethods(JointMotion[] motions) {
        this.motions = motions;
    }

    /** Returns x, y and z of each vertex. Only the method that needs the centres of rotation asks for them. */
    public static float[] skinned(
            FloatBuffer positions,
            IntBuffer joints,
            FloatBuffer weights,
            Supplier<FloatBuffer> centers,
            JointMotion[] motions,
            Skinning method) {
        SkinningMethods blend = new SkinningMethods(motions);
        float[] posed = new float[positions.limit()];
        positions.get(0, posed);
        for (int vertex = 0; vertex < posed.length / 3; vertex++) {
            blend.choose(vertex, joints, weights);
            Vec2 rest = new Vec2(posed[3 * vertex], posed[3 * vertex + 1]);
            Vec2 place =
                    switch (method) {
                        case LINEAR -> blend.linear(rest);
                        case DUAL_QUATERNION -> blend.dualQuaternion(rest);
                        case ROTATION_CENTERS -> blend.aboutCenter(rest, point(centers.get(), vertex));
                    };
            posed[3 * vertex] = (float) place.x();
            posed[3 * vertex + 1] = (float) place.y();
        }
        return posed;
    }

    /** Linear blending: {@code Σ w M v}. The mean of two places on a circle is inside it, so a bend grows thin. */
    private Vec2 linear(Vec2 rest) {
        Vec2 mean = Vec2.ZERO;
        for (int i = 0; i < count; i++) {
            mean = mean.plus(joints[i].matrix().apply(rest).times(weights[i]));
        }
        return mean;
    }

    /**
     * Kavan, Collins, Žára and O'Sullivan, "Skinning with Dual Quaternions" (2007). In the plane, the motion {@code M v =
     * q² v + t} is two complex numbers, {@code q} and {@code d = q̄ t}, and takes v to {@code (q v + d) / q̄}. Blending both
     * gives {@code Σ w (q v + d) / Σ w q̄}, which is {@code Σ w q̄ M v / Σ w q̄}. That last form holds for a scaled joint
     * too. It is taken here from the linear place, which is what remains if the quaternions cancel.
     */
    private Vec2 dualQuaternion(Vec2 rest) {
        Vec2 linear = linear(rest);
        Vec2 sum = Vec2.ZERO;
        for (int i = 0; i < count; i++) {
            Vec2 away = joints[i].matrix().apply(rest).minus(linear);
            sum = sum.plus(product(conjugate(joints[i].quaternion()), away).times(weights[i]));
        }
        Vec2 mean = meanQuaternion();
        return linear.plus(product(sum, mean).times(1 / Math.max(WEAKEST, mean.dot(mean))));
    }

    /**
     * Le and Hodgins, "Real-time Skeletal Skinning with Optimized Centers of Rotation" (2016). The vertex's {@linkplain
     * RotationCenters centre} is blended linearly, and the arm from there to the vertex turns by the mean quaternion. The
     * arm is first carried by each joint and turned back, which leaves only the joint's scale.
     */
    private Vec2 aboutCenter(Vec2 rest, Vec2 center) {
        Vec2 arm = Vec2.ZERO;
        for (int i = 0; i < count; i++) {
            Vec2 carried =
                    joints[i].matrix().apply(rest).minus(joints[i].matrix().apply(center));
            arm = arm.plus(turned(carried, conjugate(joints[i].quaternion())).times(weights[i]));
        }
        Vec2 mean = meanQuaternion();
        return linear(center).plus(turned(arm, mean).times(1 / Math.max(WEAKEST, mean.dot(mean))));
    }

    private Vec2 meanQuaternion() {
        Vec2 mean = Vec2.ZERO;
        for (int i = 0; i < count; i++) {
            mean = mean.plus(joints[i].quaternion().times(weights[i]));
        }
        return mean;
    }

    private void choose(int vertex, IntBuffer allJoints, FloatBuffer allWeights) {
        for (count = 0; count < PER_VERTEX && allWeights.get(PER_VERTEX * vertex + count) > 0; count++) {
            joints[count] = motions[allJoints.get(PER_VERTEX * vertex + count)];
            weights[count] = allWeights.get(PER_VERTEX * vertex + count);
        }
    }

    private static Vec2 point(FloatBuffer points, int index) {
        return new Vec2(points.get(2 * index), points.get(2 * index + 1));
    }

    private static Vec2 turned(Vec2 vector, Vec2 quaternion) {
        return product(quaternion, product(quaternion, vector));
    }

    private static Vec2 product(Vec2 a, Vec2 b) {
        return new Vec2(a.x() * b.x() - a.y() * b.y(), a.x() * b.y() + a.y() * b.x());
    }

    private static Vec2 conjugate(Vec2 a) {
        return new Vec2(a.x(), -a.y());
    }
}
