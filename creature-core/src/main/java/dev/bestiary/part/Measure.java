package dev.bestiary.part;

import java.util.List;
import java.util.Objects;

/**
 * Something about a part that can be set: a number in a range, or one of several names.
 *
 * @param usual the number that a part has unless it is given another
 * @param choices empty for a number. Otherwise the first is the usual one, and the three numbers mean nothing
 * @param meaning a sentence for people
 */
public record Measure(String name, double min, double usual, double max, List<String> choices, String meaning) {
    public Measure {
        if (name.isBlank() || !(min <= usual && usual <= max && Double.isFinite(max - min))) {
            throw new IllegalArgumentException(
                    "the measure \"" + name + "\" needs a name, and least <= usual <= greatest");
        }
        choices = List.copyOf(choices);
        Objects.requireNonNull(meaning, "meaning");
    }
}
