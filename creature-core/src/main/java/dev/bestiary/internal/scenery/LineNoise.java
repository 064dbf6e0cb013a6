package dev.bestiary.internal.scenery;

import dev.bestiary.internal.util.Dice;

/** Randomness as a function of place. Places are whole numbers of 64 bits, so it is the same however far out. */
public final class LineNoise {
    private LineNoise() {}

    /** Returns well-mixed bits for a place. They also serve as the seed of anything that belongs to that place. */
    public static long bits(long seed, long place) {
        return Dice.scramble(seed + 0x9E3779B97F4A7C15L * place);
    }

    /** Returns a number from 0 up to 1 for a place. */
    public static double chance(long seed, long place) {
        return (bits(seed, place) >>> 11) * 0x1.0p-53;
    }

    /** Returns a smooth curve between -1 and 1, that is level at each whole number. */
    public static double smooth(long seed, double x) {
        double floor = Math.floor(x);
        double t = x - floor;
        return between(seed, (long) floor, t * t * (3 - 2 * t));
    }

    /** Returns a line between -1 and 1, that has a corner at each whole number. */
    static double jagged(long seed, double x) {
        double floor = Math.floor(x);
        return between(seed, (long) floor, x - floor);
    }

    private static double between(long seed, long place, double share) {
        double from = chance(seed, place);
        return 2 * (from + (chance(seed, place + 1) - from) * share) - 1;
    }
}
