package dev.bestiary.examples;

import com.jme3.asset.AssetManager;
import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.material.Materials;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Dome;
import com.jme3.shadow.DirectionalLightShadowRenderer;
import com.jme3.shadow.EdgeFilteringMode;
import com.jme3.util.BufferUtils;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The world of {@link Meadow}, which has nothing to do with creatures: a hollow among hills, firs, and a sun that casts shadows. */
final class Hills {
    /** The land reaches this far from the middle, in squares of one unit. */
    private static final int REACH = 32;

    private static final int FIRS = 70;

    private Hills() {}

    /** Returns the point of the ground at a place. */
    static Vector3f at(float x, float z) {
        float bumps = 0.45f * FastMath.sin(0.55f * x + 1) * FastMath.cos(0.45f * z)
                + 0.15f * FastMath.sin(0.9f * z + 0.5f * x);
        float rim = Math.max(0, FastMath.sqrt(x * x + z * z) - 18);
        return new Vector3f(x, bumps + 0.012f * rim * rim, z);
    }

    /** Adds it all to a scene, and returns the ground. */
    static Spatial build(AssetManager assets, Node root, ViewPort view, DirectionalLight sun) {
        sun.setColor(ColorRGBA.White.mult(0.9f));
        root.addLight(sun);
        root.addLight(new AmbientLight(new ColorRGBA(0.3f, 0.35f, 0.42f, 1)));
        DirectionalLightShadowRenderer shadows = new DirectionalLightShadowRenderer(assets, 2048, 1);
        shadows.setLight(sun);
        shadows.setShadowZExtend(24);
        shadows.setShadowIntensity(0.5f);
        shadows.setEdgeFilteringMode(EdgeFilteringMode.PCF4);
        view.addProcessor(shadows);
        view.setBackgroundColor(new ColorRGBA(0.4f, 0.68f, 0.92f, 1));

        Random random = new Random(1);
        Material needles = lit(assets, new ColorRGBA(0.04f, 0.24f, 0.12f, 1));
        for (int i = 0; i < FIRS; i++) {
            float angle = FastMath.TWO_PI * i / FIRS;
            float far = random.nextFloat(16, 28);
            float size = random.nextFloat(0.8f, 1.4f);
            for (int tier = 0; tier < 3; tier++) {
                Geometry cone = new Geometry("fir", new Dome(Vector3f.ZERO, 2, 7, size * (1 - 0.22f * tier), false));
                cone.setMaterial(needles);
                cone.setLocalScale(1, 1.7f, 1);
                cone.setLocalTranslation(at(far * FastMath.cos(angle), far * FastMath.sin(angle))
                        .addLocal(0, 0.8f * size * tier - 0.1f, 0));
                cone.setShadowMode(ShadowMode.Cast);
                root.attachChild(cone);
            }
        }
        Geometry ground = new Geometry("hills", facets());
        ground.setMaterial(lit(assets, new ColorRGBA(0.24f, 0.5f, 0.12f, 1)));
        ground.setShadowMode(ShadowMode.Receive);
        root.attachChild(ground);
        return ground;
    }

    private static Mesh facets() {
        List<Vector3f> corners = new ArrayList<>();
        for (int x = -REACH; x < REACH; x++) {
            for (int z = -REACH; z < REACH; z++) {
                corners.addAll(
                        List.of(at(x, z), at(x, z + 1), at(x + 1, z), at(x + 1, z), at(x, z + 1), at(x + 1, z + 1)));
            }
        }
        Vector3f[] normals = new Vector3f[corners.size()];
        for (int i = 0; i < normals.length; i++) {
            int first = i - i % 3;
            normals[i] = FastMath.computeNormal(corners.get(first), corners.get(first + 1), corners.get(first + 2));
        }
        Mesh mesh = new Mesh();
        mesh.setBuffer(VertexBuffer.Type.Position, 3, BufferUtils.createFloatBuffer(corners.toArray(Vector3f[]::new)));
        mesh.setBuffer(VertexBuffer.Type.Normal, 3, BufferUtils.createFloatBuffer(normals));
        mesh.updateBound();
        return mesh;
    }

    private static Material lit(AssetManager assets, ColorRGBA color) {
        Material material = new Material(assets, Materials.LIGHTING);
        material.setBoolean("UseMaterialColors", true);
        material.setColor("Diffuse", color);
        material.setColor("Ambient", color);
        return material;
    }
}
