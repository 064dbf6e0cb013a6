package dev.bestiary.examples.plain;

import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.texture.Image;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import dev.bestiary.examples.plain.Metaballs.Ball;
import dev.bestiary.examples.plain.Metaballs.Box;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * Step 6: paint the creature (section 4.6 of the thesis).
 *
 * <p>The texture is a picture of the box round the creature, and the mesh is like a shape cut out of that picture. A
 * place in the picture is called (u, v). It goes from (0, 0) at the bottom left to (1, 1) at the top right.
 */
final class Texture {
    private static final float BRIGHTNESS = 0.75f;

    private Texture() {}

    /** Returns where a point of the creature is in the picture. */
    static Vector2f uv(Box box, Vector2f point) {
        return new Vector2f((point.x - box.left()) / box.width(), (point.y - box.bottom()) / box.height());
    }

    /** Paints a square picture, row by row from the bottom. */
    static Image paint(List<Ball> balls, int size) {
        Box box = Metaballs.box(balls);
        ByteBuffer pixels = BufferUtils.createByteBuffer(4 * size * size);
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                float u = (column + 0.5f) / size; // The middle of the pixel.
                float v = (row + 0.5f) / size;
                Vector2f point = new Vector2f(box.left() + u * box.width(), box.bottom() + v * box.height());
                ColorRGBA color = color(balls, point).mult(pattern(balls, point));
                pixels.put(toByte(color.r))
                        .put(toByte(color.g))
                        .put(toByte(color.b))
                        .put(toByte(1));
            }
        }
        return new Image(Image.Format.RGBA8, size, size, pixels.flip(), ColorSpace.sRGB);
    }

    /**
     * Mixes the colours of the balls by their density, as step 5 mixed the joints. But here we do not divide by the sum.
     * So the middle of a limb, where the density is high, is brighter than its edge, and the limb looks round.
     */
    static ColorRGBA color(List<Ball> balls, Vector2f point) {
        ColorRGBA sum = new ColorRGBA(0, 0, 0, 0);
        for (Ball ball : balls) {
            sum.addLocal(ball.flesh().color().mult(ball.density(point)));
        }
        return sum.mult(BRIGHTNESS);
    }

    /** Returns a little less than 1 on a spot or a stripe. The thesis reads these two patterns from image files. */
    private static float pattern(List<Ball> balls, Vector2f point) {
        float stripe = FastMath.sin(25 * (point.x + point.y)) > 0.4f ? 0.8f : 1;
        float spot = FastMath.sin(25 * point.x) * FastMath.sin(25 * point.y) > 0.4f ? 0.7f : 1;
        float spots = 0;
        float sum = Float.MIN_NORMAL; // Far from all balls the density is 0, and we must not divide by 0.
        for (Ball ball : balls) {
            float density = ball.density(point);
            spots += density * ball.flesh().spots();
            sum += density;
        }
        return FastMath.interpolateLinear(spots / sum, stripe, spot);
    }

    private static byte toByte(float channel) {
        return (byte) Math.round(255 * Math.min(1, channel));
    }
}
