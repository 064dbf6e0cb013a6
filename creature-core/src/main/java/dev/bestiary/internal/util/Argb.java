package dev.bestiary.internal.util;

/** Arithmetic on four bytes packed in an int. */
public final class Argb {
    private static final int LOW_BYTES = 0x00FF00FF;

    private static final int HALVES = 0x00800080;

    private Argb() {}

    /** Mixes each of the four bytes, by a share from 0 to 256. */
    public static int mix(int from, int to, int share) {
        int low = (((from & LOW_BYTES) * (256 - share) + (to & LOW_BYTES) * share + HALVES) >>> 8) & LOW_BYTES;
        int high =
                (((from >>> 8) & LOW_BYTES) * (256 - share) + ((to >>> 8) & LOW_BYTES) * share + HALVES) & ~LOW_BYTES;
        return high | low;
    }
}
