package dev.bestiary.jme;

import static dev.bestiary.jme.Fixtures.CREATURES;
import static dev.bestiary.jme.Fixtures.PLAIN;
import static dev.bestiary.jme.Fixtures.SHOULDER;
import static dev.bestiary.jme.Fixtures.SMALL;
import static dev.bestiary.jme.Fixtures.at;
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
import static dev.bestiary.jme.Pictures.GREEN;
import static dev.bestiary.jme.Pictures.RED;
import static dev.bestiary.jme.Pictures.channel;
import static dev.bestiary.jme.Pictures.covered;
import static dev.bestiary.jme.Pictures.differing;
import static dev.bestiary.jme.Pictures.distance;
import static dev.bestiary.jme.Pictures.frame;
import static dev.bestiary.jme.Pictures.mirrored;
import static dev.bestiary.jme.Pictures.strongest;
import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.anim.Joint;
import com.jme3.anim.SkinningControl;
import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.material.TechniqueDef.LightMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial.CullHint;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Quad;
import dev.bestiary.Bitmap;
import dev.bestiary.Creature;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.jme.internal.skinning.MethodMaterials;
import dev.bestiary.options.Depth;
import dev.bestiary.options.Skinning;
import dev.bestiary.options.Style;
import dev.bestiary.picture.Portrait;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Pose;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL15;

/** What real OpenGL draws. */
class RenderingTest {
    private static final Bounds PUPPET_FRAME = Bounds.around(0, 0, 1.5);
    private static final float WALL = 20;

    @AutoClose
    private static Window window;

    @BeforeAll
    static void open() throws Exception {
        window = Window.open();
    }

    @ParameterizedTest
    @EnumSource(Shading.class)
    void hardwareAndSoftwareSkinningGiveTheSamePicture(Shading shading) {
        for (BodyPlan plan : BodyPlan.stock()) {
            Creature creature = Creature.of(plan.blueprint(7));
            CreatureNode node = CREATURES.withShading(shading).create(creature);
            node.addLight(new DirectionalLight(new Vector3f(1, -1, -1).normalizeLocal()));
            SkinningControl skinning = node.getControl(SkinningControl.class);
            Camera camera = Window.facing(frame(creature));
            node.setPose(new Pose(creature.rig()));
            Bitmap rest = window.draw(node, camera);
            node.setPose(sampled(creature, "wiggle", 0.4));

            Bitmap hardware = window.draw(node, camera);
            assertThat(skinning.isHardwareSkinningUsed()).isTrue();
            skinning.setHardwareSkinningPreferred(false);
            Bitmap software = window.draw(node, camera);
            assertThat(skinning.isHardwareSkinningUsed()).isFalse();

            assertThat(differing(hardware, software)).as(plan.name()).isLessThan(20);
            assertThat(differing(hardware, rest)).as(plan.name()).isGreaterThan(1000);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"INKED", "SOFT"})
    void theEngineDrawsWhatTheSoftwareRendererDraws(Style style) {
        for (BodyPlan plan : BodyPlan.stock()) {
            Creature creature = Creature.of(plan.blueprint(11), PLAIN.withStyle(style));
            Pose pose = sampled(creature, "wiggle", 0.4);
            CreatureNode node = CREATURES.create(creature);
            node.setPose(pose);
            Bounds frame = frame(creature);

            Bitmap engine = window.draw(node, Window.facing(frame));
            Bitmap software =
                    Portrait.of(creature).withPose(pose).withFrame(frame).render(Window.SIZE, Window.SIZE);

            // Only the software renderer smooths edges, so pixels that it covers in part are left out.
            int misplaced = 0;
            List<Integer> errors = new ArrayList<>();
            for (int i = 0; i < Window.SIZE * Window.SIZE; i++) {
                int drawn = engine.argb(i % Window.SIZE, i / Window.SIZE);
                int expected = software.argb(i % Window.SIZE, i / Window.SIZE);
                int alpha = expected >>> 24;
                if (alpha == (drawn == Window.BACKGROUND ? 255 : 0)) {
                    misplaced++;
                } else if (alpha == 255) {
                    errors.add(distance(drawn, expected));
                }
            }
            errors.sort(null);
            assertThat(errors).hasSizeGreaterThan(2000);
            assertThat(misplaced).as("misplaced pixels of %s", plan.name()).isLessThan(errors.size() / 200);
            assertThat(errors.get(errors.size() / 2))
                    .as("median error of %s", plan.name())
                    .isLessThanOrEqualTo(2);
            assertThat(errors.stream().mapToInt(error -> error).average().orElseThrow())
                    .as("mean error of %s", plan.name())
                    .isLessThan(8);
        }
    }

    /** The other picture is of a plain mesh, whose vertices the core has posed. Both cast a shadow on a wall. */
    @ParameterizedTest
    @EnumSource(names = {"DUAL_QUATERNION", "ROTATION_CENTERS"})
    void theGpuSkinsAsTheCoreDoes(Skinning method) {
        Creature creature = Creature.of(BodyPlan.FLYER.blueprint(3), SMALL.withSkinning(method));
        Pose pose = sampled(creature, "fly", 0.6 * creature.clip("fly").duration());
        for (int joint = 1; joint < creature.rig().size(); joint++) {
            if (Set.of(Role.LEG, Role.NECK, Role.TAIL, Role.SPINE)
                    .contains(creature.rig().joint(joint).role())) {
                pose.setAngle(joint, Math.toRadians(joint % 2 == 0 ? 180 : -150));
            }
        }
        Bounds frame = frame(creature);
        Camera camera = Window.facing(Bounds.around(0, 0, WALL / 2));
        CreatureNode node = CREATURES.create(creature);
        Bitmap core = onAWall(posedByTheCore(creature, pose, method), frame);
        assertThat(differing(core, onAWall(posedByTheCore(creature, pose, Skinning.LINEAR), frame)))
                .isGreaterThan(500);

        for (CreatureNode each : List.of(node, node.clone(), savedAndLoaded(node))) {
            each.setPose(pose);
            assertThat(differing(onAWall(each, frame), core)).isLessThan(20);
            assertThat(each.getControl(SkinningControl.class).isHardwareSkinningUsed())
                    .isTrue();
        }
        Bitmap opaque = window.draw(node, camera);
        node.setOpacity(0.999f); // Now it is drawn in passes.
        assertThat(differing(window.draw(node, camera), opaque)).isLessThan(20);
        node.setOpacity(1);

        node.setMaterial(MethodMaterials.suited(node.geometry().getMaterial(), Skinning.LINEAR));
        assertThat(differing(onAWall(node, frame), core))
                .as("in a game's own material")
                .isLessThan(20);
    }

    @ParameterizedTest
    @CsvSource({"LIT, DUAL_QUATERNION", "PBR, ROTATION_CENTERS"})
    void aLitAndMirroredCreatureIsTheSameInSoftwareByEveryMethod(Shading shading, Skinning method) {
        Creature worm = Creature.of(Fixtures.worm(4), SMALL.withSkinning(method));
        CreatureNode node = lit(shading, worm);
        node.setPose(Fixtures.turned(worm, "s2", 150));
        node.setLocalScale(-1, 1, 1);
        SkinningControl skinning = node.getControl(SkinningControl.class);

        Bitmap hardware = window.draw(node, Window.facing(PUPPET_FRAME));
        assertThat(skinning.isHardwareSkinningUsed()).isTrue();
        assertThat(covered(hardware)).isGreaterThan(2000);
        skinning.setHardwareSkinningPreferred(false);
        assertThat(differing(hardware, window.draw(node, Window.facing(PUPPET_FRAME))))
                .isLessThan(20);
    }

    /** Returns a linear node at rest, whose vertices are where the core puts them. */
    private static CreatureNode posedByTheCore(Creature creature, Pose pose, Skinning method) {
        CreatureNode node = CREATURES.create(Creature.of(creature.blueprint(), SMALL));
        float[] places = creature.mesh().skinned(pose, method);
        node.geometry().getMesh().getFloatBuffer(VertexBuffer.Type.Position).put(0, places);
        node.geometry()
                .getMesh()
                .getFloatBuffer(VertexBuffer.Type.BindPosePosition)
                .put(0, places);
        node.setPose(new Pose(creature.rig()));
        node.setCullHint(CullHint.Never);
        return node;
    }

    /** Draws a frame of the creature as large as the wall, on which the shadow map is fine. */
    private static Bitmap onAWall(CreatureNode node, Bounds frame) {
        float zoom = WALL / (float) frame.width();
        node.setLocalScale(zoom, zoom, 1);
        node.setLocalTranslation(
                -zoom * (float) frame.center().x(),
                -zoom * (float) frame.center().y(),
                0);
        Camera camera = Window.facing(Bounds.around(0, 0, WALL / 2));
        Node scene = new Node();
        node.setShadowMode(ShadowMode.Cast);
        scene.attachChild(node);
        Geometry wall = sheet(-WALL / 2, -WALL / 2, WALL, -3, ColorRGBA.White);
        wall.setShadowMode(ShadowMode.Receive);
        scene.attachChild(wall);
        // jME fits the shadow map to the casters' bounds. This hidden one makes that fit the same for every method.
        Geometry backing = sheet(-2 * WALL, -2 * WALL, 4 * WALL, -5, ColorRGBA.White);
        backing.setShadowMode(ShadowMode.Cast);
        scene.attachChild(backing);
        Bitmap picture = window.draw(scene, camera, sun(new Vector3f(0.6f, -0.6f, -1)));
        node.removeFromParent();
        return picture;
    }

    /** A portrait of pixel art is not drawn from the colour map. {@link PixelArtControlTest} compares with that. */
    @Test
    void theStockMaterialShowsOnlyTheOpaqueTexelsOfPixelArtUnfiltered() {
        for (BodyPlan plan : BodyPlan.stock()) {
            Creature creature = Creature.of(plan.blueprint(11), PLAIN.withStyle(Style.PIXEL));
            CreatureNode node = CREATURES.create(creature);
            node.setPose(sampled(creature, "wiggle", 0.4));
            Bitmap engine = window.draw(node, Window.facing(frame(creature)));

            int[] texels = colors(creature.colorMap());
            assertThat(Arrays.stream(colors(engine)).filter(argb -> argb != Window.BACKGROUND))
                    .hasSizeGreaterThan(3)
                    .allMatch(argb -> Arrays.stream(texels).anyMatch(texel -> texel < 0 && distance(texel, argb) <= 1));
        }
    }

    private static int[] colors(Bitmap picture) {
        return IntStream.range(0, picture.width() * picture.height())
                .map(picture.pixels()::get)
                .distinct()
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "0, -1", "70, 1", "70, -1"})
    void theSideOfALimbThatFacesTheLampIsBrighter(int degrees, int side) {
        Creature creature = Creature.of(worm(2), PLAIN);
        Vector3f along =
                new Quaternion().fromAngles(0, 0, degrees * FastMath.DEG_TO_RAD).mult(Vector3f.UNIT_X);
        Vector3f toLamp = Vector3f.UNIT_Z.cross(along).mult(side);
        Camera camera = Window.facing(Bounds.around(0, 0, 1));
        CreatureNode node = CREATURES.withShading(Shading.LIT).create(creature);
        node.geometry().getMaterial().clearParam("DiffuseMap"); // Its painted light would hide the lamp's.
        node.setPose(turned(creature, "s0", degrees));
        node.addLight(new DirectionalLight(toLamp.add(0, 0, 0.5f).negateLocal().normalizeLocal()));

        Bitmap picture = window.draw(node, camera);

        int facing = Window.colorAt(picture, camera, along.mult(0.3f).add(toLamp.mult(0.11f)));
        int averted = Window.colorAt(picture, camera, along.mult(0.3f).add(toLamp.mult(-0.11f)));
        assertThat(channel(facing, GREEN)).isGreaterThan(channel(averted, GREEN) + 60);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void theEndOfALimbThatFacesTheLampIsBrighter(int side) {
        Creature creature = Creature.of(worm(2), PLAIN);
        Camera camera = Window.facing(Bounds.around(0, 0, 1));
        CreatureNode node = CREATURES.withShading(Shading.LIT).create(creature);
        node.geometry().getMaterial().clearParam("DiffuseMap");
        node.setPose(new Pose(creature.rig()));
        node.addLight(new DirectionalLight(new Vector3f(-side, 0, -0.5f).normalizeLocal()));

        Bitmap picture = window.draw(node, camera);

        int facing = Window.colorAt(picture, camera, new Vector3f(0.3f + side * 0.41f, 0, 0));
        int averted = Window.colorAt(picture, camera, new Vector3f(0.3f - side * 0.41f, 0, 0));
        assertThat(channel(facing, GREEN)).isGreaterThan(channel(averted, GREEN) + 60);
    }

    @ParameterizedTest
    @ValueSource(floats = {3, 30, 300, 310, 320, 330})
    void crossedLimbsDoNotFightButFlatOnesDo(float distance) {
        assertThat(colorsAtTheCrossing(Depth.LAYERED, distance)).hasSize(1).doesNotContain(BLUE);
        assertThat(colorsAtTheCrossing(Depth.FLAT, distance)).hasSizeGreaterThan(1);
    }

    @Test
    void aLimbPassesInFrontOfTheBodyWhetherItTurnsUpOrDown() {
        assertThat(colorOverTheTrunk(Depth.LAYERED, 135)).isEqualTo(GREEN);
        assertThat(colorOverTheTrunk(Depth.LAYERED, -135)).isEqualTo(GREEN);
        assertThat(colorOverTheTrunk(Depth.HEIGHT, 135))
                .as("on the thesis's ramp, a raised limb goes behind")
                .isEqualTo(BLUE);
    }

    @Test
    void aRaisedLimbIsDrawnWhenTheRestOfTheCreatureIsOutOfView() {
        Creature creature = Creature.of(puppet(), PLAIN);
        CreatureNode node = CREATURES.create(creature);
        node.setPose(turned(creature, "root", 180));
        Camera camera = Window.facing(Bounds.around(0, -2.5, 0.4));

        assertThat(strongest(Window.colorAt(window.draw(node, camera), camera, new Vector3f(0, -2.5f, 0))))
                .isEqualTo(BLUE);
    }

    @ParameterizedTest
    @ValueSource(ints = {248, 249, 255, 256, 1000})
    void theTailOfALongWormAnimatesOnEitherSideOfEachLimit(int segments) {
        Creature creature = Creature.of(worm(segments));
        CreatureNode node = CREATURES.create(creature);
        Joint tail = node.armature().getJoint(segments - 1);
        List<Vector3f> places = new ArrayList<>();
        node.play("wiggle");
        for (int frame = 0; frame < 2; frame++) {
            step(node, 0.6);
            Vector3f place = tail.getModelTransform().getTranslation().clone();
            Camera camera = Window.facing(Bounds.around(place.x, place.y, 1));
            camera.setFrustumFar(100);
            assertThat(Window.colorAt(window.draw(node, camera), camera, place)).isNotEqualTo(Window.BACKGROUND);
            places.add(place);
        }
        assertThat(places.get(0).distance(places.get(1))).isGreaterThan(0.3f);
        assertThat(node.getControl(SkinningControl.class).isHardwareSkinningUsed())
                .isEqualTo(segments < 249);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void copiesAndRegeneratedCreaturesLookLikeNewOnes(boolean hardware) {
        Creature creature = Creature.of(puppet(), PLAIN);
        Camera camera = Window.facing(PUPPET_FRAME);
        CreatureNode node = CREATURES.create(creature);
        CreatureNode reborn = CREATURES.create(worm(3));
        for (CreatureNode each : List.of(node, reborn)) {
            each.getControl(SkinningControl.class).setHardwareSkinningPreferred(hardware);
            each.play("wiggle");
            step(each, 0.5);
        }
        Bitmap expected = window.draw(node, camera);
        assertThat(differing(window.draw(reborn, camera), expected)).isGreaterThan(1000);
        reborn.regenerate(creature);

        for (CreatureNode copy : List.of(node.clone(), savedAndLoaded(node), reborn)) {
            assertThat(differing(window.draw(copy, camera), expected)).isLessThan(20);
            step(copy, 0.5);
            assertThat(differing(window.draw(copy, camera), expected)).isGreaterThan(1000);
            assertThat(differing(window.draw(node, camera), expected)).isZero();
        }
    }

    @Test
    void aMirroredCreatureKeepsItsLimbsInFront() {
        Creature creature = Creature.of(puppet(), PLAIN);
        CreatureNode node = CREATURES.create(creature);
        node.setPose(turned(creature, "right_shoulder", 135));
        node.setLocalScale(-1, 1, 1);
        Camera camera = Window.facing(PUPPET_FRAME);

        Bitmap picture = window.draw(node, camera);

        assertThat(strongest(Window.colorAt(picture, camera, new Vector3f(0, SHOULDER, 0))))
                .isEqualTo(GREEN);
        assertThat(strongest(Window.colorAt(picture, camera, new Vector3f(1, 0, 0))))
                .isEqualTo(RED);
    }

    @ParameterizedTest
    @CsvSource({
        "MultiPass, true, false",
        "MultiPass, false, false",
        "SinglePass, true, false",
        "SinglePass, false, false",
        "SinglePassAndImageBased, true, true"
    })
    void facingLeftUnderAMirroredLampGivesTheMirroredPicture(LightMode mode, boolean hardware, boolean physical) {
        Creature creature = Creature.of(Fixtures.WALKER.blueprint(), PLAIN);
        CreatureNode node = physical
                ? new CreatureNode(creature, physicalMaterial())
                : CREATURES.withShading(Shading.LIT).create(creature);
        node.getControl(SkinningControl.class).setHardwareSkinningPreferred(hardware);
        DirectionalLight lamp = new DirectionalLight(new Vector3f(1, -1, -0.7f).normalizeLocal());
        node.addLight(lamp);
        node.motion();
        node.setPose(sampled(creature, "wiggle", 0.4));
        Bounds frame = frame(creature);
        Camera camera = Window.facing(Bounds.around(0, frame.center().y(), 0.6 * frame.width()));
        LightMode usual = window.getRenderManager().getPreferredLightMode();
        window.call(Executors.callable(() -> window.getRenderManager().setPreferredLightMode(mode)));
        try {
            Bitmap right = window.draw(node, camera);
            CreatureNode earlier = node.clone();
            CreatureNode scaled = node.clone();
            scaled.setLocalScale(-1, 1, 1);
            node.motion().face(new Vector3f(-1, 0, 0));
            assertThat(differing(mirrored(window.draw(node, camera)), right))
                    .as("the lamp stays where it was")
                    .isGreaterThan(1000);

            for (CreatureNode left : List.of(node, scaled, node.clone())) {
                ((DirectionalLight) left.getLocalLightList().get(0))
                        .setDirection(lamp.getDirection().clone().setX(-Math.abs(lamp.getDirection().x)));
                assertThat(differing(mirrored(window.draw(left, camera)), right))
                        .isLessThan(100);
            }
            assertThat(differing(window.draw(earlier, camera), right)).isZero();

            CreatureNode loaded = savedAndLoaded(node);
            loaded.setPose(sampled(creature, "wiggle", 0.4));
            assertThat(differing(mirrored(window.draw(loaded, camera)), right)).isLessThan(100);
            loaded.motion().face(Vector3f.UNIT_X);
            ((DirectionalLight) loaded.getLocalLightList().get(0))
                    .setDirection(lamp.getDirection().mult(new Vector3f(-1, 1, 1)));
            assertThat(differing(window.draw(loaded, camera), right)).isLessThan(100);
        } finally {
            window.call(Executors.callable(() -> window.getRenderManager().setPreferredLightMode(usual)));
        }
    }

    @Test
    void aFlatHatStaysInViewAndInFrontWhenItsWearerFacesLeft() {
        Creature creature = Creature.of(Fixtures.WALKER.blueprint(), PLAIN);
        CreatureNode node = CREATURES.create(creature);
        Geometry hat = new Geometry("hat", new Quad(0.1f, 0.1f));
        hat.setMaterial(new Material(Fixtures.ASSETS, com.jme3.material.Materials.UNSHADED));
        hat.getMaterial().setColor("Color", ColorRGBA.Blue);
        node.attachment(creature.blueprint().eyes().get(0).pupilName()).attachChild(hat);
        node.motion().face(new Vector3f(-1, 0, 0));
        step(node, 0.5);
        Vector3f middle = hat.localToWorld(new Vector3f(0.03f, 0.03f, 0), null);
        Camera camera = Window.facing(Bounds.around(middle.x, middle.y, 0.5));

        for (int frame = 0; frame < 2; frame++) {
            assertThat(Window.colorAt(window.draw(node, camera), camera, middle))
                    .isEqualTo(0xFF0000FF);
            assertThat(RenderState.DEFAULT.getFaceCullMode()).isEqualTo(RenderState.FaceCullMode.Back);
        }
    }

    @Test
    void aCreatureRidesOnAnothersAttachmentInAPoseOfItsOwn() {
        Creature creature = Creature.of(puppet(), PLAIN);
        CreatureNode carrier = CREATURES.create(worm(12));
        CreatureNode rider = CREATURES.create(creature);
        carrier.setPose(turned(carrier.creature().orElseThrow(), "s0", 90));
        rider.setPose(turned(creature, "right_shoulder", 60));
        carrier.attachment("s12").attachChild(rider);
        Vector3f hand = rider.localToWorld(new Vector3f(SHOULDER + 0.4f, 0.69f, 0), null);
        Camera camera = Window.facing(Bounds.around(0, 3.6, 2));

        assertThat(strongest(Window.colorAt(window.draw(carrier, camera), camera, hand)))
                .isEqualTo(GREEN);
    }

    @Test
    void releaseFreesOpenGlObjectsAfterTheLastClone() {
        Camera camera = Window.facing(PUPPET_FRAME);
        CreatureNode node = CREATURES.create(puppet());
        Bitmap expected = window.draw(node, camera);
        CreatureNode clone = node.clone();
        int texture = node.geometry()
                .getMaterial()
                .getTextureParam("ColorMap")
                .getTextureValue()
                .getImage()
                .getId();
        int uvs =
                node.geometry().getMesh().getBuffer(VertexBuffer.Type.TexCoord).getId();
        int positions =
                node.geometry().getMesh().getBuffer(VertexBuffer.Type.Position).getId();
        Callable<List<Boolean>> alive =
                () -> List.of(GL11.glIsTexture(texture), GL15.glIsBuffer(uvs), GL15.glIsBuffer(positions));
        assertThat(window.call(alive)).containsExactly(true, true, true);

        release(node);
        assertThat(window.call(alive)).containsExactly(true, true, false);
        assertThat(differing(window.draw(clone, camera), expected)).isZero();

        release(clone);
        assertThat(window.call(alive)).containsOnly(false);
    }

    private static Material physicalMaterial() {
        Material material = new Material(Fixtures.ASSETS, com.jme3.material.Materials.PBR);
        material.setFloat("Metallic", 0);
        return material; // It culls back faces, as a game's own material may.
    }

    private static void release(CreatureNode node) {
        window.call(Executors.callable(node::release));
        window.finishFrame();
    }

    /** Crosses the puppet's arms over its trunk, and looks at the crossing from many sides with jME's usual planes. */
    private static Set<Integer> colorsAtTheCrossing(Depth depth, float distance) {
        Creature creature = Creature.of(puppet(), PLAIN.withDepth(depth));
        CreatureNode node = CREATURES.create(creature);
        Pose pose = turned(creature, "right_shoulder", 135);
        pose.setAngle(creature.rig().indexOf("left_shoulder"), Math.toRadians(-135));
        node.setPose(pose);
        Vector3f crossing = node.pick(at(0, SHOULDER)).orElseThrow().point();
        Camera camera = new Camera(Window.SIZE, Window.SIZE);
        camera.setFrustumPerspective(2 * FastMath.atan(0.5f / distance) * FastMath.RAD_TO_DEG, 1, 1, 1000);
        Set<Integer> colors = new HashSet<>();
        for (int degrees = -40; degrees <= 40; degrees += 10) {
            float yaw = degrees * FastMath.DEG_TO_RAD;
            camera.setLocation(
                    crossing.add(new Quaternion().fromAngles(yaw / 3, yaw, 0).mult(new Vector3f(0, 0, distance))));
            camera.lookAt(crossing, Vector3f.UNIT_Y);
            Bitmap picture = window.draw(node, camera);
            int reach = Window.SIZE / 30; // A thirtieth of a unit: well inside both arms.
            for (int y = -reach; y <= reach; y++) {
                for (int x = -reach; x <= reach; x++) {
                    colors.add(strongest(picture.argb(Window.SIZE / 2 + x, Window.SIZE / 2 + y)));
                }
            }
        }
        return colors;
    }

    private static int colorOverTheTrunk(Depth depth, int degrees) {
        Creature creature = Creature.of(puppet(), PLAIN.withDepth(depth));
        CreatureNode node = CREATURES.create(creature);
        node.setPose(turned(creature, "right_shoulder", degrees));
        Camera camera = Window.facing(PUPPET_FRAME);
        Vector3f place = new Vector3f(0, Math.signum(degrees) * SHOULDER, 0);
        return strongest(Window.colorAt(window.draw(node, camera), camera, place));
    }
}
