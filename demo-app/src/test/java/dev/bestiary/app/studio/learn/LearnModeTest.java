package dev.bestiary.app.studio.learn;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.math.Vector2f;
import dev.bestiary.Creature;
import dev.bestiary.app.studio.Driver;
import dev.bestiary.app.studio.work.Handiwork;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.app.sweep.Thesis;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.file.CreatureFile;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Options;
import dev.bestiary.options.Style;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Rig;
import dev.bestiary.skin.Skin;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lwjgl.opengl.GL11;

class LearnModeTest {
    private static final Work START = Work.of(BodyPlan.WALKER, "3", Style.INKED);
    /** More than the names that OpenGL gives out in this test. */
    private static final int NAMES = 2000;

    private static final String SOLVED = "Solved. Well done!";

    @AutoClose
    private static Driver studio;

    private static Lesson lesson;

    @BeforeAll
    static void open() {
        studio = new Driver(START);
        studio.resize(1024, 640);
    }

    @BeforeEach
    void startAfresh() {
        studio.reset("Learn", START);
        lesson = ((LearnMode) studio.mode()).lesson();
        studio.run(bench -> {
            lesson.specimen.set(Specimen.DEFAULTS);
            lesson.setOnStrip(false);
            lesson.posture().rest();
            bench.status().dismiss();
            lesson.posture().setBend(LessonPose.FIRST_BEND);
        });
    }

    @Test
    void everyPageIsTidyAndHasItsOwnPictureAndLeavesNoTextureBehind() {
        // A font gains a texture at its first use, and with a new letter, as in the papers' names.
        open("c");
        open("0");
        open("1");
        long textures = textures();
        int[] before = studio.stage();
        for (int page = -5; page <= 9; page++) {
            open(page == -5 ? "t" : "Right");
            studio.assertTidy();
            int[] now = studio.stage();
            assertThat(Driver.differing(before, now)).as("page %d", page).isGreaterThan(2000);
            assertThat(studio.texts().contains("This step took")).isEqualTo(page >= 1 && page <= 7);
            before = now;
        }
        open("1");
        // The field's map is kept for the next visit.
        assertThat(textures()).isLessThanOrEqualTo(textures + 1);
    }

    @Test
    void settingsAreLiveAndStayInTheLesson() {
        open("3");
        int vertices = specimen().mesh().vertexCount();
        studio.slide("Outline step", 0.2f);
        studio.awaitIdle();
        assertThat(specimen().mesh().vertexCount()).isGreaterThan(2 * vertices);
        studio.click("As published");
        studio.awaitIdle();
        assertThat(specimen().options()).isEqualTo(Thesis.OPTIONS);
        assertThat(studio.work()).isEqualTo(START);
        assertThat(studio.creature().options()).isEqualTo(START.options());

        studio.click("Classic creature");
        studio.awaitIdle();
        assertThat(specimen().stages().ballCount()).isPositive();
        assertThat(studio.work()).isEqualTo(START);
        studio.keys("ctrl+z");
        studio.awaitIdle();
        assertThat(specimen().blueprint()).isEqualTo(START.blueprint());
        assertThat(specimen().options()).isEqualTo(Thesis.OPTIONS);
        studio.keys("ctrl+y", "ctrl+1");
        assertThat(studio.work()).isEqualTo(START);
        assertThat(studio.<Integer>ask(bench -> bench.stage().extras().getQuantity()))
                .isZero();
    }

    @Test
    void undoReachesNoEditOfAnotherTab() {
        studio.keys("ctrl+1");
        studio.run(bench -> bench.workshop()
                .edit("name", work -> work.withBlueprint(work.blueprint().withName("Bob's McWolf"))));
        Work named = studio.work();
        assertThat(studio.texts()).contains("Bob's McWolf");
        studio.keys("ctrl+4");
        studio.run(bench -> bench.workshop().edit("skin", work -> work.withSkin(Skin.named("marble"))));

        studio.keys("ctrl+z", "ctrl+z");

        assertThat(studio.work()).isEqualTo(named);
        assertThat(studio.texts()).contains("Nothing to undo in Learn");
        studio.keys("ctrl+5", "ctrl+z", "ctrl+1");
        assertThat(studio.work()).isEqualTo(named);
        studio.keys("ctrl+z");
        assertThat(studio.work()).isEqualTo(START);
    }

    @Test
    void aClickShowsAVertexAndADragTurnsItsJoint() {
        open("5");
        Rig rig = specimen().rig();
        int foot = IntStream.range(0, rig.size())
                .filter(i -> rig.joint(i).name().endsWith("_foot"))
                .max()
                .orElseThrow();
        Vec2 place = studio.ask(bench -> lesson.pose()
                .position(foot)
                .toward(lesson.pose().position(rig.joint(foot).parent()), 0.5));
        Vector2f pointer = studio.onScreen(place);
        int[] before = studio.stage();
        studio.moveTo(pointer);
        studio.xdotool("click", "1");

        String joint = rig.joint(rig.joint(foot).parent()).name();
        assertThat(studio.texts()).contains("Weight of " + joint, "Added up");
        assertThat(Driver.differing(before, studio.stage())).isGreaterThan(500);
        studio.drag(1, pointer, pointer.add(new Vector2f(30, -30)));
        assertThat(Math.abs(studio.<Double>ask(bench -> lesson.posture().turn(joint))))
                .isGreaterThan(10);

        open("c");
        assertThat(count(Inks.PINK)).isPositive();
        open("r");
        assertThat(studio.texts())
                .filteredOn("0 stretched  ·  0 folded"::equals)
                .hasSize(4);
        assertThat(count(Inks.PINK)).isZero();
    }

    @Test
    void paintOnAMovingCreatureIsOneEditThatIsSavedAndCanBeUndone() throws IOException {
        open("p");
        studio.run(bench -> lesson.ofCreature.pickJoint(lesson.rig(), "head"));
        studio.keys("space");
        Vector2f middle = studio.onScreen(specimen().rig().joint(0).position());
        studio.drag(1, middle, middle.add(new Vector2f(30, 0)));
        studio.awaitIdle();

        Work painted = studio.work();
        assertThat(painted.blueprint().weights()).hasSizeGreaterThan(1);
        assertThat(Handiwork.in(painted)).containsExactly(Handiwork.WEIGHTS);
        Creature shown = studio.creature();
        Options small = Options.DEFAULT.withTextureSize(128);
        Blueprint saved = CreatureFile.parse(
                        new String(CreatureFile.of(painted.blueprint()).toBytes(), StandardCharsets.UTF_8))
                .blueprint();
        assertThat(shown.mesh().weights())
                .isEqualTo(specimen().mesh().weights())
                .isEqualTo(Creature.of(saved, small).mesh().weights())
                .isNotEqualTo(Creature.of(START.blueprint(), small).mesh().weights());

        studio.click("weight of head");
        studio.keys("comma", "4", "Return");
        studio.awaitIdle();
        assertThat(studio.<Float>ask(
                        bench -> lesson.binding().weight(lesson.ofCreature.vertex(), lesson.ofCreature.joint())))
                .isEqualTo(0.4f);
        studio.keys("ctrl+z");
        assertThat(studio.work()).isEqualTo(painted);
        studio.keys("ctrl+z");
        assertThat(studio.work()).isEqualTo(START);
    }

    @Test
    void eachExerciseStartsUnsolvedCanBeSolvedAndLeavesTheLabAsItWas() {
        open("e");
        studio.click("Start 1");
        solve(() -> studio.slide("Elbow weight", 0.3f));
        solve(() -> {
            studio.click("shoulder 3");
            studio.keys("period", "8", "Return");
            studio.click("shoulder 7");
            studio.keys("0", "Return");
        });
        solve(() -> {
            studio.click("No inverse bind");
            studio.slide("Turn the bind pose", 0.5f);
        });
        solve(() -> {
            studio.click("Smooth");
            studio.keys("r");
            assertThat(studio.texts()).as("a straight arm is not a mended one").doesNotContain(SOLVED);
            studio.slide("Force", 1);
            studio.drag(1, studio.onScreen(new Vec2(0.4, 0)), studio.onScreen(new Vec2(1.6, 0)));
        });
        solve(() -> studio.choose("Method B", "Dual quaternion"));

        assertThat(studio.texts()).contains("5 of 5");
        assertThat(studio.work()).isEqualTo(START);
        assertThat(specimen().blueprint()).isEqualTo(START.blueprint());
        assertThat(specimen().options()).isEqualTo(Specimen.DEFAULTS);
    }

    @Test
    void flatDepthFightsAndLayersPullApart() {
        open("7");
        int[] apart = studio.stage();
        studio.slide("Pull apart", 0);
        int[] layered = studio.stage();
        studio.click("Flat");
        studio.awaitIdle();

        assertThat(Driver.differing(apart, layered)).isGreaterThan(2000);
        assertThat(Driver.differing(layered, studio.stage())).isGreaterThan(500);
    }

    @Test
    void theDeepestViewStaysOnTheStageAndDefaultsUndoesIt() {
        open("7");
        int[] first = studio.stage();
        studio.slide("Pull apart", 1);
        studio.slide("Magnify z", 1);
        studio.screenshot("learn-deepest");
        int[] deepest = studio.stage();
        int width = studio.ask(bench -> (int)
                (bench.stage().camera().view().inset(1, 70).width() * bench.ui().scale()));

        assertThat(IntStream.range(0, deepest.length)
                        .filter(i -> i % width == 0 || i % width == width - 1)
                        .map(i -> deepest[i])
                        .distinct())
                .as("the colours down both sides")
                .hasSize(1);
        assertThat(Driver.differing(first, deepest)).isGreaterThan(2000);
        studio.click("Defaults");
        studio.awaitIdle();
        assertThat(Driver.differing(first, studio.stage())).isZero();
    }

    @Test
    void aNodesSettingEditsTheCoatAndABadOneIsRefused() {
        open("8");
        studio.choose("Stock coat", "stripes");
        studio.awaitIdle();
        studio.click("node bars");
        long textures = textures();
        int[] before = studio.stage();
        studio.slide("Count", 0.2f);
        studio.awaitIdle();
        Skin skin = specimen().blueprint().look().skin();
        assertThat(skin.network().node("bars").orElseThrow().get("count")).isEqualTo(14.0);
        assertThat(Driver.differing(before, studio.stage())).isGreaterThan(2000);
        assertThat(textures()).isLessThanOrEqualTo(textures);

        studio.click("Seed");
        studio.keys("x", "Return");
        assertThat(studio.texts()).anyMatch(text -> text.contains("must be a number"));
        assertThat(studio.work().blueprint().look().skin()).isEqualTo(skin);
    }

    @Test
    void thePerformanceTestShowsProgressAndCanBeCancelled() {
        open("9");
        Vector2f run = Driver.middle(studio.find("Run the test"));
        Vector2f cancel = Driver.middle(studio.find("Cancel"));
        studio.moveTo(run);
        studio.xdotool("click", "1");
        studio.moveTo(cancel);
        studio.xdotool("click", "1");
        studio.awaitIdle();

        // A fast machine may have finished first.
        assertThat(studio.texts()).anyMatch(text -> text.startsWith("Cancelled at") || text.equals("Done"));
        assertThat(count(Inks.PURPLE)).isPositive();
        studio.assertTidy();
    }

    private static void solve(Runnable work) {
        studio.awaitIdle();
        studio.assertTidy();
        assertThat(studio.texts()).doesNotContain(SOLVED);
        work.run();
        studio.awaitIdle();
        assertThat(studio.texts()).contains(SOLVED);
        studio.click("Next");
        studio.awaitIdle();
    }

    private static void open(String key) {
        studio.keys(key);
        studio.awaitIdle();
    }

    private static Creature specimen() {
        return studio.ask(bench -> lesson.creature());
    }

    private static long count(Inks ink) {
        int rgb = ink.rgba().asIntARGB() & 0xFFFFFF;
        return Arrays.stream(studio.stage()).filter(pixel -> pixel == rgb).count();
    }

    private static long textures() {
        return studio.ask(
                bench -> IntStream.range(1, NAMES).filter(GL11::glIsTexture).count());
    }
}
