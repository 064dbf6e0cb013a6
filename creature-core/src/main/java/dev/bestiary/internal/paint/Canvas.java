package dev.bestiary.internal.paint;

import dev.bestiary.internal.util.Argb;
import dev.bestiary.internal.util.Numbers;
import java.util.Arrays;

/**
 * The atlas before light is added. Each texel has a colour, a surface of four bytes (normal X, normal Y, light and ink),
 * and a byte that says how much of it is covered.
 */
final class Canvas {
    /** The cover of a texel that lies just outside the skin. Untouched texels have 0. */
    static final int PADDING = 1;

    private static final int FULL = 0xFF;

    static final int LEVEL_NORMAL = 0xFF8080FF;

    final int size;
    final int[] colors;
    final int[] surfaces;

    private final byte[] covers;

    /** Makes a canvas whose untouched texels already hold what they will in the finished maps. */
    Canvas(int size, int background) {
        this.size = size;
        colors = new int[size * size];
        surfaces = new int[size * size];
        covers = new byte[size * size];
        Arrays.fill(colors, background);
        Arrays.fill(surfaces, LEVEL_NORMAL);
    }

    static int color(float opacity, float red, float green, float blue) {
        return toByte(opacity) << 24 | toByte(red) << 16 | toByte(green) << 8 | toByte(blue);
    }

    static int surface(float normalX, float normalY, float light, float ink) {
        return signedByte(normalX) << 24 | signedByte(normalY) << 16 | signedByte(light) << 8 | toByte(ink);
    }

    static int toByte(float value) {
        return Numbers.clamp((int) (value * 255 + 0.5f), 0, 255);
    }

    static int signedByte(float value) {
        return Numbers.clamp((int) (value * 127.5f + 128), 0, 255);
    }

    static float fromSignedByte(int value) {
        return (value & 0xFF) * (1 / 127.5f) - 1;
    }

    int cover(int index) {
        return covers[index] & 0xFF;
    }

    /**
     * Lays a solid's texel over what is there; cover and opacity are in 256ths. One that covers nothing is padding, and
     * only fills empty texels.
     */
    void lay(int index, int color, int surface, int cover, int opacity) {
        int share = (cover * opacity) >> 8;
        if (share == 256) {
            colors[index] = color;
            surfaces[index] = surface;
            covers[index] = (byte) FULL;
        } else {
            blend(index, color, surface, cover, share);
        }
    }

    private void blend(int index, int color, int surface, int cover, int share) {
        int before = cover(index);
        if (before == 0 || (before == PADDING && cover > 0)) {
            colors[index] = color;
            surfaces[index] = surface;
        } else {
            colors[index] = Argb.mix(colors[index], color, share);
            surfaces[index] = Argb.mix(surfaces[index], surface, share);
        }
        covers[index] = (byte) Math.max(Math.max(before, PADDING), cover - 1);
    }

    /** Changes the colour of a texel that is already there, and its light too if {@code light} is not negative. */
    void stain(int index, int color, int light, int share) {
        if (covers[index] == 0) {
            return;
        }
        colors[index] = Argb.mix(colors[index], color, share);
        if (light >= 0) {
            surfaces[index] = Argb.mix(surfaces[index], (surfaces[index] & 0xFFFF00FF) | light << 8, share);
        }
    }
}
