package dev.bestiary.internal.util;

import java.util.List;

/**
 * A seeded stream of random numbers that is the same on every JDK: the SplitMix64 of Steele, Lea and Flood, "Fast
 * Splittable Pseudorandom Number Generators". Not thread-safe.
 */
public final class Dice {
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    private long state;

    /** Starts the stream that a seed has for one purpose. Streams of different names are independent. */
    public Dice(long seed, String stream) {
        state = scramble(scramble(seed + GOLDEN_GAMMA) ^ hash(stream));
    }

    /** Returns a well-mixed 64-bit hash of a text. */
    public static long hash(String text) {
        long hash = text.length();
        for (int i = 0; i < text.length(); i++) {
            hash = scramble(hash + GOLDEN_GAMMA + text.charAt(i));
        }
        return hash;
    }

    /** Maps each long to another so that near inputs give unrelated outputs. */
    public static long scramble(long bits) {
        long z = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }

    public long nextLong() {
        state += GOLDEN_GAMMA;
        return scramble(state);
    }

    /** Returns a number from 0 up to, but not including, 1. */
    public double next() {
        return (nextLong() >>> 11) * 0x1.0p-53;
    }

    public double range(double min, double max) {
        return min + (max - min) * next();
    }

    /** Returns a whole number from {@code min} to {@code max}, both included. */
    public int between(int min, int max) {
        return min + (int) (next() * (max - min + 1));
    }

    public boolean chance(double probability) {
        return next() < probability;
    }

    /** Draws from the triangular distribution that peaks at {@code mode}. */
    public double peaked(double min, double mode, double max) {
        double draw = next();
        double span = max - min;
        return draw * span < mode - min
                ? min + Math.sqrt(draw * span * (mode - min))
                : max - Math.sqrt((1 - draw) * span * (max - mode));
    }

    public <T> T pick(List<T> options) {
        return options.get(between(0, options.size() - 1));
    }
}
