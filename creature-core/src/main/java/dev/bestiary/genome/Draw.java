package dev.bestiary.genome;

import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The genes that one seed draws. Each has a random stream of its own, so no gene disturbs another, but for those that
 * steer.
 *
 * <p>A creature is of one breed of its archetype, and leans toward others. The wilder it is, the wider its measures spread, the more of its
 * topics (ears, tail, legs) come from one other archetype, and the more of its genes from the pool's alien. The topic of
 * the wildness itself says what kind of creature it is, and stays its own.
 */
final class Draw {
    /** Up to this wildness a creature is true to life, and from the second on it may be alien. */
    private static final double TRUE_TO_LIFE = 0.3;

    private static final double ALIEN = 0.62;
    /** An alien of a breed borrows as a creature of this wildness does. */
    private static final double ALIEN_HYBRID = 0.42;
    /** At full wildness, the chances that a topic is borrowed and that a gene is alien. */
    private static final double BORROWING = 0.36;

    private static final double ALIENATION = 0.5;
    /** How far the measures of a borrowed topic lean toward the donor's. */
    private static final double LEAN = 0.65;
    /** A measure spreads this many times as far from its peak as its archetype says, and more if it is wild. */
    private static final double SPREAD = 1.8;
    /** Each topic is at most this share of the way from the creature's own breed to another. */
    private static final double CROSSBRED = 0.95;
    /** How often the steering genes are drawn again in search of values that suit the locks. */
    private static final int ATTEMPTS = 64;

    private final GenePool pool;
    private final long seed;
    private final Map<String, Double> values;
    private final Archetype breed;
    private final List<Archetype> breeds;
    private final Archetype donor;

    private int attempt;

    /** Takes the values that are already settled, locks among them. */
    Draw(GenePool pool, long seed, Map<String, Double> settled) {
        this.pool = pool;
        this.seed = seed;
        values = new HashMap<>(settled);
        List<Archetype> archetypes = pool.archetypes();
        Archetype own = archetypes.isEmpty()
                ? Archetype.of("any")
                : archetypes.get(values.computeIfAbsent(GenePool.ARCHETYPE, any -> archetype())
                        .intValue());
        Dice dice = dice("breeds");
        breeds = own.breeds();
        breed = dice.pick(breeds);
        donor = archetypes.isEmpty() ? own : dice.pick(dice.pick(archetypes).breeds());

        Map<String, Double> start = Map.copyOf(values);
        while (attempt < ATTEMPTS && !suitsTheLocks()) {
            attempt++;
            values.keySet().retainAll(start.keySet());
        }
    }

    double value(Gene gene) {
        Double known = values.get(gene.name());
        if (known == null) {
            known = drawn(gene);
            values.put(gene.name(), known);
        }
        return known;
    }

    private double drawn(Gene gene) {
        String name = gene.name();
        Dice dice = dice(attempt > 0 && pool.steers(name) ? name + "/" + attempt : name);
        Optional<Archetype> steerer = steerer(gene);
        if (steerer.isPresent()) {
            return steerer.get().draw(gene, dice, 1);
        } else if (pool.alien() == null || gene.group() != Gene.Group.BODY) {
            return breed.draw(gene, dice, 1);
        } else if (name.equals(GenePool.WILDNESS)) {
            // Whoever asks for a hound wants a dog.
            return breed.draw(gene, dice, 1) * (pool.isLocked(GenePool.ARCHETYPE) ? TRUE_TO_LIFE : 1);
        }
        return anatomy(gene, dice, pool.alien());
    }

    private double anatomy(Gene gene, Dice dice, Archetype alien) {
        double wildness = value(pool.gene(GenePool.WILDNESS));
        Dice theme = dice("alien");
        List<Archetype> themes = alien.breeds();
        if (themes.size() > 1 && theme.chance(Numbers.smoothstep(ALIEN - 0.1, 0.8, wildness))) {
            // One odd thing at a time reads best, so it borrows little besides.
            Archetype odd = themes.get(theme.between(1, themes.size() - 1));
            return odd.mentions(gene) ? odd.draw(gene, dice, 1) : hybrid(gene, dice, Math.min(wildness, ALIEN_HYBRID));
        } else if (alien.mentions(gene) && dice.chance(ALIENATION * Numbers.smoothstep(ALIEN - 0.1, 0.9, wildness))) {
            return alien.draw(gene, dice, 1);
        }
        return hybrid(gene, dice, wildness);
    }

    private double hybrid(Gene gene, Dice dice, double wildness) {
        double spread = SPREAD + 0.3 * wildness;
        Dice topic = dice("topic " + gene.topic());
        Archetype otherBreed = topic.pick(breeds);
        double crossbred = CROSSBRED * topic.next() * topic.next();
        double own = gene.between(breed.draw(gene, dice, spread), otherBreed.draw(gene, dice, spread), crossbred);
        if (gene.topic().equals(pool.gene(GenePool.WILDNESS).topic())
                || !topic.chance(BORROWING * Numbers.smoothstep(TRUE_TO_LIFE, ALIEN, wildness))) {
            return own;
        }
        double borrowed = donor.draw(gene, dice, 1);
        // A hybrid gains parts, and loses none. Its measures lean toward the donor's.
        boolean absent = gene.kind() == Gene.Kind.CHOICE
                && gene.choices().get((int) borrowed).equals("none");
        return absent ? own : gene.between(own, borrowed, LEAN);
    }

    /** Returns the drawn choice of the last steering gene that has a say in a gene. */
    private Optional<Archetype> steerer(Gene gene) {
        Archetype found = null;
        for (Map.Entry<String, List<Archetype>> steering : pool.steering().entrySet()) {
            if (steering.getKey().equals(gene.name())) {
                break;
            } else if (steering.getValue().stream().anyMatch(choice -> choice.mentions(gene))) {
                Archetype choice = steering.getValue().get((int) value(pool.gene(steering.getKey())));
                found = choice.mentions(gene) ? choice : found;
            }
        }
        return Optional.ofNullable(found);
    }

    /** A creature whose hue is locked at blue should not get a black coat. */
    private boolean suitsTheLocks() {
        return pool.locks().entrySet().stream().allMatch(lock -> {
            Gene gene = pool.gene(lock.getKey());
            return steerer(gene)
                    .map(choice -> choice.admits(gene, lock.getValue()))
                    .orElse(true);
        });
    }

    /** Each round of consecutive seeds takes every archetype once, in an order of its own. */
    private double archetype() {
        List<Archetype> archetypes = pool.archetypes();
        long[] misfits = archetypes.stream().mapToLong(this::misfits).toArray();
        long fewest = Arrays.stream(misfits).min().orElseThrow();
        List<Integer> best = new ArrayList<>(IntStream.range(0, misfits.length)
                .filter(i -> misfits[i] == fewest)
                .boxed()
                .toList());
        Dice shuffle = new Dice(Math.floorDiv(seed - 1, best.size()), pool.name());
        for (int i = best.size() - 1; i > 0; i--) {
            Collections.swap(best, i, shuffle.between(0, i));
        }
        return best.get(Math.floorMod(seed - 1, best.size()));
    }

    /** Counts the locks on anatomy that an archetype would never draw. Any animal may be of any colour. */
    private long misfits(Archetype archetype) {
        return pool.locks().entrySet().stream()
                .filter(lock -> pool.gene(lock.getKey()).group() == Gene.Group.BODY)
                .filter(lock -> !archetype.admits(pool.gene(lock.getKey()), lock.getValue()))
                .count();
    }

    private Dice dice(String purpose) {
        return new Dice(seed, pool.name() + "/" + purpose);
    }
}
