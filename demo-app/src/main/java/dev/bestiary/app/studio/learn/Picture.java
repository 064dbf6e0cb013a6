package dev.bestiary.app.studio.learn;

import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import dev.bestiary.Bitmap;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A texture whose image is replaced now and then. It frees each image that it lets go of. */
final class Picture {
    private @Nullable Bitmap source;
    private @Nullable Texture2D texture;

    /** Returns a texture of a bitmap, which is uploaded only if it is not the last one. */
    Texture of(Bitmap bitmap) {
        Texture2D current = texture;
        if (current == null || !bitmap.equals(source)) {
            free();
            current = new Texture2D(image(bitmap));
            current.setMinFilter(Texture.MinFilter.Trilinear);
            texture = current;
            source = bitmap;
        }
        return current;
    }

    void free() {
        if (texture != null) {
            texture.getImage().dispose();
        }
        texture = null;
        source = null;
    }

    /** A bitmap is ARGB from the top row down, and OpenGL wants RGBA from the bottom row up. */
    private static Image image(Bitmap bitmap) {
        ByteBuffer bytes = BufferUtils.createByteBuffer(bitmap.width() * bitmap.height() * Integer.BYTES);
        IntBuffer target = bytes.duplicate().order(ByteOrder.BIG_ENDIAN).asIntBuffer();
        int[] row = new int[bitmap.width()];
        for (int y = bitmap.height() - 1; y >= 0; y--) {
            bitmap.pixels().get(y * row.length, row);
            Arrays.setAll(row, x -> Integer.rotateLeft(row[x], Byte.SIZE));
            target.put(row);
        }
        return new Image(Image.Format.RGBA8, bitmap.width(), bitmap.height(), bytes, ColorSpace.sRGB);
    }
}
