package dev.bestiary.internal.io.image;

import java.util.stream.IntStream;

/**
 * Gives the clear pixels round a figure the colour of its edge. They stay clear, but a filter that ignores alpha now mixes
 * that colour into the edge, and not black.
 */
public final class Bleed {
    /** In pixels: enough for bilinear filtering of the picture and of its first two mipmaps. */
    private static final int REACH = 8;

    private static final int RGB = 0xFFFFFF;
    /** The eight neighbours as x and y, those along an edge first. */
    private static final int[] AROUND = {0, -1, -1, 0, 1, 0, 0, 1, -1, -1, 1, -1, -1, 1, 1, 1};

    private Bleed() {}

    /** Changes ARGB pixels in place, ring by ring. Colours are copied and never mixed, so that no new one appears. */
    public static void outward(int[] pixels, int width) {
        int height = pixels.length / width;
        int[] ring = IntStream.range(0, pixels.length)
                .filter(at -> pixels[at] != 0 && bordersNothing(pixels, at, width))
                .toArray();
        for (int step = 0; step < REACH; step++) {
            IntStream.Builder next = IntStream.builder();
            for (int side = 0; side < AROUND.length; side += 2) {
                for (int at : ring) {
                    int x = at % width + AROUND[side];
                    int y = at / width + AROUND[side + 1];
                    boolean inside = x >= 0 && x < width && y >= 0 && y < height;
                    if (inside && pixels[y * width + x] == 0 && (pixels[at] & RGB) != 0) {
                        pixels[y * width + x] = pixels[at] & RGB;
                        next.add(y * width + x);
                    }
                }
            }
            ring = next.build().toArray();
        }
    }

    private static boolean bordersNothing(int[] pixels, int at, int width) {
        return (at >= 1 && pixels[at - 1] == 0)
                || (at >= width && pixels[at - width] == 0)
                || (at + 1 < pixels.length && pixels[at + 1] == 0)
                || (at + width < pixels.length && pixels[at + width] == 0);
    }
}
