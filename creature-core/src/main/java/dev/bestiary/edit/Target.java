package dev.bestiary.edit;

import dev.bestiary.internal.io.json.JsonText;

/**
 * What an edit changes. It goes by names, so it means the same on a relative's body.
 *
 * @param name of a part, or of a bone or an eye; "" for the whole body
 * @param item the name of a measure, or a detail's number among those that its joint carries, from 1; otherwise ""
 */
public record Target(Kind kind, String name, String item) {
    public static final Target BODY = new Target(Kind.BODY, "", "");

    /** What the name stands for. */
    public enum Kind {
        BODY,
        /** An attachment of the blueprint's anatomy. */
        PART,
        /** One measure of such a part. */
        MEASURE,
        /** A bone with all that lies beyond it. */
        LIMB,
        /** One bone, or an eye. */
        JOINT,
        /** One detail that a joint carries, or without an item all of them. */
        DETAIL
    }

    public Target {
        if (name.isEmpty() != (kind == Kind.BODY)) {
            throw new IllegalArgumentException("a target has a name, unless it is the whole body");
        }
        if (kind == Kind.MEASURE ? item.isEmpty() : !item.matches(kind == Kind.DETAIL ? "([1-9]\\d{0,5})?" : "")) {
            throw new IllegalArgumentException("\"" + item + "\" is no item of a " + JsonText.word(kind)
                    + ": a measure needs its name, and a detail may have its number");
        }
    }

    public static Target part(String name) {
        return new Target(Kind.PART, name, "");
    }

    public static Target measure(String part, String measure) {
        return new Target(Kind.MEASURE, part, measure);
    }

    public static Target limb(String bone) {
        return new Target(Kind.LIMB, bone, "");
    }

    public static Target joint(String name) {
        return new Target(Kind.JOINT, name, "");
    }

    /** Returns its name for people, such as "length of horn". */
    @Override
    public String toString() {
        return switch (kind) {
            case MEASURE -> item + " of " + name;
            case DETAIL -> (item.isEmpty() ? "details" : "detail " + item) + " of " + name;
            default -> name;
        };
    }
}
