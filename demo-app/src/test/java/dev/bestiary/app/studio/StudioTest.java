package dev.bestiary.app.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import dev.bestiary.Creature;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.genome.GenePool;
import dev.bestiary.genome.Genome;
import dev.bestiary.genome.Seeds;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Style;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Rig;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The studio from end to end, in a real window with a real mouse and keyboard. */
class StudioTest {
    private static final Recipe START = new Recipe(BodyPlan.CLASSIC, "1", Style.INKED);
    private static final int PAPER = Colors.PAPER.rgba().asIntRGBA() >>> 8;
    /** A place on the stage that no creature covers. */
    private static final Vector3f BARE = new Vector3f(1240, 100, 0);

    private static Driver studio;

    @BeforeAll
    static void open() {
        studio = new Driver(START);
    }

    @AfterAll
    static void close() {
        if (studio != null) {
            studio.close();
        }
    }

    @BeforeEach
    void startAfresh() {
        request(START);
        studio.moveTo(BARE);
        studio.ask(CameraState.class, camera -> run(camera::front));
        studio.ask(CreatureState.class, stage -> run(() -> stage.play("idle")));
    }

    @Test
    void anOpenedFileShowsUntilASeedIsChosen() {
        Recipe opened = START.opening(BodyPlan.SWIMMER.blueprint(2));
        assertThat(opened.withStyle(Style.SOFT).generate().blueprint()).isEqualTo(BodyPlan.SWIMMER.blueprint(2));
        assertThat(opened.withSeed("4").generate().blueprint()).isEqualTo(BodyPlan.CLASSIC.blueprint(4));
    }

    @Test
    void theCreatureMovesUntilItIsPaused() {
        studio.click("Wiggle");
        Optional<String> playing = studio.ask(
                CreatureState.class, stage -> stage.node().orElseThrow().playing());
        assertThat(playing).contains("wiggle");
        int[] moving = studio.stage();
        assertThat(Arrays.stream(moving).filter(rgb -> rgb != PAPER).count()).isBetween(10_000L, moving.length / 2L);

        studio.click("Pause");
        int[] paused = studio.stage();
        assertThat(differing(paused, moving)).isPositive();
        assertThat(studio.text("Pause")).isEqualTo("Play");
        assertThat(differing(studio.stage(), paused)).isZero();

        studio.xdotool("key", "space"); // Once: not also as a second press of the button.
        assertThat(studio.ask(CreatureState.class, CreatureState::isPaused)).isFalse();
        assertThat(differing(studio.stage(), paused)).isPositive();
    }

    @Test
    void typingASeedFiresNoShortcutAndTheNewestRequestWins() {
        studio.click("Seed");
        studio.xdotool("key", "End", "BackSpace");
        studio.xdotool("type", "r 12f0");
        studio.awaitCreature();

        assertThat(recipe().seed()).isEqualTo("r 12f0");
        assertThat(creature().blueprint().bones())
                .isEqualTo(BodyPlan.CLASSIC.blueprint(Seeds.of("r 12f0")).bones());
        assertThat(studio.ask(CreatureState.class, CreatureState::isPaused)).isFalse();
        assertThat(isShown(Overlay.SKELETON)).isFalse();

        studio.xdotool("key", "Escape", "r");
        assertThat(recipe().seed()).containsOnlyDigits();
    }

    @Test
    void theButtonsChoosePlanStyleAndSeed() {
        for (BodyPlan plan : BodyPlan.stock()) {
            studio.click(PanelState.label(plan.name()));
            studio.awaitCreature();
            assertThat(creature().blueprint().bones())
                    .isEqualTo(plan.blueprint(1).bones());
        }
        studio.click("Pixel");
        studio.click("Reroll");
        studio.awaitCreature();

        assertThat(creature().options().style()).isEqualTo(Style.PIXEL);
        assertThat(recipe().seed()).isNotEqualTo("1");
        assertThat(studio.text("Name")).endsWith(recipe().seed());
    }

    @Test
    void draggingALimbTurnsItsJointByTheAngleSwept() {
        studio.xdotool("key", "0");
        Rig rig = creature().rig();
        Rig.Joint tip = rig.joints().stream()
                .max(Comparator.comparingDouble(joint -> joint.position().x()))
                .orElseThrow();
        Rig.Joint pivot = rig.joint(tip.parent());
        Vec2 lever = tip.offset().times(0.9);
        Vector3f from = onScreen(pivot.position().plus(lever));
        studio.moveTo(from);
        assertThat(studio.text("Mouse")).contains(tip.name(), pivot.name());

        studio.drag(1, from, onScreen(pivot.position().plus(lever.rotated(1))));
        studio.moveTo(BARE);

        assertThat(angle(pivot.name())).isCloseTo(1, within(0.05f));
        assertThat(studio.camera().getDirection().z).isCloseTo(-1, within(1e-5f));
        studio.click("Rest pose");
        assertThat(angle(pivot.name())).isZero();
    }

    @Test
    void theMouseOrbitsZoomsAndPans() {
        Camera front = studio.camera();

        studio.drag(1, BARE, new Vector3f(80, 420, 0)); // It ends on the panel.
        Camera turned = studio.camera();
        studio.moveTo(BARE);
        assertThat(turned.getDirection().angleBetween(front.getDirection())).isGreaterThan(0.5f);
        assertThat(studio.camera().getDirection()).isEqualTo(turned.getDirection());

        studio.click("Front view");
        studio.moveTo(BARE);
        studio.xdotool("click", "4");
        assertThat(studio.camera().getLocation().z).isCloseTo(front.getLocation().z / 1.15f, within(0.01f));

        Vector3f before = studio.onScreen(Vector3f.ZERO);
        studio.drag(3, BARE, BARE.add(-100, 50, 0));
        assertThat(studio.onScreen(Vector3f.ZERO).distance(before.add(-100, 50, 0)))
                .isLessThan(2);
    }

    @ParameterizedTest
    @EnumSource(Overlay.class)
    void eachViewComesOnWithItsButtonAndGoesWithItsKey(Overlay overlay) {
        studio.xdotool("key", "0");
        int[] plain = studio.stage();

        studio.click(PanelState.label(overlay.name()));
        studio.await("the field", FieldState.class, field -> !field.isBusy());
        assertThat(differing(studio.stage(), plain)).isGreaterThan(2000);

        studio.xdotool(
                "key",
                List.of("1", "2", "3", "4", "5").get(List.of(Overlay.values()).indexOf(overlay)));
        assertThat(differing(studio.stage(), plain)).isZero();
    }

    @Test
    void aCreatureThatCannotBeMadeLeavesTheLastOneAndSaysWhy() {
        Creature last = creature();

        request(START.withPlan(new BodyPlan() {
            @Override
            public GenePool genes() {
                return BodyPlan.CLASSIC.genes();
            }

            @Override
            public Blueprint blueprint(Genome genome) {
                return Blueprint.of("ghost", List.of(Bone.root("root")));
            }
        }));

        assertThat(creature()).isSameAs(last);
        assertThat(studio.text("Figures")).contains("no flesh");
    }

    @Test
    void theLayoutFollowsAResize() {
        for (int[] size : new int[][] {{640, 400}, {1024, 640}, {1200, 1000}, {1280, 720}}) {
            studio.resize(size[0], size[1]);
            Bounds window = new Bounds(0, 0, size[0], size[1]);
            Map<String, Bounds> boxes = studio.layout();
            assertThat(boxes).hasSizeGreaterThan(20);
            boxes.forEach((name, box) -> {
                assertThat(window.union(box)).as(name).isEqualTo(window);
                assertThat(boxes.values().stream().filter(other -> overlap(box, other)))
                        .as(name)
                        .hasSize(1);
            });
            Vector3f middle = onScreen(creature().mesh().bounds().center());
            assertThat(middle.x)
                    .isCloseTo((size[0] + Metrics.of(studio.camera()).panelWidth()) / 2f, within(1f));
            boolean before = isShown(Overlay.SKELETON);
            studio.click("Skeleton");
            assertThat(isShown(Overlay.SKELETON)).isNotEqualTo(before);
        }
    }

    private static void request(Recipe recipe) {
        studio.ask(GenerationState.class, generation -> run(() -> generation.change(old -> recipe)));
        studio.awaitCreature();
    }

    private static boolean run(Runnable action) {
        action.run();
        return true;
    }

    private static Recipe recipe() {
        return studio.ask(GenerationState.class, GenerationState::recipe);
    }

    private static Creature creature() {
        return studio.ask(CreatureState.class, CreatureState::creature).orElseThrow();
    }

    private static boolean isShown(Overlay overlay) {
        return studio.ask(OverlayState.class, overlays -> overlays.isShown(overlay));
    }

    private static float angle(String joint) {
        return studio.ask(
                CreatureState.class,
                stage -> stage.node()
                        .orElseThrow()
                        .armature()
                        .getJoint(joint)
                        .getLocalRotation()
                        .toAngles(null)[2]);
    }

    private static Vector3f onScreen(Vec2 point) {
        return studio.onScreen(new Vector3f((float) point.x(), (float) point.y(), 0));
    }

    private static boolean overlap(Bounds one, Bounds other) {
        return one.minX() < other.maxX()
                && other.minX() < one.maxX()
                && one.minY() < other.maxY()
                && other.minY() < one.maxY();
    }

    private static long differing(int[] some, int[] others) {
        return IntStream.range(0, some.length).filter(i -> some[i] != others[i]).count();
    }
}
