package dev.bestiary.app.studio.ui;

import java.text.Bidi;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;

/** Turns a line as it is typed into the characters to draw from left to right. */
final class TextShaping {
    /** Nothing before this is an accent of its own, or is written from the right. */
    private static final char FIRST_MARK = 0x300;

    /** Unicode lists each Arabic letter's shapes in a row: alone and final, then initial and medial if it joins on. */
    private static final int[][] SHAPE_RANGES = {{0xFE80, 0xFEF4}, {0xFB52, 0xFBB1}, {0xFBFC, 0xFBFF}};

    private static final int FINAL = 1;
    private static final int INITIAL = 2;
    private static final Map<Character, String> SHAPES = shapes();

    private TextShaping() {}

    static String drawn(String text) {
        if (text.chars().allMatch(character -> character < FIRST_MARK)) {
            return text;
        }
        String joined = joined(Normalizer.normalize(text, Normalizer.Form.NFC));
        Bidi bidi = new Bidi(joined, Bidi.DIRECTION_LEFT_TO_RIGHT);
        String[] runs = new String[bidi.getRunCount()];
        byte[] levels = new byte[runs.length];
        for (int i = 0; i < runs.length; i++) {
            levels[i] = (byte) bidi.getRunLevel(i);
            StringBuilder run = new StringBuilder(joined.substring(bidi.getRunStart(i), bidi.getRunLimit(i)));
            runs[i] = (levels[i] % 2 == 0 ? run : run.reverse()).toString();
        }
        Bidi.reorderVisually(levels, 0, runs, 0, runs.length);
        return String.join("", runs);
    }

    private static String joined(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            String shapes = SHAPES.get(letters[i]);
            if (shapes != null) {
                boolean before =
                        shapes.length() > FINAL && neighbour(text, i, -1).length() > INITIAL;
                boolean after =
                        shapes.length() > INITIAL && neighbour(text, i, 1).length() > FINAL;
                letters[i] = shapes.charAt((before ? FINAL : 0) + (after ? INITIAL : 0));
            }
        }
        return new String(letters);
    }

    /** Returns the shapes of the next letter to one side, past any vowel marks. */
    private static String neighbour(String text, int from, int step) {
        for (int i = from + step; i >= 0 && i < text.length(); i += step) {
            if (Character.getType(text.charAt(i)) != Character.NON_SPACING_MARK) {
                return SHAPES.getOrDefault(text.charAt(i), "");
            }
        }
        return "";
    }

    private static Map<Character, String> shapes() {
        Map<Character, String> shapes = new HashMap<>();
        for (int[] range : SHAPE_RANGES) {
            for (int shape = range[0]; shape <= range[1]; shape++) {
                String form = Character.toString(shape);
                shapes.merge(Normalizer.normalize(form, Normalizer.Form.NFKC).charAt(0), form, String::concat);
            }
        }
        return Map.copyOf(shapes);
    }
}
