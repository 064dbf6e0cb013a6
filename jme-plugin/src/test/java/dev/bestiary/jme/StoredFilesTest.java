package dev.bestiary.jme;

import static dev.bestiary.jme.Fixtures.ASSETS;
import static dev.bestiary.jme.Fixtures.furthestApart;
import static dev.bestiary.jme.Fixtures.place;
import static dev.bestiary.jme.Fixtures.run;
import static dev.bestiary.jme.Fixtures.skinned;
import static dev.bestiary.jme.Fixtures.step;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import com.jme3.anim.AnimClip;
import com.jme3.anim.AnimComposer;
import com.jme3.anim.Joint;
import com.jme3.anim.SkinningControl;
import com.jme3.anim.TransformTrack;
import com.jme3.anim.tween.action.ClipAction;
import com.jme3.export.InputCapsule;
import com.jme3.export.JmeImporter;
import com.jme3.export.binary.BinaryImporter;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.texture.Image;
import com.jme3.texture.image.ColorSpace;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Proxy;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Files that release 0.1.0 wrote, which every later one must open. Never write them again: when a format gains
 * something, add a folder. All are of the dino among the example assets.
 *
 * <p>jME's importer only logs a part that it cannot read and leaves a null, so each part is looked at.
 */
class StoredFilesTest {
    private static final String FOLDER = "stored/0.1.0/";
    private static final List<String> CLIPS = List.of("idle", "walk", "run", "wiggle");
    private static final int JOINTS = 14;
    private static final int VERTICES = 227;
    private static final int MAP_SIZE = 64;
    private static final float WALK_SPEED = 1;

    @Test
    void anExportOfTheCommandLinePlaysEveryClip() {
        StockGame game = new StockGame(Path.of("src/test/resources", FOLDER, "stock.j3o"));

        assertThat(game.model.getClass()).isEqualTo(Node.class);
        assertWhole(game.model, game.skin);
        assertThat(game.model.<Float>getUserData("speed.walk")).isCloseTo(WALK_SPEED, within(1e-3f));
        for (String clip : CLIPS) {
            double length = game.control(AnimComposer.class).getAnimClip(clip).getLength();
            assertThat(furthestApart(game.apply(clip, 0.1 * length), game.apply(clip, 0.4 * length)))
                    .as(clip)
                    .isBetween(0.002, 2.0);
        }
    }

    @Test
    void aSavedCreatureCarriesOnWithItsClipAndItsHat() {
        Node game = savedGame();
        CreatureNode player = (CreatureNode) game.getChild("player");

        assertWhole(player, player.geometry());
        assertThat(player.playing()).contains("walk");
        assertThat(player.composer().getTime()).isCloseTo(0.25, within(1e-6));
        assertThat(player.clipSpeed("walk")).isCloseTo(WALK_SPEED, within(1e-3f));
        assertThat(player.getChild("hat").getParent()).isSameAs(player.attachment("head"));
        step(game, 0);
        float[] before = skinned(player);
        step(game, 0.2);
        assertThat(furthestApart(skinned(player), before)).isBetween(0.05, 1.0);

        Vector3f snout = place(player, "head").interpolateLocal(place(player, "snout"), 0.9f);
        assertThat(player.pick(Fixtures.at(snout.x, snout.y)).map(Hit::bone)).contains("snout");
    }

    @Test
    void aSavedControlCarriesOutItsOrders() {
        Node game = savedGame();
        Spatial cart = game.getChild("cart");
        CreatureNode mover = (CreatureNode) game.getChild("mover");
        MotionControl motion = mover.getControl(MotionControl.class);

        assertWhole(mover, mover.geometry());
        assertThat(motion.isActive()).isTrue();
        assertThat(motion.direction().x).isNegative();
        run(game, 2);
        assertThat(motion.velocity().x).as("its pace").isCloseTo(0.5f, within(0.02f));
        assertThat(motion.direction().x).as("it backs up").isNegative();
        run(game, 8);

        assertThat(cart.getLocalTranslation().x).as("its target").isCloseTo(3, within(0.05f));
        assertThat(cart.getLocalTranslation().y).as("its ground").isCloseTo(0.2f, within(0.01f));
        assertThat(mover.getLocalTranslation()).as("its mover").isEqualTo(Vector3f.ZERO);
        assertThat(angle(mover, "tail")).as("a held joint").isCloseTo(0.4f, within(0.01f));
        assertThat(place(mover, "near_foot").setZ(0).distance(new Vector3f(2.9f, 0.5f, 0)))
                .as("a reaching one, at whatever depth the others leave it")
                .isLessThan(0.02f);
        float lookingUp = place(mover, "snout").y - place(mover, "head").y;
        motion.lookAhead();
        run(game, 2);
        assertThat(lookingUp - (place(mover, "snout").y - place(mover, "head").y))
                .as("its look")
                .isGreaterThan(0.05f);
    }

    @Test
    void aSavedVelocityIsKept() {
        Node game = savedGame();
        run(game, 2);
        assertThat(((CreatureNode) game.getChild("runner")).motion().velocity().x)
                .isCloseTo(-1.5f, within(0.02f));
    }

    @Test
    void aClipThatWasSavedAlonePlays() throws IOException {
        try (InputStream file = getClass().getResourceAsStream("/" + FOLDER + "clip.j3o")) {
            AnimClip clip = (AnimClip) new BinaryImporter().load(file);

            assertThat(clip.getName()).isEqualTo("wiggle");
            assertThat(clip.getTracks()).hasSize(JOINTS);
            Joint tail = Stream.of(clip.getTracks())
                    .map(track -> (Joint) ((TransformTrack) track).getTarget())
                    .filter(joint -> joint.getName().equals("tail"))
                    .findFirst()
                    .orElseThrow();
            ClipAction action = new ClipAction(clip);
            action.doInterpolate(0);
            float first = tail.getLocalRotation().getZ();
            action.doInterpolate(clip.getLength() / 3);
            assertThat(Math.abs(tail.getLocalRotation().getZ() - first)).isGreaterThan(0.01f);
        }
    }

    @Test
    void aLaterFormatIsRefusedByName() {
        InputCapsule later = stub(InputCapsule.class, 2);

        assertThatIOException()
                .isThrownBy(() -> new CreatureNode().read(stub(JmeImporter.class, later)))
                .withMessageContaining("a later release")
                .withMessageContaining("format 2");
    }

    /** Returns an object whose every method gives one answer. */
    @Test
    void aNodeWhoseLimbsHadNoSocketsKeepsItsJointsAndStillMoves() {
        CreatureNode node = (CreatureNode) Fixtures.ASSETS.loadModel(FOLDER + "socketless.j3o");
        node.motion().setVelocity(1, 0);
        Fixtures.run(node, 2);

        assertThat(node.armature().getJointCount()).isEqualTo(14);
        assertThat(node.getLocalTranslation().x).isGreaterThan(1);
        for (Joint joint : node.armature().getJointList()) {
            if (joint.getParent() != null) {
                assertThat(joint.getLocalTranslation()
                                .distance(joint.getInitialTransform().getTranslation()))
                        .as(joint.getName())
                        .isLessThan(0.01f);
            }
        }
    }

    private static <T> T stub(Class<T> type, Object answer) {
        return type.cast(
                Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (self, method, given) -> answer));
    }

    /**
     * A slab, {@code level}, with its top at y = 0.2. {@code player} is a quarter second into {@code walk}. {@code
     * runner} has a velocity. {@code mover} faces left, and has every other order that there is.
     */
    private static Node savedGame() {
        return (Node) ASSETS.loadModel(FOLDER + "game.j3o");
    }

    private static float angle(CreatureNode node, String joint) {
        return node.armature().getJoint(joint).getLocalRotation().toAngles(null)[2];
    }

    private static void assertWhole(Spatial model, Geometry skin) {
        assertThat(model.getControl(AnimComposer.class).getAnimClipsNames()).containsExactlyInAnyOrderElementsOf(CLIPS);
        assertThat(model.getControl(SkinningControl.class).getArmature().getJointCount())
                .isEqualTo(JOINTS);
        assertThat(skin.getVertexCount()).isEqualTo(VERTICES);
        Image map =
                skin.getMaterial().getTextureParam("ColorMap").getTextureValue().getImage();
        assertThat(map.getWidth()).isEqualTo(MAP_SIZE);
        assertThat(map.getColorSpace()).isEqualTo(ColorSpace.sRGB);
        IntBuffer texels = map.getData(0).duplicate().clear().asIntBuffer();
        assertThat(IntStream.range(0, MAP_SIZE * MAP_SIZE)
                        .map(texels::get)
                        .distinct()
                        .count())
                .isGreaterThan(100);
    }
}
