package dev.bestiary.jme;

import com.jme3.anim.Armature;
import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.export.Savable;
import com.jme3.material.Material;
import com.jme3.scene.Geometry;
import com.jme3.texture.Image;
import com.jme3.util.clone.Cloner;
import dev.bestiary.Creature;
import dev.bestiary.blueprint.Bone;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of a node that belongs to one generated creature: regeneration replaces it, and release drops it. */
final class Body {
    private final Origin origin;
    private final Geometry geometry;
    /** The joints whose bones have flesh. Never changed, so clones share it. */
    private final BitSet fleshed;

    private final Lease lease;
    private @Nullable PoseBounds bounds;

    private Body(Origin origin, Geometry geometry, BitSet fleshed, Lease lease) {
        this.origin = origin;
        this.geometry = geometry;
        this.fleshed = fleshed;
        this.lease = lease;
    }

    /** Gives a geometry a creature's mesh, and a material with that creature's maps put on. */
    static Body of(Creature creature, Geometry geometry, Material material) {
        Lease lease = new Lease(Materials.dress(material, creature));
        geometry.setMesh(Meshes.of(creature.mesh(), creature.rig().size()));
        geometry.setMaterial(material);
        BitSet fleshed = new BitSet();
        for (Bone bone : creature.blueprint().bones()) {
            fleshed.set(creature.rig().indexOf(bone.name()), bone.hasFlesh());
        }
        return new Body(new Origin.Generated(creature), geometry, fleshed, lease);
    }

    Origin origin() {
        return origin;
    }

    Geometry geometry() {
        return geometry;
    }

    BitSet fleshed() {
        return fleshed;
    }

    void fitBound(Armature armature) {
        bounds(armature).fit(geometry, armature);
    }

    PoseBounds bounds(Armature armature) {
        if (bounds == null) {
            bounds = new PoseBounds(geometry.getMesh(), armature);
        }
        return bounds;
    }

    /** Suits the mesh to a world transform that mirrors it, or to one that does not. */
    void fitHandedness() {
        lease.handedness().fit(geometry);
    }

    void release() {
        lease.end(geometry.getMesh());
    }

    Body cloned(Cloner cloner) {
        lease.share();
        Body clone = new Body(origin, cloner.clone(geometry), fleshed, lease);
        clone.bounds = bounds;
        return clone;
    }

    void write(OutputCapsule out) throws IOException {
        out.write(geometry, "geometry", null);
        out.write(fleshed.stream().toArray(), "fleshed", null);
        out.write(lease.maps().toArray(Savable[]::new), "maps", null);
        origin.write(out);
    }

    /** Returns null for a node that was saved after its release. */
    static @Nullable Body read(InputCapsule in) throws IOException {
        if (!(in.readSavable("geometry", null) instanceof Geometry geometry)) {
            return null;
        }
        BitSet fleshed = new BitSet();
        Arrays.stream(in.readIntArray("fleshed", new int[0])).forEach(fleshed::set);
        List<Image> maps = Arrays.stream(in.readSavableArray("maps", new Savable[0]))
                .map(Image.class::cast)
                .toList();
        return new Body(Origin.read(in), geometry, fleshed, new Lease(maps));
    }
}
