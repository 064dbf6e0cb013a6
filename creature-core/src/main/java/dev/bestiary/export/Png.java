package dev.bestiary.export;

import dev.bestiary.Bitmap;
import dev.bestiary.internal.io.image.PngCodec;

/** Writes pictures as PNG. */
public final class Png {
    private Png() {}

    /** Returns an eight-bit RGBA file of exactly the bitmap's pixels. */
    public static byte[] toBytes(Bitmap bitmap) {
        return PngCodec.encode(bitmap.width(), bitmap.height(), bitmap.pixels());
    }
}
