package dev.bestiary.internal.scenery;

import dev.bestiary.Bitmap;
import dev.bestiary.internal.util.Argb;
import java.util.Arrays;

/** A canvas of ARGB pixels, with y upward from its bottom row. Whatever falls outside it is dropped. */
public final class Pixels {
    private final int width;
    private final int height;
    /** Rows from the top, as in a {@link Bitmap}. */
    private final int[] argb;

    public Pixels(int width, int height) {
        this.width = width;
        this.height = height;
        argb = new int[width * height];
    }

    public static Pixels of(Bitmap bitmap) {
        Pixels pixels = new Pixels(bitmap.width(), bitmap.height());
        bitmap.pixels().get(pixels.argb);
        return pixels;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Returns a pixel, or a clear one outside the canvas. */
    public int get(int x, int y) {
        return isInside(x, y) ? argb[index(x, y)] : 0;
    }

    public void set(int x, int y, int color) {
        if (isInside(x, y)) {
            argb[index(x, y)] = color;
        }
    }

    /** Sets a column from one row up to, but not including, another. */
    public void column(int x, int fromY, int toY, int color) {
        for (int y = Math.max(0, fromY); y < Math.min(height, toY); y++) {
            set(x, y, color);
        }
    }

    /** Lays a picture over it, with its bottom left corner at a place. */
    public void draw(Pixels picture, int left, int bottom) {
        int fromX = Math.max(0, -left);
        int toX = Math.min(picture.width, width - left);
        for (int y = Math.max(0, -bottom); y < Math.min(picture.height, height - bottom); y++) {
            int from = picture.index(0, y);
            int to = index(left, y + bottom);
            for (int x = fromX; x < toX; x++) {
                int color = picture.argb[from + x];
                if (color != 0) {
                    argb[to + x] = color >>> 24 == 0xFF ? color : over(color, argb[to + x]);
                }
            }
        }
    }

    /** Moves every colour toward that of its column, by a share from 0 to 256. Opacity stays. */
    public void haze(int[] columnColors, int share) {
        for (int row = 0; row < argb.length; row += width) {
            for (int x = 0; x < width; x++) {
                int color = argb[row + x];
                argb[row + x] =
                        color == 0 ? 0 : Shades.withAlpha(Argb.mix(color, columnColors[x], share), color >>> 24);
            }
        }
    }

    public Bitmap toBitmap() {
        return Bitmap.of(width, height, argb);
    }

    /** Returns it without the clear rows at its top. At least one row stays. */
    public Bitmap trimmed() {
        int first = 0;
        while (first < argb.length - 1 && argb[first] == 0) {
            first++;
        }
        int rows = height - first / width;
        return Bitmap.of(width, rows, Arrays.copyOfRange(argb, argb.length - rows * width, argb.length));
    }

    private static int over(int top, int under) {
        int alpha = top >>> 24;
        int both = alpha + (under >>> 24) * (0xFF - alpha) / 0xFF;
        return both == 0 ? 0 : Shades.withAlpha(Argb.mix(under, top, 256 * alpha / both), both);
    }

    private boolean isInside(int x, int y) {
        return x >= 0 && x < width && y >= 0 && y < height;
    }

    private int index(int x, int y) {
        return (height - 1 - y) * width + x;
    }
}
