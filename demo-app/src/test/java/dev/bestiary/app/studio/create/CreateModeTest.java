package dev.bestiary.app.studio.create;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.math.Vector2f;
import dev.bestiary.app.studio.Driver;
import dev.bestiary.app.studio.mode.Workbench;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.genome.Gene;
import dev.bestiary.genome.Genome;
import dev.bestiary.genome.Seeds;
import dev.bestiary.options.Style;
import dev.bestiary.plan.BodyPlan;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CreateModeTest {
    private static final Work START = Work.of(BodyPlan.WALKER, "3", Style.INKED);

    @AutoClose
    private static Driver studio;

    @BeforeAll
    static void open() {
        studio = new Driver(START);
    }

    @BeforeEach
    void startAfresh() {
        studio.reset("Create", START);
    }

    @Test
    void keysThatComeInOneFrameWithEnterAreAllTyped() {
        studio.click("Seed");
        studio.xdotool("key --delay 0 o x l y BackSpace Home Right Delete w End s Return".split(" "));

        assertThat(studio.work().seed()).isEqualTo("owls");
    }

    @Test
    void typingASeedFiresNoShortcutAndTheNewestRequestWins() {
        studio.click("Seed");
        studio.xdotool("type", "r 12f0gx");
        studio.keys("BackSpace");
        studio.awaitIdle();

        assertThat(studio.work().seed()).isEqualTo("r 12f0g");
        assertThat(studio.creature().blueprint()).isEqualTo(BodyPlan.WALKER.blueprint(Seeds.of("r 12f0g")));
        assertThat(studio.<Boolean>ask(bench -> bench.stage().player().isPaused()))
                .isFalse();
        assertThat(studio.texts()).doesNotContain("Twelve more");

        studio.keys("Return", "ctrl+c", "r");
        assertThat(studio.work().seed()).containsOnlyDigits();
        studio.click("Paste");
        assertThat(studio.work().seed()).isEqualTo("r 12f0g");
        studio.click("Seed");
        studio.keys("End", "ctrl+v", "Return");
        assertThat(studio.work().seed()).isEqualTo("r 12f0gr 12f0g");
    }

    @Test
    void theButtonsChoosePlanStyleAndSkinAndUndoTakesEachBack() {
        for (BodyPlan plan : BodyPlan.stock()) {
            studio.click(Text.label(plan.name()));
            studio.awaitIdle();
            assertThat(studio.creature().blueprint()).isEqualTo(plan.blueprint(3));
            studio.assertTidy();
        }
        studio.click("Pixel");
        studio.choose("Coat", "rosettes");
        studio.awaitIdle();
        assertThat(studio.creature().options().style()).isEqualTo(Style.PIXEL);
        assertThat(studio.creature().blueprint().look().skin().name()).isEqualTo("rosettes");

        studio.keys("ctrl+z", "ctrl+z", "ctrl+z");
        studio.click("Redo");
        studio.awaitIdle();
        assertThat(studio.creature().options().style()).isEqualTo(Style.INKED);
        assertThat(studio.creature().blueprint())
                .isEqualTo(BodyPlan.stock().get(BodyPlan.stock().size() - 1).blueprint(3));
    }

    @Test
    void rerollingColoursChangesOnlyThem() {
        studio.click("Reroll Colour");

        Genome genome = studio.work().genome();
        assertThat(changed(START.genome(), genome)).isNotEmpty().allMatch(gene -> gene.group() == Gene.Group.COLOR);
    }

    @Test
    void aDragOfAGeneShowsDraftsAndIsOneStepAndALockKeepsIt() {
        studio.click("Genes: Trunk");
        Box slider = studio.find("Size");
        studio.moveTo(Driver.middle(slider));
        studio.xdotool("mousedown", "1");
        studio.moveTo(new Vector2f(slider.right() + 30, slider.y()));
        studio.await(
                "a draft",
                bench -> bench.stage().creature().orElseThrow().colorMap().width() == 256);
        studio.xdotool("mouseup", "1");
        studio.awaitIdle();
        assertThat(studio.creature().colorMap().width()).isEqualTo(1024);
        assertThat(studio.work().genome().get("size")).isEqualTo(2);

        studio.keys("ctrl+z");
        assertThat(studio.work().genome()).isEqualTo(START.genome());
        studio.keys("ctrl+y");
        studio.click("Lock size");
        studio.keys("r");
        assertThat(studio.work().genome().get("size")).isEqualTo(2);
        assertThat(changed(START.genome(), studio.work().genome())).hasSizeGreaterThan(10);

        studio.click("Unlock all");
        studio.click("Reroll Body");
        assertThat(studio.work().genome().get("size")).isLessThan(2);
        studio.click("Genes: Trunk");
    }

    @Test
    void aNumberCanBeTypedAndABadOneChangesNothing() {
        studio.click("Genes: Colour");
        studio.click("Hue value");
        studio.xdotool("type", "255");
        studio.keys("Return");
        assertThat(studio.work().genome().get("hue")).isEqualTo(255);

        studio.click("Hue value");
        studio.xdotool("type", "blue");
        studio.keys("Return");
        assertThat(studio.work().genome()).isEqualTo(START.genome().with("hue", 255));
        assertThat(studio.texts()).anyMatch(text -> text.contains("Hue takes a number from 0 to 360, not \"blue\""));
        studio.click("Genes: Colour");
    }

    @Test
    void aChoiceIsPickedFromPicturesAndWakesTheGenesOfItsPart() {
        studio.click("Genes: Wings");
        studio.await("an inert gene", bench -> tip(bench, "Wing span").contains("no effect"));
        int[] before = studio.stage();

        studio.click("Wings");
        studio.awaitIdle();
        assertThat(studio.texts()).contains("membrane").doesNotContain("…");
        assertThat(Driver.differing(before, studio.stage())).isGreaterThan(10_000);
        studio.click("menu: membrane");

        assertThat(studio.work().genome()).isEqualTo(START.genome().with("wings", "membrane"));
        String meaning = BodyPlan.WALKER.genes().gene("wingSpan").meaning();
        studio.await("its plain tip", bench -> tip(bench, "Wing span").equals(meaning));
        studio.assertTidy();
        studio.click("Genes: Wings");
    }

    @Test
    void aCreatureFromTheGalleryIsTheOneOfItsSeed() {
        studio.click("Gallery");
        studio.awaitIdle();
        studio.screenshot("Gallery");
        studio.assertTidy();
        int paper = Colors.PAPER.rgba().asIntRGBA() >>> 8;
        assertThat(Arrays.stream(studio.stage()).filter(rgb -> rgb != paper).count())
                .isGreaterThan(40_000);
        List<String> labels = studio.texts();

        studio.click("Cell 6");
        studio.awaitIdle();

        String seed = studio.work().seed();
        assertThat(labels).anyMatch(label -> label.endsWith(" " + seed));
        assertThat(studio.creature().blueprint()).isEqualTo(BodyPlan.WALKER.blueprint(Seeds.of(seed)));
        assertThat(studio.<Integer>ask(bench -> bench.stage().extras().getQuantity()))
                .isZero();
    }

    @Test
    void aChildTakesEachChoiceFromOneOfTheChosenParents() {
        studio.keys("g");
        List<Genome> shown = studio.texts().stream()
                .filter(text -> text.matches("\\p{Lu}\\p{Ll}+ \\d+"))
                .map(text -> BodyPlan.WALKER.genes().draw(Long.parseLong(text.replaceAll("\\D", ""))))
                .toList();
        studio.moveTo(Driver.middle(studio.find("Cell 2")));
        studio.click("Parent A 2");
        studio.moveTo(Driver.middle(studio.find("Cell 7")));
        studio.click("Parent B 7");
        studio.click("Breed");
        studio.awaitIdle();
        studio.screenshot("Breed");

        studio.click("Cell 5");

        Genome child = studio.work().genome();
        assertThat(child).isNotIn(shown);
        assertThat(changed(shown.get(1), child))
                .filteredOn(gene -> gene.kind() == Gene.Kind.CHOICE)
                .isNotEmpty()
                .allMatch(gene -> child.get(gene.name()) == shown.get(6).get(gene.name()));
    }

    @Test
    void mutantsDifferByTheAmount() {
        studio.click("Mutate");
        studio.slide("Amount", -0.02f);
        studio.click("Cell 4");
        assertThat(studio.work().genome()).isEqualTo(START.genome());

        studio.click("Mutate");
        studio.slide("Amount", 0.8f);
        studio.click("Cell 4");
        assertThat(changed(START.genome(), studio.work().genome())).hasSizeGreaterThan(10);
        assertThat(studio.work().genome().choice("archetype"))
                .isEqualTo(START.genome().choice("archetype"));
    }

    @Test
    void theMotionAndItsSpeedCanBeChosen() {
        studio.click("Run");
        studio.slide("Clip speed", 1.1f);
        assertThat(studio.<String>ask(bench ->
                        bench.stage().player().node().orElseThrow().playing().orElse("")))
                .isEqualTo("run");
        assertThat(studio.<Float>ask(bench ->
                        bench.stage().player().node().orElseThrow().composer().getGlobalSpeed()))
                .isEqualTo(2);

        studio.slide("Live pace", 0.25f);
        studio.click("Turn");
        studio.await("it to go left", bench -> {
            var motion = bench.stage().player().node().orElseThrow().motion();
            return motion.velocity().x < -0.23 * motion.topSpeed();
        });
        float shown = studio.ask(bench ->
                bench.stage().player().node().orElseThrow().getWorldBound().getCenter().x);
        assertThat((double) shown)
                .isCloseTo(studio.creature().mesh().bounds().center().x(), within(0.4));
        studio.click("Walk");
    }

    @Test
    void grabbingTheCreatureGoesToPose() {
        studio.keys("0");
        Vector2f body = studio.onScreen(studio.creature().rig().joint(0).position());

        studio.drag(1, body, body.add(new Vector2f(20, 20)));

        assertThat(studio.mode().name()).isEqualTo("Pose");
    }

    private static String tip(Workbench bench, String control) {
        return bench.ui().controls().stream()
                .filter(each -> each.name().equals(control))
                .findFirst()
                .orElseThrow()
                .tip();
    }

    private static List<Gene> changed(Genome before, Genome after) {
        return before.pool().all().stream()
                .filter(gene -> before.get(gene.name()) != after.get(gene.name()))
                .toList();
    }
}
