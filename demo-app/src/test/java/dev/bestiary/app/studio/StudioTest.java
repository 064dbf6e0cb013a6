package dev.bestiary.app.studio;

import static dev.bestiary.app.studio.Driver.differing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.math.Vector2f;
import com.jme3.renderer.Camera;
import com.jme3.system.Timer;
import dev.bestiary.Creature;
import dev.bestiary.app.studio.stage.Overlay;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Style;
import dev.bestiary.plan.BodyPlan;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What every mode shares, from end to end, in a real window with a real mouse and keyboard. */
class StudioTest {
    private static final Work START = Work.of(BodyPlan.WALKER, "3", Style.INKED);
    private static final int PAPER = Colors.PAPER.rgba().asIntRGBA() >>> 8;

    @AutoClose
    private static Driver studio;

    private static String firstClip;

    @BeforeAll
    static void open() {
        studio = new Driver(START);
        firstClip = studio.ask(
                bench -> bench.stage().player().node().orElseThrow().playing().orElse(""));
    }

    @BeforeEach
    void startAfresh() {
        studio.reset("Create", START);
    }

    @Test
    void itOpensWalkingAndMovesUntilItIsPaused() {
        assertThat(firstClip).isEqualTo("walk");
        int[] moving = studio.stage();
        assertThat(Arrays.stream(moving).filter(rgb -> rgb != PAPER).count()).isBetween(10_000L, moving.length / 2L);

        studio.click("Pause");
        int[] paused = studio.stage();
        assertThat(differing(paused, moving)).isPositive();
        assertThat(studio.texts()).contains("Play");
        assertThat(differing(studio.stage(), paused)).isZero();

        studio.keys("space");
        assertThat(differing(studio.stage(), paused)).isPositive();
    }

    @Test
    void aStallCountsAsOneSlowFrame() {
        float seconds = studio.ask(bench -> {
            Timer timer = bench.application().getTimer();
            long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(300);
            while (System.nanoTime() - end < 0) {
                LockSupport.parkNanos(end - System.nanoTime());
            }
            timer.update();
            return timer.getTimePerFrame();
        });

        assertThat(seconds).isEqualTo(0.2f);
    }

    @Test
    void theMouseOrbitsZoomsAndPans() {
        Camera front = studio.camera();
        Vector2f bare = studio.bare();

        studio.drag(1, bare, new Vector2f(80, 420)); // It ends on the panel.
        Camera turned = studio.camera();
        studio.moveTo(bare);
        assertThat(turned.getDirection().angleBetween(front.getDirection())).isGreaterThan(0.5f);
        assertThat(studio.camera().getDirection()).isEqualTo(turned.getDirection());

        studio.keys("f");
        studio.xdotool("click", "4");
        assertThat(studio.camera().getLocation().z).isCloseTo(front.getLocation().z / 1.15f, within(0.01f));

        Vector2f before = studio.onScreen(Vec2.ZERO);
        studio.drag(3, bare, bare.add(new Vector2f(-100, 50)));
        assertThat(studio.onScreen(Vec2.ZERO).distance(before.add(new Vector2f(-100, 50))))
                .isLessThan(2);
    }

    @Test
    void eachViewComesOnWithItsButtonAndGoesWithItsKey() {
        studio.keys("0");
        int[] plain = studio.stage();
        int key = 1;
        for (Overlay overlay : Overlay.values()) {
            studio.click(Text.label(overlay.name()));
            studio.awaitIdle();
            studio.moveTo(studio.bare());
            assertThat(differing(studio.stage(), plain)).as("%s", overlay).isGreaterThan(2000);

            studio.keys(Integer.toString(key++));
            assertThat(differing(studio.stage(), plain)).as("%s", overlay).isZero();
        }
    }

    @Test
    void aCreatureThatCannotBeMadeIsTakenBackWithItsCause() {
        Creature last = studio.creature();
        Blueprint hair = Blueprint.of(
                "hair",
                List.of(Bone.root("root"), Bone.of("tip", "root", 9000, 0).withShape(new Shape.Capsule(1e-3))));

        studio.run(bench -> bench.workshop().edit("bad", work -> work.handMade(hair)));
        studio.awaitIdle();

        assertThat(studio.creature().blueprint()).isEqualTo(last.blueprint());
        assertThat(studio.work().blueprint()).isEqualTo(START.blueprint());
        assertThat(String.join(" ", studio.texts())).contains("too fine");
        studio.click("Error");
        assertThat(String.join(" ", studio.texts())).doesNotContain("too fine");
    }

    @Test
    void aTooltipComesAfterARestAndTheHelpTakesTheKeys() {
        studio.moveTo(Driver.middle(studio.find("Reroll")));
        studio.await(
                "the tooltip",
                bench -> bench.ui().painter().lines().stream()
                        .anyMatch(line -> line.text().contains("locked genes")));

        studio.keys("F1", "r");
        assertThat(studio.texts()).contains("Help: Create", "Copy the seed");
        assertThat(studio.work().seed()).isEqualTo("3");
        studio.screenshot("help");

        studio.keys("Escape");
        assertThat(studio.texts()).doesNotContain("Help: Create");
    }

    @Test
    void everyModeIsTidyAtEverySize() {
        for (int[] size : new int[][] {{1024, 640}, {1920, 1080}, {1280, 720}}) {
            studio.resize(size[0], size[1]);
            for (String mode : studio.modeNames()) {
                studio.click(mode);
                studio.moveTo(new Vector2f(5, 5));
                studio.awaitIdle();
                assertThat(studio.mode().name()).isEqualTo(mode);
                studio.screenshot(mode + "-" + size[0]);
                studio.assertTidy();
            }
        }
    }

    @Test
    void atFourKTheInterfaceIsThreeTimesAsLargeAndTheCreatureInTheMiddle() {
        studio.resize(3840, 2160);
        try {
            Box view = studio.ask(bench -> bench.stage().camera().view());
            assertThat(studio.<Box>ask(bench -> bench.ui().window())).isEqualTo(new Box(0, 0, 1280, 720));
            assertThat(studio.onScreen(studio.creature().mesh().bounds().center())
                            .distance(Driver.middle(view)))
                    .isLessThan(1);
            studio.assertTidy();
        } finally {
            studio.resize(1280, 720);
        }
    }
}
