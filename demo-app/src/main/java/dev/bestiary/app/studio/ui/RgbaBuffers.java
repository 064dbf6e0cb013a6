package dev.bestiary.app.studio.ui;

import com.jme3.math.FastMath;
import com.jme3.texture.Image;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import dev.bestiary.Bitmap;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.function.IntBinaryOperator;

/** Makes pixels as OpenGL and GLFW take them: a byte each for red, green, blue and opacity. */
public final class RgbaBuffers {
    private static final int OPAQUE = 255;
    private static final int WHITE = 0xFFFFFF;

    private RgbaBuffers() {}

    /** Returns a bitmap's pixels, from its top row down. */
    public static ByteBuffer topDown(Bitmap bitmap) {
        return rgba(bitmap.width(), bitmap.height(), bitmap::argb);
    }

    /** Returns a bitmap as an image, whose rows run from the bottom up. */
    public static Image of(Bitmap bitmap) {
        return image(bitmap.width(), bitmap.height(), (x, y) -> bitmap.argb(x, bitmap.height() - 1 - y));
    }

    /** Returns a white image for a material to tint. The function gives the opacity, as a byte, at x and y from the bottom left. */
    static Image white(int width, int height, IntBinaryOperator opacity) {
        return image(width, height, (x, y) -> opacity.applyAsInt(x, y) << 24 | WHITE);
    }

    /** Returns a square with round corners, and two pixels between them to stretch. */
    static Image rounded(int radius) {
        int side = 2 * radius + 2;
        return white(side, side, (x, y) -> {
            double outX = Math.max(0, Math.abs(x + 0.5 - side / 2.0) - 1);
            double outY = Math.max(0, Math.abs(y + 0.5 - side / 2.0) - 1);
            return (int) (OPAQUE * FastMath.saturate((float) (radius + 0.5 - Math.hypot(outX, outY))));
        });
    }

    private static Image image(int width, int height, IntBinaryOperator argb) {
        return new Image(Image.Format.RGBA8, width, height, rgba(width, height, argb), ColorSpace.sRGB);
    }

    private static ByteBuffer rgba(int width, int height, IntBinaryOperator argb) {
        ByteBuffer bytes = BufferUtils.createByteBuffer(width * height * Integer.BYTES);
        IntBuffer pixels = bytes.duplicate().order(ByteOrder.BIG_ENDIAN).asIntBuffer();
        int[] row = new int[width];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                row[x] = Integer.rotateLeft(argb.applyAsInt(x, y), Byte.SIZE);
            }
            pixels.put(row);
        }
        return bytes;
    }
}
