package dev.bestiary.internal.pipeline.anatomy.plans;

import dev.bestiary.genome.Archetype;
import dev.bestiary.genome.Gene;
import dev.bestiary.genome.GenePool;
import dev.bestiary.internal.util.Resources;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Reads a plan's archetypes from the resource of its name. A line {@code [cat]} starts an archetype, and entries before
 * the first apply to all. An entry, ended by a semicolon or a line, is a gene and then either its least, likeliest and
 * greatest value, or its choices.
 */
final class ArchetypeTable {
    private ArchetypeTable() {}

    static GenePool pool(String plan, List<Gene> genes) {
        List<String[]> common = new ArrayList<>();
        List<Archetype> archetypes = new ArrayList<>();
        for (String line : Resources.text(ArchetypeTable.class, plan + ".archetypes")
                .lines()
                .toList()) {
            if (line.startsWith("[")) {
                Archetype archetype = Archetype.of(line.substring(1, line.indexOf(']')));
                for (String[] entry : common) {
                    archetype = with(archetype, entry);
                }
                archetypes.add(archetype);
            } else if (!line.isBlank() && !line.startsWith("#")) {
                for (String text : line.split(";", -1)) {
                    String[] entry = text.strip().split(" ", -1);
                    if (archetypes.isEmpty()) {
                        common.add(entry);
                    } else {
                        archetypes.add(with(archetypes.remove(archetypes.size() - 1), entry));
                    }
                }
            }
        }
        return GenePool.of(plan, genes, archetypes);
    }

    private static Archetype with(Archetype archetype, String[] entry) {
        return Character.isLetter(entry[1].charAt(0))
                ? archetype.with(entry[0], entry[1], Arrays.copyOfRange(entry, 2, entry.length))
                : archetype.with(
                        entry[0],
                        Double.parseDouble(entry[1]),
                        Double.parseDouble(entry[2]),
                        Double.parseDouble(entry[3]));
    }
}
