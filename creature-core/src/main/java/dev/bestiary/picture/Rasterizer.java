package dev.bestiary.picture;

import dev.bestiary.Creature;
import dev.bestiary.internal.util.Argb;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.options.Style;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;

/** Draws textured triangles with a depth buffer, in bands, at several samples a pixel. */
final class Rasterizer {
    /** Along each side of a pixel. */
    private static final int SAMPLES = 3;

    /** The rows of pixels that are drawn at a time, so that a large picture needs no large buffers. */
    private static final int BAND = 32;

    private final float[] positions;
    private final FloatBuffer uvs;
    private final IntBuffer texture;
    private final int textureSize;
    private final boolean filtered;
    private final double[] xs;
    private final double[] ys;
    private final int stride;
    private final int[] colors;
    private final float[] depths;

    private Rasterizer(Creature creature, float[] positions, Viewport view) {
        this.positions = positions;
        uvs = creature.mesh().uvs();
        texture = creature.colorMap().pixels();
        textureSize = creature.colorMap().width();
        filtered = creature.options().style() != Style.PIXEL;
        xs = new double[positions.length / 3];
        ys = new double[xs.length];
        Arrays.setAll(xs, i -> view.column(positions[3 * i]) * SAMPLES);
        Arrays.setAll(ys, i -> view.row(positions[3 * i + 1]) * SAMPLES);
        stride = view.width() * SAMPLES;
        colors = new int[stride * BAND * SAMPLES];
        depths = new float[colors.length];
    }

    static int[] draw(Creature creature, float[] positions, Viewport view) {
        Rasterizer rasterizer = new Rasterizer(creature, positions, view);
        IntBuffer triangles = creature.mesh().triangles();
        int[] pixels = new int[view.width() * view.height()];
        for (int top = 0; top < view.height(); top += BAND) {
            Arrays.fill(rasterizer.colors, 0);
            Arrays.fill(rasterizer.depths, Float.NEGATIVE_INFINITY);
            for (int i = 0; i < triangles.limit(); i += 3) {
                rasterizer.fill(triangles.get(i), triangles.get(i + 1), triangles.get(i + 2), top * SAMPLES);
            }
            for (int row = top; row < Math.min(top + BAND, view.height()); row++) {
                for (int column = 0; column < view.width(); column++) {
                    pixels[row * view.width() + column] = rasterizer.average(column, row - top);
                }
            }
        }
        return pixels;
    }

    private void fill(int a, int b, int c, int top) {
        int firstRow = Math.max(top, (int) Math.min(ys[a], Math.min(ys[b], ys[c])));
        int lastRow = Math.min(top + BAND * SAMPLES - 1, (int) Math.max(ys[a], Math.max(ys[b], ys[c])));
        int firstColumn = Math.max(0, (int) Math.min(xs[a], Math.min(xs[b], xs[c])));
        int lastColumn = Math.min(stride - 1, (int) Math.max(xs[a], Math.max(xs[b], xs[c])));
        double whole = side(a, b, xs[c], ys[c]);
        for (int row = firstRow; row <= lastRow && whole != 0; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                double shareA = side(b, c, column + 0.5, row + 0.5) / whole;
                double shareB = side(c, a, column + 0.5, row + 0.5) / whole;
                double shareC = side(a, b, column + 0.5, row + 0.5) / whole;
                if (shareA < 0 || shareB < 0 || shareC < 0) {
                    continue;
                }
                int index = (row - top) * stride + column;
                float za = positions[3 * a + 2];
                float z = (float) (za + shareB * (positions[3 * b + 2] - za) + shareC * (positions[3 * c + 2] - za));
                double u = shareA * uvs.get(2 * a) + shareB * uvs.get(2 * b) + shareC * uvs.get(2 * c);
                double v = shareA * uvs.get(2 * a + 1) + shareB * uvs.get(2 * b + 1) + shareC * uvs.get(2 * c + 1);
                int color = z < depths[index] ? 0 : sample(u * textureSize, (1 - v) * textureSize);
                if (color >>> 24 != 0) {
                    colors[index] = color;
                    depths[index] = z;
                }
            }
        }
    }

    /** Twice the signed area of an edge and a point. Swapping the ends only flips the sign, so edges never crack. */
    private double side(int from, int to, double x, double y) {
        return (xs[from] - x) * (ys[to] - y) - (ys[from] - y) * (xs[to] - x);
    }

    private int sample(double x, double y) {
        if (!filtered) {
            return texel((int) x, (int) y);
        }
        int column = Numbers.floor(x - 0.5);
        int row = Numbers.floor(y - 0.5);
        int across = (int) ((x - 0.5 - column) * 256);
        int above = Argb.mix(texel(column, row), texel(column + 1, row), across);
        int below = Argb.mix(texel(column, row + 1), texel(column + 1, row + 1), across);
        return Argb.mix(above, below, (int) ((y - 0.5 - row) * 256));
    }

    private int texel(int column, int row) {
        int last = textureSize - 1;
        return texture.get(Numbers.clamp(row, 0, last) * textureSize + Numbers.clamp(column, 0, last));
    }

    private int average(int column, int row) {
        int covered = 0;
        int red = 0;
        int green = 0;
        int blue = 0;
        for (int i = 0; i < SAMPLES * SAMPLES; i++) {
            int color = colors[(row * SAMPLES + i / SAMPLES) * stride + column * SAMPLES + i % SAMPLES];
            covered += color >>> 31;
            red += color >> 16 & 0xFF;
            green += color >> 8 & 0xFF;
            blue += color & 0xFF;
        }
        int alpha = 255 * covered / (SAMPLES * SAMPLES);
        return covered == 0 ? 0 : alpha << 24 | (red / covered) << 16 | (green / covered) << 8 | (blue / covered);
    }
}
