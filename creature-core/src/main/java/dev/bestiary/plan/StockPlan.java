package dev.bestiary.plan;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.genome.GenePool;
import dev.bestiary.genome.Genome;
import java.util.function.Function;

/** A plan that comes with the library. */
record StockPlan(GenePool genes, Function<Genome, Blueprint> anatomy) implements BodyPlan {
    @Override
    public Blueprint blueprint(Genome genome) {
        if (!genome.pool().name().equals(name())) {
            throw new IllegalArgumentException("the plan " + name() + " cannot build a genome of "
                    + genome.pool().name());
        }
        return anatomy.apply(genome);
    }

    @Override
    public String toString() {
        return name();
    }
}
