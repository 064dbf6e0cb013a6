package dev.bestiary.plan;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.genome.GenePool;
import dev.bestiary.genome.Genome;
import dev.bestiary.internal.pipeline.anatomy.classic.Classic;
import dev.bestiary.internal.pipeline.anatomy.plans.Flyer;
import dev.bestiary.internal.pipeline.anatomy.plans.Swimmer;
import dev.bestiary.internal.pipeline.anatomy.plans.Walker;
import java.util.List;

/**
 * A family of creatures. A game adds its own by implementing {@link #genes} and {@link #blueprint(Genome)}; both must
 * be safe to call from any thread.
 */
@SuppressWarnings("ClassInitializationDeadlock") // Only this interface can reach StockPlan, so it always starts first.
public interface BodyPlan {
    /** The creature of Janno's thesis, seen from above: a spine of metaballs with mirrored limbs. */
    BodyPlan CLASSIC = new StockPlan("classic", () -> Classic.GENES, Classic::blueprint);

    /** Animals that stand on y = 0 and face +X, on no legs, two, four, six or many. */
    BodyPlan WALKER = new StockPlan("walker", () -> Walker.GENES, Walker::blueprint);

    /** Birds, bats, dragons and insects on the wing, facing +X. */
    BodyPlan FLYER = new StockPlan("flyer", () -> Flyer.GENES, Flyer::blueprint);

    /** Fish, whales, eels and tentacled things, facing +X. */
    BodyPlan SWIMMER = new StockPlan("swimmer", () -> Swimmer.GENES, Swimmer::blueprint);

    /** Returns the plans that come with the library. A later release may add more after these four. */
    static List<BodyPlan> stock() {
        return List.of(CLASSIC, WALKER, FLYER, SWIMMER);
    }

    /** Returns the stock plan of a name, in any letter case, or refuses the name and lists the right ones. */
    static BodyPlan named(String name) {
        return stock().stream()
                .filter(plan -> plan.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no plan \"" + name + "\"; the plans are "
                        + String.join(", ", stock().stream().map(BodyPlan::name).toList())));
    }

    /** Returns the genes that its creatures differ by. Every call must give the same ones. */
    GenePool genes();

    /** Writes the blueprint of a genome drawn from {@link #genes()}. The same genome always gives the same one. */
    Blueprint blueprint(Genome genome);

    /** Writes the blueprint of a seed. Within one release it is the same on every machine. */
    default Blueprint blueprint(long seed) {
        return blueprint(genes().draw(seed));
    }

    /** Returns the name of its gene pool, under which files store its genomes. */
    default String name() {
        return genes().name();
    }
}
