package dev.bestiary.app.studio.create;

import dev.bestiary.genome.Gene;
import dev.bestiary.genome.GenePool;
import dev.bestiary.genome.Genome;
import dev.bestiary.plan.BodyPlan;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The genes that the user has locked, for each plan. A locked gene keeps the value that the present creature has. */
final class Locks {
    private final Map<String, Set<String>> locked = new HashMap<>();

    boolean isLocked(BodyPlan plan, Gene gene) {
        return of(plan).contains(gene.name());
    }

    int count(BodyPlan plan) {
        return of(plan).size();
    }

    void toggle(BodyPlan plan, Gene gene) {
        if (!of(plan).remove(gene.name())) {
            of(plan).add(gene.name());
        }
    }

    void clear(BodyPlan plan) {
        of(plan).clear();
    }

    /** Returns the plan's genes, locked at the values of a genome if that is of the plan. */
    GenePool pool(BodyPlan plan, @Nullable Genome present) {
        GenePool pool = plan.genes();
        if (present != null && present.pool().name().equals(pool.name())) {
            for (String gene : of(plan)) {
                pool = pool.gene(gene).kind() == Gene.Kind.CHOICE
                        ? pool.lock(gene, present.choice(gene))
                        : pool.lock(gene, present.get(gene));
            }
        }
        return pool;
    }

    /** Returns a genome with the same values, in which just the user's genes are locked, at those of another. */
    Genome applied(BodyPlan plan, Genome values, @Nullable Genome lockedAt) {
        Map<String, Object> named = new HashMap<>();
        for (Gene gene : plan.genes().all()) {
            named.put(gene.name(), gene.choices().isEmpty() ? values.get(gene.name()) : values.choice(gene.name()));
        }
        return pool(plan, lockedAt).nearest(named);
    }

    private Set<String> of(BodyPlan plan) {
        return locked.computeIfAbsent(plan.name(), any -> new HashSet<>());
    }
}
