package dev.bestiary.internal.io.json;

import java.util.Locale;
import java.util.Set;

/**
 * Mends what JSON does not allow between its tokens: the no-break and zero-width spaces of text that is pasted from a web
 * page or a slide, and Python's {@code True}.
 */
final class Preprocessor {
    private static final char ZERO_WIDTH = '\u200B';

    private static final Set<String> LITERALS = Set.of("true", "false", "null");

    private Preprocessor() {}

    /** Returns a text with those mended, except inside quotes. Every character keeps its place. */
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
            } else if (Character.isLetter(c)) {
                at = lowerLiteral(chars, at) - 1;
            }
            at++;
        }
        return chars;
    }

    /** Lowers the word that starts at a place if it is a literal, and returns where it ends. */
    private static int lowerLiteral(char[] chars, int start) {
        int end = start;
        while (end < chars.length && Character.isLetterOrDigit(chars[end])) {
            end++;
        }
        String word = new String(chars, start, end - start).toLowerCase(Locale.ROOT);
        if (LITERALS.contains(word)) {
            word.getChars(0, word.length(), chars, start);
        }
        return end;
    }
}
