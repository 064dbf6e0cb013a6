package dev.bestiary.jme.internal.draw;

import com.jme3.anim.Armature;
import com.jme3.anim.SkinningControl;
import com.jme3.material.RenderState;
import com.jme3.material.RenderState.FaceCullMode;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Mesh;
import dev.bestiary.jme.internal.mesh.Handedness;
import dev.bestiary.jme.internal.skinning.MethodMaterials;
import dev.bestiary.jme.internal.skinning.MethodParams;
import dev.bestiary.jme.internal.skinning.PosedSkin;
import dev.bestiary.options.Skinning;
import org.jspecify.annotations.Nullable;

/** Gets one mesh ready for each frame, and chooses who draws it: jME, or {@link Passes} once there is an effect. */
final class DrawSetup {
    private final CreatureGeometry geometry;
    private final RenderManager manager;
    private final Mesh mesh;
    private final Handedness handedness;
    private final PosedSkin skin;
    private @Nullable Armature armature;
    private @Nullable Passes passes;

    DrawSetup(CreatureGeometry geometry, RenderManager manager) {
        this.geometry = geometry;
        this.manager = manager;
        mesh = geometry.getMesh();
        handedness = new Handedness(geometry);
        skin = new PosedSkin(geometry);
    }

    boolean isFor(RenderManager otherManager, Mesh otherMesh) {
        return manager.equals(otherManager) && mesh.equals(otherMesh);
    }

    RenderManager manager() {
        return manager;
    }

    /** Returns whether the renderer is in a pass that sets the geometry's own material or render state aside. */
    boolean isForced() {
        return manager.getForcedMaterial() != null
                || manager.getForcedTechnique() != null
                || manager.getForcedRenderState() != null;
    }

    void prepare(SkinningControl control) {
        Armature posed = control.getArmature();
        armature = posed;
        MethodParams.pose(geometry, posed);
        if (!isLinear() && !MethodMaterials.knowsMethods(geometry.getMaterial())) {
            control.setHardwareSkinningPreferred(false);
        }
        boolean mirror = Handedness.mirrors(geometry.getWorldTransform().getScale());
        handedness.fit(posed, mirror);
        RenderState state = geometry.getMaterial().getAdditionalRenderState();
        if (mirror && state.getFaceCullMode() == FaceCullMode.Back) {
            // jME culls the other side of a mirrored geometry, which would hide this one in a game's own material.
            state.setFaceCullMode(FaceCullMode.Off);
        }
    }

    /** Follows the control's software skinning, which is linear, with the geometry's own method. */
    void finish(SkinningControl control) {
        if (!isLinear() && control.isEnabled() && !control.isHardwareSkinningUsed()) {
            skin.pose(control.getArmature());
            skin.writeToMesh();
        }
    }

    private boolean isLinear() {
        return MethodParams.methodOf(geometry) == Skinning.LINEAR;
    }

    /** Queues the stand-ins that are needed. Returns whether one of them draws the geometry in jME's stead. */
    boolean queue(ViewPort view) {
        Effects effects = geometry.effects();
        if (armature == null || (effects.isPlain() && !effects.hasSmoothEdges())) {
            return false;
        }
        if (passes == null) {
            passes = new Passes(geometry, armature, handedness, manager, this::isForced);
        }
        Bucket own = geometry.getQueueBucket();
        Bucket bucket = own == Bucket.Opaque && effects.opacity() < 1 ? Bucket.Transparent : own;
        if (bucket == Bucket.Opaque) {
            passes.queueEdges(view); // They blend with whatever is behind, so they wait until that is drawn.
            if (effects.isPlain()) {
                return false;
            }
        }
        geometry.runControlRender(manager, view);
        passes.queueBody(view, bucket);
        return true;
    }

    void release() {
        if (passes != null) {
            passes.release();
        }
    }
}
