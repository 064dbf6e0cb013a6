package dev.bestiary.internal.pipeline.paint;

/** Four bytes, spread over a long with a byte of room above each, so that one multiplication scales them all. */
final class Lanes {
    /** Half of 256 in each lane, which makes {@link #rounded} round to the nearest. */
    private static final long HALVES = 0x0080_0080_0080_0080L;

    private static final long BYTES = 0x00FF_00FF_00FF_00FFL;

    private Lanes() {}

    /** Spreads four bytes, given from the highest. Their order in the long is the one that is quickest to pack. */
    static long of(int first, int second, int third, int fourth) {
        return (long) first << 48 | (long) third << 32 | (long) second << 16 | fourth;
    }

    /** Returns lanes times 256, ready for {@link #rounded}. */
    static long raised(long lanes) {
        return (lanes << 8) + HALVES;
    }

    /** Packs raised lanes back into the four bytes of an int. */
    static int rounded(long raised) {
        long bytes = (raised >>> 8) & BYTES;
        return (int) (bytes | bytes >>> 24);
    }

    static int first(long lanes) {
        return (int) (lanes >>> 48);
    }
}
