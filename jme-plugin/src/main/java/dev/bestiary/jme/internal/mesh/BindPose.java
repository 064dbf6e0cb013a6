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

    public float x(int vertex) {
        return positions.get(3 * vertex);
    }

    public float y(int vertex) {
        return positions.get(3 * vertex + 1);
    }

    /** Returns a triangle's area, which is below 0 if its corners go clockwise. */
    public double area(IndexBuffer corners, int triangle) {
        int a = corners.get(3 * triangle);
        int b = corners.get(3 * triangle + 1);
        int c = corners.get(3 * triangle + 2);
        return (((double) x(b) - x(a)) * ((double) y(c) - y(a)) - ((double) x(c) - x(a)) * ((double) y(b) - y(a))) / 2;
    }

    /** Place 0 is the heaviest. */
    public int joint(int vertex, int place) {
        return joints.get(Meshes.WEIGHTS_PER_VERTEX * vertex + place);
    }

    public float weight(int vertex, int place) {
        return weights.get(Meshes.WEIGHTS_PER_VERTEX * vertex + place);
    }

    public Vector3f skinned(int vertex, Matrix4f[] skinningMatrices) {
        float[] flat = new float[2];
        skin(vertex, skinningMatrices, flat, 0);
        return new Vector3f(flat[0], flat[1], skinnedZ(vertex, skinningMatrices));
    }

    /**
     * Linear blend skinning: the weighted mean of where each of a vertex's joints alone would carry it. Writes x and y
     * at an index.
     */
    public void skin(int vertex, Matrix4f[] skinningMatrices, float[] store, int index) {
        float x = x(vertex);
        float y = y(vertex);
        float z = positions.get(3 * vertex + 2);
        float meanX = 0;
        float meanY = 0;
        for (int place = 0; place < Meshes.WEIGHTS_PER_VERTEX && weight(vertex, place) > 0; place++) {
            Matrix4f m = skinningMatrices[joint(vertex, place)];
            meanX += weight(vertex, place) * (m.m00 * x + m.m01 * y + m.m02 * z + m.m03);
            meanY += weight(vertex, place) * (m.m10 * x + m.m11 * y + m.m12 * z + m.m13);
        }
        store[index] = meanX;
        store[index + 1] = meanY;
    }

    public float skinnedZ(int vertex, Matrix4f[] skinningMatrices) {
        float mean = 0;
        for (int place = 0; place < Meshes.WEIGHTS_PER_VERTEX && weight(vertex, place) > 0; place++) {
            Matrix4f m = skinningMatrices[joint(vertex, place)];
            mean += weight(vertex, place)
                    * (m.m20 * x(vertex) + m.m21 * y(vertex) + m.m22 * positions.get(3 * vertex + 2) + m.m23);
        }
        return mean;
    }
}
