package dev.bestiary.genome;

import dev.bestiary.internal.util.Dice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The genes of a body plan, from which seeds draw genomes. Locked genes keep their value through every draw, mutation
 * and cross. Immutable.
 *
 * <pre>{@code
 * Genome genome = BodyPlan.WALKER.genes().lock("legs", "six").lock("hue", 255).lock("size", 0.6).draw(42);
 * }</pre>
 */
public final class GenePool {
    /**
     * The name of the choice gene that a pool with archetypes gets as its first. Files store it, so it never changes.
     */
    public static final String ARCHETYPE = "archetype";

    private final String name;
    private final String family;
    private final List<Gene> genes;
    private final List<Archetype> archetypes;
    private final Map<String, Integer> indices = new HashMap<>();
    private final Map<String, Double> locks;

    private GenePool(
            String name, String family, List<Gene> genes, List<Archetype> archetypes, Map<String, Double> locks) {
        this.name = name;
        this.family = family;
        this.genes = List.copyOf(genes);
        this.archetypes = List.copyOf(archetypes);
        this.locks = Map.copyOf(locks);
        for (Gene gene : genes) {
            if (indices.put(gene.name(), indices.size()) != null) {
                throw new IllegalArgumentException(name + " has two genes called \"" + gene.name() + "\"");
            }
        }
    }

    /**
     * Returns the pool of a plan, with no gene locked.
     *
     * @param name the plan's name, under which files store its genomes
     * @param genes each with a name of its own
     * @param archetypes may be none. Consecutive seeds take them in turn
     * @throws IllegalArgumentException if an archetype asks for a gene or a value that is not there
     */
    public static GenePool of(String name, List<Gene> genes, List<Archetype> archetypes) {
        if (name.isBlank()) {
            throw new IllegalArgumentException("a gene pool needs the name of its plan");
        }
        List<Gene> all = new ArrayList<>(genes);
        if (!archetypes.isEmpty()) {
            List<String> names = archetypes.stream().map(Archetype::name).toList();
            all.add(
                    0,
                    Gene.choice(ARCHETYPE, Gene.Group.BODY, names)
                            .explained("kind", "The kind of creature, which steers how all other genes are drawn."));
        }
        GenePool pool = new GenePool(name, "", all, archetypes, Map.of());
        archetypes.forEach(archetype -> archetype.check(pool::gene));
        return pool;
    }

    /** Returns a copy that breeds with every pool of the same family, as the stock plans of the "side view" do. */
    public GenePool inFamily(String family) {
        return new GenePool(name, family.strip(), genes, archetypes, locks);
    }

    /** Tells whether genomes of the two can be crossed and blended: they are of one plan, or of one family. */
    public boolean breedsWith(GenePool other) {
        return (name.equals(other.name) && genes.equals(other.genes))
                || (!family.isEmpty() && family.equals(other.family));
    }

    /** Returns the name of its plan. */
    public String name() {
        return name;
    }

    /** Returns every gene in the order given, after {@link #ARCHETYPE} if there is one. */
    public List<Gene> all() {
        return genes;
    }

    /** Returns a gene, or refuses a name that the pool lacks. */
    public Gene gene(String gene) {
        return genes.get(indexOf(gene));
    }

    /**
     * Returns a copy in which a gene is fixed. Draws then favour the archetypes whose bodies have that value. An
     * unknown gene, a value outside its range, or a number for a choice is refused with the right ones.
     */
    public GenePool lock(String gene, double value) {
        return fixed(gene, gene(gene).given(value));
    }

    /** Returns a copy in which a choice gene is fixed. */
    public GenePool lock(String gene, String choice) {
        return fixed(gene, gene(gene).indexOf(choice));
    }

    public boolean isLocked(String gene) {
        return locks.containsKey(gene(gene).name());
    }

    /** Draws every gene that is not locked. Each has a random stream of its own, so no gene disturbs another. */
    public Genome draw(long seed) {
        int archetype = archetypes.isEmpty() ? -1 : likelyArchetype(seed);
        double[] values = new double[genes.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = i == 0 && archetype >= 0 ? archetype : drawGene(i, archetype, seed);
        }
        return new Genome(this, values);
    }

    /**
     * Returns the genome nearest to values that another release may have stored: a {@link Number} or the name of a
     * choice for each gene, in any letter case. Numbers are brought into range, what the pool does not know is dropped,
     * and what is missing is drawn. Locked genes keep their value.
     */
    public Genome nearest(Map<String, ?> stored) {
        Map<String, Object> known = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        known.putAll(stored);
        double[] values = new double[genes.size()];
        for (int i = 0; i < values.length; i++) {
            Gene gene = genes.get(i);
            double drawn = i == 0 ? draw(0).get(gene.name()) : drawGene(i, archetypeOf(values), 0);
            Object value = stored.containsKey(gene.name()) ? stored.get(gene.name()) : known.get(gene.name());
            values[i] = isLocked(gene.name()) ? drawn : gene.nearest(value, drawn);
        }
        return new Genome(this, values);
    }

    /** Locks a gene at a value that is known to be one of its own. */
    GenePool fixed(String gene, double value) {
        Map<String, Double> copy = new HashMap<>(locks);
        copy.put(gene, value);
        return new GenePool(name, family, genes, archetypes, copy);
    }

    GenePool freed(String gene) {
        Map<String, Double> copy = new HashMap<>(locks);
        copy.remove(gene(gene).name());
        return new GenePool(name, family, genes, archetypes, copy);
    }

    /** Returns the archetype's index in a genome's values, or -1 if the pool has none. */
    int archetypeOf(double[] values) {
        return archetypes.isEmpty() ? -1 : (int) values[0];
    }

    double drawGene(int index, int archetype, long seed) {
        Gene gene = genes.get(index);
        Double locked = locks.get(gene.name());
        if (locked != null) {
            return locked;
        }
        Dice dice = new Dice(seed, name + "/" + gene.name());
        return archetype < 0 ? gene.draw(dice) : archetypes.get(archetype).draw(gene, dice);
    }

    boolean has(String gene) {
        return indices.containsKey(gene);
    }

    int indexOf(String gene) {
        Integer index = indices.get(gene);
        if (index == null) {
            List<String> names = genes.stream().map(Gene::name).toList();
            throw new IllegalArgumentException(
                    name + " has no gene \"" + gene + "\"; its genes are " + String.join(", ", names));
        }
        return index;
    }

    private int likelyArchetype(long seed) {
        Double locked = locks.get(ARCHETYPE);
        if (locked != null) {
            return locked.intValue();
        }
        List<Integer> best = new ArrayList<>();
        long fewest = Long.MAX_VALUE;
        for (int i = 0; i < archetypes.size(); i++) {
            long misfits = misfits(archetypes.get(i));
            if (misfits < fewest) {
                fewest = misfits;
                best.clear();
            }
            if (misfits == fewest) {
                best.add(i);
            }
        }
        // Seeds take the archetypes in turn, so any run of seeds shows them all before one comes again.
        Dice shuffle = new Dice(0, name);
        for (int i = best.size() - 1; i > 0; i--) {
            Collections.swap(best, i, shuffle.between(0, i));
        }
        return best.get(Math.floorMod(seed - 1, best.size()));
    }

    /** Counts the locks on anatomy that an archetype would never draw. Any animal may be of any colour. */
    private long misfits(Archetype archetype) {
        return locks.entrySet().stream()
                .filter(lock -> gene(lock.getKey()).group() == Gene.Group.BODY)
                .filter(lock -> !archetype.admits(gene(lock.getKey()), lock.getValue()))
                .count();
    }
}
