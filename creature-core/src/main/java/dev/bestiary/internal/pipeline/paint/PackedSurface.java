package dev.bestiary.internal.pipeline.paint;

import dev.bestiary.internal.util.Numbers;

/** A texel's surface as the four bytes of an int. From the top, they are normal X, normal Y, light and ink. */
final class PackedSurface {
    private PackedSurface() {}

    static int normalX(int surface) {
        return surface >>> 24;
    }

    static int normalY(int surface) {
        return surface >> 16 & 0xFF;
    }

    /** Returns both bytes of the normal, with X above Y. */
    static int normal(int surface) {
        return surface >>> 16;
    }

    static int light(int surface) {
        return surface >> 8 & 0xFF;
    }

    static int ink(int surface) {
        return surface & 0xFF;
    }

    /** Each of x and y is clamped to a byte. */
    static int withNormal(int surface, int x, int y) {
        return Numbers.clamp(x, 0, 255) << 24 | Numbers.clamp(y, 0, 255) << 16 | (surface & 0xFFFF);
    }

    static int withLight(int surface, int light) {
        return (surface & 0xFFFF00FF) | light << 8;
    }

    static int withInk(int surface, int ink) {
        return (surface & 0xFFFFFF00) | ink;
    }
}
