package dev.bestiary.app.studio.create;

import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.genome.Gene;
import dev.bestiary.genome.GenePool;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Genes in words, for the studio and the command line. */
public final class GeneText {
    private GeneText() {}

    /** Returns the genes under their headings, in the pool's order. One without a topic goes under its group. */
    public static Map<String, List<Gene>> byTopic(GenePool pool) {
        return pool.all().stream()
                .collect(Collectors.groupingBy(
                        gene -> gene.topic().isEmpty() ? label(gene.group()) : Text.label(gene.topic()),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    /** Returns a gene's choices, or its range. */
    public static String values(Gene gene) {
        return gene.choices().isEmpty()
                ? Text.plain(gene.min()) + " to " + Text.plain(gene.max())
                : String.join(", ", gene.choices());
    }

    static String label(Gene.Group group) {
        return group == Gene.Group.COLOR ? "Colour" : Text.label(group.name());
    }

    static String shown(Gene gene, double value) {
        return Text.format(gene.kind() == Gene.Kind.HUE ? "%.0f°" : hasDecimals(gene) ? "%.2f" : "%.0f", value);
    }

    /** Reads a typed number, with a point or a comma. Refuses what the gene cannot be, and says what it can. */
    static double parse(Gene gene, String typed) {
        boolean whole = gene.kind() == Gene.Kind.COUNT || gene.kind() == Gene.Kind.SEED;
        String digits = typed.replace(',', '.').replace("°", "").strip();
        if (digits.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)")) {
            double value = new BigDecimal(digits).doubleValue();
            if (value >= gene.min() && value <= gene.max() && (!whole || value == Math.rint(value))) {
                return value;
            }
        }
        throw new IllegalArgumentException(Text.label(gene.name()) + " takes a " + (whole ? "whole " : "")
                + "number from " + values(gene) + ", not \"" + typed + "\"");
    }

    /** A range of tens, such as one of degrees, needs none. */
    private static boolean hasDecimals(Gene gene) {
        return gene.kind() == Gene.Kind.NUMBER && gene.max() - gene.min() < 50;
    }
}
