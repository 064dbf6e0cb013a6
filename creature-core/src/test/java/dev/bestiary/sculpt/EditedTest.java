package dev.bestiary.sculpt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.blueprint.Anatomy;
import dev.bestiary.blueprint.Attachment;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Look;
import dev.bestiary.blueprint.Part;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.color.Color;
import dev.bestiary.edit.Edit;
import dev.bestiary.edit.Edits;
import dev.bestiary.edit.Target;
import dev.bestiary.edit.Verb;
import dev.bestiary.file.CreatureFile;
import dev.bestiary.genome.Genome;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.skin.Skin;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Edits lie on top of the genes. */
class EditedTest {
    private static final BodyPlan PLAN = BodyPlan.WALKER;
    private static final Genome CAT = PLAN.genes()
            .lock("archetype", "cat")
            .lock("tail", "rope")
            .lock("size", 1)
            .draw(3);
    private static final Color BLUE = Color.oklch(0.62, 0.12, 255);
    private static final Target TAIL = Target.joint("tail_3");
    private static final Edit<?> LIFT = Verb.MOVE.of(TAIL, new Vec2(0, 0.1));

    @Test
    void aMoveGrowsWithTheBody() {
        Genome giant = CAT.with("size", 2);

        assertThat(lift(giant)).isCloseTo(2 * lift(CAT), within(1e-9)).isPositive();
    }

    @Test
    void anEditWhosePlaceIsGoneWaitsForIt() {
        Edited mine = edited(CAT, LIFT, Verb.NAME.of("Moss"));
        Edited tailless = Edited.of(PLAN.blueprint(CAT.with("tail", "none")), mine.edits());

        assertThat(tailless.skipped()).isEqualTo(Map.of(0, "this body has no tail_3"));
        assertThat(tailless.blueprint()).isEqualTo(tailless.grown().withName("Moss"));
        assertThat(Edited.of(PLAN.blueprint(CAT), tailless.edits()).blueprint()).isEqualTo(mine.blueprint());
        assertThatThrownBy(() -> tailless.with(LIFT)).hasMessageContaining("no tail_3");
    }

    @Test
    void editsInARowMergeAndOneThatIsTakenBackLeavesNoTrace() {
        Edited twice = edited(CAT, Verb.BASE.of(Color.BLACK), LIFT, Verb.BASE.of(BLUE), LIFT);

        assertThat(twice.edits().list()).containsExactly(Verb.BASE.of(BLUE), Verb.MOVE.of(TAIL, new Vec2(0, 0.2)));
        assertThat(twice).isEqualTo(Edited.of(twice.grown(), twice.edits()));
        assertThat(edited(CAT, Verb.NAME.of("Moss"), Verb.NAME.of(twice.grown().name()))
                        .edits())
                .isEqualTo(Edits.NONE);
    }

    @Test
    void aColourLastsThroughMutationAndFollowsAGeneThatIsSet() {
        Edits edits = edited(CAT, Verb.BASE.of(BLUE), Verb.SKIN.of(Skin.named("marble")))
                .edits();
        Genome lighter = CAT.with("lightness", 0.75);
        Look mutant =
                Edited.of(PLAN.blueprint(CAT.mutate(1, 5)), edits).blueprint().look();
        Color base = Edited.of(PLAN.blueprint(lighter), edits.afterSetting(lighter, "lightness"))
                .blueprint()
                .look()
                .palette()
                .base();

        assertThat(mutant.palette().base()).isEqualTo(BLUE);
        assertThat(mutant.palette().marking().hue()).isCloseTo(270, within(30.0));
        assertThat(base.lightness()).isCloseTo(0.75, within(0.01));
        assertThat(base.hue()).isCloseTo(255, within(2.0));
        assertThat(edits.afterSetting(CAT, "skin").list()).containsExactly(Verb.BASE.of(BLUE));
    }

    @Test
    void aChildTakesWhatOneParentDidAndOneOfWhatBothDid() {
        Edits mother = new Edits(List.of(LIFT, Verb.NAME.of("Moss")));
        Edits father = new Edits(List.of(Verb.BASE.of(BLUE), Verb.NAME.of("Fern")));

        assertThat(LongStream.range(0, 20)
                        .mapToObj(seed -> mother.cross(father, seed).list())
                        .distinct())
                .containsExactlyInAnyOrder(
                        List.of(Verb.BASE.of(BLUE), LIFT, Verb.NAME.of("Moss")),
                        List.of(Verb.BASE.of(BLUE), LIFT, Verb.NAME.of("Fern")));
    }

    @Test
    void aSculptedFileWithoutAListLosesNothingToAGene() throws IOException {
        Blueprint sculpted = edited(
                        CAT,
                        LIFT,
                        Verb.BASE.of(BLUE),
                        Verb.NAME.of("Moss"),
                        Verb.REMOVE.of(Target.limb("leg1_near_hip"), true))
                .blueprint();
        CreatureFile old = CreatureFile.of(sculpted).withGenome(CAT);
        Edited found = Edited.of(old, PLAN);
        Edits stored = CreatureFile.parse(
                        new String(old.withEdits(found.edits()).toBytes(), StandardCharsets.UTF_8))
                .edits();
        Layout giant = new Layout(
                Edited.of(PLAN.blueprint(CAT.with("size", 2)), stored).blueprint());

        assertThat(stored).isEqualTo(found.edits());
        assertThat(found.blueprint().bones()).containsExactlyInAnyOrderElementsOf(sculpted.bones());
        assertThat(found.blueprint().details()).isEqualTo(sculpted.details());
        assertThat(found.matching(sculpted)).isEqualTo(found);
        assertThat(giant.blueprint().name()).isEqualTo("Moss");
        assertThat(giant.has(Target.joint("leg1_far_hip"))).isFalse();
        assertThat(giant.place(TAIL).distance(new Layout(sculpted).place(TAIL).times(2)))
                .isLessThan(1e-9);
        assertThat(Edited.of(CreatureFile.of(PLAN.blueprint(CAT)).withGenome(CAT), PLAN)
                        .edits())
                .isEqualTo(Edits.NONE);
    }

    @Test
    void whatAnOlderReleaseOnlyDrewDifferentlyIsNoSculpting() {
        Blueprint grown = PLAN.blueprint(CAT);
        EditableBlueprint old = new EditableBlueprint(grown.withAnatomy(Anatomy.NONE));
        ShapeEdits.resize(old, Pieces.of(old, Target.BODY), length -> 1.001 * length);
        Collections.reverse(old.details);
        Edited plain = Edited.of(grown, Edits.NONE);

        assertThat(plain.matching(old.finish()).edits()).isEqualTo(Edits.NONE);
        old.shift("tail_3", new Vec2(0, 0.01));
        assertThat(plain.matching(old.finish()).edits().list())
                .singleElement()
                .satisfies(
                        edit -> assertThat(((Edit.Kept) edit.value()).joints()).containsExactly("tail_3"));
    }

    @Test
    void theStoredSampleHasEveryVerbAndKeepsItsMeaning() throws IOException {
        CreatureFile file = CreatureFile.read(Path.of("src/test/resources/format-1/edits.creature"));
        CreatureFile painted = CreatureFile.read(Path.of("src/test/resources/format-1/weights.creature"));

        assertThat(Stream.of(file, painted)
                        .flatMap(each -> each.edits().list().stream())
                        .<Verb<?>>map(Edit::verb)
                        .toList())
                .containsExactlyInAnyOrderElementsOf(Verb.all());
        assertThat(file.edits().list())
                .contains(
                        Verb.SET.of(Target.measure("ear", "size"), 1.5),
                        Verb.REMOVE.of(new Target(Target.Kind.DETAIL, "head", "2"), true),
                        Verb.MOVE.of(Target.limb("tail"), new Vec2(0.25, -0.5)),
                        Verb.NUDGE.of(Target.joint("knee"), new Vec2(0, 0.125)).withMirrored(false),
                        Verb.SHAPE.of(Target.joint("knee"), new Shape.Horn(0.2, 0.1, 0.5)));
        assertThat(CreatureFile.parse(new String(file.toBytes(), StandardCharsets.UTF_8)))
                .isEqualTo(file);
        assertThatThrownBy(() ->
                        CreatureFile.parse("{format: 1, bones: [{name: 'a', thickness: 1}], edits: [{edit: 'twin'}]}"))
                .hasMessageContaining("\"twin\" needs a limb or a joint");
    }

    @Test
    void partsLastThroughEveryArchetypeAndThroughBreeding() {
        Attachment antlers = new Attachment("hornA", Part.of(Part.Kind.HORN, "antlers"), null);
        Edits edits = edited(
                        CAT,
                        Verb.ADD.of(Target.part("hornA"), antlers),
                        Verb.SET.of(Target.measure("hornA", "size"), 1.5))
                .edits();

        for (String archetype : PLAN.genes().gene("archetype").choices()) {
            Genome other = PLAN.genes()
                    .lock("archetype", archetype)
                    .draw(1)
                    .cross(BodyPlan.FLYER.genes().draw(2), 3);
            Edited child = Edited.of(PLAN.blueprint(other), edits.cross(Edits.NONE, 1));
            assertThat(child.skipped()).as(archetype).isEmpty();
            assertThat(child.blueprint()
                            .anatomy()
                            .part("hornA")
                            .orElseThrow()
                            .part()
                            .numbers())
                    .containsEntry("size", 1.5);
        }
    }

    @Test
    void aPartKeepsItsPaintWhenItGrowsAgainAndItsGeneStillChoosesIt() {
        Genome horned = CAT.with("horns", "bull");
        Target horn = Target.part("horn");
        Edited mine = edited(horned, Verb.PAINT.of(horn, BLUE), Verb.SET.of(Target.measure("horn", "size"), 1.5));
        Blueprint ram = Edited.of(PLAN.blueprint(horned.with("horns", "ram")), mine.edits())
                .blueprint();

        assertThat(new Layout(mine.blueprint()).color(horn)).isEqualTo(BLUE);
        assertThat(ram.anatomy().part("horn").orElseThrow().part().variant()).isEqualTo("ram");
        assertThat(ram.anatomy().part("horn").orElseThrow().part().numbers()).containsEntry("size", 1.5);
        assertThat(new Layout(mine.with(Verb.REMOVE.of(horn, true)).blueprint()).has(horn))
                .isFalse();
    }

    @Test
    void removingAnAddedPartTakesItsEditsAlong() {
        Target wing = Target.part("wingA");
        Edit<?> add = Verb.ADD.of(wing, new Attachment("wingA", Part.of(Part.Kind.WING, "membrane"), null));

        assertThat(edited(CAT, add, LIFT, Verb.PAINT.of(wing, BLUE), Verb.REMOVE.of(wing, true))
                        .edits()
                        .list())
                .containsExactly(LIFT);
    }

    private static double lift(Genome genome) {
        Edited edited = edited(genome, LIFT);
        return new Layout(edited.blueprint()).place(TAIL).y()
                - new Layout(edited.grown()).place(TAIL).y();
    }

    private static Edited edited(Genome genome, Edit<?>... edits) {
        Edited edited = Edited.of(PLAN.blueprint(genome), Edits.NONE);
        for (Edit<?> edit : edits) {
            edited = edited.with(edit);
        }
        return edited;
    }
}
