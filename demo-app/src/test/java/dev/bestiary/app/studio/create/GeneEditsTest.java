package dev.bestiary.app.studio.create;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bestiary.app.studio.work.Parts;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.file.CreatureFile;
import dev.bestiary.genome.Gene;
import dev.bestiary.genome.GenePool;
import dev.bestiary.options.Style;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.skin.Skin;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class GeneEditsTest {
    private static final BodyPlan PLAN = Parts.PACKED.plan(BodyPlan.WALKER);
    private static final Work SEED = Work.of(PLAN, "3", Style.INKED);
    private static final List<String> ARCHETYPES = PLAN.genes().gene(GenePool.ARCHETYPE).choices().stream()
            .filter(name -> !name.equals(SEED.genome().choice(GenePool.ARCHETYPE)))
            .toList();

    @Test
    void aNewSeedStartsAfreshAndARelativeKeepsTheNameAndTheClips() throws IOException {
        Work mine = mine();

        assertThat(List.of(GeneEdits.sown(mine, PLAN, "4"), GeneEdits.sown(mine, BodyPlan.FLYER, "3")))
                .allSatisfy(other ->
                        assertThat(other.blueprint()).isEqualTo(other.plan().blueprint(other.genome())));
        assertThat(List.of(
                        GeneEdits.taken(
                                mine,
                                PLAN,
                                new Candidates().mutants(mine).get(1).genome(),
                                new Candidates().mutants(mine).get(1).edits()),
                        GeneEdits.rerolled(mine, Gene.Group.BODY, 5),
                        GeneEdits.chosen(mine, GenePool.ARCHETYPE, ARCHETYPES.get(0))))
                .allSatisfy(other -> {
                    assertThat(other.identity()).isNotEqualTo(mine.identity());
                    assertThat(other.blueprint().name()).isEqualTo("Bob");
                    assertThat(other.blueprint().clips()).hasSize(1);
                });
    }

    @Test
    void aGeneOrAColourLeavesItTheSameCreature() throws IOException {
        Work mine = mine();

        assertThat(List.of(
                        GeneEdits.set(mine, "size", 1.9),
                        GeneEdits.rerolled(mine, Gene.Group.COLOR, 5),
                        GeneEdits.rerolled(mine, Gene.Group.PATTERN, 5),
                        GeneEdits.coated(mine, Skin.named("marble"))))
                .allSatisfy(same -> {
                    assertThat(same.identity()).isEqualTo(mine.identity());
                    assertThat(same.blueprint().name()).isEqualTo("Bob");
                    assertThat(same.blueprint().clips()).hasSize(1);
                    assertThat(same.edits()).isEqualTo(mine.edits());
                });
        assertThat(GeneEdits.taken(mine, PLAN, mine.genome(), mine.edits())).isSameAs(mine);
    }

    @Test
    void genesSetByHandOrLockedLastThroughEveryArchetypeUntilAReroll() {
        Work work = GeneEdits.chosen(GeneEdits.set(SEED, "size", 1.987), "skin", "marble");
        work = work.withLocks(work.locks().toggled(PLAN, "hue"));

        for (String archetype : ARCHETYPES) {
            work = GeneEdits.chosen(work, GenePool.ARCHETYPE, archetype);
            assertThat(work.genome())
                    .isEqualTo(PLAN.genes()
                            .lock(GenePool.ARCHETYPE, archetype)
                            .lock("size", 1.987)
                            .lock("skin", "marble")
                            .lock("hue", SEED.genome().get("hue"))
                            .draw(3));
        }

        assertThat(work.lockedGenes()).containsExactly("hue");
        assertThat(GeneEdits.rerolled(work, Gene.Group.BODY, 5).setByHand()).containsExactly("skin");
        assertThat(GeneEdits.sown(work, PLAN, "4").setByHand()).isEmpty();
    }

    private static Work mine() throws IOException {
        CreatureFile keyed = CreatureFile.parse(
                "{format: 1, bones: [{name: 'a', thickness: 1}], clips: {wave: {keys: [{time: 0}]}}}");
        return SEED.withBlueprint(SEED.blueprint().withName("Bob").withClipsOf(keyed.blueprint()));
    }
}
