package dev.bestiary.genome;

import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Lazy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A kind of creature within a body plan, such as "cat": the values that its genes tend to have. Genes that it does not
 * mention are drawn from their whole range. Immutable.
 */
public final class Archetype {
    private sealed interface Tendency {}

    private record Peak(double min, double mode, double max) implements Tendency {}

    private record Among(List<String> choices) implements Tendency {}

    /** One call of {@code with}, and those before it. A copy shares them, so a long table is quick to build. */
    private record Entry(
            String gene, Tendency tendency, @Nullable Entry earlier) {}

    private final String name;
    private final @Nullable Entry latest;
    private final Lazy<Map<String, Tendency>> tendencies;

    private final List<Archetype> ownBreeds;
    /** Itself, and each breed with the tendencies that it inherits. */
    private final Lazy<List<Archetype>> breeds = new Lazy<>(this::inheritingBreeds);

    private Archetype(String name, @Nullable Entry latest, List<Archetype> ownBreeds) {
        this.ownBreeds = ownBreeds;
        this.name = name;
        this.latest = latest;
        tendencies = new Lazy<>(() -> byGene(latest));
    }

    private static Map<String, Tendency> byGene(@Nullable Entry latest) {
        Map<String, Tendency> all = new HashMap<>();
        for (Entry entry = latest; entry != null; entry = entry.earlier()) {
            all.putIfAbsent(entry.gene(), entry.tendency());
        }
        return all;
    }

    /** Returns one without tendencies. Those that it is given are checked against the genes by {@link GenePool#of}. */
    public static Archetype of(String name) {
        if (name.isBlank()) {
            throw new IllegalArgumentException("an archetype needs a name");
        }
        return new Archetype(name, null, List.of());
    }

    public String name() {
        return name;
    }

    /** Returns a copy whose gene peaks at {@code mode}. A hue's range may pass 360 or 0, to span the reds. */
    public Archetype with(String gene, double min, double mode, double max) {
        if (!(min <= mode && mode <= max && Double.isFinite(max - min))) {
            throw new IllegalArgumentException("gene \"" + gene + "\" of " + name + " needs min <= mode <= max");
        }
        return with(gene, new Peak(min, mode, max));
    }

    /** Returns a copy whose gene is one of these choices. Repeat a choice to make it likelier. */
    public Archetype with(String gene, String first, String... others) {
        List<String> choices = new ArrayList<>(List.of(first));
        choices.addAll(List.of(others));
        return with(gene, new Among(choices));
    }

    /**
     * Returns a copy with one more breed, as a mastiff is of a hound. A breed states only the tendencies in which it differs.
     * Each creature is of the archetype itself or of one of its breeds, each as likely, and leans toward others.
     */
    public Archetype withBreed(Archetype breed) {
        return new Archetype(
                name,
                latest,
                Stream.concat(ownBreeds.stream(), Stream.of(breed)).toList());
    }

    List<Archetype> breeds() {
        return breeds.get();
    }

    private List<Archetype> inheritingBreeds() {
        List<Archetype> all = new ArrayList<>(List.of(new Archetype(name, latest, List.of())));
        for (Archetype breed : ownBreeds) {
            Archetype whole = all.get(0);
            for (Map.Entry<String, Tendency> tendency : breed.tendencies.get().entrySet()) {
                whole = whole.with(tendency.getKey(), tendency.getValue());
            }
            all.add(whole);
        }
        return all;
    }

    private Archetype with(String gene, Tendency tendency) {
        return new Archetype(name, new Entry(Objects.requireNonNull(gene, "gene"), tendency, latest), ownBreeds);
    }

    /** Refuses a tendency that its gene cannot follow. */
    void check(Function<String, Gene> genes) {
        ownBreeds.forEach(breed -> breed.check(genes));
        tendencies.get().forEach((geneName, tendency) -> {
            Gene gene = genes.apply(geneName);
            if (tendency instanceof Among among) {
                among.choices().forEach(gene::indexOf);
            } else if (tendency instanceof Peak peak && gene.kind() != Gene.Kind.HUE) {
                gene.checked(peak.min());
                gene.checked(peak.max());
            }
        });
    }

    boolean mentions(Gene gene) {
        return tendencies.get().containsKey(gene.name());
    }

    /** Returns the peak of a number, or the first of some choices. */
    double likeliest(Gene gene) {
        Tendency tendency = gene.hasNeutralMode() ? null : tendencies.get().get(gene.name());
        return tendency instanceof Among among
                ? gene.indexOf(among.choices().get(0))
                : gene.fitted(tendency instanceof Peak peak ? peak.mode() : gene.mode());
    }

    /** A measure is drawn {@code spread} times as far from its peak as the tendency says. */
    double draw(Gene gene, Dice dice, double spread) {
        Tendency tendency = tendencies.get().get(gene.name());
        if (tendency instanceof Among among) {
            return gene.indexOf(dice.pick(among.choices()));
        } else if (tendency instanceof Peak peak) {
            double value = dice.peaked(peak.min(), peak.mode(), peak.max());
            return gene.fitted(gene.kind() == Gene.Kind.NUMBER ? value + (spread - 1) * (value - peak.mode()) : value);
        }
        return gene.draw(dice);
    }

    /** Tells whether a draw could give this value. */
    boolean admits(Gene gene, double value) {
        Tendency tendency = tendencies.get().get(gene.name());
        if (tendency instanceof Among among) {
            return among.choices().contains(gene.choices().get((int) value));
        }
        if (!(tendency instanceof Peak peak)) {
            return true;
        }
        return gene.kind() == Gene.Kind.HUE
                ? gene.fitted(value - peak.min()) <= peak.max() - peak.min()
                : value >= peak.min() && value <= peak.max();
    }
}
