package dev.bestiary.jme.internal.skinning;

import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.mesh.IndexBuffer;
import java.nio.FloatBuffer;

/** Reads the unposed vertices of a jME mesh, and their weights. It works as well on a mesh that came from a file. */
public final class BindPose {
    public static final int WEIGHTS_PER_VERTEX = 4;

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

    public float z(int vertex) {
        return positions.get(3 * vertex + 2);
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
        return joints.get(WEIGHTS_PER_VERTEX * vertex + place);
    }

    public float weight(int vertex, int place) {
        return weights.get(WEIGHTS_PER_VERTEX * vertex + place);
    }

    /** Returns whether a vertex has a joint in this place. If not, it has none in a later one. */
    public boolean has(int vertex, int place) {
        return place < WEIGHTS_PER_VERTEX && weight(vertex, place) > 0;
    }
}
