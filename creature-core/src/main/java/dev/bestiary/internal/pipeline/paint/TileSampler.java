package dev.bestiary.internal.pipeline.paint;

import dev.bestiary.internal.util.Numbers;
import dev.bestiary.texture.Raster;

/** Reads a repeating image between its pixels, one channel at a time. A tile spans 0 to 1, with y upward. */
final class TileSampler {
    private final Raster raster;
    private final int width;
    private final int height;

    // The four pixels round the place last sought, and its position among them.
    private int left;
    private int right;
    private int top;
    private int bottom;
    private float across;
    private float down;

    TileSampler(Raster raster) {
        this.raster = raster;
        width = raster.width();
        height = raster.height();
    }

    void seek(float u, float v) {
        float x = (u - floor(u)) * width;
        float y = (-v - floor(-v)) * height;
        left = Math.min((int) x, width - 1);
        top = Math.min((int) y, height - 1);
        right = left + 1 < width ? left + 1 : 0;
        bottom = top + 1 < height ? top + 1 : 0;
        across = x - left;
        down = y - top;
    }

    float red() {
        return between(
                raster.red(left, top), raster.red(right, top), raster.red(left, bottom), raster.red(right, bottom));
    }

    float green() {
        return between(
                raster.green(left, top),
                raster.green(right, top),
                raster.green(left, bottom),
                raster.green(right, bottom));
    }

    float blue() {
        return between(
                raster.blue(left, top), raster.blue(right, top), raster.blue(left, bottom), raster.blue(right, bottom));
    }

    private float between(float topLeft, float topRight, float bottomLeft, float bottomRight) {
        return Numbers.mix(
                Numbers.mix(shown(topLeft, left, top), shown(topRight, right, top), across),
                Numbers.mix(shown(bottomLeft, left, bottom), shown(bottomRight, right, bottom), across),
                down);
    }

    /** The image lies over mid-grey, which changes nothing. */
    private float shown(float value, int x, int y) {
        float alpha = raster.alpha(x, y);
        return value * alpha + (1 - alpha) / 2;
    }

    private static float floor(float value) {
        return (float) Math.floor(value);
    }
}
