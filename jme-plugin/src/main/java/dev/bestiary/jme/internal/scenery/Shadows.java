package dev.bestiary.jme.internal.scenery;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.material.Materials;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.material.RenderState.FaceCullMode;
import com.jme3.material.RenderState.TestFunction;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.Spatial.CullHint;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import dev.bestiary.motion.Ground;
import java.nio.FloatBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The patch of shade under each creature that is near the ground. All are one mesh, made afresh for each frame. */
public final class Shadows {
    private static final int SEGMENTS = 10;
    /** A segment is two triangles, and a corner three floats. */
    private static final int FLOATS_EACH = SEGMENTS * 2 * 3 * 3;

    private static final ColorRGBA SHADE = new ColorRGBA(0.01f, 0.02f, 0.06f, 0.3f);
    /** How far down the turf a shadow reaches, and the height from which a creature casts none, in units. */
    private static final float DEPTH = 0.15f;

    private static final float FADE_HEIGHT = 2;

    private final Ground ground;
    private final ToDoubleFunction<Spatial> presence;
    private final Geometry geometry = new Geometry("shadows", new Mesh());
    /** Half the width of each creature's shadow, at a scale of 1. */
    private final Map<Spatial, Float> casters = new LinkedHashMap<>();

    private FloatBuffer corners = BufferUtils.createFloatBuffer(FLOATS_EACH);

    /** A creature's presence, from 0 to 1, shrinks its shadow. */
    public Shadows(Ground ground, ToDoubleFunction<Spatial> presence) {
        this.presence = presence;
        this.ground = ground;
    }

    void attach(Node parent, float z, AssetManager assets) {
        Material material = new Material(assets, Materials.UNSHADED);
        material.setColor("Color", SHADE.clone());
        material.getAdditionalRenderState().setBlendMode(BlendMode.Alpha);
        material.getAdditionalRenderState().setFaceCullMode(FaceCullMode.Off);
        material.getAdditionalRenderState().setDepthFunc(TestFunction.Less); // Shadows that overlap are no darker.
        geometry.setMaterial(material);
        geometry.setQueueBucket(Bucket.Transparent);
        geometry.setLocalTranslation(0, 0, z);
        geometry.setCullHint(CullHint.Always);
        parent.attachChild(geometry);
    }

    public void add(Spatial creature, float halfWidth) {
        casters.put(creature, halfWidth);
    }

    public void remove(Spatial creature) {
        casters.remove(creature);
    }

    void update(CameraView view) {
        if (corners.capacity() < casters.size() * FLOATS_EACH) {
            corners = BufferUtils.createFloatBuffer(2 * casters.size() * FLOATS_EACH);
        }
        corners.clear();
        casters.forEach((creature, halfWidth) -> {
            float x = creature.getLocalTranslation().x;
            float reach = halfWidth * Math.abs(creature.getLocalScale().x) * (float) presence.applyAsDouble(creature);
            if (Math.abs(x - view.x()) < view.halfWidth() + reach) {
                float above = creature.getLocalTranslation().y - (float) ground.height(x);
                patch(x, reach * FastMath.saturate(1 - above / FADE_HEIGHT));
            }
        });
        geometry.setCullHint(corners.position() == 0 ? CullHint.Always : CullHint.Never);
        if (corners.position() > 0) {
            geometry.getMesh().setBuffer(VertexBuffer.Type.Position, 3, corners.flip());
            geometry.getMesh().updateCounts();
        }
    }

    /** Half an ellipse, whose straight side is bent to the ground. */
    private void patch(float middle, float reach) {
        for (int i = 0; i < SEGMENTS; i++) {
            float from = FastMath.PI * i / SEGMENTS;
            float to = FastMath.PI * (i + 1) / SEGMENTS;
            float x0 = middle + reach * FastMath.cos(from);
            float x1 = middle + reach * FastMath.cos(to);
            float y0 = (float) ground.height(x0);
            float y1 = (float) ground.height(x1);
            corner(x0, y0);
            corner(x1, y1);
            corner(x1, y1 - DEPTH * FastMath.sin(to));
            corner(x0, y0);
            corner(x1, y1 - DEPTH * FastMath.sin(to));
            corner(x0, y0 - DEPTH * FastMath.sin(from));
        }
    }

    private void corner(float x, float y) {
        corners.put(x).put(y).put(0);
    }
}
