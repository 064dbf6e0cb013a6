package dev.bestiary.internal.pipeline.anatomy.plans;

import dev.bestiary.anatomy.Catalogue;
import dev.bestiary.blueprint.Part;
import dev.bestiary.genome.Gene;
import dev.bestiary.genome.Genome;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Entry;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Row;
import dev.bestiary.internal.pipeline.anatomy.catalogue.StockTable;
import dev.bestiary.part.Measure;
import dev.bestiary.skin.Skin;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The genes of one plan, and what each sets. The first lines of {@code side-view.genes} give the format. */
final class GeneTable {

    private static final Map<String, Part.Kind> KINDS =
            Stream.of(Part.Kind.values()).collect(Collectors.toMap(Part.Kind::word, kind -> kind));

    /** A measure that a gene sets, or with the measure "" the variant. */
    private record Target(Gene gene, String measure) {}

    private final Catalogue catalogue;
    private final List<Gene> genes = new ArrayList<>();
    private final Map<Part.Kind, List<Target>> targets = new EnumMap<>(Part.Kind.class);

    /** Reads a table, and then the genes that all plans have. */
    GeneTable(String plan, String table, Catalogue catalogue) {
        this.catalogue = catalogue;
        List<Row> rows = new ArrayList<>(Row.of(GeneTable.class, table));
        rows.addAll(Row.of(GeneTable.class, "common.genes"));
        for (Row row : rows) {
            String first = row.words().get(0);
            if (!first.endsWith(":") || first.contains(plan)) {
                add(
                        row,
                        row.words()
                                .subList(
                                        first.endsWith(":") ? 1 : 0, row.words().size()));
            }
        }
    }

    List<Gene> genes() {
        return genes;
    }

    /** Returns the variant of a kind that a genome chooses. */
    String variant(Genome genome, Part.Kind kind) {
        return targets.getOrDefault(kind, List.of()).stream()
                .filter(target -> target.measure().isEmpty())
                .map(target -> genome.choice(target.gene().name()))
                .findFirst()
                .orElse(Entry.NONE);
    }

    /** Returns a variant with the measures that a genome gives it. */
    Part part(Genome genome, Part.Kind kind, String variant, Map<String, Double> more) {
        Map<String, Double> numbers = new HashMap<>(more);
        Map<String, String> choices = new HashMap<>();
        for (Target target : targets.getOrDefault(kind, List.of())) {
            String gene = target.gene().name();
            if (target.gene().kind() == Gene.Kind.CHOICE) {
                choices.put(target.measure(), genome.choice(gene));
            } else {
                numbers.putIfAbsent(target.measure(), genome.get(gene));
            }
        }
        Aging.apply(genome, kind, numbers);
        return catalogue
                .variant(kind, variant)
                .adopt(new Part(
                        kind, variant, numbers, choices, (int) genome.get("build"), (int) genome.get("markings")));
    }

    private void add(Row row, List<String> words) {
        int arrow = words.contains(">") ? words.indexOf(">") : words.size();
        List<String[]> aims = words.stream()
                .skip(arrow + 1L)
                .map(aim -> (aim + ".").split("\\.", -1))
                .toList();
        Part.Kind kind = aims.isEmpty() ? Part.Kind.TRUNK : kind(aims.get(0)[0]);
        Measure measure = aims.isEmpty() ? null : StockTable.of(kind).measures().get(aims.get(0)[1]);
        Gene.Group group = Gene.Group.valueOf(words.get(1).toUpperCase(Locale.ROOT));
        Gene gene = gene(words.get(0).replace("+", ""), group, words.subList(2, arrow), kind, measure)
                .explained(
                        row.section(),
                        row.sentence().isEmpty()
                                ? Objects.requireNonNull(measure).meaning()
                                : row.sentence());
        genes.add(words.get(0).endsWith("+") ? gene.withNeutralMode() : gene);
        aims.forEach(aim ->
                targets.computeIfAbsent(kind(aim[0]), any -> new ArrayList<>()).add(new Target(gene, aim[1])));
    }

    private Gene gene(String name, Gene.Group group, List<String> range, Part.Kind kind, @Nullable Measure measure) {
        if (range.isEmpty()) {
            Measure own = Objects.requireNonNull(measure, name);
            return own.choices().isEmpty()
                    ? Gene.number(name, group, own.min(), own.usual(), own.max())
                    : Gene.choice(name, group, own.choices());
        }
        IntToDoubleFunction number = index -> Double.parseDouble(range.get(index));
        return switch (range.get(0)) {
            case "hue" -> Gene.hue(name);
            case "seed" -> Gene.seed(name, group);
            case "count" -> Gene.count(name, group, (int) number.applyAsDouble(1), (int) number.applyAsDouble(2));
            case "skins" ->
                Gene.choice(name, group, Skin.stock().stream().map(Skin::name).toList());
            default ->
                Character.isDigit(range.get(0).charAt(range.get(0).length() - 1))
                        ? Gene.number(
                                name, group, number.applyAsDouble(0), number.applyAsDouble(1), number.applyAsDouble(2))
                        : Gene.choice(
                                name,
                                group,
                                range.stream()
                                        .flatMap(word -> word.equals("*")
                                                ? catalogue
                                                        .names(measure == null ? kind : kind(measure.name()))
                                                        .stream()
                                                : Stream.of(word))
                                        .toList());
        };
    }

    private static Part.Kind kind(String word) {
        return Objects.requireNonNull(KINDS.get(word), word);
    }
}
