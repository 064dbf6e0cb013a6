package dev.bestiary.jme.internal.mesh;

import com.jme3.material.RenderState;
import com.jme3.material.RenderState.FaceCullMode;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.mesh.IndexBuffer;
import java.nio.FloatBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a mirrored mesh lit from the right side. A mirror turns triangles clockwise, which the single-pass and the
 * physically based shaders take for the back, and it reverses the cross product from which every lit shader gets the
 * normal map's second axis. So a mirrored mesh is drawn with a second set of buffers, in which both are reversed
 * beforehand. Clones share the two sets.
 */
public final class Handedness {
    private static final int TANGENT_SIZE = 4;
    /** Where a tangent keeps the sign of its cross product. */
    private static final int SIGN = 3;

    private record Buffers(VertexBuffer corners, VertexBuffer tangents) {}

    private @Nullable Buffers plain;
    private @Nullable Buffers mirrored;

    /** Returns whether a spatial's world transform mirrors it. */
    public static boolean mirrors(Spatial spatial) {
        Vector3f scale = spatial.getWorldScale();
        return (scale.x < 0) ^ (scale.y < 0) ^ (scale.z < 0);
    }

    /**
     * Gives each material under a spatial a render state of its own. When jME 3.9 draws a mirrored geometry whose
     * material has none, it reverses the culling of the default state, for the whole scene and on every frame.
     */
    public static void prepareForMirror(Spatial spatial) {
        if (spatial instanceof Node node) {
            for (int i = 0; i < node.getQuantity(); i++) {
                prepareForMirror(node.getChild(i));
            }
        } else if (spatial instanceof Geometry part && part.getMaterial() != null) {
            part.getMaterial().getAdditionalRenderState(); // Asking makes it.
        }
    }

    void fit(Geometry geometry) {
        boolean mirror = mirrors(geometry);
        RenderState state = geometry.getMaterial().getAdditionalRenderState();
        if (mirror && state.getFaceCullMode() == FaceCullMode.Back) {
            // jME culls the other side of a mirrored geometry, which would hide this one in a game's own material.
            state.setFaceCullMode(FaceCullMode.Off);
        }
        Mesh mesh = geometry.getMesh();
        if (isMirrored(mesh) == mirror) {
            return;
        }
        if (plain == null || mirrored == null) {
            Buffers present = new Buffers(
                    mesh.getBuffer(VertexBuffer.Type.Index), mesh.getBuffer(VertexBuffer.Type.BindPoseTangent));
            Buffers other = reversed(present);
            plain = mirror ? present : other;
            mirrored = mirror ? other : present;
        }
        Buffers wanted = mirror ? mirrored : plain;
        swapIn(mesh, wanted.corners());
        swapIn(mesh, wanted.tangents());
        reverseSigns(mesh.getBuffer(VertexBuffer.Type.Tangent)); // Each clone has its own.
    }

    /** Returns the buffers that OpenGL may hold although no mesh has them now. */
    List<VertexBuffer> spares() {
        return plain == null || mirrored == null ? List.of() : List.of(plain.corners(), mirrored.corners());
    }

    private static boolean isMirrored(Mesh mesh) {
        return mesh.getFloatBuffer(VertexBuffer.Type.BindPoseTangent).get(SIGN) < 0;
    }

    private static Buffers reversed(Buffers buffers) {
        Buffers copy = new Buffers(copy(buffers.corners()), copy(buffers.tangents()));
        IndexBuffer corners = IndexBuffer.wrapIndexBuffer(copy.corners().getData());
        for (int i = 0; i < corners.size(); i += 3) {
            int second = corners.get(i + 1);
            corners.put(i + 1, corners.get(i + 2));
            corners.put(i + 2, second);
        }
        reverseSigns(copy.tangents());
        return copy;
    }

    private static VertexBuffer copy(VertexBuffer buffer) {
        VertexBuffer copy = new VertexBuffer(buffer.getBufferType());
        copy.setupData(
                buffer.getUsage(),
                buffer.getNumComponents(),
                buffer.getFormat(),
                buffer.clone().getData());
        return copy;
    }

    private static void reverseSigns(VertexBuffer tangents) {
        FloatBuffer data = (FloatBuffer) tangents.getData();
        for (int i = SIGN; i < data.limit(); i += TANGENT_SIZE) {
            data.put(i, -data.get(i));
        }
        tangents.setUpdateNeeded();
    }

    private static void swapIn(Mesh mesh, VertexBuffer buffer) {
        mesh.clearBuffer(buffer.getBufferType());
        mesh.setBuffer(buffer);
    }
}
