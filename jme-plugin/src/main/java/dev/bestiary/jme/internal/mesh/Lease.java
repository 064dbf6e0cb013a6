package dev.bestiary.jme.internal.mesh;

import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.texture.Image;
import com.jme3.util.NativeObject;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Counts the clones that share a creature's maps and buffers, and frees their OpenGL objects after the last. The
 * memory behind them is left to the garbage collector: a game may still hold the mesh, and reading a freed buffer
 * crashes the JVM.
 */
public final class Lease {
    private final List<Image> maps;
    private final AtomicInteger holders = new AtomicInteger(1);

    private final Handedness handedness = new Handedness();

    public Lease(List<Image> maps) {
        this.maps = List.copyOf(maps);
    }

    public List<Image> maps() {
        return maps;
    }

    /** Suits a clone's mesh to a world transform that mirrors it, or to one that does not. */
    public void fitHandedness(Geometry geometry) {
        handedness.fit(geometry);
    }

    public void share() {
        holders.incrementAndGet();
    }

    /** Ends the share of the clone that has this mesh. */
    public void end(Mesh mesh) {
        boolean last = holders.decrementAndGet() == 0;
        // A set, since the mesh may hold one of the spares, and jME warns of an object that is freed twice.
        Set<NativeObject> unused = Collections.newSetFromMap(new IdentityHashMap<>());
        for (VertexBuffer buffer : mesh.getBufferList()) {
            if (last || Meshes.UNSHARED.contains(buffer.getBufferType())) {
                unused.add(buffer);
            }
        }
        if (last) {
            unused.addAll(maps);
            unused.addAll(handedness.spares());
        }
        unused.forEach(Lease::free);
    }

    private static void free(NativeObject object) {
        if (object.getId() != NativeObject.INVALID_ID) {
            object.dispose();
        }
    }
}
