package dev.bestiary.plan;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.genome.GenePool;
import dev.bestiary.genome.Genome;
import dev.bestiary.internal.util.Lazy;
import java.util.function.Function;
import java.util.function.Supplier;

/** A plan that comes with the library. Its genes are read on first use, so a game pays only for the plans it uses. */
final class StockPlan implements BodyPlan {
    /** Plans share the classes of their parts, and two threads that set those up in different orders could deadlock. */
    private static final Object SETTING_UP = new Object();

    private final String name;
    private final Lazy<GenePool> genes;
    private final Function<Genome, Blueprint> anatomy;

    StockPlan(String name, Supplier<GenePool> genes, Function<Genome, Blueprint> anatomy) {
        this.name = name;
        this.anatomy = anatomy;
        this.genes = new Lazy<>(() -> {
            synchronized (SETTING_UP) {
                return genes.get();
            }
        });
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public GenePool genes() {
        return genes.get();
    }

    @Override
    public Blueprint blueprint(Genome genome) {
        if (!genome.pool().name().equals(genes().name())) {
            throw new IllegalArgumentException("the plan " + name + " cannot build a genome of "
                    + genome.pool().name());
        }
        return anatomy.apply(genome);
    }

    @Override
    public String toString() {
        return name;
    }
}
