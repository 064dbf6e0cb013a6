package dev.bestiary.genome;

import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One named trait and its range.
 *
 * @param mode the likeliest value of a {@link Kind#NUMBER}; other kinds are drawn evenly
 * @param choices the names of a {@link Kind#CHOICE}'s values 0, 1, 2 and so on; empty for other kinds
 */
public record Gene(String name, Group group, Kind kind, double min, double mode, double max, List<String> choices) {
    /** What a gene affects. A group can be rerolled alone. */
    public enum Group {
        BODY,
        COLOR,
        PATTERN,
        MOTION
    }

    /** What a gene's values mean, and so how they are drawn and blended. */
    public enum Kind {
        NUMBER,
        /** A whole number. */
        COUNT,
        /** Degrees round the OKLCH hue circle, 0 to 360. */
        HUE,
        /** One of several names. */
        CHOICE,
        /** A whole number that seeds the small accidents of a body or a pattern. Near values are not alike. */
        SEED
    }

    private static final int SEED_MAX = 999_999;

    public Gene {
        choices = List.copyOf(choices);
        if (!(min <= mode && mode <= max && Double.isFinite(max - min))) {
            throw new IllegalArgumentException(
                    "gene \"" + name + "\" needs min <= mode <= max, or at least one choice");
        }
    }

    public static Gene number(String name, Group group, double min, double mode, double max) {
        return new Gene(name, group, Kind.NUMBER, min, mode, max, List.of());
    }

    public static Gene count(String name, Group group, int min, int max) {
        return new Gene(name, group, Kind.COUNT, min, min, max, List.of());
    }

    public static Gene hue(String name) {
        return new Gene(name, Group.COLOR, Kind.HUE, 0, 0, 360, List.of());
    }

    public static Gene choice(String name, Group group, List<String> choices) {
        return new Gene(name, group, Kind.CHOICE, 0, 0, choices.size() - 1, choices);
    }

    public static Gene seed(String name, Group group) {
        return new Gene(name, group, Kind.SEED, 0, 0, SEED_MAX, List.of());
    }

    /** Returns the value of one of this gene's choices, or refuses a name that is not among them. */
    public int indexOf(String choice) {
        int value = choices.indexOf(choice);
        if (value < 0) {
            throw new IllegalArgumentException("gene \"" + name + "\" has no choice \"" + choice + "\"; it takes "
                    + (choices.isEmpty() ? "a number" : String.join(", ", choices)));
        }
        return value;
    }

    boolean isWhole() {
        return kind != Kind.NUMBER && kind != Kind.HUE;
    }

    double checked(double value) {
        Numbers.require("gene \"" + name + "\"", value, min, max);
        if (isWhole() && value != Math.rint(value)) {
            throw new IllegalArgumentException("gene \"" + name + "\" must be a whole number, but is " + value);
        }
        return value;
    }

    /** Returns the nearest value that this gene can have. */
    double fitted(double value) {
        return kind == Kind.HUE
                ? value - 360 * Math.floor(value / 360)
                : Numbers.clamp(isWhole() ? Math.rint(value) + 0.0 : value, min, max); // Adding 0 turns -0 into 0.
    }

    /** Returns the value nearest to a stored number or choice, or {@code otherwise} if it means nothing here. */
    double nearest(@Nullable Object stored, double otherwise) {
        if (kind != Kind.CHOICE && stored instanceof Number number && Double.isFinite(number.doubleValue())) {
            double value = number.doubleValue();
            return kind == Kind.HUE && value == max ? value : Numbers.clamp(fitted(value), min, max);
        }
        String choice =
                stored instanceof Number number ? Numbers.text(number.doubleValue()) : Objects.toString(stored, "");
        for (int i = 0; i < choices.size(); i++) {
            if (choices.get(i).equalsIgnoreCase(choice)) {
                return i;
            }
        }
        return otherwise;
    }

    double draw(Dice dice) {
        return switch (kind) {
            case NUMBER -> dice.peaked(min, mode, max);
            case HUE -> dice.range(min, max);
            case COUNT, CHOICE, SEED -> dice.between((int) min, (int) max);
        };
    }

    double between(double from, double to, double share) {
        if (share == 0 || share == 1) {
            return share == 0 ? from : to;
        }
        return switch (kind) {
            case NUMBER, COUNT -> fitted(Numbers.mix(from, to, share));
            case HUE -> fitted(from + share * Math.IEEEremainder(to - from, 360));
            case CHOICE, SEED -> share < 0.5 ? from : to;
        };
    }
}
