package dev.bestiary.jme.internal.mesh;

import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.VertexBuffer.Format;
import com.jme3.scene.VertexBuffer.Usage;
import com.jme3.scene.mesh.IndexBuffer;
import com.jme3.util.BufferUtils;
import com.jme3.util.NativeObject;
import dev.bestiary.SkinnedMesh;
import dev.bestiary.jme.internal.skinning.BindPose;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.util.Set;

/** Copies a skinned mesh into the buffers that jME's hardware and software skinning both expect. */
public final class Meshes {
    public static final int WEIGHTS_PER_VERTEX = BindPose.WEIGHTS_PER_VERTEX;
    /** The buffers that software skinning or a mirror overwrites, of which each clone has its own. */
    static final Set<VertexBuffer.Type> UNSHARED = Set.of(
            VertexBuffer.Type.Position,
            VertexBuffer.Type.Normal,
            VertexBuffer.Type.Tangent,
            VertexBuffer.Type.BindPoseTangent,
            VertexBuffer.Type.Index);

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

    /** Gives a cloned mesh buffers of its own, where drawing writes to them. */
    public static void unshare(Mesh mesh) {
        UNSHARED.forEach(type -> ownCopy(mesh, type));
    }

    /**
     * Replaces one of a mesh's buffers with a copy, and returns that. jME's own clone will not do: the renderer takes
     * the clone of a buffer that it has drawn for the original, and would then draw the original in the clone's pose.
     */
    public static VertexBuffer ownCopy(Mesh mesh, VertexBuffer.Type type) {
        VertexBuffer old = mesh.getBuffer(type);
        VertexBuffer fresh = new VertexBuffer(type);
        fresh.setupData(
                old.getUsage(), old.getNumComponents(), old.getFormat(), BufferUtils.clone(old.getDataReadOnly()));
        mesh.clearBuffer(type);
        mesh.setBuffer(fresh);
        return fresh;
    }

    /** Frees a buffer's or an image's OpenGL object, if it has one. */
    public static void free(NativeObject object) {
        if (object.getId() != NativeObject.INVALID_ID) {
            object.dispose();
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
