package dev.bestiary.genome;

import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A value for every gene of a pool. Immutable: breeding gives a new genome, in which its own locked genes keep their value. Two
 * genomes are equal when their plan and values are. An unknown gene, a value outside its range and a parent that it
 * cannot {@linkplain GenePool#breedsWith breed with} are refused with an {@link IllegalArgumentException}.
 */
public final class Genome {
    /** At full strength, a mutation moves a number by up to this share of its range. */
    private static final double DRIFT = 0.4;
    /** At full strength, the chance that a mutation draws a choice again. */
    private static final double LEAP = 0.5;

    private final GenePool pool;
    private final double[] values;

    Genome(GenePool pool, double[] values) {
        this.pool = pool;
        this.values = values;
    }

    /** Returns its genes, with the locks that hold for it. */
    public GenePool pool() {
        return pool;
    }

    /** Returns a gene's value; for a choice, its place among the gene's choices. */
    public double get(String gene) {
        return values[pool.indexOf(gene)];
    }

    /** Returns the name that a choice gene has taken. */
    public String choice(String gene) {
        Gene found = pool.gene(gene);
        if (found.kind() != Gene.Kind.CHOICE) {
            throw new IllegalArgumentException("gene \"" + gene + "\" is a number, not a choice");
        }
        return found.choices().get((int) get(gene));
    }

    /** Returns a copy with one number changed, and all the other genes as they are. A choice is set by its name. */
    public Genome with(String gene, double value) {
        return set(gene, pool.gene(gene).given(value));
    }

    /** Returns a copy with one choice changed, and all the other genes as they are, even if it is one that {@linkplain GenePool#steers steers}. */
    public Genome with(String gene, String choice) {
        return set(gene, pool.gene(gene).indexOf(choice));
    }

    /** Returns a copy in which a gene keeps its present value through rerolls, mutation and breeding. */
    public Genome lock(String gene) {
        return new Genome(pool.fixed(gene, get(gene)), values);
    }

    /** Returns a copy in which a gene is free to change again. */
    public Genome unlock(String gene) {
        return new Genome(pool.freed(gene), values);
    }

    /** Returns a copy in which the unlocked genes of one group are what another seed gives. */
    public Genome reroll(Gene.Group group, long seed) {
        Draw draw = draw(seed, gene -> gene.group() != group);
        return mapped(i -> draw.value(geneAt(i)));
    }

    /**
     * Returns a relative of the same archetype: numbers drift, and some choices are drawn again.
     *
     * @param amount 0 (the same) to 1 (a distant cousin)
     */
    public Genome mutate(double amount, long seed) {
        Numbers.require("amount", amount, 0, 1);
        Draw leap = draw(Dice.scramble(seed), gene -> pool.steers(gene.name()));
        return mapped(i -> {
            Gene gene = geneAt(i);
            Dice dice = new Dice(seed, "mutate/" + gene.name());
            if (pool.steers(gene.name())) {
                return values[i];
            } else if (gene.kind() == Gene.Kind.CHOICE || gene.kind() == Gene.Kind.SEED) {
                return dice.chance(amount * LEAP) ? leap.value(gene) : values[i];
            }
            // A measure drifts in proportion to itself, so that a short body does not leap to a long one.
            boolean measure = gene.kind() == Gene.Kind.NUMBER && gene.min() > 0;
            double span = Math.min(gene.max() - gene.min(), measure ? values[i] : Double.POSITIVE_INFINITY);
            return gene.fitted(values[i] + amount * DRIFT * span * dice.peaked(-1, 0, 1));
        });
    }

    /**
     * Returns a child: each choice comes from one parent, and each number lies between the two. It has this one's locks, and not the other's.
     * Of parents of two plans it has this one's plan, and what the other has no gene or no such choice for.
     */
    public Genome cross(Genome other, long seed) {
        double[] theirs = translated(other);
        return mapped(i -> {
            double share = new Dice(seed, "cross/" + geneAt(i).name()).next();
            return geneAt(i).between(values[i], theirs[i], Numbers.smoothstep(0, 1, share));
        });
    }

    /** Returns the genome that is {@code share} (0 to 1) of the way to another. Choices switch at one half. */
    public Genome blend(Genome other, double share) {
        double[] theirs = translated(other);
        Numbers.require("share", share, 0, 1);
        return mapped(i -> geneAt(i).between(values[i], theirs[i], share));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Genome genome && isSamePlan(genome) && Arrays.equals(values, genome.values);
    }

    @Override
    public int hashCode() {
        return 31 * pool.name().hashCode() + Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", pool.name() + "[", "]");
        for (Gene gene : pool.all()) {
            String name = gene.name();
            text.add(name + "=" + (gene.kind() == Gene.Kind.CHOICE ? choice(name) : Numbers.text(get(name))));
        }
        return text.toString();
    }

    private Genome set(String gene, double value) {
        double[] copy = values.clone();
        copy[pool.indexOf(gene)] = value;
        return new Genome(pool.isLocked(gene) ? pool.fixed(gene, value) : pool, copy);
    }

    /** Starts a draw in which the locked genes, and some others, keep their values. */
    private Draw draw(long seed, Predicate<Gene> kept) {
        Map<String, Double> settled = new HashMap<>(pool.locks());
        pool.all().stream().filter(kept).forEach(gene -> settled.put(gene.name(), get(gene.name())));
        return new Draw(pool, seed, settled);
    }

    private Gene geneAt(int index) {
        return pool.all().get(index);
    }

    private Genome mapped(IntToDoubleFunction unlocked) {
        double[] result = new double[values.length];
        Arrays.setAll(result, i -> pool.isLocked(geneAt(i).name()) ? values[i] : unlocked.applyAsDouble(i));
        return new Genome(pool, result);
    }

    private boolean isSamePlan(Genome other) {
        return pool.name().equals(other.pool.name()) && pool.all().equals(other.pool.all());
    }

    /** Returns another parent's values for this pool's genes, with this one's own where it has none. */
    private double[] translated(Genome other) {
        if (!pool.breedsWith(other.pool)) {
            throw new IllegalArgumentException("parents must be of one plan, or of plans that breed, but these are "
                    + pool.name() + " and " + other.pool.name());
        }
        double[] theirs = values.clone();
        for (Gene gene : other.pool.all()) {
            String name = gene.name();
            if (pool.has(name)) {
                int i = pool.indexOf(name);
                theirs[i] = geneAt(i)
                        .nearest(gene.kind() == Gene.Kind.CHOICE ? other.choice(name) : other.get(name), values[i]);
            }
        }
        return theirs;
    }
}
