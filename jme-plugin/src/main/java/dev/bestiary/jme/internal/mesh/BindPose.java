package dev.bestiary.jme.internal.mesh;

import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.mesh.IndexBuffer;
import java.nio.FloatBuffer;

/** Reads the unposed vertices of a jME mesh, and their weights. It works as well on a mesh that came from a file. */
public final class BindPose {
    private final FloatBuffer positions;
    private final IndexBuffer joints;
    private final FloatBuffer weights;

    public BindPose(Mesh mesh) {
        positions = mesh.getFloatBuffer(VertexBuffer.Type.BindPosePosition);
        joints = IndexBuffer.wrapIndexBuffer(
                mesh.getBuffer(VertexBuffer.Type.BoneIndex).getData());
        weights = mesh.getFloatBuffer(VertexBuffer.Type.BoneWeight);
    }

    public int vertexCount() {
        return positions.limit() / 3;
    }

    public Vector3f position(int vertex) {
        return new Vector3f(positions.get(3 * vertex), positions.get(3 * vertex + 1), positions.get(3 * vertex + 2));
    }

    /** Place 0 is the heaviest. */
    public int joint(int vertex, int place) {
        return joints.get(Meshes.WEIGHTS_PER_VERTEX * vertex + place);
    }

    float weight(int vertex, int place) {
        return weights.get(Meshes.WEIGHTS_PER_VERTEX * vertex + place);
    }

    /** Linear blend skinning: the weighted mean of where each of a vertex's joints alone would carry it. */
    public Vector3f skinned(int vertex, Matrix4f[] skinningMatrices) {
        Vector3f rest = position(vertex);
        Vector3f carried = new Vector3f();
        Vector3f mean = new Vector3f();
        for (int place = 0; place < Meshes.WEIGHTS_PER_VERTEX && weight(vertex, place) > 0; place++) {
            skinningMatrices[joint(vertex, place)].mult(rest, carried);
            mean.addLocal(carried.multLocal(weight(vertex, place)));
        }
        return mean;
    }
}
