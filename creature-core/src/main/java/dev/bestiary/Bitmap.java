package dev.bestiary;

import java.nio.IntBuffer;
import java.util.Objects;

/** An immutable image of ARGB pixels, with rows from the top. Alpha is not premultiplied. */
public final class Bitmap {
    private final int width;
    private final int height;
    private final int[] pixels;

    Bitmap(int width, int height, int[] pixels) {
        if (width < 1 || height < 1 || pixels.length != (long) width * height) {
            throw new IllegalArgumentException(
                    pixels.length + " pixels do not make an image of " + width + " by " + height);
        }
        this.width = width;
        this.height = height;
        this.pixels = pixels;
    }

    /**
     * Returns an image of a copy of the pixels.
     *
     * @param argb exactly {@code width * height} of them, as {@code 0xAARRGGBB}, in rows from the top. Each side is at
     *     least 1
     */
    public static Bitmap of(int width, int height, int[] argb) {
        return new Bitmap(width, height, argb.clone());
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Returns one pixel as {@code 0xAARRGGBB}; y = 0 is the top row. */
    public int argb(int x, int y) {
        return pixels[y * width + Objects.checkIndex(x, width)];
    }

    /** Returns a new read-only view of all pixels. */
    public IntBuffer pixels() {
        return IntBuffer.wrap(pixels).asReadOnlyBuffer();
    }
}
