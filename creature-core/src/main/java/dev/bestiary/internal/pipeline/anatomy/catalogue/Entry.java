package dev.bestiary.internal.pipeline.anatomy.catalogue;

import dev.bestiary.blueprint.Part;
import dev.bestiary.internal.pipeline.anatomy.drawing.Drawing;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.part.Measure;
import dev.bestiary.part.Variant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A variant, with what it takes to grow it.
 *
 * @param stem the computed variant whose code grows it, or "" if it is a drawing alone
 * @param drawing null for a computed variant
 * @param above how it looks from above, or null if it has no drawing for that view
 */
public record Entry(
        Part.Kind kind,
        String name,
        String meaning,
        List<Measure> measures,
        String stem,
        @Nullable Drawing drawing,
        @Nullable Drawing above)
        implements Variant {
    /** The choice of a gene, a nose or teeth that leaves the part out. */
    public static final String NONE = "none";

    /** The stem of the upright trunks, whose drawings are stored as coverings. */
    public static final String FIGURE = "figure";

    /** Finds an entry, or refuses its name. */
    public interface Lookup {
        Entry find(Part.Kind kind, String name);
    }

    public Optional<Measure> measure(String measure) {
        for (Measure each : measures) {
            if (each.name().equals(measure)) {
                return Optional.of(each);
            }
        }
        return Optional.empty();
    }

    /** Refuses a measure that it lacks, and a value that is out of range. */
    public void check(Part part) {
        part.numbers().forEach((measure, value) -> {
            Measure known = require(measure, false);
            Numbers.require(measure + " of the " + this, value, known.min(), known.max());
        });
        part.choices().forEach((measure, choice) -> {
            List<String> choices = require(measure, true).choices();
            if (!choices.contains(choice)) {
                throw new IllegalArgumentException("the " + this + " has no " + measure + " \"" + choice
                        + "\"; it takes " + String.join(", ", choices));
            }
        });
    }

    @Override
    public String toString() {
        return kind.word() + " \"" + name + "\"";
    }

    private Measure require(String measure, boolean choice) {
        Measure known = measure(measure)
                .orElseThrow(() -> new IllegalArgumentException("the " + this + " has no measure \"" + measure
                        + "\"; it has "
                        + (measures.isEmpty()
                                ? NONE
                                : String.join(
                                        ", ",
                                        measures.stream().map(Measure::name).toList()))));
        if (known.choices().isEmpty() == choice) {
            throw new IllegalArgumentException(
                    measure + " of the " + this + " takes a " + (choice ? "number" : "name"));
        }
        return known;
    }
}
