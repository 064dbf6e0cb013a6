package dev.bestiary.app.studio.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bestiary.app.studio.work.Parts;
import dev.bestiary.app.studio.work.Status;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Part;
import dev.bestiary.color.Color;
import dev.bestiary.edit.Edit;
import dev.bestiary.edit.Verb;
import dev.bestiary.file.CreatureFile;
import dev.bestiary.file.SkinFile;
import dev.bestiary.genome.Genome;
import dev.bestiary.options.Style;
import dev.bestiary.plan.BodyPlan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.atomic.AtomicInteger;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileSessionTest {
    /** It reads, but has too much flesh to be meshed. */
    private static final String GIANT = """
            {"format": 1, "bones": [{"name": "a"}, {"name": "b", "parent": "a", "offset": [90, 0], "thickness": 60}]}""";

    @TempDir
    Path folder;

    private final AtomicInteger quits = new AtomicInteger();
    private Clerk clerk;
    private Path worm;

    @BeforeEach
    void start() throws IOException {
        worm = Files.copy(Path.of("../assets/Creatures/worm.creature"), folder.resolve("worm.creature"));
        clerk = new Clerk(folder.resolve("state"));
    }

    @AfterEach
    void stop() {
        clerk.close();
    }

    @Test
    void aSaveKeepsTheGenomeAndOpeningRestoresItWithItsPlan() {
        Work swimmer = Clerk.seed(BodyPlan.SWIMMER, "4");
        clerk.workshop.edit("plan", any -> swimmer);
        clerk.save();
        clerk.pick(folder.resolve("fish"));
        assertThat(clerk.session.title()).isEqualTo("fish.creature - Bestiary");

        clerk.workshop.edit("plan", any -> Clerk.FIRST);
        clerk.open(folder.resolve("fish.creature"));
        assertThat(clerk.workshop.work().plan()).isEqualTo(Parts.PACKED.plan(BodyPlan.SWIMMER));
        assertThat(clerk.workshop.work().genome()).isEqualTo(swimmer.genome());
        assertThat(clerk.session.isUnsaved()).isFalse();
    }

    @Test
    void theGenomeOfAnUnknownPlanSurvivesASave() throws IOException {
        String genome = "\"genome\": {\"plan\": \"robot\", \"genes\": {\"bolts\": 3}}, \"format\"";
        Files.writeString(worm, Files.readString(worm).replaceFirst("\"format\"", genome));
        clerk.open(worm);
        clerk.sculpt();
        clerk.save();
        assertThat(clerk.session.isUnsaved()).isFalse();
        assertThat(worm).content().contains("robot", "bolts");
    }

    @Test
    void aSeedOrAnExampleNeedsNoQuestionButAnEditDoes() {
        clerk.session.leave(quits::incrementAndGet);
        clerk.session.openExample("fox");
        clerk.settle();
        clerk.session.leave(quits::incrementAndGet);
        assertThat(quits).hasValue(2);

        clerk.sculpt();
        assertThat(clerk.session.title()).startsWith("*");
        clerk.session.leave(quits::incrementAndGet);
        clerk.answer("Cancel");
        clerk.open(worm);
        clerk.answer("Cancel");
        assertThat(clerk.blueprint().name()).isEqualToIgnoringCase("fox");
        assertThat(quits).hasValue(2);

        clerk.session.leave(quits::incrementAndGet);
        clerk.answer("Save");
        clerk.pick(folder.resolve("mine"));
        assertThat(quits).hasValue(3);
        assertThat(folder.resolve("mine.creature")).isNotEmptyFile();
    }

    @Test
    void aRerollLeavesTheFileAndUndoReturnsToIt() {
        clerk.open(worm);
        clerk.workshop.edit("reroll", any -> Clerk.seed(BodyPlan.CLASSIC, "2"));
        clerk.save();
        assertThat(clerk.chooser).as("a question for a new name").isNotNull();
        assertThat(clerk.session.title()).doesNotContain("worm", "*");

        clerk.workshop.undo();
        assertThat(clerk.session.title()).isEqualTo("worm.creature - Bestiary");
        clerk.workshop.edit("the same plan", any -> Clerk.seed(BodyPlan.CLASSIC, "1"));
        assertThat(clerk.session.title()).doesNotContain("worm", "*");
    }

    @Test
    void anotherCreatureWaitsUntilUnsavedWorkIsSavedOrGivenUp() throws IOException {
        clerk.open(worm);
        clerk.sculpt();
        Work sculpted = clerk.workshop.work();

        clerk.edit(Clerk::rerolled);
        clerk.answer("Cancel");
        assertThat(clerk.workshop.work()).isEqualTo(sculpted);

        clerk.edit(Clerk::rerolled);
        clerk.answer("Don't save");
        assertThat(clerk.session.title()).doesNotContain("worm");
        clerk.workshop.undo();
        assertThat(clerk.session.title()).isEqualTo("*worm.creature - Bestiary");

        clerk.edit(Clerk::rerolled);
        clerk.answer("Save");
        assertThat(CreatureFile.read(worm).blueprint()).isEqualTo(sculpted.blueprint());
        assertThat(clerk.session.title()).doesNotContain("worm");
    }

    @Test
    void aNameAloneIsWorthAQuestionAndAGeneIsNot() {
        clerk.edit(work -> work.regrown(work.plan().genes().draw(9)));
        clerk.edit(Clerk::rerolled);
        assertThat(clerk.question).isNull();

        clerk.edit(work -> work.withBlueprint(work.blueprint().withName("Bob")));
        clerk.edit(work -> work.regrown(work.plan().genes().draw(9)));
        assertThat(clerk.question).isNull();
        assertThat(clerk.blueprint()).isEqualTo(BodyPlan.CLASSIC.blueprint(9).withName("Bob"));
        clerk.edit(Clerk::rerolled);
        assertThat(clerk.question.text()).contains("Bob", "lose its name.");
    }

    @Test
    void editsAreSavedAndAGeneKeepsThemWithoutAQuestion() {
        Edit<?> blue = Verb.BASE.of(new Color(0x5588DD));
        clerk.edit(work -> work.with(blue));
        clerk.save();
        clerk.pick(folder.resolve("mine"));
        clerk.edit(Clerk::rerolled);
        clerk.open(folder.resolve("mine.creature"));

        clerk.edit(work -> work.regrown(work.plan().genes().draw(9)));

        assertThat(clerk.question).isNull();
        assertThat(clerk.workshop.work().edits().list()).containsExactly(blue);
        assertThat(clerk.blueprint().look().palette().base()).isEqualTo(blue.value());
        assertThat(clerk.session.title()).isEqualTo("*mine.creature - Bestiary");
    }

    @Test
    void anOpenedPartJoinsTheGenesAndIsReadAgainWhenItChanges() throws IOException {
        Path file = folder.resolve("stub.part");
        String text =
                "{format: 1, kind: 'horn', at: [0, 0.8], angle: 90, shapes: [{stroke: [[0, 0, 0.2], [%s, 0, 0.1]]}]}";
        clerk.edit(any -> Clerk.seed(BodyPlan.WALKER, "3"));
        Blueprint plain = clerk.blueprint();
        Files.writeString(file, text.formatted("1"));
        clerk.open(file);
        clerk.await("the part", () -> clerk.workshop.work().parts().catalogue().has(Part.Kind.HORN, "stub"));
        assertThat(clerk.blueprint()).isEqualTo(plain);
        assertThat(clerk.session.isUnsaved()).isFalse();

        clerk.edit(work -> work.regrown(work.genome().with("horns", "stub")));
        Blueprint horned = clerk.blueprint();
        Files.writeString(file, "{format: 1, kind: 'hron'}");
        clerk.await("the mistake", () -> clerk.error().contains("hron"));
        assertThat(clerk.blueprint()).isEqualTo(horned);

        Files.writeString(file, text.formatted("2.5"));
        clerk.await("the longer horn", () -> !clerk.blueprint().equals(horned));
        assertThat(clerk.workshop.work().genome().choice("horns")).isEqualTo("stub");
    }

    @Test
    void aClipGetsBackAJointThatAGeneTook() throws IOException {
        Work walker = Clerk.seed(BodyPlan.WALKER, "3");
        Genome tailed = walker.genome().with("tail", "rope");
        Blueprint body = BodyPlan.WALKER.blueprint(tailed);
        String joint = body.bones().stream()
                .map(Bone::name)
                .filter(name -> name.startsWith("tail"))
                .findFirst()
                .orElseThrow();
        Blueprint keyed = CreatureFile.parse(
                        "{format: 1, bones: [{name: '%s', thickness: 1}], clips: {wag: {keys: [{time: 0, angles: {'%s': 1}}]}}}"
                                .formatted(joint, joint))
                .blueprint();
        clerk.edit(any -> walker.replaced(BodyPlan.WALKER, tailed).withBlueprint(body.withClipsOf(keyed)));

        clerk.edit(work -> work.regrown(tailed.with("hue", 10)));
        assertThat(clerk.question).isNull();
        assertThat(clerk.blueprint().clips()).isEqualTo(keyed.clips());
        clerk.edit(work -> work.regrown(tailed.with("tail", "none")));
        assertThat(clerk.blueprint().clips()).isNotEqualTo(keyed.clips());
        clerk.edit(work -> work.regrown(tailed));
        assertThat(clerk.blueprint().clips()).isEqualTo(keyed.clips());

        clerk.edit(Clerk::rerolled);
        assertThat(clerk.question.text()).contains("lose its clips.");
        clerk.answer("Don't save");
        assertThat(clerk.blueprint().clips()).isEmpty();
    }

    @Test
    void theStyleAndTheLocksAreSavedAndComeBack() throws IOException {
        Path file = folder.resolve("mine.creature");
        clerk.edit(any -> Clerk.seed(BodyPlan.SWIMMER, "4").withStyle(Style.PIXEL));
        clerk.save();
        clerk.pick(file);
        clerk.edit(work -> work.withLocks(work.locks().toggled(work.plan(), "size")));
        assertThat(clerk.session.isUnsaved()).isTrue();
        clerk.save();
        clerk.edit(work -> work.withStyle(Style.SOFT));
        assertThat(clerk.session.isUnsaved()).isTrue();
        clerk.save();

        clerk.edit(any -> Clerk.FIRST);
        clerk.open(file);

        assertThat(clerk.workshop.work().options().style()).isEqualTo(Style.SOFT);
        assertThat(clerk.workshop.work().lockedGenes()).containsExactly("size");
        assertThat(clerk.session.isUnsaved()).isFalse();
        assertThat(LoadedFile.read(file, Clerk.FIRST.options())
                        .shownIn(Style.PIXEL)
                        .into(Clerk.FIRST)
                        .options()
                        .style())
                .isEqualTo(Style.PIXEL);
    }

    @Test
    void aFileWithoutAStyleIsSavedAgainAsItWas() throws IOException {
        Path old = folder.resolve("old.creature");
        CreatureFile.read(Path.of("../creature-core/src/test/resources/format-1/saved-with-genome.creature"))
                .write(old);
        byte[] before = Files.readAllBytes(old);
        clerk.edit(work -> work.withStyle(Style.PIXEL));

        clerk.open(old);
        clerk.save();

        assertThat(clerk.session.saver().writes()).isOne();
        assertThat(old).hasBinaryContent(before);
    }

    @Test
    void aBadFileChangesNothingAndAsksNothing() throws IOException {
        clerk.open(worm);
        clerk.sculpt();
        Work before = clerk.workshop.work();
        Path giant = Files.writeString(folder.resolve("giant.creature"), GIANT);
        assertThat(CreatureFile.read(giant).blueprint().bones()).hasSize(2);
        for (Path bad : new Path[] {
            giant,
            Files.writeString(folder.resolve("cut.creature"), "{\"format\": 1, \"bones\": ["),
            Files.writeString(folder.resolve("bad.skin"), "{}"),
            Files.writeString(folder.resolve("a.glb"), "glTF"),
            folder.resolve("missing.creature"),
            folder
        }) {
            clerk.open(bad);
            assertThat(clerk.error()).contains(bad.getFileName().toString());
            assertThat(clerk.workshop.work()).isSameAs(before);
            assertThat(clerk.session.title()).isEqualTo("*worm.creature - Bestiary");
            assertThat(clerk.question).isNull();
        }
    }

    @Test
    void aSkinDressesTheCreature() throws IOException {
        Path zebra = Path.of("../assets/Skins/zebra.skin");
        clerk.open(worm);
        clerk.open(zebra);
        assertThat(clerk.blueprint().look().skin()).isEqualTo(SkinFile.read(zebra));
        assertThat(clerk.session.title()).isEqualTo("*worm.creature - Bestiary");
    }

    @Test
    void aFailedWriteSaysWhyAndKeepsTheStudioOpen() {
        clerk.sculpt();
        clerk.session.leave(quits::incrementAndGet);
        clerk.answer("Save");
        clerk.pick(worm.resolve("under a file"));
        assertThat(clerk.error()).startsWith("Not saved: cannot write");
        assertThat(clerk.session.isUnsaved()).isTrue();
        assertThat(quits).hasValue(0);

        clerk.session.saver().export(Export.GLB, new Export.Settings(32, 32, "", null));
        clerk.pick(worm.resolve("under a file"));
        assertThat(clerk.error()).startsWith("Not exported: cannot write");
    }

    @Test
    void itAsksBeforeItReplacesAFile() throws IOException {
        String before = Files.readString(worm);
        clerk.save();
        clerk.pick(folder.resolve("worm"));
        clerk.answer("Cancel");
        assertThat(worm).content().isEqualTo(before);

        clerk.save();
        clerk.pick(worm);
        clerk.answer("Replace");
        assertThat(CreatureFile.read(worm).planName()).contains("classic");

        Files.writeString(folder.resolve("package.json"), "{}");
        clerk.session.saver().export(Export.SPRITES, new Export.Settings(32, 32, "", null));
        clerk.pick(folder.resolve("package.png"));
        assertThat(clerk.question.text()).contains("package.json");
    }

    @Test
    void everyFormatIsExportedAndNoneCountsAsASave() throws IOException {
        clerk.sculpt();
        for (Export format : Export.values()) {
            clerk.session.saver().export(format, new Export.Settings(48, 32, "", null));
            clerk.pick(folder.resolve(format.name()));
        }
        assertThat(Files.readAllBytes(folder.resolve("GLB.glb"))).startsWith('g', 'l', 'T', 'F');
        assertThat(Files.readAllBytes(folder.resolve("J3O.j3o"))).startsWith('J', 'M', 'E', '3');
        assertThat(Files.readAllBytes(folder.resolve("GIF.gif"))).startsWith('G', 'I', 'F');
        assertThat(ImageIO.read(folder.resolve("PNG.png").toFile()).getWidth()).isEqualTo(48);
        assertThat(folder.resolve("SPRITES.json")).content().contains("SPRITES.png", "frameTags");
        assertThat(clerk.session.isUnsaved()).isTrue();
    }

    @Test
    void itFollowsAnEditorsSavesButNotItsOwn() throws IOException {
        clerk.open(worm);
        clerk.sculpt();
        clerk.save();
        clerk.sculpt();
        clerk.linger();
        assertThat(clerk.question).isNull();
        clerk.save();
        clerk.linger();
        assertThat(clerk.workshop.undoName()).contains("sculpt");

        Blueprint tadpole = renameSave("tadpole");
        clerk.await("the reload", () -> clerk.blueprint().equals(tadpole));
        assertThat(clerk.session.title()).isEqualTo("worm.creature - Bestiary");

        Files.writeString(worm, GIANT);
        clerk.await("the message", () -> clerk.error().contains("worm.creature"));
        assertThat(clerk.blueprint()).isEqualTo(tadpole);

        Files.delete(worm);
        clerk.await("the loss", clerk.session::isUnsaved);
        Blueprint starfish = renameSave("starfish");
        clerk.await("the reload", () -> clerk.blueprint().equals(starfish));
        assertThat(clerk.session.isUnsaved()).isFalse();
    }

    @Test
    void aFilesWarningsAreShownWhenItIsOpenedAndWhenItIsReloaded() throws IOException {
        String pegs = Files.readString(Path.of("../creature-core/src/test/resources/typed/pegs.creature"));
        Files.writeString(worm, pegs);
        clerk.open(worm);
        awaitWarning("line 3: warning: \"fore_foot\" is a leg of one segment");

        Files.writeString(worm, pegs.replace("\"walk\"", "\"fly\""));
        awaitWarning("line 1: warning: it flies, but no bone");
    }

    private void awaitWarning(String words) {
        clerk.await(
                words,
                () -> clerk.status
                        .message()
                        .filter(said -> said.tone() == Status.Tone.WARNING
                                && said.text().contains(words))
                        .isPresent());
    }

    @Test
    void itNeverReloadsOverUnsavedWorkUnasked() throws IOException {
        clerk.open(worm);
        clerk.sculpt();
        Blueprint mine = clerk.blueprint();
        renameSave("tadpole");
        clerk.await("the question", () -> clerk.question != null);
        clerk.answer("Keep mine");
        clerk.linger();
        assertThat(clerk.question).isNull();
        assertThat(clerk.blueprint()).isEqualTo(mine);
        assertThat(clerk.session.isUnsaved()).isTrue();

        Blueprint starfish = renameSave("starfish");
        clerk.await("the question", () -> clerk.question != null);
        clerk.answer("Reload");
        assertThat(clerk.blueprint()).isEqualTo(starfish);
        assertThat(clerk.session.isUnsaved()).isFalse();
    }

    @Test
    void savingBeforeOpeningTheSameFileOpensWhatWasSaved() {
        clerk.open(worm);
        Blueprint before = clerk.blueprint();
        clerk.sculpt();
        clerk.open(worm);
        clerk.answer("Save");
        assertThat(clerk.blueprint()).isNotEqualTo(before);
        assertThat(clerk.session.isUnsaved()).isFalse();
    }

    private Blueprint renameSave(String example) throws IOException {
        Path draft = Files.copy(Path.of("../assets/Creatures", example + ".creature"), folder.resolve("draft"));
        Files.move(draft, worm, StandardCopyOption.ATOMIC_MOVE);
        return CreatureFile.read(worm).blueprint();
    }
}
