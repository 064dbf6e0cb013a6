package dev.bestiary.app.studio.work;

import dev.bestiary.genome.Gene;
import dev.bestiary.genome.GenePool;
import dev.bestiary.genome.Genome;
import dev.bestiary.plan.BodyPlan;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The genes that the user has locked, for each plan. A locked gene keeps the value that the present creature has. */
public record Locks(Map<String, Set<String>> byPlan) {
    public static final Locks NONE = new Locks(Map.of());

    public Locks {
        byPlan = Map.copyOf(byPlan);
    }

    public Set<String> of(BodyPlan plan) {
        return byPlan.getOrDefault(plan.name(), Set.of());
    }

    /** Returns a copy in which a plan has just these locks, as far as it has such genes. */
    public Locks with(BodyPlan plan, Collection<String> genes) {
        Map<String, Set<String>> next = new HashMap<>(byPlan);
        next.put(
                plan.name(),
                plan.genes().all().stream()
                        .map(Gene::name)
                        .filter(genes::contains)
                        .collect(Collectors.toUnmodifiableSet()));
        next.values().removeIf(Set::isEmpty);
        return new Locks(next);
    }

    public Locks toggled(BodyPlan plan, String gene) {
        Set<String> genes = new HashSet<>(of(plan));
        if (!genes.remove(gene)) {
            genes.add(gene);
        }
        return with(plan, genes);
    }

    /** Returns the plan's genes, locked at the values of a genome if that is of the plan. */
    public GenePool pool(BodyPlan plan, @Nullable Genome present) {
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
    public Genome applied(BodyPlan plan, Genome values, @Nullable Genome lockedAt) {
        Map<String, Object> named = new HashMap<>();
        for (Gene gene : plan.genes().all()) {
            named.put(gene.name(), gene.choices().isEmpty() ? values.get(gene.name()) : values.choice(gene.name()));
        }
        return pool(plan, lockedAt).nearest(named);
    }
}
