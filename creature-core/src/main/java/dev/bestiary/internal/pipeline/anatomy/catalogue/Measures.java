package dev.bestiary.internal.pipeline.anatomy.catalogue;

import dev.bestiary.blueprint.Part;
import dev.bestiary.internal.pipeline.anatomy.drawing.Drawing;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.part.Measure;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** A part as the code that grows it reads it: with the usual value of each measure that was not set, and with its dice. */
public record Measures(Entry entry, Part part, Entry.Lookup catalogue) {
    public static Measures of(Part part, Entry.Lookup catalogue) {
        return new Measures(catalogue.find(part.kind(), part.variant()), part, catalogue);
    }

    /** Returns the computed variant whose code grows it, or "" for a drawing alone. */
    public String stem() {
        return entry.stem();
    }

    public Optional<Drawing> drawing() {
        return Optional.ofNullable(entry.drawing());
    }

    public double get(String name) {
        Double value = part.numbers().get(name);
        return value == null ? measure(name).usual() : value;
    }

    public String choice(String name) {
        String choice = part.choices().get(name);
        return choice == null ? measure(name).choices().get(0) : choice;
    }

    /** Returns a choice whose names are those of an enum's constants. */
    public <E extends Enum<E>> E choice(String name, Class<E> choices) {
        return Enum.valueOf(choices, choice(name).toUpperCase(Locale.ROOT));
    }

    /** Returns a copy with one number as near to a value as its range allows. A variant that lacks it stays as it is. */
    public Measures with(String name, double value) {
        return entry.measure(name)
                .map(known ->
                        new Measures(entry, part.with(name, Numbers.clamp(value, known.min(), known.max())), catalogue))
                .orElse(this);
    }

    public Measures with(String name, String choice) {
        return entry.measure(name).isEmpty() ? this : new Measures(entry, part.with(name, choice), catalogue);
    }

    /** Returns the foot, the nose or the teeth that it carries. */
    public Optional<Measures> carried(Part.Kind kind) {
        String name = choice(kind.word());
        return name.equals(Entry.NONE) ? Optional.empty() : Optional.of(of(Part.of(kind, name), catalogue));
    }

    /** Returns a stream of small accidents of its shape. */
    public Dice dice(String purpose) {
        return new Dice(part.build(), purpose);
    }

    /** Returns a stream of small accidents of its colours. */
    public Dice markings(String purpose) {
        return new Dice(part.markings(), purpose);
    }

    /** A measure that the variant lacks has the usual value of its kind. */
    private Measure measure(String name) {
        return entry.measure(name)
                .orElseGet(() -> Objects.requireNonNull(
                        StockTable.of(part.kind()).measures().get(name), name));
    }
}
