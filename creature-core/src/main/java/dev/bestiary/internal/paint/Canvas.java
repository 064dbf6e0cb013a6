package dev.bestiary.internal.paint;

import dev.bestiary.internal.util.Argb;
import dev.bestiary.internal.util.Numbers;

/**
 * The atlas before light is added. Each texel has two ints of four bytes: its colour under a byte that says how much
 * of it is covered, and its surface: normal X, normal Y, light and ink.
 */
final class Canvas {
    /** The cover of a texel that lies just outside the skin. Untouched texels have 0. */
    static final int PADDING = 1;

    final int size;
    final int[] colors;
    final int[] surfaces;

    Canvas(int size) {
        this.size = size;
        colors = new int[size * size];
        surfaces = new int[size * size];
    }

    static int color(float red, float green, float blue) {
        return toByte(red) << 16 | toByte(green) << 8 | toByte(blue);
    }

    static int surface(float normalX, float normalY, float light, float ink) {
        return signedByte(normalX) << 24 | signedByte(normalY) << 16 | signedByte(light) << 8 | toByte(ink);
    }

    static int toByte(float value) {
        return (int) (Numbers.unit(value) * 255 + 0.5f);
    }

    static int signedByte(float value) {
        return toByte(value * 0.5f + 0.5f);
    }

    static float fromSignedByte(int value) {
        return (value & 0xFF) / 127.5f - 1;
    }

    /** Lays a solid's texel over what is there. One that covers nothing is padding, and only fills empty texels. */
    void lay(int index, int color, int surface, float cover, float opacity) {
        int before = colors[index] >>> 24;
        int after = Math.max(Math.max(before, PADDING), toByte(cover));
        int share = before == 0 || (before == PADDING && cover > 0) ? 256 : (int) (cover * opacity * 256);
        colors[index] = after << 24 | (Argb.mix(colors[index], color, share) & 0xFFFFFF);
        surfaces[index] = Argb.mix(surfaces[index], surface, share);
    }

    /** Changes the colour of a texel that is already there, and its light too if {@code light} is not negative. */
    void stain(int index, int color, int light, float opacity) {
        int share = (int) (opacity * 256);
        colors[index] = (colors[index] & 0xFF000000) | (Argb.mix(colors[index], color, share) & 0xFFFFFF);
        if (light >= 0) {
            surfaces[index] = Argb.mix(surfaces[index], (surfaces[index] & 0xFFFF00FF) | light << 8, share);
        }
    }
}
