package dev.bestiary.jme;

import com.jme3.anim.AnimClip;
import com.jme3.anim.AnimComposer;
import com.jme3.anim.Armature;
import com.jme3.anim.SkinningControl;
import com.jme3.anim.TransformTrack;
import com.jme3.asset.AssetManager;
import com.jme3.bounding.BoundingBox;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import dev.bestiary.Creature;
import dev.bestiary.jme.internal.body.Body;
import dev.bestiary.jme.internal.mesh.Meshes;
import dev.bestiary.jme.internal.rig.Armatures;
import dev.bestiary.jme.internal.rig.LongChains;
import dev.bestiary.jme.internal.rig.Tracks;
import dev.bestiary.jme.internal.texture.CreatureMaterials;
import dev.bestiary.motion.Clip;
import dev.bestiary.rig.Pose;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;

/**
 * Writes a creature as a j3o file of jME's own classes only, which a game opens without the plugin: a {@code Node} with
 * an {@code AnimComposer}, a {@code SkinningControl} and one {@code Geometry}. To keep a {@link CreatureNode} as it is,
 * save that with jME's {@code BinaryExporter} instead.
 */
public final class J3o {
    /** The bound is measured at this many times in each clip, and grown by a share of its size for those between. */
    private static final int SAMPLES = 48;

    private static final float SLACK = 0.05f;

    private static final String SPEED_PREFIX = "speed.";

    private J3o() {}

    /**
     * Returns the file, with the colour map on {@code Unshaded.j3md} and every clip inside. The node's user data has
     * each clip's ground speed in units a second, as a {@code Float} under a key such as {@code speed.walk}. Any thread
     * may call this, and it needs no display.
     *
     * @param assets supplies the material's definition: {@code new DesktopAssetManager(true)} will do
     */
    public static byte[] toBytes(Creature creature, AssetManager assets) {
        Material material = Shading.UNLIT.blank(assets);
        CreatureMaterials.dress(material, creature);
        Geometry skin = new Geometry(
                Body.GEOMETRY_NAME, Meshes.of(creature.mesh(), creature.rig().size()));
        skin.setMaterial(material);
        skin.setModelBound(roundEveryClip(creature));

        Armature armature = Armatures.of(creature.rig());
        AnimComposer composer = new AnimComposer();
        Node model = new Node(creature.blueprint().name());
        for (String name : creature.clipNames()) {
            Clip clip = creature.clip(name);
            composer.addAnimClip(tipsFirst(name, Tracks.of(clip, creature.rig(), armature)));
            model.setUserData(SPEED_PREFIX + name, (float) clip.speed());
        }
        model.attachChild(skin);
        model.addControl(composer);
        model.addControl(new SkinningControl(armature));

        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            new BinaryExporter().save(model, bytes);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible); // The stream is in memory.
        }
        return bytes.toByteArray();
    }

    /** jME writes and reads a joint's children by recursion, unless it has met them before: see {@link LongChains}. */
    private static AnimClip tipsFirst(String name, TransformTrack[] tracks) {
        Collections.reverse(Arrays.asList(tracks));
        AnimClip clip = new AnimClip(name);
        clip.setTracks(tracks);
        return clip;
    }

    /** Stock skinning never updates the bound, so it must hold every pose from the start. */
    private static BoundingBox roundEveryClip(Creature creature) {
        Vector3f min = Vector3f.POSITIVE_INFINITY.clone();
        Vector3f max = Vector3f.NEGATIVE_INFINITY.clone();
        Pose pose = new Pose(creature.rig());
        include(creature.mesh().skinned(pose), min, max);
        for (String name : creature.clipNames()) {
            Clip clip = creature.clip(name);
            for (int i = 0; i < SAMPLES; i++) {
                clip.sample(clip.duration() * i / SAMPLES, pose);
                include(creature.mesh().skinned(pose), min, max);
            }
        }
        float slack = SLACK * min.distance(max);
        return new BoundingBox(min.subtract(slack, slack, 0), max.add(slack, slack, 0));
    }

    private static void include(float[] positions, Vector3f min, Vector3f max) {
        Vector3f point = new Vector3f();
        for (int i = 0; i < positions.length; i += 3) {
            point.set(positions[i], positions[i + 1], positions[i + 2]);
            min.minLocal(point);
            max.maxLocal(point);
        }
    }
}
