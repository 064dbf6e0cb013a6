package dev.bestiary.internal.util;

/** Small functions of numbers. */
public final class Numbers {
    private Numbers() {}

    public static double clamp(double value, double min, double max) {
        return value < min ? min : value > max ? max : value;
    }

    public static int clamp(int value, int min, int max) {
        return Math.max(min, Math.min(max, value));
    }

    /** Clamps to 0..1. */
    public static float unit(float value) {
        return value < 0 ? 0 : value > 1 ? 1 : value;
    }

    public static double mix(double from, double to, double share) {
        return from + (to - from) * share;
    }

    public static float mix(float from, float to, float share) {
        return from + (to - from) * share;
    }

    /** Returns 0 at {@code from}, 1 at {@code to}, and an S-curve between. The two ends may be in either order. */
    public static double smoothstep(double from, double to, double value) {
        double t = clamp((value - from) / (to - from), 0, 1);
        return t * t * (3 - 2 * t);
    }

    /** Rounds down to an int, faster than {@link Math#floor}. */
    public static int floor(double value) {
        int whole = (int) value;
        return value < whole ? whole - 1 : whole;
    }

    public static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }

    /** Returns the value if it lies in the closed range, and otherwise refuses it by name. NaN is in no range. */
    public static double require(String name, double value, double min, double max) {
        if (!(value >= min && value <= max)) {
            throw new IllegalArgumentException(
                    name + " must be from " + text(min) + " to " + text(max) + ", but is " + text(value));
        }
        return value;
    }

    /** Writes a number for a message: whole numbers without a fraction, and the same in every locale. */
    public static String text(double value) {
        return value == (long) value ? Long.toString((long) value) : Double.toString(value);
    }
}
