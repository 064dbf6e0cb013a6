package dev.bestiary.file;

/**
 * Something in a file that loads, but will look or move wrongly.
 *
 * @param file the file's path, as it was given
 * @param line counted from 1, or 0 if it concerns the whole file
 * @param reason what is wrong and how to mend it, fit to show to the file's author
 */
public record Warning(String file, int line, String reason) {
    /** Returns the file, the line and the reason, on one line. */
    public String message() {
        return FormatException.printable(file + (line == 0 ? "" : ": line " + line) + ": warning: " + reason);
    }
}
