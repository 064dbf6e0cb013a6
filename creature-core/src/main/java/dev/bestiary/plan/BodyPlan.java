package dev.bestiary.plan;

import dev.bestiary.anatomy.Catalogue;
import dev.bestiary.blueprint.Anatomy;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Look;
import dev.bestiary.color.Color;
import dev.bestiary.genome.Gene;
import dev.bestiary.genome.GenePool;
import dev.bestiary.genome.Genome;
import dev.bestiary.internal.pipeline.anatomy.classic.Classic;
import dev.bestiary.internal.pipeline.anatomy.plans.Crawler;
import dev.bestiary.internal.pipeline.anatomy.plans.Humanoid;
import dev.bestiary.internal.pipeline.anatomy.plans.Monster;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.skin.Skin;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A family of creatures. A game adds its own by implementing {@link #genes} and {@link #blueprint(Genome)}; both must
 * be safe to call from any thread.
 */
@SuppressWarnings("ClassInitializationDeadlock") // Only this interface can reach StockPlan, so it always starts first.
public interface BodyPlan {
    /** The creature of Janno's thesis, seen from above: a spine of metaballs with mirrored limbs. */
    BodyPlan CLASSIC = new StockPlan("classic", any -> new StockPlan.Growth(Classic.GENES, Classic::blueprint));

    /** Animals that stand on y = 0 and face +X, on no legs, two, four, six or many. */
    BodyPlan WALKER = StockPlan.sideView("walker");

    /** Birds, bats, dragons and insects on the wing, facing +X. */
    BodyPlan FLYER = StockPlan.sideView("flyer");

    /** Fish, whales, eels and tentacled things, facing +X. */
    BodyPlan SWIMMER = StockPlan.sideView("swimmer");

    /** Spiders, crabs, beetles, geckos and their like, seen from above with the head toward +Y. */
    BodyPlan CRAWLER = new StockPlan("crawler", catalogue -> {
        Crawler plan = new Crawler(catalogue);
        return new StockPlan.Growth(plan.genes(), plan::blueprint);
    });

    /** People, goblins, skeletons and beast folk, who stand upright on y = 0 and face +X. */
    BodyPlan HUMANOID = new StockPlan("humanoid", catalogue -> {
        Humanoid plan = new Humanoid(catalogue);
        return new StockPlan.Growth(plan.genes(), plan::blueprint);
    });

    /** Slimes, ghosts, floating eyes, mushrooms, plants, golems and hydras, facing +X. They hop, float or walk. */
    BodyPlan MONSTER = new StockPlan("monster", catalogue -> {
        Monster plan = new Monster(catalogue);
        return new StockPlan.Growth(plan.genes(), plan::blueprint);
    });

    /** Returns the plans that come with the library. A later release may add more after these four. */
    static List<BodyPlan> stock() {
        return List.of(CLASSIC, WALKER, FLYER, SWIMMER, HUMANOID, MONSTER, CRAWLER);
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

    /**
     * Returns this plan on another catalogue, so that its genes can choose a game's own parts too. A plan that is not built
     * from parts stays as it is.
     */
    default BodyPlan withParts(Catalogue catalogue) {
        return this;
    }

    /** Returns this plan with every creature {@linkplain Blueprint#inColors in a game's own colours}. */
    default BodyPlan withColors(List<Color> colors) {
        return new RecoloredPlan(this, colors);
    }

    /**
     * Tells whether another value of a gene would change this creature. The width of wings does not, for one that has none.
     * A gene that {@linkplain GenePool#steers steers} counts as having one. For any other it grows the blueprint a few times.
     */
    default boolean hasEffect(Genome genome, String gene) {
        Gene found = genome.pool().gene(gene);
        Blueprint present = visible(blueprint(genome));
        Stream<Genome> others = found.kind() == Gene.Kind.CHOICE
                ? found.choices().stream().map(choice -> genome.with(gene, choice))
                : DoubleStream.of(1, 0, 0.5, 0.2, 0.35, 0.65, 0.8)
                        .map(share -> Math.min(found.max(), Numbers.mix(found.min(), found.max(), share)))
                        .mapToObj(value ->
                                genome.with(gene, found.kind() == Gene.Kind.NUMBER ? value : Math.rint(value)));
        return genome.pool().steers(gene)
                || others.anyMatch(other -> !visible(blueprint(other)).equals(present));
    }

    /** Leaves out what does not show: the list of parts, and how a plain skin's pattern lies. */
    private static Blueprint visible(Blueprint blueprint) {
        Look look = blueprint.look();
        boolean plain = look.skin().equals(Skin.PLAIN);
        Look shown = plain
                ? Look.of(look.palette().withMarking(look.palette().base()), Skin.PLAIN)
                        .withBellyLine(look.bellyLine())
                : look;
        return blueprint.withAnatomy(Anatomy.NONE).withLook(shown);
    }

    /** Returns the name of its gene pool, under which files store its genomes. */
    default String name() {
        return genes().name();
    }
}
