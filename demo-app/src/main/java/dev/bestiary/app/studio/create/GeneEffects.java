package dev.bestiary.app.studio.create;

import dev.bestiary.app.studio.work.Newest;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.genome.Gene;
import dev.bestiary.genome.Genome;
import dev.bestiary.plan.BodyPlan;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds, off the render thread, the genes that have no effect on the present body. The last answer holds meanwhile. */
final class GeneEffects {
    private final Newest<Set<Gene>> surveys = new Newest<>(Newest.worker("gene effects"));
    private @Nullable Genome asked;
    private Set<Gene> inert = Set.of();

    /** Starts a survey if the genes have changed. */
    void follow(Work work) {
        Genome genome = work.genome();
        BodyPlan plan = work.plan();
        if (genome != null && !genome.equals(asked)) {
            asked = genome;
            surveys.request(() -> plan.genes().all().stream()
                    .filter(gene -> !plan.hasEffect(genome, gene.name()))
                    .collect(Collectors.toSet()));
        }
    }

    void update(Consumer<Throwable> onFailure) {
        surveys.poll(found -> inert = found, onFailure);
    }

    boolean isInert(Gene gene) {
        return inert.contains(gene);
    }
}
