package dev.bestiary.blueprint;

import dev.bestiary.internal.io.json.JsonText;
import dev.bestiary.internal.util.Finite;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A part of the catalogue, by name, with the measures that differ from its usual ones. The names are checked when it is
 * put on a body. Immutable.
 *
 * <pre>{@code
 * Part leg = Part.of(Part.Kind.LEG, "forward").with("length", 0.4).with("foot", "hooves");
 * }</pre>
 *
 * @param variant which of its kind it is, such as "antlers"
 * @param numbers the measures that are numbers
 * @param choices the measures that are one of several names
 * @param build seeds the small accidents of its shape, such as how an antler forks
 * @param markings seeds the small accidents of its colours
 */
public record Part(
        Kind kind, String variant, Map<String, Double> numbers, Map<String, String> choices, int build, int markings) {
    /** What a part is, which decides where it usually grows and how it moves. */
    public enum Kind {
        /** The body that carries all other parts: the trunk itself, with its neck and a bare skull. */
        TRUNK,
        /** Paint on the face. */
        MASK,
        MOUTH,
        /** A measure of a fleshy mouth names one of these, and one of {@link #TEETH}. */
        NOSE,
        TEETH,
        EYE,
        EAR,
        /** Whatever grows on top of the head: antennae and plumes too. */
        HORN,
        /** What stands along the back. */
        CREST,
        COVERING,
        TAIL,
        WING,
        ARM,
        /** One pair. */
        LEG,
        /** A measure of a leg names one of these. */
        FOOT,
        /** A pair, on the flanks. */
        FIN,
        DORSAL_FIN,
        TAIL_FIN,
        HAIR,
        BEARD,
        HAT,
        /** An outfit, which is fitted to the trunk and to any arms and legs. */
        CLOTHES,
        /** Held in the near hand. A body without hands carries it on its back. */
        WEAPON,
        /** Held in the far hand, or carried likewise. */
        SHIELD;

        /** Returns how files spell it, such as {@code dorsal-fin}. */
        public String word() {
            return JsonText.word(this);
        }

        /** Returns the kind of part that carries this one, and names it in a measure called {@link #word()}. */
        public Optional<Kind> carrier() {
            return Optional.ofNullable(this == FOOT ? LEG : this == NOSE || this == TEETH ? MOUTH : null);
        }
    }

    public Part {
        Objects.requireNonNull(kind, "kind");
        Checks.demand(!variant.isBlank(), "a part needs the name of its variant");
        numbers.forEach(Finite::require);
        choices.values().forEach(choice -> Objects.requireNonNull(choice, "choice"));
        numbers = Collections.unmodifiableMap(new TreeMap<>(numbers));
        choices = Collections.unmodifiableMap(new TreeMap<>(choices));
    }

    /** Returns a part whose measures are the usual ones. */
    public static Part of(Kind kind, String variant) {
        return new Part(kind, variant, Map.of(), Map.of(), 0, 0);
    }

    public Part with(String measure, double value) {
        return new Part(kind, variant, put(numbers, measure, value), choices, build, markings);
    }

    public Part with(String measure, String choice) {
        return new Part(kind, variant, numbers, put(choices, measure, choice), build, markings);
    }

    public Part withVariant(String variant) {
        return new Part(kind, variant, numbers, choices, build, markings);
    }

    public Part withSeeds(int build, int markings) {
        return new Part(kind, variant, numbers, choices, build, markings);
    }

    private static <V> Map<String, V> put(Map<String, V> old, String measure, V value) {
        Map<String, V> all = new TreeMap<>(old);
        all.put(measure, value);
        return all;
    }
}
