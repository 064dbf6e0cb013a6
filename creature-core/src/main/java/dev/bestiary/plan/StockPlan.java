package dev.bestiary.plan;

import dev.bestiary.anatomy.Catalogue;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.genome.GenePool;
import dev.bestiary.genome.Genome;
import dev.bestiary.internal.pipeline.anatomy.plans.SideView;
import dev.bestiary.internal.util.Lazy;
import java.util.function.Function;

/** A plan that comes with the library. Its genes are read on first use, so a game pays only for the plans it uses. */
final class StockPlan implements BodyPlan {
    private final String name;
    private final Function<Catalogue, Growth> maker;
    private final Lazy<Growth> growth;

    /** A plan's genes, and what they grow. */
    record Growth(GenePool genes, Function<Genome, Blueprint> anatomy) {}

    StockPlan(String name, Function<Catalogue, Growth> maker) {
        this(name, maker, Catalogue.stock());
    }

    private StockPlan(String name, Function<Catalogue, Growth> maker, Catalogue catalogue) {
        this.name = name;
        this.maker = maker;
        growth = new Lazy<>(() -> maker.apply(catalogue));
    }

    static StockPlan sideView(String name) {
        return new StockPlan(name, catalogue -> {
            SideView plan = new SideView(name, catalogue);
            return new Growth(plan.genes(), plan::blueprint);
        });
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public GenePool genes() {
        return growth.get().genes();
    }

    @Override
    public Blueprint blueprint(Genome genome) {
        if (!genome.pool().name().equals(genes().name())) {
            throw new IllegalArgumentException("the plan " + name + " cannot build a genome of "
                    + genome.pool().name());
        }
        return growth.get().anatomy().apply(genome);
    }

    @Override
    public BodyPlan withParts(Catalogue catalogue) {
        return new StockPlan(name, maker, catalogue);
    }

    @Override
    public String toString() {
        return name;
    }
}
