package dev.bestiary.jme;

import com.jme3.anim.AnimClip;
import com.jme3.anim.AnimComposer;
import com.jme3.anim.AnimTrack;
import com.jme3.anim.Armature;
import com.jme3.anim.SkinningControl;
import com.jme3.asset.AssetManager;
import com.jme3.bounding.BoundingBox;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import dev.bestiary.Creature;
import dev.bestiary.motion.Clip;
import dev.bestiary.rig.Pose;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Writes a creature as a j3o file of jME's own classes only, which a game opens without the plugin: a {@code Node} with
 * an {@code AnimComposer}, a {@code SkinningControl} and one {@code Geometry}. To keep a {@link CreatureNode} as it is,
 * save that with jME's {@code BinaryExporter} instead.
 */
public final class J3o {
    /** The bound is measured at this many times in each clip, and grown by a share of its size for those between. */
    private static final int SAMPLES = 48;

    private static final float SLACK = 0.05f;

    private J3o() {}

    /**
     * Returns the file, with the maps and every clip inside. The node's user data has each clip's ground speed, as a
     * {@code Float} under a key such as {@code speed.walk}. Any thread may call this.
     */
    public static byte[] toBytes(Creature creature, AssetManager assets) {
        Material material = Materials.blank(assets, Shading.UNLIT);
        Materials.dress(material, creature);
        Geometry skin =
                new Geometry("skin", Meshes.of(creature.mesh(), creature.rig().size()));
        skin.setMaterial(material);
        skin.setModelBound(roundEveryClip(creature));

        Armature armature = Armatures.of(creature.rig());
        AnimComposer composer = new AnimComposer();
        for (String name : creature.clipNames()) {
            composer.addAnimClip(tipsFirst(new LazyClip(creature.clip(name), creature.rig(), armature)));
        }
        Node model = new Node(creature.blueprint().name());
        for (String name : creature.clipNames()) {
            model.setUserData("speed." + name, (float) creature.clip(name).speed());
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
    private static AnimClip tipsFirst(AnimClip clip) {
        List<AnimTrack<?>> tracks = new ArrayList<>();
        for (AnimTrack<?> track : clip.getTracks()) {
            tracks.add(track);
        }
        Collections.reverse(tracks);
        AnimClip stock = new AnimClip(clip.getName());
        stock.setTracks(tracks.toArray(AnimTrack<?>[]::new));
        return stock;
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
