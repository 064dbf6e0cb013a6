package dev.bestiary.app.studio.world;

import dev.bestiary.Creature;
import dev.bestiary.app.studio.work.Newest;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.genome.Genome;
import dev.bestiary.jme.CreatureNode;
import dev.bestiary.jme.Creatures;
import dev.bestiary.options.Options;
import dev.bestiary.plan.BodyPlan;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** The kinds of creature in one world, made one at a time off the render thread. All of a kind share their maps. */
final class Species implements AutoCloseable {
    private static final int MAP_SIZE = 256;
    /** Walkers are the most seen, so every other kind is one. */
    private static final List<Zone> ORDER = List.of(Zone.LAND, Zone.AIR, Zone.LAND, Zone.WATER);

    private static final int KINDS = 52;

    /** One in this many kinds on land is a humanoid. */
    private static final int PEOPLE = 5;
    /** One kind in this many is a monster, in place of a walker. It lives on land or in the air, as suits it. */
    private static final int MONSTER_EVERY = 8;

    /** One kind, and the node that its members are cloned from. */
    record Kind(BodyPlan plan, long seed, Genome genome, CreatureNode pattern) {}

    private record Made(BodyPlan plan, Zone zone, long seed, Genome genome, Creature creature) {}

    private final Creatures creatures;
    private final Options options;
    private final long firstSeed;
    private final Newest<Made> maker;
    private final Map<Zone, List<Kind>> kinds = new EnumMap<>(Zone.class);
    private int asked;

    Species(Creatures creatures, Options options, long firstSeed, Executor worker) {
        this.creatures = creatures;
        this.options = options.withTextureSize(MAP_SIZE);
        this.firstSeed = firstSeed;
        maker = new Newest<>(worker);
    }

    boolean isOf(Options others, long otherSeed) {
        return firstSeed == otherSeed && options.equals(others.withTextureSize(MAP_SIZE));
    }

    boolean isBusy() {
        return asked < KINDS || maker.isBusy();
    }

    /** Returns the share of the kinds that are ready. */
    double progress() {
        return kinds.values().stream().mapToInt(List::size).sum() / (double) KINDS;
    }

    void update(Consumer<Throwable> onFailure) {
        maker.poll(
                made -> of(made.zone).add(new Kind(made.plan, made.seed, made.genome, creatures.create(made.creature))),
                onFailure);
        if (!maker.isBusy() && asked < KINDS) {
            Zone zone = ORDER.get(asked++ % ORDER.size());
            boolean monster = asked % MONSTER_EVERY == MONSTER_EVERY - 1;
            boolean person = zone == Zone.LAND && of(zone).size() % PEOPLE == PEOPLE - 1;
            BodyPlan plan = monster ? BodyPlan.MONSTER : person ? BodyPlan.HUMANOID : zone.plan;
            long seed = firstSeed + (monster ? asked / MONSTER_EVERY : of(zone).size());
            maker.request(() -> {
                Genome genome = plan.genes().draw(seed);
                Blueprint blueprint = plan.blueprint(genome);
                return new Made(
                        plan, Zone.of(blueprint.movement().kind()), seed, genome, Creature.of(blueprint, options));
            });
        }
    }

    /** Picks a kind. While they are being made it is the newest, so that the first of a herd are not all alike. */
    Optional<Kind> pick(Zone zone, Random random) {
        List<Kind> ready = of(zone);
        return ready.isEmpty()
                ? Optional.empty()
                : Optional.of(ready.get(isBusy() ? ready.size() - 1 : random.nextInt(ready.size())));
    }

    @Override
    public void close() {
        kinds.values().forEach(list -> list.forEach(kind -> kind.pattern.release()));
        kinds.clear();
    }

    private List<Kind> of(Zone zone) {
        return kinds.computeIfAbsent(zone, any -> new ArrayList<>());
    }
}
