package dev.bestiary.jme.internal.mesh;

import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.texture.Image;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Counts the clones that share a creature's maps and buffers, and frees their OpenGL objects after the last. The
 * memory behind them is left to the garbage collector: a game may still hold the mesh, and reading a freed buffer
 * crashes the JVM.
 */
public final class ReferenceCount {
    private final List<Image> maps;
    private final AtomicInteger holders = new AtomicInteger(1);

    public ReferenceCount(List<Image> maps) {
        this.maps = List.copyOf(maps);
    }

    public List<Image> maps() {
        return maps;
    }

    public void share() {
        holders.incrementAndGet();
    }

    /** Ends the share of the clone that has this mesh. */
    public void end(Mesh mesh) {
        boolean last = holders.decrementAndGet() == 0;
        for (VertexBuffer buffer : mesh.getBufferList()) {
            if (last || Meshes.UNSHARED.contains(buffer.getBufferType())) {
                Meshes.free(buffer);
            }
        }
        if (last) {
            maps.forEach(Meshes::free);
        }
    }
}
