package dev.bestiary.internal.json;

/** Text that is pasted from a web page or a slide has no-break and zero-width spaces, which JSON does not allow. */
final class Spaces {
    private static final char ZERO_WIDTH = '\u200B';

    private Spaces() {}

    /** Returns a text with plain spaces for those, except inside quotes. Every character keeps its place. */
    static char[] plain(String text) {
        char[] chars = text.toCharArray();
        int at = 0;
        while (at < chars.length) {
            char c = chars[at];
            if (c == '"' || c == '\'') {
                at++;
                while (at < chars.length && chars[at] != c) {
                    at += chars[at] == '\\' ? 2 : 1;
                }
            } else if (c == '#' || (c == '/' && text.startsWith("//", at))) {
                while (at < chars.length && chars[at] != '\n' && chars[at] != '\r') {
                    at++;
                }
            } else if (c == '/' && text.startsWith("/*", at)) {
                int end = text.indexOf("*/", at + 2);
                at = end < 0 ? chars.length : end + 1;
            } else if (c > '~' && (c == ZERO_WIDTH || Character.isSpaceChar(c))) {
                chars[at] = ' ';
            }
            at++;
        }
        return chars;
    }
}
