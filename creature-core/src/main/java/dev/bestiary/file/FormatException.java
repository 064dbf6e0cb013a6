package dev.bestiary.file;

import dev.bestiary.internal.io.json.Mistake;
import java.io.IOException;

/** Says which file cannot be understood, on which line, and why. The message is one line, fit to show to its author. */
public final class FormatException extends IOException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_REASON = 1000;

    private final String file;
    private final int line;

    FormatException(String file, Mistake mistake) {
        super(printable(file + (mistake.line() == Mistake.NO_LINE ? "" : ": line " + mistake.line()) + ": "
                + shortened(mistake.reason())));
        this.file = file;
        line = mistake.line();
    }

    /** Returns the file's path, as it was given. */
    public String file() {
        return file;
    }

    /** Returns the line, counted from 1, or 0 if the whole file is at fault. */
    public int line() {
        return line;
    }

    private static String shortened(String reason) {
        int kept = LONGEST_REASON / 2;
        return reason.length() <= LONGEST_REASON
                ? reason
                : reason.substring(0, kept) + "..." + reason.substring(reason.length() - kept);
    }

    /** A name from a file must not steer the terminal that shows it. */
    static String printable(String message) {
        return message.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?");
    }
}
