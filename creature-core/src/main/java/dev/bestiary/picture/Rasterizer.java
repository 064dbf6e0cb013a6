package dev.bestiary.picture;

import dev.bestiary.Creature;
import dev.bestiary.SkinnedMesh;
import dev.bestiary.internal.io.image.Triangles;
import dev.bestiary.internal.util.Argb;
import dev.bestiary.internal.util.Numbers;
import java.nio.IntBuffer;
import java.util.Arrays;

/** Draws a creature's mesh with its colour map, in bands, at several samples a pixel. */
final class Rasterizer {
    /** Along each side of a pixel. */
    private static final int SAMPLES = 3;

    /** The rows of pixels that are drawn at a time, so that a large picture needs no large buffers. */
    private static final int BAND = 32;

    private final IntBuffer texture;
    private final int textureSize;
    private final Triangles band;

    private Rasterizer(Creature creature, float[] positions, Viewport view) {
        texture = creature.colorMap().pixels();
        textureSize = creature.colorMap().width();
        double[] xs = new double[positions.length / 3];
        double[] ys = new double[xs.length];
        Arrays.setAll(xs, i -> view.column(positions[3 * i]) * SAMPLES);
        Arrays.setAll(ys, i -> view.row(positions[3 * i + 1]) * SAMPLES);
        SkinnedMesh mesh = creature.mesh();
        band = new Triangles(
                mesh.triangles(), mesh.uvs(), positions, xs, ys, this::sample, view.width() * SAMPLES, BAND * SAMPLES);
    }

    static int[] draw(Creature creature, float[] positions, Viewport view) {
        Rasterizer rasterizer = new Rasterizer(creature, positions, view);
        int[] pixels = new int[view.width() * view.height()];
        for (int top = 0; top < view.height(); top += BAND) {
            rasterizer.band.draw(top * SAMPLES);
            for (int row = top; row < Math.min(top + BAND, view.height()); row++) {
                for (int column = 0; column < view.width(); column++) {
                    pixels[row * view.width() + column] = rasterizer.average(column, row - top);
                }
            }
        }
        return pixels;
    }

    private int sample(double u, double v) {
        double x = u * textureSize;
        double y = (1 - v) * textureSize;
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
            int color = band.value(column * SAMPLES + i % SAMPLES, row * SAMPLES + i / SAMPLES);
            covered += color >>> 31;
            red += color >> 16 & 0xFF;
            green += color >> 8 & 0xFF;
            blue += color & 0xFF;
        }
        int alpha = 255 * covered / (SAMPLES * SAMPLES);
        return covered == 0 ? 0 : alpha << 24 | (red / covered) << 16 | (green / covered) << 8 | (blue / covered);
    }
}
