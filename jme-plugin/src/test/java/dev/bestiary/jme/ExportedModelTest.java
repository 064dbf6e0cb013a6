package dev.bestiary.jme;

import static dev.bestiary.jme.Fixtures.ASSETS;
import static dev.bestiary.jme.Fixtures.SMALL;
import static dev.bestiary.jme.Fixtures.WALKER;
import static dev.bestiary.jme.Fixtures.furthestApart;
import static dev.bestiary.jme.Fixtures.sampled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.jme3.anim.AnimComposer;
import com.jme3.anim.Joint;
import com.jme3.anim.SkinningControl;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.math.Vector3f;
import com.jme3.system.JmeDesktopSystem;
import dev.bestiary.Creature;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.KeyedClip;
import dev.bestiary.blueprint.KeyedClip.KeyPose;
import dev.bestiary.blueprint.Role;
import dev.bestiary.export.Glb;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.motion.Clip;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Exported models, as jME's own loaders read and play them. */
class ExportedModelTest {
    @TempDir
    Path folder;

    /** Seed 5 of the flyers has buzzing wings. */
    static Stream<Creature> creatures() {
        return Stream.concat(
                        BodyPlan.stock().stream().map(plan -> plan.blueprint(5)),
                        Stream.of(Fixtures.puppet(), acrobat()))
                .map(blueprint -> Creature.of(blueprint, SMALL));
    }

    /** Jointed wings are scaled unevenly at two joints, and engines may then disagree about what lies below. */
    static Stream<Creature> birds() {
        return LongStream.range(0, 100)
                .mapToObj(BodyPlan.FLYER::blueprint)
                .filter(blueprint -> blueprint.bones().stream().anyMatch(bone -> bone.role() == Role.WING))
                .limit(2)
                .map(blueprint -> Creature.of(blueprint, SMALL));
    }

    /** Returns a body with clips of its own, in which the root turns right round. */
    private static Blueprint acrobat() {
        Blueprint body = Fixtures.puppet();
        String root = body.bones().get(0).name();
        String limb = body.bones().get(1).name();
        List<KeyPose> keys = List.of(
                KeyPose.of(0, Map.of()),
                new KeyPose(0.5, Map.of(root, 2.0, limb, 1.0), new Vec2(0.2, 1)),
                KeyPose.of(1, Map.of(root, 4.5)));
        return body.withClips(List.of(new KeyedClip("my flip", 1.5, keys), new KeyedClip("my fall", 1, keys, false)));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource({"creatures", "birds"})
    void aGlbMovesAsTheCreatureDoes(Creature creature) throws IOException {
        StockGame game = new StockGame(Files.write(folder.resolve("a.glb"), Glb.toBytes(creature)));

        assertThat(game.control(AnimComposer.class).getAnimClipsNames())
                .containsExactlyInAnyOrderElementsOf(creature.clipNames());
        assertThat(game.control(SkinningControl.class).getArmature().getJointList().stream()
                        .map(Joint::getName))
                .containsExactlyElementsOf(
                        creature.rig().joints().stream().map(Rig.Joint::name).toList());
        assertMovesAlike(game, creature);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("creatures")
    void aJ3oMovesAsTheCreatureDoesWithinItsBound(Creature creature) throws IOException {
        StockGame game = new StockGame(Files.write(folder.resolve("a.j3o"), J3o.toBytes(creature, ASSETS)));

        assertMovesAlike(game, creature);
        for (String clip : creature.clipNames()) {
            assertThat(game.model.<Float>getUserData("speed." + clip))
                    .isEqualTo((float) creature.clip(clip).speed());
            float[] posed = game.apply(clip, 0.37 * creature.clip(clip).duration());
            for (int i = 0; i < posed.length; i += 3) {
                assertThat(game.skin.getModelBound().distanceToEdge(new Vector3f(posed[i], posed[i + 1], posed[i + 2])))
                        .isLessThan(1e-5f);
            }
        }
    }

    /** Is far behind only at its event, and far ahead only at its very end. */
    private record Blink(String name, double duration, boolean loops, List<Event> events) implements Clip {
        @Override
        public void sample(double time, Pose pose) {
            pose.reset();
            pose.setShift(0, time >= duration ? 50 : time == events.get(0).time() ? -50 : 0, 0);
        }
    }

    @Test
    void aJ3oTellsOfAClipThatPlaysOnceAndItsBoundHoldsItsEventsAndEnd() throws IOException {
        Clip blink = new Blink("blink", 1, false, List.of(new Clip.Event("strike", 0.3), new Clip.Event("land", 1)));
        byte[] file = J3o.toBytes(WALKER, List.of(WALKER.clip("walk"), blink), ASSETS);
        StockGame game = new StockGame(Files.write(folder.resolve("a.j3o"), file));

        assertThat(game.model.<Boolean>getUserData("loop.walk")).isTrue();
        assertThat(game.model.<String>getUserData("events.walk")).isEmpty();
        assertThat(game.model.<Boolean>getUserData("loop.blink")).isFalse();
        assertThat(game.model.<String>getUserData("events.blink")).isEqualTo("strike=0.3,land=1.0");
        for (float x : new float[] {-50, 50}) {
            assertThat(game.skin.getModelBound().distanceToEdge(new Vector3f(x, 0.2f, 0)))
                    .isLessThan(0.1f);
        }
    }

    @Test
    void aJ3oOpensInAGameThatLacksThePlugin() throws Exception {
        Path stock = Files.write(folder.resolve("stock.j3o"), J3o.toBytes(WALKER, ASSETS));
        Path full = folder.resolve("full.j3o");
        new BinaryExporter().save(Fixtures.CREATURES.create(WALKER), full.toFile());

        URL[] engineAndGame = {origin(BinaryExporter.class), origin(JmeDesktopSystem.class), origin(StockGame.class)};
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader bare = new URLClassLoader(engineAndGame, ClassLoader.getPlatformClassLoader())) {
            Thread.currentThread().setContextClassLoader(bare);
            assertThatThrownBy(() -> bare.loadClass(J3o.class.getName())).isInstanceOf(ClassNotFoundException.class);
            assertThatThrownBy(() -> open(bare, full)).isInstanceOf(InvocationTargetException.class);
            assertMovesAlike(open(bare, stock), WALKER);
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
    }

    @Test
    void aVeryLongChainSurvivesAsAJ3o() throws IOException {
        Creature worm = Creature.of(Fixtures.worm(700), SMALL);
        StockGame game = new StockGame(Files.write(folder.resolve("a.j3o"), J3o.toBytes(worm, ASSETS)));
        assertThat(game.control(SkinningControl.class).getArmature().getJointCount())
                .isEqualTo(worm.rig().size());
    }

    private static void assertMovesAlike(BiFunction<String, Double, float[]> game, Creature creature) {
        double size = Math.max(
                creature.mesh().bounds().width(), creature.mesh().bounds().height());
        for (String clip : creature.clipNames()) {
            for (double share = 0; share < 1; share += 0.137) {
                double time = share * creature.clip(clip).duration();
                float[] exact = creature.mesh().skinned(sampled(creature, clip, time));
                assertThat(furthestApart(game.apply(clip, time), exact) / size)
                        .as("%s at %s", clip, time)
                        .isLessThan(0.002);
            }
        }
    }

    @SuppressWarnings("unchecked")
    private static BiFunction<String, Double, float[]> open(ClassLoader loader, Path file)
            throws ReflectiveOperationException {
        return (BiFunction<String, Double, float[]>) loader.loadClass(StockGame.class.getName())
                .getConstructor(Path.class)
                .newInstance(file);
    }

    private static URL origin(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }
}
