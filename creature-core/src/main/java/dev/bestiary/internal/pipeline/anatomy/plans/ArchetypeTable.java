package dev.bestiary.internal.pipeline.anatomy.plans;

import dev.bestiary.genome.Archetype;
import dev.bestiary.genome.Gene;
import dev.bestiary.genome.GenePool;
import dev.bestiary.internal.util.Resources;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads a plan's archetypes from the resource of its name, after {@code common.archetypes}, whose first lines give the format. */
final class ArchetypeTable {
    private static final String ALIEN = "wildness=alien";

    private ArchetypeTable() {}

    static GenePool pool(String plan, List<Gene> genes) {
        Map<String, List<String[]>> sections = new LinkedHashMap<>();
        read("common", sections);
        read(plan, sections);
        List<String[]> common = Objects.requireNonNull(sections.remove(""));
        Map<String, Archetype> archetypes = new LinkedHashMap<>();
        Map<String, List<Archetype>> steering = new LinkedHashMap<>();
        Archetype alien = filled(Archetype.of("alien"), Objects.requireNonNullElse(sections.remove(ALIEN), List.of()));
        for (String heading : List.copyOf(sections.keySet())) {
            if (heading.startsWith(ALIEN + "/")) {
                alien = alien.withBreed(
                        filled(Archetype.of(heading), Objects.requireNonNull(sections.remove(heading))));
            }
        }
        sections.forEach((heading, entries) -> {
            String[] words = heading.split("[/=]", -1);
            Archetype named = Archetype.of(words[words.length - 1]);
            if (heading.contains("=")) {
                steering.computeIfAbsent(words[0], any -> new ArrayList<>()).add(filled(named, entries));
            } else if (heading.contains("/")) {
                archetypes.put(
                        words[0],
                        Objects.requireNonNull(archetypes.get(words[0]), heading)
                                .withBreed(filled(named, entries)));
            } else {
                archetypes.put(heading, filled(filled(named, common), entries));
            }
        });
        GenePool pool =
                GenePool.of(plan, genes, List.copyOf(archetypes.values())).withAlien(alien);
        for (Map.Entry<String, List<Archetype>> gene : steering.entrySet()) {
            pool = pool.steeredBy(gene.getKey(), gene.getValue());
        }
        return pool;
    }

    private static void read(String table, Map<String, List<String[]>> sections) {
        String heading = "";
        for (String line :
                Resources.text(ArchetypeTable.class, table + ".archetypes").split("\n", -1)) {
            int start = line.startsWith("[") ? line.indexOf(']') + 1 : 0;
            heading = start > 0 ? line.substring(1, start - 1) : heading;
            List<String[]> entries = sections.computeIfAbsent(heading, any -> new ArrayList<>());
            if (!line.substring(start).isBlank() && !line.startsWith("#")) {
                for (String entry : line.substring(start).split(";", -1)) {
                    entries.add(entry.strip().split(" ", -1));
                }
            }
        }
    }

    private static Archetype filled(Archetype empty, List<String[]> entries) {
        Archetype archetype = empty;
        for (String[] entry : entries) {
            archetype = Character.isLetter(entry[1].charAt(0))
                    ? archetype.with(entry[0], entry[1], Arrays.copyOfRange(entry, 2, entry.length))
                    : archetype.with(
                            entry[0],
                            Double.parseDouble(entry[1]),
                            Double.parseDouble(entry[2]),
                            Double.parseDouble(entry[3]));
        }
        return archetype;
    }
}
