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
import dev.bestiary.jme.internal.body.CreatureModel;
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
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Writes a creature as a j3o file of jME's own classes only, which a game opens without the plugin: a {@code Node} with
 * an {@code AnimComposer}, a {@code SkinningControl} and one {@code Geometry}. Its skinning is linear, whatever the creature's options say. To keep a {@link CreatureNode} as it is,
 * save that with jME's {@code BinaryExporter} instead.
 */
public final class J3o {
    /**
     * The bound is measured in this many steps through each clip and at its events, and grown by a share of its size for
     * the times between.
     */
    private static final int SAMPLES = 48;

    private static final float SLACK = 0.05f;

    private J3o() {}

    /**
     * Returns the file, with the colour map on {@code Unshaded.j3md} and every clip inside. Any thread may call this,
     * and it needs no display. The node's user data has three keys for each clip. For {@code walk} they are:
     *
     * <ul>
     *   <li>{@code speed.walk}: its ground speed in units a second, as a {@code Float}
     *   <li>{@code loop.walk}: a {@code Boolean}, false if it plays once
     *   <li>{@code events.walk}: a {@code String} of its events and their seconds, such as {@code takeoff=0.2,land=0.9},
     *       or an empty one
     * </ul>
     *
     * @param assets supplies the material's definition: {@code new DesktopAssetManager(true)} will do
     */
    public static byte[] toBytes(Creature creature, AssetManager assets) {
        return toBytes(
                creature, creature.clipNames().stream().map(creature::clip).toList(), assets);
    }

    static byte[] toBytes(Creature creature, List<Clip> clips, AssetManager assets) {
        Material material = Shading.UNLIT.blank(assets);
        CreatureMaterials.dress(material, creature);
        Geometry skin = new Geometry(
                CreatureModel.GEOMETRY_NAME,
                Meshes.of(creature.mesh(), creature.rig().size()));
        skin.setMaterial(material);
        skin.setModelBound(roundEveryClip(creature, clips));

        Armature armature = Armatures.of(creature.rig());
        AnimComposer composer = new AnimComposer();
        Node model = new Node(creature.blueprint().name());
        for (Clip clip : clips) {
            composer.addAnimClip(tipsFirst(clip.name(), Tracks.of(clip, creature.rig(), armature)));
            describe(clip, model);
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

    /** The events are one text, because jME cannot read back a file whose user data has lists of both texts and numbers. */
    private static void describe(Clip clip, Node model) {
        String events = clip.events().stream()
                .map(event -> event.name() + "=" + (float) event.time())
                .collect(Collectors.joining(","));
        model.setUserData("speed." + clip.name(), (float) clip.speed());
        model.setUserData("loop." + clip.name(), clip.loops());
        model.setUserData("events." + clip.name(), events);
    }

    /** jME writes and reads a joint's children by recursion, unless it has met them before: see {@link LongChains}. */
    private static AnimClip tipsFirst(String name, TransformTrack[] tracks) {
        Collections.reverse(Arrays.asList(tracks));
        AnimClip clip = new AnimClip(name);
        clip.setTracks(tracks);
        return clip;
    }

    /** Stock skinning never updates the bound, so it must hold every pose from the start. */
    private static BoundingBox roundEveryClip(Creature creature, List<Clip> clips) {
        Vector3f min = Vector3f.POSITIVE_INFINITY.clone();
        Vector3f max = Vector3f.NEGATIVE_INFINITY.clone();
        Pose pose = new Pose(creature.rig());
        include(creature.mesh().skinned(pose), min, max);
        for (Clip clip : clips) {
            DoubleStream even = IntStream.rangeClosed(0, SAMPLES).mapToDouble(i -> clip.duration() * i / SAMPLES);
            DoubleStream.concat(even, clip.events().stream().mapToDouble(Clip.Event::time))
                    .forEach(time -> {
                        clip.sample(time, pose);
                        include(creature.mesh().skinned(pose), min, max);
                    });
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
