package dev.bestiary.genome;

import dev.bestiary.internal.util.Dice;
import java.text.Normalizer;

/** Turns what people type into seeds. */
public final class Seeds {
    private Seeds() {}

    /** Returns the number that a text spells, or for any other text a hash of it. Spaces at its ends do not count. */
    public static long of(String text) {
        String trimmed = Normalizer.normalize(text.strip(), Normalizer.Form.NFC);
        try {
            return Long.parseLong(trimmed);
        } catch (NumberFormatException notANumber) {
            return Dice.hash(trimmed);
        }
    }
}
