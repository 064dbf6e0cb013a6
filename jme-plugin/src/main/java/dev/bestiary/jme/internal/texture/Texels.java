package dev.bestiary.jme.internal.texture;

import dev.bestiary.Bitmap;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;

/** A bitmap is ARGB from the top row down, and OpenGL wants RGBA from the bottom row up. */
public final class Texels {
    private Texels() {}

    /** Returns how many bytes a bitmap takes. */
    public static int bytes(Bitmap bitmap) {
        return bitmap.width() * bitmap.height() * Integer.BYTES;
    }

    /** Writes a bitmap at a buffer's position, which it leaves as it is. */
    public static void write(Bitmap bitmap, ByteBuffer bytes) {
        IntBuffer target = bytes.duplicate().order(ByteOrder.BIG_ENDIAN).asIntBuffer();
        IntBuffer source = bitmap.pixels();
        int[] row = new int[bitmap.width()];
        for (int y = bitmap.height() - 1; y >= 0; y--) {
            source.get(y * row.length, row);
            for (int x = 0; x < row.length; x++) {
                row[x] = Integer.rotateLeft(row[x], Byte.SIZE);
            }
            target.put(row);
        }
    }
}
