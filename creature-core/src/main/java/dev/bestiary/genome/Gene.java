package dev.bestiary.genome;

import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One named trait and its range. Immutable. Two genes are equal when all that they state is. */
public final class Gene {
    /** What a gene affects. A group can be rerolled alone. */
    public enum Group {
        BODY,
        COLOR,
        PATTERN,
        MOTION
    }

    /** What a gene's values mean, and so how they are drawn and blended. */
    public enum Kind {
        /** Any number in its range. */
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
    private static final int FULL_CIRCLE = 360;

    private final String name;
    private final Group group;
    private final Kind kind;
    private final double min;
    private final double mode;
    private final double max;
    private final List<String> choices;
    private final String topic;
    private final String meaning;
    private final boolean neutralMode;

    private Gene(String name, Group group, Kind kind, double min, double mode, double max, List<String> choices) {
        if (name.isBlank()) {
            throw new IllegalArgumentException("a gene needs a name");
        } else if (!(min <= mode && mode <= max && Double.isFinite(max - min))) {
            throw new IllegalArgumentException(
                    "gene \"" + name + "\" needs min <= mode <= max, or at least one choice");
        } else if (Set.copyOf(choices).size() < choices.size()) {
            throw new IllegalArgumentException("gene \"" + name + "\" has a choice twice: " + choices);
        }
        this.name = name;
        this.group = Objects.requireNonNull(group, "group");
        this.kind = kind;
        this.min = min;
        this.mode = mode;
        this.max = max;
        this.choices = List.copyOf(choices);
        topic = "";
        meaning = "";
        neutralMode = false;
    }

    private Gene(Gene gene, String topic, String meaning, boolean neutralMode) {
        this.neutralMode = neutralMode;
        name = gene.name;
        group = gene.group;
        kind = gene.kind;
        min = gene.min;
        mode = gene.mode;
        max = gene.max;
        choices = gene.choices;
        this.topic = Objects.requireNonNull(topic, "topic");
        this.meaning = Objects.requireNonNull(meaning, "meaning");
    }

    /** Returns a gene for a measure, drawn from the triangular distribution that peaks at {@code mode}. */
    public static Gene number(String name, Group group, double min, double mode, double max) {
        return new Gene(name, group, Kind.NUMBER, min, mode, max, List.of());
    }

    /** Returns a gene for a whole number, drawn evenly with both ends included. */
    public static Gene count(String name, Group group, int min, int max) {
        Numbers.require("the span of gene \"" + name + "\"", (double) max - min, 0, Integer.MAX_VALUE - 1);
        return new Gene(name, group, Kind.COUNT, min, min, max, List.of());
    }

    /** Returns a gene of {@link Group#COLOR} that blends the short way round the hue circle. */
    public static Gene hue(String name) {
        return new Gene(name, Group.COLOR, Kind.HUE, 0, 0, FULL_CIRCLE, List.of());
    }

    /** Returns a gene that is one of these names, each as likely. A file stores the name, and not its place. */
    public static Gene choice(String name, Group group, List<String> choices) {
        return new Gene(name, group, Kind.CHOICE, 0, 0, choices.size() - 1, choices);
    }

    /** Returns a gene for a plan to seed its own random numbers with. It is never blended. */
    public static Gene seed(String name, Group group) {
        return new Gene(name, group, Kind.SEED, 0, 0, SEED_MAX, List.of());
    }

    /**
     * Returns a copy that explains itself to people.
     *
     * @param topic the heading under which to list it, such as "ears"
     * @param meaning a sentence that says what it changes
     */
    public Gene explained(String topic, String meaning) {
        return new Gene(this, topic, meaning, neutralMode);
    }

    /**
     * Returns a copy that is at its {@link #mode} in every stored genome that lacks it, whatever the archetype. Use it for a gene
     * that is added to a released plan, and whose mode leaves a creature as it was.
     */
    public Gene withNeutralMode() {
        return new Gene(this, topic, meaning, true);
    }

    boolean hasNeutralMode() {
        return neutralMode;
    }

    /** Returns the heading under which to list it, or "". */
    public String topic() {
        return topic;
    }

    /** Returns a sentence that says what it changes, or "". */
    public String meaning() {
        return meaning;
    }

    public String name() {
        return name;
    }

    public Group group() {
        return group;
    }

    public Kind kind() {
        return kind;
    }

    /** Returns the least value, which for a choice is 0. */
    public double min() {
        return min;
    }

    /** Returns the likeliest value of a {@link Kind#NUMBER}. Other kinds are drawn evenly, and give their least. */
    public double mode() {
        return mode;
    }

    /** Returns the greatest value, which for a choice is the place of the last. */
    public double max() {
        return max;
    }

    /** Returns the names of a {@link Kind#CHOICE}'s values 0, 1, 2 and so on. Other kinds have none. */
    public List<String> choices() {
        return choices;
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

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Gene that && stated().equals(that.stated());
    }

    @Override
    public int hashCode() {
        return stated().hashCode();
    }

    @Override
    public String toString() {
        return "Gene" + stated();
    }

    private List<Object> stated() {
        return List.of(name, group, kind, min, mode, max, choices, topic, meaning, neutralMode);
    }

    private boolean isWhole() {
        return kind != Kind.NUMBER && kind != Kind.HUE;
    }

    /** Returns the value for a number that a caller gave. For a choice it is a name, as 4 legs is not the fifth choice. */
    double given(double number) {
        return kind == Kind.CHOICE ? indexOf(Numbers.text(number)) : checked(number);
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
                ? value - FULL_CIRCLE * Math.floor(value / FULL_CIRCLE)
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
            case HUE -> fitted(from + share * Math.IEEEremainder(to - from, FULL_CIRCLE));
            case CHOICE, SEED -> share < 0.5 ? from : to;
        };
    }
}
