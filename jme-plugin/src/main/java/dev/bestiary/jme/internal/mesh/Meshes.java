package dev.bestiary.jme.internal.mesh;

import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.VertexBuffer.Format;
import com.jme3.scene.VertexBuffer.Usage;
import com.jme3.scene.mesh.IndexBuffer;
import com.jme3.util.BufferUtils;
import dev.bestiary.SkinnedMesh;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.util.Set;

/** Copies a skinned mesh into the buffers that jME's hardware and software skinning both expect. */
public final class Meshes {
    static final int WEIGHTS_PER_VERTEX = 4;
    /** The buffers that software skinning overwrites, of which each clone has its own. */
    static final Set<VertexBuffer.Type> UNSHARED =
            Set.of(VertexBuffer.Type.Position, VertexBuffer.Type.Normal, VertexBuffer.Type.Tangent);

    /** The most joints that an unsigned byte can number. */
    private static final int BYTE_JOINTS = 256;

    private Meshes() {}

    public static Mesh of(SkinnedMesh source, int jointCount) {
        Mesh mesh = new Mesh();
        mesh.setBuffer(VertexBuffer.Type.Position, 3, direct(source.positions()));
        mesh.setBuffer(VertexBuffer.Type.Normal, 3, direct(source.normals()));
        mesh.setBuffer(VertexBuffer.Type.Tangent, 4, direct(source.tangents()));
        mesh.setBuffer(VertexBuffer.Type.TexCoord, 2, direct(source.uvs()));

        IndexBuffer triangles = IndexBuffer.createIndexBuffer(source.vertexCount(), 3 * source.triangleCount());
        copy(source.triangles(), triangles);
        mesh.setBuffer(VertexBuffer.Type.Index, 3, triangles.getFormat(), triangles.getBuffer());

        // Software skinning reads joints and weights from the heap.
        int places = WEIGHTS_PER_VERTEX * source.vertexCount();
        IndexBuffer joints = IndexBuffer.wrapIndexBuffer(
                jointCount <= BYTE_JOINTS ? ByteBuffer.allocate(places) : ShortBuffer.allocate(places));
        copy(source.joints(), joints);
        mesh.setBuffer(onHeap(VertexBuffer.Type.BoneIndex, joints.getFormat(), joints.getBuffer()));
        FloatBuffer weights = FloatBuffer.allocate(places).put(source.weights()).flip();
        mesh.setBuffer(onHeap(VertexBuffer.Type.BoneWeight, Format.Float, weights));

        // Hardware skinning fills these two when it switches on.
        mesh.setBuffer(empty(VertexBuffer.Type.HWBoneIndex));
        mesh.setBuffer(empty(VertexBuffer.Type.HWBoneWeight));

        mesh.setMaxNumWeights(WEIGHTS_PER_VERTEX);
        mesh.generateBindPose();
        mesh.updateBound();
        return mesh;
    }

    /**
     * Rewraps a cloned mesh's own buffers. jME's renderer takes the clone of a buffer that it has drawn for the
     * original, and would then draw the original in the clone's pose.
     */
    public static void renewBuffers(Mesh mesh) {
        for (VertexBuffer.Type type : UNSHARED) {
            VertexBuffer cloned = mesh.getBuffer(type);
            VertexBuffer fresh = new VertexBuffer(type);
            fresh.setupData(cloned.getUsage(), cloned.getNumComponents(), cloned.getFormat(), cloned.getData());
            mesh.clearBuffer(type);
            mesh.setBuffer(fresh);
        }
    }

    private static FloatBuffer direct(FloatBuffer source) {
        return BufferUtils.createFloatBuffer(source.remaining()).put(source).flip();
    }

    private static void copy(IntBuffer from, IndexBuffer to) {
        for (int i = 0; i < from.limit(); i++) {
            to.put(i, from.get(i));
        }
    }

    private static VertexBuffer onHeap(VertexBuffer.Type type, Format format, Buffer data) {
        VertexBuffer buffer = new VertexBuffer(type);
        buffer.setupData(Usage.CpuOnly, WEIGHTS_PER_VERTEX, format, data);
        return buffer;
    }

    private static VertexBuffer empty(VertexBuffer.Type type) {
        VertexBuffer buffer = new VertexBuffer(type);
        buffer.setUsage(Usage.CpuOnly);
        return buffer;
    }
}
