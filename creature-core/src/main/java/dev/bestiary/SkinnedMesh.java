package dev.bestiary;

import dev.bestiary.geometry.Bounds;
import dev.bestiary.internal.pipeline.skinning.JointMotion;
import dev.bestiary.internal.pipeline.skinning.RotationCenters;
import dev.bestiary.internal.pipeline.skinning.SkinningMethods;
import dev.bestiary.internal.util.Lazy;
import dev.bestiary.options.Skinning;
import dev.bestiary.rig.Pose;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;

/** The triangles of all of a creature's layers, in the bind pose. Immutable: each buffer is a new read-only view. */
public final class SkinnedMesh {
    private final float[] positions;
    private final float[] uvs;
    private final int[] joints;
    private final float[] weights;
    private final int[] triangles;
    private final Bounds bounds;
    private final int rigSize;
    private final Lazy<FloatBuffer> centers;

    SkinnedMesh(
            float[] positions,
            float[] uvs,
            int[] joints,
            float[] weights,
            int[] triangles,
            Bounds bounds,
            int rigSize) {
        this.positions = positions;
        this.uvs = uvs;
        this.joints = joints;
        this.weights = weights;
        this.triangles = triangles;
        this.bounds = bounds;
        this.rigSize = rigSize;
        centers = new Lazy<>(() -> FloatBuffer.wrap(RotationCenters.of(positions, joints, weights, triangles)));
    }

    public int vertexCount() {
        return positions.length / 3;
    }

    public int triangleCount() {
        return triangles.length / 3;
    }

    /** Returns the box of the bind pose. */
    public Bounds bounds() {
        return bounds;
    }

    /** Returns x, y, z for each vertex. The body is at z = 0, and greater z is nearer the viewer. */
    public FloatBuffer positions() {
        return FloatBuffer.wrap(positions).asReadOnlyBuffer();
    }

    /** Returns x, y, z for each vertex. All face +Z: the roundness is in the normal map. */
    public FloatBuffer normals() {
        return repeated(0, 0, 1);
    }

    /** Returns x, y, z and handedness for each vertex. No chart of the atlas is turned, so all are +X. */
    public FloatBuffer tangents() {
        return repeated(1, 0, 0, 1);
    }

    /** Returns u, v for each vertex. As in OpenGL, v = 0 is the bottom row of a map. */
    public FloatBuffer uvs() {
        return FloatBuffer.wrap(uvs).asReadOnlyBuffer();
    }

    /** Returns four joint indices for each vertex. A place whose weight is 0 names joint 0. */
    public IntBuffer joints() {
        return IntBuffer.wrap(joints).asReadOnlyBuffer();
    }

    /** Returns four weights for each vertex, the heaviest first, that sum to 1. */
    public FloatBuffer weights() {
        return FloatBuffer.wrap(weights).asReadOnlyBuffer();
    }

    /** Returns three vertex indices for each triangle, anticlockwise. Triangles come from back to front. */
    public IntBuffer triangles() {
        return IntBuffer.wrap(triangles).asReadOnlyBuffer();
    }

    /** Returns x, y for each vertex: what {@link Skinning#ROTATION_CENTERS} turns it about. The first call works them out. */
    public FloatBuffer rotationCenters() {
        return centers.get().asReadOnlyBuffer();
    }

    /**
     * Returns x, y, z for each vertex in a pose, by linear blend skinning: each of a vertex's joints says where it alone
     * would carry the vertex, and the vertex goes to the weighted mean of those places.
     */
    public float[] skinned(Pose pose) {
        return skinned(pose, Skinning.LINEAR);
    }

    /** Returns x, y, z for each vertex in a pose, by any method. */
    public float[] skinned(Pose pose, Skinning method) {
        if (pose.rig().size() != rigSize) {
            throw new IllegalArgumentException(
                    "the pose has " + pose.rig().size() + " joints, but this mesh's rig has " + rigSize);
        }
        return SkinningMethods.skinned(positions(), joints(), weights(), centers::get, JointMotion.of(pose), method);
    }

    private FloatBuffer repeated(float... value) {
        FloatBuffer buffer = FloatBuffer.allocate(vertexCount() * value.length);
        while (buffer.hasRemaining()) {
            buffer.put(value);
        }
        return buffer.flip().asReadOnlyBuffer();
    }
}
