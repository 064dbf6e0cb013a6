package dev.bestiary.plan;

import dev.bestiary.anatomy.Catalogue;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.color.Color;
import dev.bestiary.genome.GenePool;
import dev.bestiary.genome.Genome;
import java.util.List;
import java.util.Set;

/** Another plan, in a game's own colours. */
record RecoloredPlan(BodyPlan plan, List<Color> colors) implements BodyPlan {
    RecoloredPlan {
        colors = List.copyOf(colors);
        if (Set.copyOf(colors).size() < 2) {
            throw new IllegalArgumentException("a plan needs at least two different colours to choose from");
        }
    }

    @Override
    public GenePool genes() {
        return plan.genes();
    }

    @Override
    public Blueprint blueprint(Genome genome) {
        return plan.blueprint(genome).inColors(colors);
    }

    @Override
    public BodyPlan withParts(Catalogue catalogue) {
        return new RecoloredPlan(plan.withParts(catalogue), colors);
    }
}
