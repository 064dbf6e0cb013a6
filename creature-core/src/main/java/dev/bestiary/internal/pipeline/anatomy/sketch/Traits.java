package dev.bestiary.internal.pipeline.anatomy.sketch;

import dev.bestiary.genome.Gene;
import dev.bestiary.genome.Genome;
import dev.bestiary.internal.util.Dice;
import java.util.Arrays;
import java.util.Locale;

/** A genome as the anatomy reads it: choices as enums, and a random stream for each part. */
public record Traits(Genome genome) {
    /** Returns a gene whose choices are an enum's constants, in lower case. */
    public static Gene choice(String name, Gene.Group group, Enum<?>[] choices) {
        return Gene.choice(
                name,
                group,
                Arrays.stream(choices)
                        .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                        .toList());
    }

    public double get(String gene) {
        return genome.get(gene);
    }

    public <E extends Enum<E>> E get(String gene, Class<E> choices) {
        return choices.getEnumConstants()[(int) genome.get(gene)];
    }

    /** Returns the stream of small accidents for one part of the body. */
    public Dice dice(String part) {
        return new Dice((long) genome.get("build"), part);
    }

    /** Returns the stream of small accidents for one part of the pattern. */
    public Dice markings(String part) {
        return new Dice((long) genome.get("markings"), part);
    }
}
