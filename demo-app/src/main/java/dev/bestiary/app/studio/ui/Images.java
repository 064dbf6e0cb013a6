package dev.bestiary.app.studio.ui;

import com.jme3.math.FastMath;
import com.jme3.texture.Image;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.IntBinaryOperator;

/** White images that vary only in opacity, for a material to tint. */
final class Images {
    private static final int OPAQUE = 255;

    private Images() {}

    /** The function gives the opacity, as a byte, at x and y from the bottom left. */
    static Image white(int width, int height, IntBinaryOperator opacity) {
        ByteBuffer rgba = BufferUtils.createByteBuffer(width * height * Integer.BYTES);
        rgba.order(ByteOrder.BIG_ENDIAN);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                rgba.putInt(0xFFFFFF00 | opacity.applyAsInt(x, y));
            }
        }
        return new Image(Image.Format.RGBA8, width, height, rgba.flip(), ColorSpace.sRGB);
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
}
