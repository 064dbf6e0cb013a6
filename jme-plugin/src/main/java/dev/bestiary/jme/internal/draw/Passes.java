package dev.bestiary.jme.internal.draw;

import com.jme3.anim.Armature;
import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.material.RenderState.FaceCullMode;
import com.jme3.material.RenderState.TestFunction;
import com.jme3.math.ColorRGBA;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.texture.Texture;
import dev.bestiary.jme.internal.mesh.Handedness;
import dev.bestiary.jme.internal.skinning.MethodMaterials;
import dev.bestiary.jme.internal.skinning.MethodParams;
import dev.bestiary.jme.internal.texture.CreatureMaterials;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Draws a creature with its effects.
 *
 * <p>A layer that is blended must reach each pixel once, or the limbs that it hides show through. So the first pass
 * draws only depth, which rules out what is hidden. Then come the colours, and then the white of a flash. Each lies a
 * hair nearer than the last, and goes from front to back and writes its depth, which rules out layers that are level.
 */
final class Passes {
    /** From one pass to the next, in the least steps of the depth buffer. */
    private static final float HAIR = 2;

    private final CreatureGeometry geometry;
    private final Armature armature;
    private final Handedness handedness;
    private final RenderManager manager;
    private final Material flat;
    private final ColorRGBA white = new ColorRGBA(1, 1, 1, 1);
    private final RenderState state = new RenderState();
    private final Proxy pass;
    private final StandIn body;
    private final StandIn edges;
    private @Nullable FrontToBack frontToBack;
    private @Nullable Fringe fringe;
    private Bucket bucket = Bucket.Opaque;

    Passes(
            CreatureGeometry geometry,
            Armature armature,
            Handedness handedness,
            RenderManager manager,
            BooleanSupplier forced) {
        this.geometry = geometry;
        this.armature = armature;
        this.handedness = handedness;
        this.manager = manager;
        AssetManager assets = geometry.getMaterial().getMaterialDef().getAssetManager();
        flat = MethodMaterials.suited(new Material(assets, MethodMaterials.FLAT), MethodParams.methodOf(geometry));
        flat.setColor("Color", white);
        pass = new Proxy(geometry);
        Mesh nothing = new Mesh();
        nothing.setBuffer(VertexBuffer.Type.Position, 3, new float[0]);
        body = new StandIn(geometry, geometry.getMesh(), flat.getMaterialDef(), forced, this::drawBody);
        edges = new StandIn(geometry, nothing, flat.getMaterialDef(), forced, this::drawEdges);
    }

    void queueBody(ViewPort view, Bucket into) {
        bucket = into;
        body.queue(view, into);
    }

    void queueEdges(ViewPort view) {
        if (geometry.effects().hasSmoothEdges()) {
            edges.queue(view, Bucket.Transparent);
        }
    }

    void release() {
        if (frontToBack != null) {
            frontToBack.release();
        }
        if (fringe != null) {
            fringe.release();
        }
    }

    private void drawBody() {
        Effects effects = geometry.effects();
        resetState();
        if (!effects.isBlended()) {
            drawColors(geometry.getMesh(), true);
        } else {
            if (frontToBack == null) {
                frontToBack = new FrontToBack(geometry.getMesh());
            }
            Mesh mesh = frontToBack.mesh(handedness.revision());
            // All of the GUI is at one depth, and the order of drawing decides.
            boolean onTop = bucket == Bucket.Gui || !state.isDepthTest();
            state.setDepthTest(true);
            state.setDepthWrite(true);
            state.setDepthFunc(onTop ? TestFunction.Always : TestFunction.LessOrEqual);
            state.setColorWrite(false);
            state.setPolyOffset(0, 2 * HAIR);
            drawFlat(onTop ? geometry.getMesh() : mesh, true);
            state.setColorWrite(true);
            state.setDepthFunc(TestFunction.Less);
            state.setPolyOffset(0, effects.whiteness() > 0 ? HAIR : 0);
            drawColors(mesh, true);
            state.setPolyOffset(0, 0);
            drawWhite(mesh, true);
        }
        if (effects.hasSmoothEdges() && bucket != Bucket.Opaque && bucket != Bucket.Gui) {
            drawEdges();
        }
    }

    /** Pixel art is meant to have hard edges. */
    private void drawEdges() {
        Material material = geometry.getMaterial();
        if (CreatureMaterials.cutOut(material) != null || !MaterialOverrides.takesVertexColors(material)) {
            return;
        }
        if (fringe == null) {
            fringe = new Fringe(geometry);
        }
        // Over a layer that is blended itself, the fringe would draw the seam where a limb blends into the body.
        Mesh mesh = fringe.mesh(
                geometry,
                armature,
                manager.getCurrentCamera(),
                geometry.effects().isBlended());
        resetState();
        blend();
        state.setFaceCullMode(FaceCullMode.Back);
        state.setDepthWrite(false);
        state.setDepthFunc(TestFunction.Less);
        state.setPolyOffset(0, HAIR); // The edge of a hidden layer stays hidden, even if that layer is level.
        drawColors(mesh, false);
        drawWhite(mesh, false);
    }

    /** The alpha is such that, with the white over it, as much of the background shows as the opacity says. */
    private void drawColors(Mesh mesh, boolean skinned) {
        Effects effects = geometry.effects();
        if (effects.whiteness() < 1) {
            float alpha = effects.opacity() * (1 - effects.whiteness()) / (1 - effects.opacity() * effects.whiteness());
            MaterialOverrides overrides = start(mesh, geometry.getMaterial(), skinned);
            if (alpha < 1 || effects.isTinted()) {
                overrides.multiply(effects.tint(), alpha);
            }
            if (alpha < 1) {
                blend();
            }
            finish();
        }
    }

    private void drawWhite(Mesh mesh, boolean skinned) {
        white.a = geometry.effects().opacity() * geometry.effects().whiteness();
        if (white.a > 0) {
            state.setBlendMode(BlendMode.Alpha);
            drawFlat(mesh, skinned);
        }
    }

    private void drawFlat(Mesh mesh, boolean skinned) {
        Texture cutOut = CreatureMaterials.cutOut(geometry.getMaterial());
        flat.setTexture("ColorMap", cutOut);
        start(mesh, flat, skinned);
        finish();
    }

    /** The fringe is the mesh that is not skinned, as it is posed already. Its vertices hold its alpha. */
    private MaterialOverrides start(Mesh mesh, Material material, boolean skinned) {
        pass.setMesh(mesh);
        pass.setMaterial(material);
        MaterialOverrides overrides = new MaterialOverrides(pass, geometry, skinned);
        if (!skinned) {
            overrides.useVertexColors();
        }
        return overrides;
    }

    private void finish() {
        manager.setForcedRenderState(state);
        try {
            manager.renderGeometry(pass);
        } finally {
            manager.setForcedRenderState(null);
        }
    }

    private void resetState() {
        state.set(geometry.getMaterial().getAdditionalRenderState());
    }

    private void blend() {
        if (state.getBlendMode() == BlendMode.Off) {
            state.setBlendMode(BlendMode.Alpha);
        }
    }
}
