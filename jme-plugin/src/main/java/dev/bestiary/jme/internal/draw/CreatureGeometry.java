package dev.bestiary.jme.internal.draw;

import com.jme3.anim.SkinningControl;
import com.jme3.bounding.BoundingBox;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.control.Control;
import com.jme3.util.clone.Cloner;
import dev.bestiary.jme.internal.depth.Slab;
import dev.bestiary.jme.internal.mesh.Meshes;
import dev.bestiary.jme.internal.skinning.MethodMaterials;
import dev.bestiary.jme.internal.skinning.MethodParams;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A creature's one geometry. It differs from jME's only in what it tells the renderer, so it works with any material.
 * The name of this class is part of the j3o format.
 */
public final class CreatureGeometry extends Geometry implements Slab.Owner {
    private static final String SHADOW_CASTING = "PreShadow";

    private Effects effects = new Effects();
    private Slab slab = new Slab(this);
    private Matrix4f flattened = new Matrix4f();
    /** Null until the mesh is first drawn. */
    private @Nullable DrawSetup setup;
    /** The view whose queue is being filled, between the node's turn and this geometry's. */
    private @Nullable ViewPort filling;

    /** What that view is to show instead of the mesh, if anything. */
    private PixelSprite.@Nullable Order order;

    private @Nullable PixelSprite sprite;

    /** For jME's importer. */
    public CreatureGeometry() {}

    public CreatureGeometry(String name) {
        super(name);
    }

    /** Takes the place of a plain geometry, which is what the first release saved. */
    public static CreatureGeometry replace(Geometry old) {
        CreatureGeometry fresh = new CreatureGeometry(old.getName());
        fresh.setMesh(old.getMesh());
        Meshes.unshare(fresh.mesh);
        fresh.setMaterial(old.getMaterial());
        fresh.setLocalTransform(old.getLocalTransform());
        fresh.setQueueBucket(old.getLocalQueueBucket());
        fresh.setShadowMode(old.getLocalShadowMode());
        fresh.setCullHint(old.getLocalCullHint());
        fresh.setBatchHint(old.getLocalBatchHint());
        old.getLocalLightList().forEach(fresh::addLight);
        old.getLocalMatParamOverrides().forEach(fresh::addMatParamOverride);
        List.copyOf(old.getUserDataKeys()).forEach(key -> fresh.setUserData(key, old.getUserData(key)));
        while (old.getNumControls() > 0) {
            Control control = old.getControl(0);
            old.removeControl(control);
            fresh.addControl(control);
        }
        Node parent = old.getParent();
        if (parent != null) {
            parent.attachChildAt(fresh, parent.detachChild(old));
        }
        return fresh;
    }

    public Effects effects() {
        return effects;
    }

    @Override
    public Slab slab() {
        return slab;
    }

    /** Refuses a material that a tint or an opacity could not reach. */
    public void requireColor() {
        MaterialOverrides.requireColor(material);
    }

    /** Call this when the node is about to be drawn in a view, before its controls are. */
    public void prepare(RenderManager manager, ViewPort view, SkinningControl control) {
        if (setup == null || !setup.isFor(manager, mesh)) {
            release();
            setup = new DrawSetup(this, manager);
        }
        setup.prepare(control);
        filling = view;
        order = null;
    }

    /** Call this once the node's controls have been drawn. */
    public void finish(SkinningControl control) {
        if (setup != null) {
            setup.finish(control);
        }
    }

    /** Shows pixel art instead of the mesh, in the view that has just been prepared for. */
    public void showAs(PixelSprite.Order pixelArt) {
        order = pixelArt;
    }

    /** Frees what was made for drawing the mesh. */
    public void release() {
        if (setup != null) {
            setup.release();
            setup = null;
        }
        if (sprite != null) {
            sprite.release();
            sprite = null;
        }
    }

    /** jME queues a geometry for which this returns true. One with effects queues a stand-in instead. */
    @Override
    public boolean checkCulling(Camera camera) {
        ViewPort view = filling;
        filling = null;
        if (!super.checkCulling(camera) || effects.opacity() == 0) {
            return false;
        }
        if (view != null && order != null) {
            if (sprite == null) {
                sprite = new PixelSprite(this);
            }
            if (sprite.queue(order, view)) {
                return false;
            }
        }
        return view == null || setup == null || !setup.queue(view);
    }

    @Override
    public ShadowMode getShadowMode() {
        return effects.opacity() == 0 ? ShadowMode.Off : super.getShadowMode();
    }

    /**
     * jME culls the other side of a geometry whose scale mirrors it, even in a render state that is forced on it. The
     * triangles of this one have been turned back already, so such a pass is told of no mirror.
     */
    @Override
    public Vector3f getWorldScale() {
        return setup != null && setup.isForced() ? Vector3f.UNIT_XYZ : super.getWorldScale();
    }

    /** A shadow is cast by the creature pressed flat on its side away from the light, so no layer shades another. */
    @Override
    public Matrix4f getWorldMatrix() {
        Matrix4f world = super.getWorldMatrix();
        if (setup == null || !SHADOW_CASTING.equals(setup.manager().getForcedTechnique())) {
            return world;
        }
        Camera light = setup.manager().getCurrentCamera();
        Vector3f shine = light.isParallelProjection()
                ? light.getDirection()
                : getWorldTranslation().subtract(light.getLocation());
        BoundingBox bound = (BoundingBox) getModelBound();
        float far = bound.getCenter().z
                + Math.copySign(bound.getZExtent(), shine.x * world.m02 + shine.y * world.m12 + shine.z * world.m22);
        flattened.set(world);
        flattened.setTranslation(world.m03 + far * world.m02, world.m13 + far * world.m12, world.m23 + far * world.m22);
        flattened.m02 = 0;
        flattened.m12 = 0;
        flattened.m22 = 0;
        return flattened;
    }

    @Override
    public void cloneFields(Cloner cloner, Object original) {
        effects = effects.copy();
        slab = new Slab(this);
        flattened = new Matrix4f();
        setup = null;
        filling = null;
        order = null;
        sprite = null;
        super.cloneFields(cloner, original);
        Meshes.unshare(mesh);
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        effects.write(exporter.getCapsule(this));
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        effects.read(importer.getCapsule(this));
        if (material != null) {
            material = MethodMaterials.suited(material, MethodParams.methodOf(this));
        }
    }
}
