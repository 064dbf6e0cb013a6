package dev.bestiary.jme;

import static dev.bestiary.jme.Fixtures.ASSETS;
import static dev.bestiary.jme.Fixtures.CREATURES;
import static dev.bestiary.jme.Fixtures.PLAIN;
import static dev.bestiary.jme.Fixtures.WALKER;
import static dev.bestiary.jme.Fixtures.lit;
import static dev.bestiary.jme.Fixtures.puppet;
import static dev.bestiary.jme.Fixtures.sampled;
import static dev.bestiary.jme.Fixtures.savedAndLoaded;
import static dev.bestiary.jme.Fixtures.sheet;
import static dev.bestiary.jme.Fixtures.step;
import static dev.bestiary.jme.Fixtures.sun;
import static dev.bestiary.jme.Fixtures.turned;
import static dev.bestiary.jme.Fixtures.worm;
import static dev.bestiary.jme.Pictures.BLUE;
import static dev.bestiary.jme.Pictures.RED;
import static dev.bestiary.jme.Pictures.channel;
import static dev.bestiary.jme.Pictures.covered;
import static dev.bestiary.jme.Pictures.differing;
import static dev.bestiary.jme.Pictures.distance;
import static dev.bestiary.jme.Pictures.frame;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.jme3.anim.SkinningControl;
import com.jme3.material.Material;
import com.jme3.material.Materials;
import com.jme3.material.TechniqueDef.LightMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.Statistics;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import dev.bestiary.Bitmap;
import dev.bestiary.Creature;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.options.Depth;
import dev.bestiary.options.Style;
import dev.bestiary.rig.Pose;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tints, fades, flashes, edges, shadows and crowds, as real OpenGL draws them. */
class FightRenderingTest {
    private static final Camera PUPPET_VIEW = Window.facing(Bounds.around(0, 0, 1.5));
    private static final Creature PUPPET = Creature.of(puppet(), PLAIN);
    private static final ColorRGBA POISON = new ColorRGBA(0.3f, 0.9f, 0.5f, 1);

    @AutoClose
    private static Window window;

    @BeforeAll
    static void open() throws Exception {
        window = Window.open();
    }

    /** A hidden layer that showed, or pixel art that vanished, would break the sum. */
    @ParameterizedTest
    @CsvSource({
        "UNLIT, INKED, LAYERED, 1, true",
        "UNLIT, SOFT, FLAT, -1, false",
        "UNLIT, PIXEL, LAYERED, 1, true",
        "LIT, INKED, LAYERED, -1, true",
        "LIT, PIXEL, HEIGHT, 1, false",
        "PBR, SOFT, LAYERED, -1, true",
        "PBR, PIXEL, LAYERED, 1, true"
    })
    void aFadeAndAFlashMixTheWholePictureWithTheBackgroundAndWithWhite(
            Shading shading, Style style, Depth depth, int facing, boolean hardware) {
        Creature creature =
                Creature.of(WALKER.blueprint(), PLAIN.withStyle(style).withDepth(depth));
        CreatureNode node = lit(shading, creature);
        node.setLocalScale(facing, 1, 1);
        node.getControl(SkinningControl.class).setHardwareSkinningPreferred(hardware);
        node.setPose(sampled(creature, "wiggle", 0.4));
        Camera camera = Window.facing(frame(creature));
        Bitmap plain = window.draw(node, camera);

        node.setOpacity(0.45f);
        assertMixed(window.draw(node, camera), plain, 0.45, 0);
        node.flash(1);
        assertMixed(window.draw(node, camera), plain, 0.45, 1);
        step(node, 0.65);
        assertMixed(window.draw(node, camera), plain, 0.45, 0.25);
        node.setOpacity(1);
        assertMixed(window.draw(node, camera), plain, 1, 0.25);
        step(node, 0.4);
        assertThat(differing(window.draw(node, camera), plain)).isZero();
    }

    @ParameterizedTest
    @EnumSource(Shading.class)
    void aTintMultipliesTheMaterialsOwnColour(Shading shading) {
        CreatureNode node = lit(shading, PUPPET);
        Material material = node.geometry().getMaterial();
        Bitmap plain = window.draw(node, PUPPET_VIEW);
        node.setTint(POISON);
        Bitmap tinted = window.draw(node, PUPPET_VIEW);

        node.setTint(ColorRGBA.White);
        assertThat(differing(window.draw(node, PUPPET_VIEW), plain)).isZero();
        paint(material, shading, POISON);
        assertThat(differing(window.draw(node, PUPPET_VIEW), tinted)).isZero();
        assertThat(differing(tinted, plain)).isGreaterThan(1000);

        node.setTint(POISON);
        Bitmap twice = window.draw(node, PUPPET_VIEW);
        node.setTint(ColorRGBA.White);
        paint(material, shading, POISON.mult(POISON));
        assertThat(differing(window.draw(node, PUPPET_VIEW), twice)).isZero();
    }

    @Test
    void effectsBelongToOneCreatureAndGoWithItsCopies() {
        CreatureNode node = CREATURES.create(PUPPET);
        CreatureNode sharing = node.clone(false);
        Bitmap plain = window.draw(node, PUPPET_VIEW);
        node.setTint(POISON);
        node.setOpacity(0.6f);
        node.setSmoothEdges(true);
        Bitmap expected = window.draw(node, PUPPET_VIEW);
        node.flash();
        List<CreatureNode> copies = List.of(node.clone(), node.clone(false), savedAndLoaded(node), node);
        node.flash(0);
        node.regenerate(Creature.of(worm(2), PLAIN));
        assertThat(differing(window.draw(node, PUPPET_VIEW), expected)).isGreaterThan(1000);
        node.regenerate(PUPPET);

        assertThat(differing(window.draw(sharing, PUPPET_VIEW), plain)).isZero();
        for (CreatureNode copy : copies) {
            assertThat(differing(window.draw(copy, PUPPET_VIEW), expected)).isLessThan(20);
            copy.getControl(SkinningControl.class).setHardwareSkinningPreferred(false);
            assertThat(differing(window.draw(copy, PUPPET_VIEW), expected)).isLessThan(20);
            copy.setOpacity(0);
            assertThat(covered(window.draw(copy, PUPPET_VIEW))).isZero();
        }
    }

    @Test
    void aCreatureIsOneDrawCallAtRestAndWhenTinted() {
        CreatureNode node = CREATURES.create(PUPPET);
        assertThat(drawCalls(node)).isEqualTo(1);
        node.setTint(POISON);
        assertThat(drawCalls(node)).isEqualTo(1);
        node.setOpacity(0.5f);
        assertThat(drawCalls(node)).isEqualTo(2);
        node.setOpacity(1);
        node.setSmoothEdges(true);
        assertThat(drawCalls(node)).isEqualTo(2);
    }

    @Test
    void aMaterialWithoutAColourFlashesAndRefusesTheRest() {
        CreatureNode node = CREATURES.create(PUPPET);
        node.setPose(new Pose(PUPPET.rig()));
        node.setMaterial(new Material(ASSETS, "Common/MatDefs/Misc/ShowNormals.j3md"));
        Bitmap plain = window.draw(node, PUPPET_VIEW);
        node.flash();

        assertMixed(window.draw(node, PUPPET_VIEW), plain, 1, 1);
        assertThatIllegalStateException()
                .isThrownBy(() -> node.setOpacity(0.5f))
                .withMessageContainingAll("BaseColor", "Normals");
        assertThatIllegalStateException().isThrownBy(() -> node.setTint(POISON));
    }

    @Test
    void aCreatureInTheGuiFadesOverAPanel() {
        CreatureNode node = CREATURES.create(WALKER);
        Node gui = new Node();
        gui.setQueueBucket(Bucket.Gui);
        gui.attachChild(sheet(0, 0, Window.SIZE, -1, ColorRGBA.Magenta));
        gui.attachChild(node.scale(80, 80, 1).move(200, 100, 0));
        Bitmap plain = window.draw(gui, PUPPET_VIEW);

        node.setOpacity(0.5f);

        assertMixed(window.draw(gui, PUPPET_VIEW), plain, 0.5, 0);
    }

    @ParameterizedTest
    @CsvSource({"UNLIT, 1, 1", "LIT, -1, 1", "PBR, 1, -0.9"})
    void smoothEdgesAreBlendedIntoTheBackground(Shading shading, int facing, float flip) {
        CreatureNode node = lit(shading, PUPPET);
        node.setPose(turned(PUPPET, "root", 25));
        node.setLocalScale(facing, 1, 1);
        node.armature().getJoint("root").setLocalScale(new Vector3f(1, flip, 1));
        Camera camera = Window.facing(Bounds.around(0, -0.9, 2.5));
        Bitmap hard = window.draw(node, camera);
        node.setSmoothEdges(true);
        Bitmap smooth = window.draw(node, camera);

        int beside = 0;
        int blended = 0;
        for (int y = 2; y < Window.SIZE - 2; y++) {
            for (int x = 2; x < Window.SIZE - 2; x++) {
                if (hard.argb(x, y) == Window.BACKGROUND && isBeside(hard, x, y, 1)) {
                    beside++;
                    blended += smooth.argb(x, y) == Window.BACKGROUND ? 0 : 1;
                } else if (hard.argb(x, y) == Window.BACKGROUND && smooth.argb(x, y) != Window.BACKGROUND) {
                    assertThat(isBeside(hard, x, y, 2)
                                    || hard.argb(x + 1, y + 1) != hard.argb(x - 1, y - 1)
                                    || hard.argb(x + 1, y - 1) != hard.argb(x - 1, y + 1))
                            .as("a stray pixel at %d, %d", x, y)
                            .isTrue();
                }
            }
        }
        assertThat(beside).isGreaterThan(400);
        assertThat(blended).isGreaterThan(beside * 9 / 10);
        assertThat(roughness(smooth)).isLessThan(0.75 * roughness(hard));
    }

    /** The arm is mirrored by its joint, as a wing is. Two lamps, as jME draws the second without back faces. */
    @ParameterizedTest
    @CsvSource({"LIT, MultiPass, 1", "LIT, SinglePass, -1", "PBR, SinglePassAndImageBased, 1"})
    void aMirroredLimbIsLitAsBefore(Shading shading, LightMode mode, int facing) {
        CreatureNode node = lit(shading, PUPPET);
        node.geometry().getMaterial().clearParam(shading == Shading.LIT ? "DiffuseMap" : "BaseColorMap");
        node.setPose(new Pose(PUPPET.rig()));
        node.setLocalScale(facing, 1, 1);
        Camera camera = Window.facing(Bounds.around(0.9 * facing, 0, 0.2));
        LightMode usual = window.getRenderManager().getPreferredLightMode();
        window.call(Executors.callable(() -> window.getRenderManager().setPreferredLightMode(mode)));
        try {
            Bitmap up = window.draw(node, camera);
            node.armature().getJoint("right_shoulder").setLocalScale(new Vector3f(1, -1, 1));
            Bitmap down = window.draw(node, camera);

            for (float y : new float[] {-0.06f, 0, 0.06f}) {
                Vector3f point = new Vector3f(0.9f * facing, y, 0);
                assertThat(distance(Window.colorAt(up, camera, point), Window.colorAt(down, camera, point)))
                        .isLessThan(12);
            }
        } finally {
            window.call(Executors.callable(() -> window.getRenderManager().setPreferredLightMode(usual)));
        }
    }

    @ParameterizedTest
    @CsvSource({"UNLIT, 1, 1", "UNLIT, -1, 1", "LIT, -1, -0.9", "PBR, 1, -0.9"})
    void aMirroredCreatureOrLimbTakesShadowsAndAForcedMaterial(Shading shading, int facing, float wing) {
        CreatureNode node = lit(shading, WALKER);
        node.motion().face(new Vector3f(facing, 0, 0));
        node.setPose(new Pose(WALKER.rig()));
        node.armature().getJoint("head").setLocalScale(new Vector3f(1, wing, 1));
        node.scale(1 / (float) WALKER.mesh().bounds().height());
        node.setShadowMode(ShadowMode.Receive);
        Node scene = new Node();
        scene.attachChild(node);
        Geometry roof = sheet(0, -10, 20, 5, ColorRGBA.Black);
        roof.move(3, 0, 0).setShadowMode(ShadowMode.Cast);
        scene.attachChild(roof);
        Bitmap plain = window.draw(scene, PUPPET_VIEW);
        assertThat(node.geometry().getWorldScale().z * facing).isPositive();

        Bitmap shaded = window.draw(scene, PUPPET_VIEW, sun(new Vector3f(-1.5f, 0, -1)));
        assertThat(IntStream.range(0, Window.SIZE * Window.SIZE)
                        .filter(i -> plain.argb(i % Window.SIZE, i / Window.SIZE) != Window.BACKGROUND)
                        .filter(i -> distance(plain.argb(i % Window.SIZE, i / Window.SIZE), 0) > 30)
                        .mapToObj(i -> distance(
                                plain.argb(i % Window.SIZE, i / Window.SIZE),
                                shaded.argb(i % Window.SIZE, i / Window.SIZE)))
                        .toList())
                .as("every pixel that is not black already is darkened")
                .hasSizeGreaterThan(2000)
                .allMatch(change -> change > 8);

        Material forced = new Material(ASSETS, Materials.UNSHADED);
        for (float opacity : new float[] {1, 0.5f}) {
            node.setOpacity(opacity);
            node.setSmoothEdges(opacity < 1);
            window.call(Executors.callable(() -> window.getRenderManager().setForcedMaterial(forced)));
            try {
                assertThat(covered(window.draw(scene, PUPPET_VIEW))).isEqualTo(covered(plain));
            } finally {
                window.call(Executors.callable(() -> window.getRenderManager().setForcedMaterial(null)));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1, -0.5, -1, 1", "0.2, -1, -0.3, -1", "0.3, -0.4, 1, 1", "0, 0, 1, -1"})
    void layersDoNotShadeEachOtherButShadeAWall(float x, float y, float z, int facing) {
        CreatureNode node = CREATURES.create(WALKER);
        node.setLocalScale(facing, 1, 1);
        node.setShadowMode(ShadowMode.CastAndReceive);
        Camera camera = Window.facing(frame(WALKER));
        Vector3f shine = new Vector3f(x, y, z);
        assertThat(differing(window.draw(node, camera, sun(shine)), window.draw(node, camera)))
                .isZero();

        Node scene = new Node();
        scene.attachChild(node);
        Geometry wall = sheet(-10, -10, 20, -0.4f, ColorRGBA.White);
        wall.setShadowMode(ShadowMode.Receive);
        scene.attachChild(wall);
        assertThat(differing(window.draw(scene, camera, sun(shine)), window.draw(scene, camera)) > 200)
                .isEqualTo(z < 0);
        node.setOpacity(0);
        assertThat(differing(window.draw(scene, camera, sun(shine)), window.draw(scene, camera)))
                .isZero();
    }

    /** Each is tinted to one channel. Wherever the one in front is alone, it must be with the others too. */
    @ParameterizedTest
    @ValueSource(floats = {10, 60})
    void creaturesAtOneDepthDoNotInterleave(float distance) {
        Node scene = new Node();
        List<CreatureNode> herd = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            CreatureNode node = CREATURES.create(WALKER);
            node.setTint(List.of(ColorRGBA.Red, ColorRGBA.Green, ColorRGBA.Blue).get(i));
            node.setLocalScale(i == 1 ? -1 : 1, 1, 1);
            node.attachment("head").attachChild(sheet(0, 0, 0.3f, 0, node.tint()));
            scene.attachChild(node.move(0.2f * i, 0.1f * i, 0));
            herd.add(node);
        }
        Camera camera = new Camera(Window.SIZE, Window.SIZE);
        camera.setFrustumPerspective(2 * FastMath.atan(2 / distance) * FastMath.RAD_TO_DEG, 1, 1, 1000);
        camera.setLocation(new Vector3f(0.3f, 0.2f, 1).mult(distance));
        camera.lookAt(new Vector3f(0, 0.5f, 0), Vector3f.UNIT_Y);
        Bitmap together = window.draw(scene, camera);

        int[] stacked = new int[Window.SIZE * Window.SIZE];
        Arrays.fill(stacked, Window.BACKGROUND);
        herd.sort(Comparator.comparingDouble(node -> node.geometry().getWorldTranslation().z));
        for (CreatureNode shown : herd) {
            herd.forEach(
                    node -> node.setCullHint(node.equals(shown) ? Spatial.CullHint.Inherit : Spatial.CullHint.Always));
            IntBuffer alone = window.draw(scene, camera).pixels();
            Arrays.setAll(stacked, i -> alone.get(i) == Window.BACKGROUND ? stacked[i] : alone.get(i));
        }
        assertThat(covered(together)).isGreaterThan(5000);
        assertThat(differing(together, Bitmap.of(Window.SIZE, Window.SIZE, stacked)))
                .isZero();
    }

    private static void paint(Material material, Shading shading, ColorRGBA color) {
        if (shading == Shading.LIT) {
            material.setBoolean("UseMaterialColors", true);
            material.setColor("Diffuse", color);
            material.setColor("Ambient", color);
        } else {
            material.setColor(shading == Shading.PBR ? "BaseColor" : "Color", color);
        }
    }

    private static int drawCalls(CreatureNode node) {
        window.draw(node, PUPPET_VIEW);
        return window.call(() -> {
            Statistics statistics = window.getRenderer().getStatistics();
            statistics.setEnabled(true);
            statistics.clearFrame();
            ViewPort view = new ViewPort("count", PUPPET_VIEW);
            view.attachScene(node);
            window.getRenderManager().renderViewPort(view, 0);
            int[] counts = new int[statistics.getLabels().length];
            statistics.getData(counts);
            return counts[List.of(statistics.getLabels()).indexOf("Objects")];
        });
    }

    /** Light is mixed before the gamma curve. */
    private static void assertMixed(Bitmap picture, Bitmap plain, double opacity, double white) {
        int[] expected = new int[Window.SIZE * Window.SIZE];
        for (int i = 0; i < expected.length; i++) {
            int color = plain.argb(i % Window.SIZE, i / Window.SIZE);
            expected[i] = color == Window.BACKGROUND ? color : 0xFF000000;
            for (int shift = BLUE; shift <= RED && color != Window.BACKGROUND; shift += Byte.SIZE) {
                double own = white + (1 - white) * linear(channel(color, shift));
                double light = opacity * own + (1 - opacity) * linear(channel(Window.BACKGROUND, shift));
                double value = light < 0.0031308 ? 12.92 * light : 1.055 * Math.pow(light, 1 / 2.4) - 0.055;
                expected[i] |= (int) Math.round(255 * value) << shift;
            }
        }
        assertThat(covered(plain)).isGreaterThan(2000);
        assertThat(differing(picture, Bitmap.of(Window.SIZE, Window.SIZE, expected)))
                .as("wrong pixels at an opacity of %s and a whiteness of %s", opacity, white)
                .isLessThan(20);
    }

    private static double linear(int channel) {
        double value = channel / 255.0;
        return value < 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }

    private static boolean isBeside(Bitmap picture, int x, int y, int reach) {
        return picture.argb(x - reach, y) != Window.BACKGROUND
                || picture.argb(x + reach, y) != Window.BACKGROUND
                || picture.argb(x, y - reach) != Window.BACKGROUND
                || picture.argb(x, y + reach) != Window.BACKGROUND;
    }

    /** Sums the squares of the steps in red light from pixel to pixel. A step that is spread over two counts less. */
    private static double roughness(Bitmap picture) {
        double sum = 0;
        for (int y = 1; y < Window.SIZE; y++) {
            for (int x = 1; x < Window.SIZE; x++) {
                for (int before : new int[] {picture.argb(x - 1, y), picture.argb(x, y - 1)}) {
                    if (before != picture.argb(x, y)) {
                        sum += Math.pow(linear(channel(picture.argb(x, y), RED)) - linear(channel(before, RED)), 2);
                    }
                }
            }
        }
        return sum;
    }
}
