package dev.bestiary.internal.pipeline.anatomy.plans;

import dev.bestiary.blueprint.Part;
import dev.bestiary.genome.Genome;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Row;
import dev.bestiary.internal.util.Numbers;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What the gene {@code age} does to the measures of parts, from {@code age.table}. The middle of its range is adult. */
final class Aging {
    private static final double GROWN = 0.38;
    private static final double AGING = 0.65;
    private static final Map<String, List<Row>> BY_KIND = Row.of(Aging.class, "age.table").stream()
            .collect(Collectors.groupingBy(row -> row.words().get(0)));

    private Aging() {}

    /** Returns 1 for a newborn, and 0 from adulthood on. */
    static double youth(Genome genome) {
        return Numbers.smoothstep(GROWN, 0, genome.get("age"));
    }

    /** Returns 1 for the oldest, and 0 for an adult. */
    static double oldness(Genome genome) {
        return Numbers.smoothstep(AGING, 1, genome.get("age"));
    }

    /** Changes the measures of a kind of part. One that is added to starts from 0 if it is not set. */
    static void apply(Genome genome, Part.Kind kind, Map<String, Double> measures) {
        double youth = youth(genome);
        double share = Math.max(youth, oldness(genome));
        for (Row row : share == 0 ? List.<Row>of() : BY_KIND.getOrDefault(kind.word(), List.of())) {
            double end = Double.parseDouble(row.words().get(youth > 0 ? 3 : 4));
            if (row.words().get(2).equals("+")) {
                measures.merge(row.words().get(1), share * end, Double::sum);
            } else {
                measures.computeIfPresent(row.words().get(1), (name, value) -> value * Numbers.mix(1, end, share));
            }
        }
    }
}
