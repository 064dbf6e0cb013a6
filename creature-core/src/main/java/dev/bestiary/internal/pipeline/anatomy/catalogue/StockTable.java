package dev.bestiary.internal.pipeline.anatomy.catalogue;

import dev.bestiary.blueprint.Part;
import dev.bestiary.part.Measure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** One kind's section of {@code stock.parts}, whose first lines give its format. */
public final class StockTable {
    private static final Map<Part.Kind, StockTable> ALL = read();

    private final Map<String, Measure> measures = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final Map<String, Entry> computed = new HashMap<>();
    private List<Measure> ofDrawings = List.of();

    private StockTable() {}

    public static StockTable of(Part.Kind kind) {
        return Objects.requireNonNull(ALL.get(kind));
    }

    /** Returns the names of the stock variants, drawn and computed. */
    public List<String> names() {
        return Collections.unmodifiableList(names);
    }

    public Optional<Entry> computed(String name) {
        return Optional.ofNullable(computed.get(name));
    }

    /** Returns the measures that the kind's code knows, by name. */
    public Map<String, Measure> measures() {
        return Collections.unmodifiableMap(measures);
    }

    /** Returns the measures that every drawing of the kind has. */
    public List<Measure> ofDrawings() {
        return ofDrawings;
    }

    private static Map<Part.Kind, StockTable> read() {
        Map<Part.Kind, StockTable> all = new EnumMap<>(Part.Kind.class);
        StockTable shared = new StockTable();
        StockTable section = shared;
        Part.Kind kind = Part.Kind.TRUNK;
        for (Row row : Row.of(StockTable.class, "stock.parts")) {
            if (!row.section().isEmpty()) {
                kind = Part.Kind.valueOf(row.section().toUpperCase(Locale.ROOT).replace('-', '_'));
                section = all.computeIfAbsent(kind, any -> new StockTable());
                shared.measures.forEach(section.measures::putIfAbsent);
            }
            section.add(kind, row.words(), row.sentence());
        }
        return all;
    }

    private void add(Part.Kind kind, List<String> words, String sentence) {
        String name = words.get(1);
        List<String> rest = words.subList(2, words.size());
        switch (words.get(0)) {
            case "measure" ->
                measures.put(
                        name,
                        Character.isLetter(rest.get(0).charAt(0))
                                ? new Measure(name, 0, 0, 0, rest, sentence)
                                : new Measure(
                                        name,
                                        Double.parseDouble(rest.get(0)),
                                        Double.parseDouble(rest.get(1)),
                                        Double.parseDouble(rest.get(2)),
                                        List.of(),
                                        sentence));
            case "drawings" -> ofDrawings = named(words.subList(1, words.size()));
            case "drawn" -> names.addAll(words.subList(1, words.size()));
            default -> {
                names.add(name);
                String stem = words.get(0).equals(Entry.FIGURE) ? Entry.FIGURE : name;
                computed.put(name, new Entry(kind, name, sentence, named(rest), stem, null, null));
            }
        }
    }

    private List<Measure> named(List<String> wanted) {
        return wanted.stream()
                .map(name -> Objects.requireNonNull(measures.get(name), name))
                .toList();
    }
}
