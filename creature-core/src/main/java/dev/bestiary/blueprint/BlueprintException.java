package dev.bestiary.blueprint;

/** Says which part of a blueprint cannot be built, and why. */
public final class BlueprintException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String part;

    /** Refuses the bone, eye or clip called {@code part}. The cause reads on from the name: "has no parent". */
    public BlueprintException(String part, String cause) {
        super("\"" + part + "\" " + cause);
        this.part = part;
    }

    /** Returns the name of the bone, eye or clip at fault, or of the blueprint when no single part is. */
    public String part() {
        return part;
    }
}
