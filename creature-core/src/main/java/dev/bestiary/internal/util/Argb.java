package dev.bestiary.internal.util;

/** Arithmetic on four bytes packed in an int. */
public final class Argb {
    private static final int LOW_BYTES = 0x00FF00FF;

    private static final int HALVES = 0x00800080;

    /** A 1 in each of three lanes of 20 bits. */
    private static final long WIDE_ONES = 1L << 40 | 1L << 20 | 1;

    private Argb() {}

    /** Mixes each of the four bytes, by a share from 0 to 256. */
    public static int mix(int from, int to, int share) {
        int low = (((from & LOW_BYTES) * (256 - share) + (to & LOW_BYTES) * share + HALVES) >>> 8) & LOW_BYTES;
        int high =
                (((from >>> 8) & LOW_BYTES) * (256 - share) + ((to >>> 8) & LOW_BYTES) * share + HALVES) & ~LOW_BYTES;
        return high | low;
    }

    /** Multiplies red, green and blue by a factor from 0 to 2, up to their limit. The highest byte is lost. */
    public static int scaled(int color, float factor) {
        long lanes = (color & 0xFF0000L) << 24 | (color & 0xFF00L) << 12 | (color & 0xFF);
        long product = (lanes * Math.max(0, (int) (factor * 1024)) + WIDE_ONES * 512) >>> 10;
        long over = product >>> 8 & WIDE_ONES;
        long bytes = product | (over * 0xFF);
        return (int) (bytes >>> 24 & 0xFF0000) | (int) (bytes >>> 12 & 0xFF00) | (int) (bytes & 0xFF);
    }
}
