package dev.bestiary.anatomy;

import dev.bestiary.blueprint.Part;
import dev.bestiary.file.PartFile;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Entry;
import dev.bestiary.internal.pipeline.anatomy.catalogue.StockTable;
import dev.bestiary.internal.pipeline.anatomy.drawing.Drawing;
import dev.bestiary.part.Measure;
import dev.bestiary.part.Variant;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parts that bodies can be made of: the stock ones, and any that a game adds. Immutable. */
public final class Catalogue {
    private static final Catalogue STOCK = new Catalogue(List.of());

    private final List<Entry> added;
    /** Each variant is read when it is first used. */
    private final Map<String, Entry> entries = new ConcurrentHashMap<>();

    private Catalogue(List<Entry> added) {
        this.added = added;
    }

    /** Returns the parts that come with the library. A later release may have more. */
    public static Catalogue stock() {
        return STOCK;
    }

    /** Returns a copy with a variant from {@link PartFile}, in place of any of the same kind and name. */
    public Catalogue with(Variant variant) {
        if (!(variant instanceof Entry entry)) {
            throw new IllegalArgumentException(
                    "the variant \"" + variant.name() + "\" must come from PartFile or from a catalogue");
        }
        return new Catalogue(Stream.concat(added.stream(), Stream.of(entry)).toList());
    }

    /** Returns the names of a kind's variants: the stock ones, and then those added. */
    public List<String> names(Part.Kind kind) {
        Stream<String> own =
                added.stream().filter(entry -> entry.kind() == kind).map(Entry::name);
        return Stream.concat(StockTable.of(kind).names().stream(), own)
                .distinct()
                .toList();
    }

    public boolean has(Part.Kind kind, String name) {
        return names(kind).contains(name);
    }

    public List<Variant> variants(Part.Kind kind) {
        return names(kind).stream().map(name -> variant(kind, name)).toList();
    }

    /** Returns a variant, or refuses its name and lists the right ones. */
    public Variant variant(Part.Kind kind, String name) {
        return entry(kind, name);
    }

    Entry entry(Part.Kind kind, String name) {
        return entries.computeIfAbsent(kind.name() + '/' + name, any -> withCarried(read(kind, name)));
    }

    private Entry read(Part.Kind kind, String name) {
        if (!has(kind, name)) {
            throw new IllegalArgumentException("there is no " + kind.word() + " \"" + name + "\"; the catalogue has "
                    + String.join(", ", names(kind)));
        }
        return added.stream()
                .filter(entry -> entry.kind() == kind && entry.name().equals(name))
                .reduce((earlier, later) -> later)
                .or(() -> StockTable.of(kind).computed(name).map(Catalogue::withFigure))
                .orElseGet(() -> drawn(kind.word() + "/" + name + ".part"));
    }

    /** Gives a leg's measure "foot" every foot of this catalogue to choose from, and likewise a mouth's nose and teeth. */
    private Entry withCarried(Entry entry) {
        List<Measure> measures = new ArrayList<>(entry.measures());
        for (Part.Kind kind : Part.Kind.values()) {
            if (entry.drawing() == null && kind.carrier().equals(Optional.of(entry.kind()))) {
                entry.measure(kind.word()).ifPresent(old -> {
                    List<String> choices = Stream.concat(old.choices().stream(), names(kind).stream())
                            .distinct()
                            .toList();
                    measures.set(measures.indexOf(old), new Measure(old.name(), 0, 0, 0, choices, old.meaning()));
                });
            }
        }
        return new Entry(
                entry.kind(),
                entry.name(),
                entry.meaning(),
                List.copyOf(measures),
                entry.stem(),
                entry.drawing(),
                added.contains(entry) ? null : above(entry));
    }

    /** Returns a stock variant's drawing from above, or else the one that serves its whole kind. */
    private static @Nullable Drawing above(Entry entry) {
        return Stream.of(entry.name(), "any")
                .map(name -> "above/" + entry.kind().word() + "/" + name + ".part")
                .filter(path -> Catalogue.class.getResource(path) != null)
                .findFirst()
                .map(path -> drawn(path).drawing())
                .orElse(null);
    }

    private static Entry withFigure(Entry entry) {
        return !entry.stem().equals(Entry.FIGURE)
                ? entry
                : new Entry(
                        entry.kind(),
                        entry.name(),
                        entry.meaning(),
                        entry.measures(),
                        entry.stem(),
                        drawn("trunk/" + entry.name() + ".part").drawing(),
                        null);
    }

    private static Entry drawn(String path) {
        try {
            return (Entry) PartFile.read(
                    name -> Objects.requireNonNull(Catalogue.class.getResourceAsStream(name), name), path);
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }
}
