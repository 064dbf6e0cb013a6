package dev.bestiary.jme.internal.draw;

import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.mesh.IndexBuffer;
import dev.bestiary.jme.internal.mesh.Meshes;

/** A mesh with its triangles in the opposite order. It shares the vertices, so it is in the same pose. */
final class FrontToBack {
    private final IndexBuffer source;
    private final Mesh mesh;
    private final VertexBuffer corners;
    private int revision = -1;

    FrontToBack(Mesh original) {
        source = original.getIndexBuffer();
        mesh = original.clone();
        corners = Meshes.ownCopy(mesh, VertexBuffer.Type.Index);
    }

    /** The revision says whether the original's triangles have changed. */
    Mesh mesh(int latest) {
        if (revision != latest) {
            revision = latest;
            IndexBuffer target = mesh.getIndexBuffer();
            for (int i = 0; i < source.size(); i++) {
                target.put(source.size() - 3 - i + 2 * (i % 3), source.get(i));
            }
            corners.setUpdateNeeded();
        }
        return mesh;
    }

    void release() {
        Meshes.free(corners);
    }
}
