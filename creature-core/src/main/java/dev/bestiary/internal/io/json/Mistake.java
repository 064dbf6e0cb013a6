package dev.bestiary.internal.io.json;

/** Something wrong in a text. Whoever knows the file's name adds it. */
public final class Mistake extends RuntimeException {
    /** The line of a mistake that concerns the whole file. */
    public static final int NO_LINE = 0;

    private static final long serialVersionUID = 1;

    private final int line;
    private final String reason;

    public Mistake(int line, String reason) {
        super(reason);
        this.line = line;
        this.reason = reason;
    }

    public int line() {
        return line;
    }

    public String reason() {
        return reason;
    }
}
