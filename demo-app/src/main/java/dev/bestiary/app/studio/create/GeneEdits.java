package dev.bestiary.app.studio.create;

import dev.bestiary.app.studio.work.Work;
import dev.bestiary.genome.Gene;
import dev.bestiary.genome.GenePool;
import dev.bestiary.genome.Genome;
import dev.bestiary.genome.Seeds;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.skin.Skin;
import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;

/** What Create does to the work. A new species is another creature; a change of one gene, or of colours, is not. */
final class GeneEdits {
    private static final String SKIN = "skin";

    private GeneEdits() {}

    static Work sown(Work work, BodyPlan plan, String seed) {
        Genome genome = work.locks().pool(plan, work.genome()).draw(Seeds.of(seed));
        return taken(work, plan, genome).withSeed(seed);
    }

    /** Taking the creature that is there already changes nothing. */
    static Work taken(Work work, BodyPlan plan, Genome genome) {
        return genome.equals(work.genome()) ? work : work.replaced(plan, genome);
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
        return (group == Gene.Group.BODY ? work.replaced(work.plan(), next) : work.regrown(next)).withSetByHand(byHand);
    }

    static Work set(Work work, String gene, double value) {
        return byHand(work, gene, genome -> genome.with(gene, value));
    }

    static Work chosen(Work work, String gene, String choice) {
        return gene.equals(GenePool.ARCHETYPE)
                ? ofArchetype(work, choice)
                : byHand(work, gene, genome -> genome.with(gene, choice));
    }

    /** Sets the skin's gene where that loses nothing, so that the coat is bred on. */
    static Work coated(Work work, Skin skin) {
        boolean hasGene = work.plan().genes().all().stream()
                .anyMatch(gene -> gene.name().equals(SKIN) && gene.choices().contains(skin.name()));
        return hasGene && !work.isSculpted() ? chosen(work, SKIN, skin.name()) : work.withSkin(skin);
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
        return work.replaced(work.plan(), next).withSetByHand(work.setByHand());
    }

    private static Work byHand(Work work, String gene, UnaryOperator<Genome> change) {
        Genome genome = work.genome();
        Genome next = genome == null ? null : change.apply(genome);
        if (next == null || next.equals(genome)) {
            return work;
        }
        Set<String> byHand = new HashSet<>(work.setByHand());
        byHand.add(gene);
        return work.regrown(next).withSetByHand(byHand);
    }
}
