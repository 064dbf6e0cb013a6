package dev.bestiary.internal.util;

/** The check for a number that has no range. */
public final class Finite {
    private Finite() {}

    /** Returns the value, or refuses it by name if it is NaN or infinite. */
    public static double require(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(name + " must be finite, but is " + value);
        }
        return value;
    }
}
