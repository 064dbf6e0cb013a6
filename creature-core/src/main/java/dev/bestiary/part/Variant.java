package dev.bestiary.part;

import dev.bestiary.blueprint.Part;
import dev.bestiary.internal.util.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An entry of the catalogue, such as the horn "antlers". The library makes these: a game's own come from {@code .part} files. */
public interface Variant {
    Part.Kind kind();

    String name();

    /** Returns a sentence that says what it looks like. */
    String meaning();

    /** Returns what can be set. The first, if there is one, is the nearest to a size. */
    List<Measure> measures();

    /** Returns it with its usual measures. */
    default Part part() {
        return Part.of(kind(), name());
    }

    /** Returns it with the seeds of another part, and with those of that part's measures that it has too, brought into range. */
    default Part adopt(Part other) {
        Map<String, Double> numbers = new HashMap<>();
        Map<String, String> choices = new HashMap<>();
        for (Measure measure : measures()) {
            Double number = other.numbers().get(measure.name());
            String choice = other.choices().get(measure.name());
            if (measure.choices().isEmpty() && number != null) {
                numbers.put(measure.name(), Numbers.clamp(number, measure.min(), measure.max()));
            } else if (choice != null && measure.choices().contains(choice)) {
                choices.put(measure.name(), choice);
            }
        }
        return new Part(kind(), name(), numbers, choices, other.build(), other.markings());
    }
}
