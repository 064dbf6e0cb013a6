package dev.bestiary.genome;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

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

    /** The name of the gene, from 0 to 1, that says how far a creature strays from its archetype. See {@link #withAlien}. */
    public static final String WILDNESS = "wildness";

    /** With whom it breeds, and what steers its draws beside the archetypes. */
    private record Steering(
            String family,
            Map<String, List<Archetype>> genes,
            @Nullable Archetype alien) {}

    private final String name;
    private final Steering steering;
    private final List<Gene> genes;
    private final List<Archetype> archetypes;
    private final Map<String, Integer> indices = new HashMap<>();
    private final Map<String, Double> locks;

    private GenePool(
            String name, Steering steering, List<Gene> genes, List<Archetype> archetypes, Map<String, Double> locks) {
        this.name = name;
        this.steering = steering;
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
     * @param archetypes may be none. Seeds from 1 on take each once before any comes again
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
        GenePool pool = new GenePool(name, new Steering("", Map.of(), null), all, archetypes, Map.of());
        archetypes.forEach(archetype -> archetype.check(pool::gene));
        return pool;
    }

    /** Returns a copy that breeds with every pool of the same family, as the stock plans of the "side view" do. */
    public GenePool inFamily(String family) {
        return with(new Steering(family.strip(), steering.genes(), steering.alien()));
    }

    /**
     * Returns a copy in which a choice gene steers the draw of others, as a coat steers hue and lightness. Its tendencies win
     * over the archetype's, and over those of genes that were made to steer before it, which may steer it in turn.
     *
     * @param choices one for each of the gene's choices, of the same name and in the same order
     */
    public GenePool steeredBy(String gene, List<Archetype> choices) {
        if (!choices.stream().map(Archetype::name).toList().equals(gene(gene).choices()) || gene.equals(ARCHETYPE)) {
            throw new IllegalArgumentException(
                    "to steer, gene \"" + gene + "\" needs tendencies for each of its choices, in order: "
                            + gene(gene).choices());
        }
        choices.forEach(choice -> choice.check(this::gene));
        Map<String, List<Archetype>> all = new LinkedHashMap<>(steering.genes());
        all.put(gene, List.copyOf(choices));
        return with(new Steering(steering.family(), all, steering.alien()));
    }

    /**
     * Returns a copy in which its gene {@link #WILDNESS} steers the draw of the body. Up to 0.3 a creature is true to its
     * archetype. Above that it takes more and more {@linkplain Gene#topic topics} from another archetype, and from about 0.6
     * it draws single genes from an alien, or all those of one of the alien's breeds. While the archetype is locked and the wildness is not, that stays below 0.3.
     */
    public GenePool withAlien(Archetype alien) {
        if (gene(WILDNESS).min() != 0 || gene(WILDNESS).max() != 1 || archetypes.isEmpty()) {
            throw new IllegalArgumentException("an alien needs a pool with archetypes, and a wildness from 0 to 1");
        }
        alien.check(this::gene);
        return with(new Steering(steering.family(), steering.genes(), alien));
    }

    /** Tells whether a gene acts on the draw of the others, as the archetype does. Lock such a gene before drawing. */
    public boolean steers(String gene) {
        return (gene.equals(ARCHETYPE) && !archetypes.isEmpty())
                || steering.genes().containsKey(gene)
                || (gene.equals(WILDNESS) && steering.alien() != null);
    }

    /** Tells whether genomes of the two can be crossed and blended: they are of one plan, or of one family. */
    public boolean breedsWith(GenePool other) {
        return (name.equals(other.name) && genes.equals(other.genes))
                || (!steering.family().isEmpty() && steering.family().equals(other.steering.family()));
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

    /** Draws every gene that is not locked. */
    public Genome draw(long seed) {
        return new Genome(
                this,
                genes.stream().mapToDouble(new Draw(this, seed, locks)::value).toArray());
    }

    /**
     * Returns the genome nearest to values that another release may have stored: a {@link Number} or the name of a
     * choice for each gene, in any letter case. Numbers are brought into range, what the pool does not know is dropped,
     * and what is missing is the likeliest for the stored archetype. Locked genes keep their value.
     */
    public Genome nearest(Map<String, ?> stored) {
        Map<String, Object> known = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        known.putAll(stored);
        double[] values = new double[genes.size()];
        for (int i = 0; i < values.length; i++) {
            Gene gene = genes.get(i);
            Archetype archetype = archetypes.isEmpty() ? Archetype.of(name) : archetypes.get((int) values[0]);
            Object value = stored.containsKey(gene.name()) ? stored.get(gene.name()) : known.get(gene.name());
            values[i] = locks.getOrDefault(gene.name(), gene.nearest(value, archetype.likeliest(gene)));
        }
        return new Genome(this, values);
    }

    /** Locks a gene at a value that is known to be one of its own. */
    GenePool fixed(String gene, double value) {
        Map<String, Double> copy = new HashMap<>(locks);
        copy.put(gene, value);
        return new GenePool(name, steering, genes, archetypes, copy);
    }

    GenePool freed(String gene) {
        Map<String, Double> copy = new HashMap<>(locks);
        copy.remove(gene(gene).name());
        return new GenePool(name, steering, genes, archetypes, copy);
    }

    List<Archetype> archetypes() {
        return archetypes;
    }

    Map<String, List<Archetype>> steering() {
        return steering.genes();
    }

    @Nullable
    Archetype alien() {
        return steering.alien();
    }

    Map<String, Double> locks() {
        return locks;
    }

    private GenePool with(Steering other) {
        return new GenePool(name, other, genes, archetypes, locks);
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
}
