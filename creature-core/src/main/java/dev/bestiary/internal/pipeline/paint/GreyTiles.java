package dev.bestiary.internal.pipeline.paint;

import dev.bestiary.internal.util.Numbers;
import dev.bestiary.texture.Raster;

/** Reads several grey tiles of one size at the same place, which is found once. It is a quick form of {@link TileSampler}. */
final class GreyTiles {
    /** A place within a tile is a whole number of these parts of its side. */
    private static final int PARTS = 1 << 20;

    private final int side;
    private final int stride;

    private int index;
    private float across;
    private float down;

    /** Makes a reader for square tiles, of at most 1,024 pixels a side. */
    GreyTiles(int side) {
        this.side = side;
        stride = side + 1;
    }

    /** Returns a raster's red, with its first column and row repeated after the last, so that reading need not wrap. */
    static float[] plane(Raster raster) {
        int side = raster.width();
        float[] plane = new float[(side + 1) * (side + 1)];
        for (int y = 0; y < side; y++) {
            for (int x = 0; x < side; x++) {
                plane[y * (side + 1) + x] = raster.red(x, y);
            }
            plane[y * (side + 1) + side] = raster.red(0, y);
        }
        System.arraycopy(plane, 0, plane, side * (side + 1), side + 1);
        return plane;
    }

    /** Moves to a place. A tile spans 0 to 1, with v upward. */
    void seek(float u, float v) {
        int x = ((int) (long) (u * PARTS) & (PARTS - 1)) * side;
        int y = ((int) (long) (v * -PARTS) & (PARTS - 1)) * side;
        index = (y >> 20) * stride + (x >> 20);
        across = (x & (PARTS - 1)) * (1f / PARTS);
        down = (y & (PARTS - 1)) * (1f / PARTS);
    }

    float read(float[] plane) {
        return Numbers.mix(row(plane, index), row(plane, index + stride), down);
    }

    /** Returns how much a plane would change across one whole tile, at the rate that it has here. */
    float steepness(float[] plane) {
        return (Math.abs(plane[index + 1] - plane[index]) + Math.abs(row(plane, index + stride) - row(plane, index)))
                * side;
    }

    private float row(float[] plane, int at) {
        return Numbers.mix(plane[at], plane[at + 1], across);
    }
}
