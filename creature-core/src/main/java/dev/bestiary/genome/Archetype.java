package dev.bestiary.genome;

import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Lazy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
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

    private Archetype(String name, @Nullable Entry latest) {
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
        return new Archetype(name, null);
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

    private Archetype with(String gene, Tendency tendency) {
        return new Archetype(name, new Entry(Objects.requireNonNull(gene, "gene"), tendency, latest));
    }

    /** Refuses a tendency that its gene cannot follow. */
    void check(Function<String, Gene> genes) {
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

    double draw(Gene gene, Dice dice) {
        Tendency tendency = tendencies.get().get(gene.name());
        if (tendency instanceof Among among) {
            return gene.indexOf(dice.pick(among.choices()));
        } else if (tendency instanceof Peak peak) {
            return gene.fitted(dice.peaked(peak.min(), peak.mode(), peak.max()));
        }
        return gene.draw(dice);
    }

    /** Tells whether a draw could give this value. */
    boolean admits(Gene gene, double value) {
        Tendency tendency = tendencies.get().get(gene.name());
        if (tendency instanceof Among among) {
            return among.choices().contains(gene.choices().get((int) value));
        }
        return !(tendency instanceof Peak peak) || (value >= peak.min() && value <= peak.max());
    }
}
