package dev.bestiary.jme.internal.body;

import com.jme3.anim.Armature;
import com.jme3.anim.SkinningControl;
import com.jme3.bounding.BoundingBox;
import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.export.Savable;
import com.jme3.material.Material;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.texture.Image;
import com.jme3.util.clone.Cloner;
import dev.bestiary.Creature;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.jme.internal.draw.CreatureGeometry;
import dev.bestiary.jme.internal.hit.HitTarget;
import dev.bestiary.jme.internal.mesh.Handedness;
import dev.bestiary.jme.internal.mesh.Meshes;
import dev.bestiary.jme.internal.mesh.PoseBounds;
import dev.bestiary.jme.internal.mesh.ReferenceCount;
import dev.bestiary.jme.internal.rig.Attachments;
import dev.bestiary.jme.internal.skinning.MethodMaterials;
import dev.bestiary.jme.internal.skinning.MethodParams;
import dev.bestiary.jme.internal.texture.CreatureMaterials;
import dev.bestiary.options.Skinning;
import dev.bestiary.rig.Rig;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of a node that belongs to one generated creature: regeneration replaces it, and release drops it. */
public final class CreatureModel {
    /** The name of a creature's one geometry. */
    public static final String GEOMETRY_NAME = "skin";

    private final Origin origin;
    private final CreatureGeometry geometry;
    /** The joints whose bones have flesh. Never changed, so clones share it. */
    private final BitSet fleshed;

    private final ReferenceCount references;
    private @Nullable PoseBounds bounds;
    private @Nullable HitTarget target;

    private CreatureModel(Origin origin, CreatureGeometry geometry, BitSet fleshed, ReferenceCount references) {
        this.origin = origin;
        this.geometry = geometry;
        this.fleshed = fleshed;
        this.references = references;
    }

    /** Gives a geometry a creature's mesh, and a material with that creature's maps put on. */
    public static CreatureModel of(Creature creature, CreatureGeometry geometry, Material material) {
        ReferenceCount references = new ReferenceCount(CreatureMaterials.dress(material, creature));
        geometry.setMesh(Meshes.of(creature.mesh(), creature.rig().size()));
        Skinning method = creature.options().skinning();
        MethodParams.install(geometry, creature.mesh(), method);
        geometry.setMaterial(MethodMaterials.suited(material, method));
        BitSet fleshed = new BitSet();
        for (Bone bone : creature.blueprint().bones()) {
            fleshed.set(creature.rig().indexOf(bone.name()), bone.hasFlesh());
        }
        return new CreatureModel(new Origin.Generated(creature), geometry, fleshed, references);
    }

    /**
     * Returns a blueprint whose rig is an armature's. A node from release 0.1.0 lacks the sockets that a rig now gains, so
     * there the first bone of such a limb stands in for its socket, as it did then.
     */
    public Blueprint blueprintFor(Armature armature) {
        Blueprint blueprint = origin.blueprint();
        Rig rig = Rig.of(blueprint);
        if (rig.size() == armature.getJointCount()) {
            return blueprint;
        }
        List<Bone> bones = new ArrayList<>();
        for (Bone bone : blueprint.bones()) {
            int parent = rig.joint(rig.indexOf(bone.name())).parent();
            boolean gained = parent >= 0 && !rig.joint(parent).name().equals(bone.parent());
            bones.add(gained ? bone.withShape(Shape.none()) : bone);
        }
        if (bones.stream().noneMatch(Bone::hasFlesh)) {
            double girth = blueprint.bones().stream()
                    .mapToDouble(bone -> bone.shape().thickest())
                    .max()
                    .orElseThrow();
            bones.set(0, bones.get(0).withShape(new Shape.Capsule(girth)));
        }
        return blueprint.withBones(bones);
    }

    public Origin origin() {
        return origin;
    }

    public CreatureGeometry geometry() {
        return geometry;
    }

    /** Returns a new box round the unposed mesh, in the geometry's space. */
    public BoundingBox restBound(Armature armature) {
        return bounds(armature).rest();
    }

    /** Brings the bound and the node's attachments up to date with the armature as it was last updated. */
    public void fitToPose(Node node, Armature armature) {
        bounds(armature).fit(geometry, armature);
        Attachments.place(node, geometry);
    }

    /** Lets a frame's time pass. */
    public void advance(Node node, float seconds) {
        geometry.effects().advance(seconds);
        geometry.slab().tick(node, seconds);
    }

    /** Puts the geometry and the attachments at their depth, once the whole scene has moved. */
    public void fitToCrowd(Node node) {
        if (geometry.slab().settle(node)) {
            Attachments.place(node, geometry);
        }
    }

    /** Gets the geometry, and whatever else the node holds, ready to be drawn. */
    public void prepare(Node node, SkinningControl control, RenderManager manager, ViewPort view) {
        geometry.prepare(manager, view, control);
        if (Handedness.mirrors(geometry.getWorldTransform().getScale()) || Handedness.mirrors(node.getWorldScale())) {
            Attachments.prepareForMirror(node);
        }
    }

    public HitTarget target(Armature armature) {
        if (target == null) {
            target = new HitTarget(geometry, armature, fleshed);
        }
        return target;
    }

    public void release() {
        geometry.slab().leave();
        geometry.release();
        references.end(geometry.getMesh());
    }

    public CreatureModel cloned(Cloner cloner) {
        references.share();
        CreatureModel clone = new CreatureModel(origin, cloner.clone(geometry), fleshed, references);
        clone.bounds = bounds;
        return clone;
    }

    public void write(OutputCapsule out) throws IOException {
        out.write(geometry, "geometry", null);
        out.write(fleshed.stream().toArray(), "fleshed", null);
        out.write(references.maps().toArray(Savable[]::new), "maps", null);
        origin.write(out);
    }

    /** Returns null for a node that was saved after its release. */
    public static @Nullable CreatureModel read(InputCapsule in) throws IOException {
        if (!(in.readSavable("geometry", null) instanceof Geometry saved)) {
            return null;
        }
        CreatureGeometry geometry = saved instanceof CreatureGeometry own ? own : CreatureGeometry.replace(saved);
        BitSet fleshed = new BitSet();
        Arrays.stream(in.readIntArray("fleshed", new int[0])).forEach(fleshed::set);
        List<Image> maps = Arrays.stream(in.readSavableArray("maps", new Savable[0]))
                .map(Image.class::cast)
                .toList();
        return new CreatureModel(Origin.read(in), geometry, fleshed, new ReferenceCount(maps));
    }

    private PoseBounds bounds(Armature armature) {
        if (bounds == null) {
            bounds = new PoseBounds(geometry, armature);
        }
        return bounds;
    }
}
