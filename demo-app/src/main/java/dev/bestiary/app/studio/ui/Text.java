package dev.bestiary.app.studio.ui;

import java.math.BigDecimal;
import java.util.Locale;

/** Writes names and numbers for the screen, the same in every locale. */
public final class Text {
    private Text() {}

    /** Returns a name from the code as a label: "INKED" is "Inked", and "legLength" is "Leg length". */
    public static String label(String name) {
        String words = name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|_", " ").toLowerCase(Locale.ROOT);
        return words.isEmpty() ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
    public static String format(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    /** Groups the digits in threes. */
    public static String count(long number) {
        return format("%,d", number);
    }

    /** Writes as many decimals as the number has, and no exponent. */
    public static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
