package dev.bestiary.internal.pipeline.paint;

import dev.bestiary.internal.util.Argb;
import dev.bestiary.internal.util.Numbers;
import java.util.Arrays;

/**
 * The atlas before light is added: a geometric buffer, as in Saito and Takahashi, "Comprehensible Rendering of 3-D
 * Shapes". Each texel has a colour, a {@link PackedSurface}, and a byte that says how much of it is covered.
 */
final class GBuffer {
    /** The cover of a texel that lies just outside the skin. Untouched texels have 0. */
    static final int PADDING = 1;

    private static final int FULL = 0xFF;

    static final int LEVEL_NORMAL = 0xFF8080FF;

    final int size;
    final int[] colors;
    final int[] surfaces;

    private final byte[] covers;
    private final byte[] emptyRow;

    /** Makes a buffer whose untouched texels already hold what they will in the finished maps. */
    GBuffer(int size, int background) {
        this.size = size;
        colors = new int[size * size];
        surfaces = new int[size * size];
        covers = new byte[size * size];
        emptyRow = new byte[size];
        Arrays.fill(colors, background);
        Arrays.fill(surfaces, LEVEL_NORMAL);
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

    /** Returns the first touched texel from an index on, or {@code end}. */
    int nextCovered(int from, int end) {
        int empty = Arrays.mismatch(covers, from, end, emptyRow, 0, end - from);
        return empty < 0 ? end : from + empty;
    }

    /** Returns the first untouched texel from an index on, or {@code end}. */
    int nextEmpty(int from, int end) {
        int index = from;
        while (index < end && covers[index] != 0) {
            index++;
        }
        return index;
    }

    /**
     * Lays a solid's texel over what is there; cover and opacity are in 256ths. One that covers nothing is padding, and
     * only fills empty texels.
     */
    void lay(int index, int color, int surface, int cover, int opacity) {
        int share = (cover * opacity) >> 8;
        if (share == 256) {
            set(index, color, surface);
        } else {
            blend(index, color, surface, cover, share);
        }
    }

    /** Lays a texel that hides whatever is there. */
    void set(int index, int color, int surface) {
        colors[index] = color;
        surfaces[index] = surface;
        covers[index] = (byte) FULL;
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
            surfaces[index] = Argb.mix(surfaces[index], PackedSurface.withLight(surfaces[index], light), share);
        }
    }
}
