package dev.bestiary.app.studio.create;

import dev.bestiary.app.studio.work.Work;
import dev.bestiary.edit.Edits;
import dev.bestiary.genome.Gene;
import dev.bestiary.genome.GenePool;
import dev.bestiary.genome.Genome;
import dev.bestiary.genome.Seeds;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.skin.Skin;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** What Create does to the work. A new seed is another creature. Every change of genes keeps the edits. */
final class GeneEdits {
    private static final String SKIN = "skin";

    private GeneEdits() {}

    static Work sown(Work work, BodyPlan plan, String seed) {
        Genome genome =
                work.locks().pool(work.parts().plan(plan), work.genome()).draw(Seeds.of(seed));
        return (genome.equals(work.genome()) ? work : work.replaced(plan, genome)).withSeed(seed);
    }

    /** Taking the creature that is there already changes nothing. */
    static Work taken(Work work, BodyPlan plan, Genome genome, Edits edits) {
        return genome.equals(work.genome()) && edits.equals(work.edits()) ? work : work.replaced(plan, genome, edits);
    }

    static Work rerolled(Work work, Gene.Group group, long seed) {
        Genome genome = work.genome();
        if (genome == null) {
            return work;
        }
        Genome next = work.locks().applied(work.plan(), genome, genome).reroll(group, seed);
        if (next.equals(genome)) {
            return work;
        }
        Set<String> byHand = new HashSet<>(work.setByHand());
        byHand.removeIf(gene -> next.get(gene) != genome.get(gene));
        Edits edits = work.edits();
        for (Gene gene : next.pool().all()) {
            edits = next.get(gene.name()) == genome.get(gene.name()) ? edits : edits.afterSetting(next, gene.name());
        }
        return (group == Gene.Group.BODY ? taken(work, work.plan(), next, edits) : work.regrown(next, edits))
                .withSetByHand(byHand);
    }

    static Work set(Work work, String gene, double value) {
        return byHand(work, gene, genome -> genome.with(gene, value));
    }

    static Work chosen(Work work, String gene, String choice) {
        return gene.equals(GenePool.ARCHETYPE)
                ? ofArchetype(work, choice)
                : byHand(work, gene, genome -> genome.with(gene, choice));
    }

    /** Sets the skin's gene if there is one, so that the coat is bred on. */
    static Work coated(Work work, Skin skin) {
        boolean hasGene = work.plan().genes().all().stream()
                .anyMatch(gene -> gene.name().equals(SKIN) && gene.choices().contains(skin.name()));
        return hasGene && work.genome() != null ? chosen(work, SKIN, skin.name()) : work.withSkin(skin);
    }

    /** An archetype only steers the draw of the other genes, so all are drawn again but those locked or set by hand. */
    private static Work ofArchetype(Work work, String archetype) {
        Genome genome = work.genome();
        if (genome == null || genome.choice(GenePool.ARCHETYPE).equals(archetype)) {
            return work;
        }
        Set<String> kept = new HashSet<>(work.setByHand());
        kept.addAll(work.lockedGenes());
        Genome next = work.locks()
                .with(work.plan(), kept)
                .pool(work.plan(), genome)
                .lock(GenePool.ARCHETYPE, archetype)
                .draw(Seeds.of(work.seed()));
        return taken(work, work.plan(), next, work.edits()).withSetByHand(work.setByHand());
    }

    /** After a change of wildness, mood or coat, the genes of its group are drawn again, but those locked or set by hand. */
    private static Genome steered(Work work, Genome changed, String gene) {
        if (!changed.pool().steers(gene) || changed.equals(work.genome())) {
            return changed;
        }
        Set<String> kept = new HashSet<>(work.setByHand());
        kept.removeIf(other -> changed.pool().gene(other).group() == Gene.Group.COLOR
                && changed.pool().gene(gene).group() == Gene.Group.COLOR);
        kept.addAll(work.lockedGenes());
        kept.addAll(List.of(gene, GenePool.ARCHETYPE));
        return work.locks()
                .with(work.plan(), kept)
                .applied(work.plan(), changed, changed)
                .reroll(changed.pool().gene(gene).group(), Seeds.of(work.seed()));
    }

    private static Work byHand(Work work, String gene, UnaryOperator<Genome> change) {
        Genome genome = work.genome();
        Genome next = genome == null ? null : steered(work, change.apply(genome), gene);
        Edits edits = next == null ? work.edits() : work.edits().afterSetting(next, gene);
        if (next == null || (next.equals(genome) && edits.equals(work.edits()))) {
            return work;
        }
        Set<String> byHand = new HashSet<>(work.setByHand());
        byHand.add(gene);
        return work.regrown(next, edits).withSetByHand(byHand);
    }
}
