package dev.bestiary.jme;

import com.jme3.anim.Joint;
import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.material.Materials;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Quad;
import com.jme3.shadow.DirectionalLightShadowRenderer;
import dev.bestiary.Creature;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.jme.internal.skinning.PosedSkin;
import dev.bestiary.options.Options;
import dev.bestiary.options.Style;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Pose;
import java.util.ArrayList;
import java.util.List;

/** Creatures whose geometry is known, and ways to look at a node. */
public final class Fixtures {
    static final AssetManager ASSETS = new DesktopAssetManager(true);
    static final Options SMALL = Options.DEFAULT.withTextureSize(128);
    static final Options PLAIN = Options.DEFAULT.withTextureSize(256).withStyle(Style.SOFT);
    public static final Creatures CREATURES = new Creatures(ASSETS).withOptions(SMALL);

    static final float FRAME = 1f / 60;
    /** A four-legged animal. */
    static final Creature WALKER = Creature.of(
            BodyPlan.WALKER.blueprint(BodyPlan.WALKER
                    .genes()
                    .lock("archetype", "cat")
                    .lock("legs", "four")
                    .lock("size", 1.3)
                    .draw(1)),
            SMALL);

    /** How far the puppet's shoulders are from its middle, which is the origin. */
    static final float SHOULDER = 0.33f;

    static final float ARM = 0.9f;

    private Fixtures() {}

    /** An upright blue trunk, with a red arm held out to the left and a green one to the right. */
    public static Blueprint puppet() {
        return Blueprint.of(
                "puppet",
                List.of(
                        Bone.root("root").withOffset(new Vec2(0, -0.9)),
                        flesh(Bone.of("belly", "root", 0, 0.9), 0.3, 0x2020E0),
                        flesh(Bone.of("chest", "belly", 0, 0.9), 0.3, 0x2020E0),
                        Bone.of("left_shoulder", "belly", -SHOULDER, 0),
                        flesh(Bone.of("left_hand", "left_shoulder", -ARM, 0), 0.1, 0xE02020),
                        Bone.of("right_shoulder", "belly", SHOULDER, 0),
                        flesh(Bone.of("right_hand", "right_shoulder", ARM, 0), 0.1, 0x20E020)));
    }

    static Blueprint worm(int segments) {
        List<Bone> bones = new ArrayList<>(List.of(Bone.root("s0")));
        for (int i = 1; i <= segments; i++) {
            bones.add(Bone.of("s" + i, "s" + (i - 1), 0.3, 0).withShape(new Shape.Capsule(0.15)));
        }
        return Blueprint.of("worm", bones);
    }

    static Pose turned(Creature creature, String joint, double degrees) {
        Pose pose = new Pose(creature.rig());
        pose.setAngle(creature.rig().indexOf(joint), Math.toRadians(degrees));
        return pose;
    }

    static Pose sampled(Creature creature, String clip, double time) {
        Pose pose = new Pose(creature.rig());
        creature.clip(clip).sample(time, pose);
        return pose;
    }

    /** Runs one frame of a scene that is not drawn. */
    static void step(Spatial root, double seconds) {
        root.updateLogicalState((float) seconds);
        root.updateGeometricState();
    }

    /** Runs frames at 60 a second. */
    static void run(Spatial root, double seconds) {
        for (int frame = 0; frame < Math.round(seconds / FRAME); frame++) {
            step(root, FRAME);
        }
    }

    /** Returns where a joint is drawn in the world. */
    static Vector3f place(CreatureNode node, String joint) {
        return node.geometry()
                .localToWorld(
                        node.armature().getJoint(joint).getModelTransform().getTranslation(), null);
    }

    static List<String> feet(CreatureNode node) {
        return node.armature().getJointList().stream()
                .map(Joint::getName)
                .filter(name -> name.endsWith("_foot"))
                .toList();
    }

    public static Geometry slab(float left, float bottom, float right, float top) {
        Geometry slab = new Geometry("slab", new Box((right - left) / 2, (top - bottom) / 2, 1));
        slab.setLocalTranslation((left + right) / 2, (bottom + top) / 2, 0);
        return slab;
    }

    static CreatureNode lit(Shading shading, Creature creature) {
        CreatureNode node = CREATURES.withShading(shading).create(creature);
        node.addLight(new DirectionalLight(new Vector3f(0.3f, -1, -1).normalizeLocal(), ColorRGBA.White.mult(0.5f)));
        node.addLight(new DirectionalLight(new Vector3f(-0.3f, 0, -1).normalizeLocal(), ColorRGBA.White.mult(0.3f)));
        node.addLight(new AmbientLight(ColorRGBA.White.mult(0.1f)));
        return node;
    }

    static Geometry sheet(float left, float bottom, float size, float z, ColorRGBA color) {
        Geometry sheet = new Geometry("sheet", new Quad(size, size));
        sheet.setMaterial(new Material(ASSETS, Materials.UNSHADED));
        sheet.getMaterial().setColor("Color", color);
        sheet.setLocalTranslation(left, bottom, z);
        return sheet;
    }

    static DirectionalLightShadowRenderer sun(Vector3f direction) {
        DirectionalLightShadowRenderer shadows = new DirectionalLightShadowRenderer(ASSETS, 512, 1);
        shadows.setLight(new DirectionalLight(direction.normalize()));
        return shadows;
    }

    /** Returns a ray from the viewer's side, 10 units from the plane. */
    static Ray at(float x, float y) {
        return new Ray(new Vector3f(x, y, 10), new Vector3f(0, 0, -1));
    }

    /** Returns xyz for each vertex, as jME's armature would skin it. */
    static float[] skinned(CreatureNode node) {
        PosedSkin skin = new PosedSkin(node.geometry());
        skin.pose(node.armature());
        float[] positions = new float[3 * node.geometry().getVertexCount()];
        for (int vertex = 0; vertex < node.geometry().getVertexCount(); vertex++) {
            System.arraycopy(skin.place(vertex).toArray(null), 0, positions, 3 * vertex, 3);
        }
        return positions;
    }

    static double furthestApart(float[] some, float[] others) {
        double furthest = some.length == others.length ? 0 : Double.POSITIVE_INFINITY;
        for (int i = 0; i < Math.min(some.length, others.length); i++) {
            furthest = Math.max(furthest, Math.abs(some[i] - others[i]));
        }
        return furthest;
    }

    static <T extends Spatial> T savedAndLoaded(T spatial) {
        return BinaryExporter.saveAndLoad(ASSETS, spatial);
    }

    private static Bone flesh(Bone bone, double thickness, int rgb) {
        Coat coat = new Coat(new Color(rgb), null, 0, 0, List.of(), Coat.Finish.FLAT);
        return bone.withShape(new Shape.Capsule(thickness)).withCoat(coat);
    }
}
