package dev.bestiary.app.studio.pose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import dev.bestiary.Creature;
import dev.bestiary.app.studio.Driver;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.blueprint.KeyedClip;
import dev.bestiary.blueprint.KeyedClip.KeyPose;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Skinning;
import dev.bestiary.options.Style;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PoseModeTest {
    private static final Work START = Work.of(BodyPlan.WALKER, "3", Style.INKED);
    private static final Rig RIG = Rig.of(START.blueprint());
    private static final Pose REST = new Pose(RIG);

    @AutoClose
    private static Driver studio;

    @BeforeAll
    static void open() {
        studio = new Driver(START);
    }

    @BeforeEach
    void startAtRest() {
        studio.reset("Pose", START);
        studio.keys("0");
    }

    @Test
    void theMouseTurnsPullsAndMovesAndUndoTakesEachBack() {
        Creature creature = studio.creature();
        LimbMap limbs = new LimbMap(creature);
        int[] plain = studio.stage();
        int eye = RIG.indexOf(START.blueprint().eyes().get(0).name());
        int head = limbs.turner(eye);
        studio.moveTo(studio.onScreen(REST.position(eye)));
        assertThat(studio.texts()).contains(RIG.joint(eye).name());
        assertThat(Driver.differing(plain, studio.stage())).as("the lit head").isGreaterThan(2000);

        Vec2 pivot = REST.position(head);
        drag(REST.position(eye), pivot.plus(REST.position(eye).minus(pivot).rotated(0.5)));
        assertThat(Poses.key(shown()).angles()).containsOnlyKeys(RIG.joint(head).name());
        assertThat(shown().angle(head)).isCloseTo(0.5, within(0.08));

        int foot = limbs.feet().get(0);
        Vec2 raised = REST.position(foot).plus(0.1, 0.15);
        drag(REST.position(foot), raised);
        assertThat(shown().position(foot).distance(raised)).isLessThan(0.02);
        studio.keys("r");
        assertThat(shown().position(foot).distance(REST.position(foot))).isLessThan(1e-4);

        drag(REST.position(0), REST.position(0).plus(0, 0.2));
        assertThat(shown().shiftY(0)).isCloseTo(0.2, within(0.02));
        studio.click("Reset joint");
        assertThat(shown().shiftY(0)).isCloseTo(0, within(1e-6));
        assertThat(shown().angle(head)).isGreaterThan(0.4);
        studio.click("Reset all");
        assertThat(Poses.key(shown())).isEqualTo(Poses.REST);

        studio.keys("ctrl+z", "ctrl+z", "ctrl+z", "ctrl+z", "ctrl+z");
        assertThat(Poses.key(shown()).angles()).containsOnlyKeys(RIG.joint(head).name());
        assertThat(studio.creature()).as("posing makes no new creature").isSameAs(creature);
    }

    @Test
    void anotherMethodOfSkinningKeepsThePoseAndAnExportSaysWhenItWillDiffer() {
        Vec2 foot = REST.position(new LimbMap(studio.creature()).feet().get(0));
        drag(foot, foot.plus(0.1, 0.15));
        KeyPose pose = studio.work().pose();
        assertThat(studio.creature().options().skinning()).isEqualTo(Skinning.DUAL_QUATERNION);
        studio.keys("ctrl+e");
        studio.screenshot("export-skinning");
        assertThat(studio.texts()).anyMatch(text -> text.contains("skinning is linear"));
        studio.keys("Escape");

        studio.choose("Skinning", "Linear");
        studio.awaitIdle();
        studio.screenshot("pose-skinning");
        assertThat(studio.creature().options().skinning()).isEqualTo(Skinning.LINEAR);
        assertThat(studio.work().pose()).isNotNull().isEqualTo(pose);
        assertThat(shown().position(new LimbMap(studio.creature()).feet().get(0))
                        .distance(foot))
                .isGreaterThan(0.1);
        studio.keys("ctrl+e");
        assertThat(studio.texts()).noneMatch(text -> text.contains("skinning is linear"));
        studio.keys("Escape");
    }

    @Test
    void whereThereAreHandlesTheFleshLiesWithThem() {
        assertThat(depthInPoints()).isLessThan(4);
        studio.keys("ctrl+3");
        assertThat(depthInPoints()).isLessThan(4);
        studio.keys("ctrl+1");
        assertThat(depthInPoints()).isGreaterThan(10);
    }

    /** Returns how far the flesh would lie from a handle on the screen, when both are seen from the side. */
    private static float depthInPoints() {
        return studio.ask(bench -> {
            BoundingBox box =
                    (BoundingBox) bench.stage().player().node().orElseThrow().getWorldBound();
            return (Math.abs(box.getCenter().z) + box.getZExtent())
                    / bench.stage().camera().unitsPerPoint();
        });
    }

    @Test
    void aNarrowMissTakesTheLimbAndAWideOneOrbits() {
        for (String mode : List.of("Pose", "Create")) {
            studio.reset(mode, START);
            studio.ask(bench -> {
                bench.stage().player().rest();
                return true;
            });
            if (mode.equals("Pose")) {
                studio.keys("0");
            }
            int foot = new LimbMap(studio.creature()).feet().get(0);
            Vector2f sole = studio.onScreen(new Vec2(
                    REST.position(foot).x(), studio.creature().mesh().bounds().minY()));
            Vector3f facing = studio.camera().getDirection();

            studio.drag(1, sole.add(new Vector2f(0, 14)), sole.add(new Vector2f(40, 14)));
            assertThat(studio.camera().getDirection().angleBetween(facing))
                    .as(mode)
                    .isLessThan(1e-3f);
            assertThat(Poses.key(shown()).angles().keySet())
                    .as(mode)
                    .singleElement()
                    .asString()
                    .startsWith("leg");

            studio.keys("0");
            studio.drag(1, sole.add(new Vector2f(0, 45)), sole.add(new Vector2f(40, 45)));
            assertThat(studio.camera().getDirection().angleBetween(facing))
                    .as(mode)
                    .isGreaterThan(0.05f);
        }
    }

    @Test
    void aPressJustBelowWalkingFeetTakesALeg() {
        studio.reset("Create", START);
        studio.ask(bench -> {
            bench.stage().player().play("walk");
            bench.stage().player().setPaused(false);
            bench.stage().player().setRate(0.02f);
            return true;
        });
        studio.moveTo(studio.bare());
        Pose pose = shown();
        Vec2 planted = new LimbMap(studio.creature())
                .feet().stream()
                        .map(pose::position)
                        .min(Comparator.comparingDouble(Vec2::y))
                        .orElseThrow();
        Vector2f below = studio.onScreen(
                        new Vec2(planted.x(), studio.creature().mesh().bounds().minY()))
                .add(new Vector2f(0, 8));
        Vector3f facing = studio.camera().getDirection();

        studio.drag(1, below, below.add(new Vector2f(40, 0)));
        assertThat(studio.camera().getDirection().angleBetween(facing)).isLessThan(1e-3f);
        assertThat(studio.texts()).anyMatch(text -> text.startsWith("leg"));
    }

    @Test
    void aStockClipIsScrubbedAndStepped() {
        studio.click("Walk");
        scrub(0.5f);
        Pose exact = new Pose(RIG);
        studio.creature().clip("walk").sample(studio.creature().clip("walk").duration() / 2, exact);
        int foot = new LimbMap(studio.creature()).feet().get(0);
        Vec2 halfWay = shown().position(foot);
        assertThat(halfWay.distance(exact.position(foot))).isLessThan(0.01);

        studio.keys("Right");
        assertThat(shown().position(foot).distance(halfWay)).isGreaterThan(0.005);
        studio.click("Step back");
        assertThat(shown().position(foot).distance(halfWay)).isLessThan(1e-4);
    }

    @Test
    void aClipKeepsItsPlaceAndGoesOnPlayingAcrossTabs() {
        studio.keys("k");
        scrub(0.5f);
        assertThat(studio.texts()).contains("1.00 of 2.00 s");
        studio.keys("ctrl+4", "ctrl+2");
        assertThat(studio.texts()).contains("1.00 of 2.00 s", "Play");

        studio.keys("ctrl+1");
        studio.click("Walk");
        studio.keys("ctrl+2");
        assertThat(studio.texts()).contains("Pause");
    }

    @Test
    void keyedPosesBecomeAClipOfTheCreature() {
        studio.keys("k");
        scrub(0.5f);
        drag(REST.position(0), REST.position(0).plus(0, 0.2));
        studio.click("Name");
        studio.xdotool("type", "hop");
        studio.keys("Return");
        Vector2f key = Driver.middle(studio.find("Key 2"));
        studio.drag(1, key, new Vector2f((key.x + Driver.middle(studio.find("Key 1")).x) / 2, key.y));
        studio.awaitIdle();

        KeyedClip hop = studio.creature().blueprint().clips().get(0);
        assertThat(studio.creature().clipNames()).contains("hop");
        assertThat(hop.keys()).map(KeyPose::time).containsExactly(0.0, 0.5);
        assertThat(hop.keys().get(1).shift().y()).isCloseTo(0.2, within(0.02));

        int[] withGhost = studio.stage();
        studio.keys("o");
        assertThat(Driver.differing(withGhost, studio.stage()))
                .as("the onion skin")
                .isGreaterThan(2000);
        studio.keys("o");
        studio.resize(1024, 640);
        studio.assertTidy();
        studio.keys("F1");
        assertThat(studio.<Boolean>ask(
                        bench -> bench.ui().painter().lines().stream().noneMatch(line -> line.cut())))
                .isTrue();
        studio.keys("Escape");
        studio.resize(1280, 720);

        studio.keys("space");
        studio.await(
                "the landing",
                bench -> bench.stage().triangles().orElseThrow().pose().shiftY(0) < 0.05);
        studio.keys("ctrl+1");
        assertThat(studio.<String>ask(bench -> bench.stage().player().clip())).isEqualTo("hop");
    }

    @Test
    void aClipThatPlaysOnceEndsOnItsLastKey() {
        studio.keys("k");
        studio.click("Once");
        studio.slide("Length", 0.03f);
        scrub(1);
        drag(REST.position(0), REST.position(0).plus(0, 0.2));
        studio.awaitIdle();
        studio.screenshot("pose-once");

        KeyedClip rise = studio.creature().blueprint().clips().get(0);
        assertThat(rise.loops()).isFalse();
        assertThat(rise.keys()).map(KeyPose::time).containsExactly(0.0, rise.duration());
        studio.keys("shift+Left");
        assertThat(shown().shiftY(0)).isZero();
        studio.keys("space");
        studio.await(
                "the end",
                bench -> bench.stage().triangles().orElseThrow().pose().shiftY(0)
                        > rise.keys().get(1).shift().y() - 1e-6);
        assertThat(studio.texts()).contains("Play");
    }

    private static void drag(Vec2 from, Vec2 to) {
        studio.drag(1, studio.onScreen(from), studio.onScreen(to));
    }

    private static void scrub(float share) {
        Box track = studio.find("Timeline");
        Vector2f start = new Vector2f(track.x() + track.width() / 4, track.y() + 5);
        studio.drag(1, start, new Vector2f(track.x() + share * track.width(), start.y));
    }

    /** Returns the pose of the joints that are drawn. */
    private static Pose shown() {
        return studio.ask(
                bench -> Poses.copy(bench.stage().triangles().orElseThrow().pose()));
    }
}
