package dev.bestiary.internal.io.json;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** Compares words as people type them, and finds what a misspelt one was meant to be. */
public final class Spelling {
    private static final int LONGEST_SHOWN = 60;
    private static final int MOST_LISTED = 40;

    /** Putting accents in order takes time by the square of their number, so a longer text is left as it is. */
    private static final int LONGEST_WORD = 256;

    /** The search for the nearest word gives up after comparing this many pairs of letters. */
    private static final int MOST_COMPARISONS = 4_000_000;

    private Spelling() {}

    /** Returns a keyword without what may vary: letter case, separators, the Turkish i and the British u. */
    static String keyword(String word) {
        StringBuilder plain = new StringBuilder();
        String name = name(word);
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c != '-' && c != '_' && !isSpace(c)) {
                plain.append(c);
            }
        }
        return plain.toString().replace("colour", "color");
    }

    /** Returns a name without what may vary: letter case, spaces at its ends, and how its accents are encoded. */
    public static String name(String name) {
        if (name.length() > LONGEST_WORD) {
            return name;
        }
        return Normalizer.normalize(trimmed(name), Normalizer.Form.NFC)
                .replace('\u0130', 'i')
                .replace('\u0131', 'i')
                .toLowerCase(Locale.ROOT);
    }

    /** Strips the spaces at both ends, no-break ones too. */
    public static String trimmed(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** Returns a user's text for a message: in quotes, and cut short if it is long. */
    public static String quoted(String text) {
        return "\"" + cut(text) + (text.length() > LONGEST_SHOWN ? "...\"" : "\"");
    }

    /** Returns the end of a message about an unknown word: a right one that is near it, and all of them if they are few. */
    static String advice(String wrong, Collection<String> right) {
        String typed = keyword(cut(wrong));
        String nearest = null;
        int least = Integer.MAX_VALUE;
        int comparisons = 0;
        for (String word : right) {
            comparisons += typed.length() * cut(word).length();
            if (comparisons > MOST_COMPARISONS) {
                return "";
            }
            String known = keyword(cut(word));
            int distance = distance(typed, known);
            if (distance < least && isNear(typed, known, distance)) {
                least = distance;
                nearest = word;
            }
        }
        String hint = nearest == null ? "" : "; did you mean " + quoted(nearest) + "?";
        boolean listed = !right.isEmpty() && right.size() <= MOST_LISTED;
        return hint
                + (listed ? right.stream().map(Spelling::cut).collect(Collectors.joining(", ", " (known: ", ")")) : "");
    }

    /** A word is near if at most a third of it is misspelt, or if one of the two starts the other. */
    private static boolean isNear(String typed, String known, int distance) {
        int shorter = Math.min(typed.length(), known.length());
        return 3 * distance <= Math.max(typed.length(), known.length())
                || (shorter >= 3 && (typed.startsWith(known) || known.startsWith(typed)));
    }

    private static String cut(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_SHOWN));
    }

    private static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    /** Counts the letters to add, drop, change or swap to turn one word into the other. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], 1 + cost[i - 2][j - 2]);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
