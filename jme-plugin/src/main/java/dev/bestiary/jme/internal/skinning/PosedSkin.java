package dev.bestiary.jme.internal.skinning;

import com.jme3.anim.Armature;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import dev.bestiary.options.Skinning;
import java.nio.FloatBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Works out on the processor where the shader puts a vertex, by the geometry's method. The sums are those of {@code
 * Methods.vert}, written out so that a vertex allocates nothing.
 */
public final class PosedSkin {
    /** As in the shader: the least square by which a mean quaternion is normalised. */
    static final float WEAKEST = 0.25f;

    private final Mesh mesh;
    private final BindPose bind;
    private final Skinning method;
    /** Null unless the method needs them. */
    private final @Nullable FloatBuffer centers;

    private Matrix4f[] matrices = {};
    private Vector2f[] quaternions = {};
    private final Vector2f mean = new Vector2f();
    private final Vector2f sum = new Vector2f();
    private final Vector2f term = new Vector2f();
    private final Vector3f place = new Vector3f();

    public PosedSkin(Geometry geometry) {
        mesh = geometry.getMesh();
        bind = new BindPose(mesh);
        method = MethodParams.methodOf(geometry);
        centers = method == Skinning.ROTATION_CENTERS ? mesh.getFloatBuffer(MethodParams.CENTERS) : null;
    }

    /** Takes an armature's pose, which holds until the armature is next updated. Returns its skinning matrices. */
    public Matrix4f[] pose(Armature armature) {
        matrices = armature.computeSkinningMatrices();
        if (method != Skinning.LINEAR) {
            quaternions = MethodParams.quaternions(armature);
        }
        return matrices;
    }

    /** Returns where a vertex is, in a vector that the next call overwrites. */
    public Vector3f place(int vertex) {
        float x = bind.x(vertex);
        float y = bind.y(vertex);
        if (method == Skinning.LINEAR || bind.weight(vertex, 1) == 0) {
            return linear(vertex, x, y);
        }
        if (centers == null) {
            return dualQuaternion(vertex, x, y);
        }
        float centerX = centers.get(2 * vertex);
        float centerY = centers.get(2 * vertex + 1);
        Vector2f arm = direction(vertex, x - centerX, y - centerY);
        float z = linear(vertex, x, y).z;
        return linear(vertex, centerX, centerY).addLocal(arm.x, arm.y, 0).setZ(z);
    }

    /** Overwrites what the stock control's software skinning, which is linear, has left in the mesh. */
    public void writeToMesh() {
        FloatBuffer positions = mesh.getFloatBuffer(VertexBuffer.Type.Position);
        FloatBuffer tangents = mesh.getFloatBuffer(VertexBuffer.Type.Tangent);
        for (int vertex = 0; vertex < bind.vertexCount(); vertex++) {
            Vector3f posed = place(vertex);
            positions.put(3 * vertex, posed.x).put(3 * vertex + 1, posed.y).put(3 * vertex + 2, posed.z);
            Vector2f tangent = direction(vertex, 1, 0);
            tangents.put(4 * vertex, tangent.x).put(4 * vertex + 1, tangent.y);
        }
        mesh.getBuffer(VertexBuffer.Type.Position).setUpdateNeeded();
        mesh.getBuffer(VertexBuffer.Type.Tangent).setUpdateNeeded();
    }

    private Vector3f linear(int vertex, float x, float y) {
        float z = bind.z(vertex);
        place.zero();
        for (int i = 0; bind.has(vertex, i); i++) {
            Matrix4f m = matrices[bind.joint(vertex, i)];
            float weight = bind.weight(vertex, i);
            place.x += weight * (m.m00 * x + m.m01 * y + m.m02 * z + m.m03);
            place.y += weight * (m.m10 * x + m.m11 * y + m.m12 * z + m.m13);
            place.z += weight * (m.m20 * x + m.m21 * y + m.m22 * z + m.m23);
        }
        return place;
    }

    private Vector3f dualQuaternion(int vertex, float x, float y) {
        Vector3f linear = linear(vertex, x, y);
        float z = bind.z(vertex);
        sum.zero();
        for (int i = 0; bind.has(vertex, i); i++) {
            Matrix4f m = matrices[bind.joint(vertex, i)];
            Vector2f q = quaternions[bind.joint(vertex, i)];
            term.x = m.m00 * x + m.m01 * y + m.m02 * z + m.m03 - linear.x;
            term.y = m.m10 * x + m.m11 * y + m.m12 * z + m.m13 - linear.y;
            sum.addLocal(multiply(term, q.x, -q.y).multLocal(bind.weight(vertex, i)));
        }
        float square = findMean(vertex);
        multiply(sum, mean.x, mean.y).divideLocal(square);
        return linear.addLocal(sum.x, sum.y, 0);
    }

    /** Scales a direction as the joints do, and turns it by the mean quaternion. */
    private Vector2f direction(int vertex, float x, float y) {
        sum.zero();
        for (int i = 0; bind.has(vertex, i); i++) {
            Matrix4f m = matrices[bind.joint(vertex, i)];
            Vector2f q = quaternions[bind.joint(vertex, i)];
            term.set(m.m00 * x + m.m01 * y, m.m10 * x + m.m11 * y);
            sum.addLocal(multiply(multiply(term, q.x, -q.y), q.x, -q.y).multLocal(bind.weight(vertex, i)));
        }
        float square = findMean(vertex);
        return multiply(multiply(sum, mean.x, mean.y), mean.x, mean.y).divideLocal(square);
    }

    /** Finds a vertex's mean quaternion, and returns the square that normalises it. */
    private float findMean(int vertex) {
        mean.zero();
        for (int i = 0; bind.has(vertex, i); i++) {
            mean.addLocal(term.set(quaternions[bind.joint(vertex, i)]).multLocal(bind.weight(vertex, i)));
        }
        return Math.max(WEAKEST, mean.lengthSquared());
    }

    /** Multiplies a complex number in place. */
    private static Vector2f multiply(Vector2f a, float x, float y) {
        return a.set(a.x * x - a.y * y, a.x * y + a.y * x);
    }
}
