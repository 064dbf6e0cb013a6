package dev.bestiary.internal.util;

/**
 * The greatest values that more than one package must know, such as a value's own check and its file's reader. They are
 * not API, because javac would copy a constant into a game. Stored files rely on them, so one may rise but never fall.
 */
public final class Limits {
    /** Of any length or coordinate, in units. */
    public static final double LENGTH = 10_000;

    public static final int JOINTS = 16_384;

    /** Of the knots of a stroke, or the corners of a sheet. */
    public static final int POINTS = 1024;

    /** Of the dabs of painted weights. */
    public static final int DABS = 8192;

    public static final int BASE_TEXTURES = 4;
    public static final int NETWORK_NODES = 64;
    public static final int RAMP_COLORS = 16;
    public static final int GENERATIONS = 32;

    /** Of the kinds of thing that grow in one biome. */
    public static final int GROWTH_KINDS = 32;

    /** Of the height and the width of anything that grows, in units. */
    public static final double GROWTH_SIZE = 8;

    /** In pixels. */
    public static final int SPRITE_SIDE = 4096;

    private Limits() {}
}
