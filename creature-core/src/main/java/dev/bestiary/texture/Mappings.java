package dev.bestiary.texture;

import dev.bestiary.color.Color;
import dev.bestiary.internal.util.Numbers;
import java.util.List;

/** Filters that give each pixel a new value or a new place. */
final class Mappings {
    private static final double NO_SHIFT = 0.5;

    /** The new value of one pixel of one plane. */
    interface Shader {
        double at(int plane, int x, int y);
    }

    private Mappings() {}

    /** Computes every plane anew but alpha, which is kept. */
    static Raster eachColor(Raster source, Shader shader) {
        int size = source.width();
        float[][] planes = new float[source.planeCount()][];
        for (int plane = 0; plane < planes.length; plane++) {
            planes[plane] = source.plane(plane).clone();
            for (int i = 0; plane != Raster.ALPHA && i < size * size; i++) {
                planes[plane][i] = (float) shader.at(plane, i % size, i / size);
            }
        }
        return new Raster(size, size, planes);
    }

    /** Equal {@code low} and {@code high} make a hard threshold. */
    static Raster levels(TextureNode node, Raster source) {
        float low = (float) node.number("low");
        float span = (float) node.number("high") - low;
        float from = (float) node.number("from");
        float to = (float) node.number("to");
        float[][] planes = new float[source.planeCount()][];
        for (int plane = 0; plane < planes.length; plane++) {
            float[] values = source.plane(plane).clone();
            for (int i = 0; plane != Raster.ALPHA && i < values.length; i++) {
                float share = (values[i] - low) / span;
                values[i] = share >= 1 ? to : share > 0 ? from + (to - from) * share : from;
            }
            planes[plane] = values;
        }
        return new Raster(source.width(), source.height(), planes);
    }

    static Raster colorRamp(TextureNode node, Raster source) {
        List<?> colors = node.list("colors");
        float[] greys = source.luma();
        float[][] planes = new float[Raster.CHANNELS][greys.length];
        for (int i = 0; i < greys.length; i++) {
            float place = greys[i] * (colors.size() - 1);
            int stop = Math.min((int) place, colors.size() - 2);
            Color from = (Color) colors.get(stop);
            Color to = (Color) colors.get(stop + 1);
            planes[0][i] = Numbers.mix(from.red(), to.red(), place - stop);
            planes[1][i] = Numbers.mix(from.green(), to.green(), place - stop);
            planes[2][i] = Numbers.mix(from.blue(), to.blue(), place - stop);
            planes[Raster.ALPHA][i] = source.channel(Raster.ALPHA, i);
        }
        return new Raster(source.width(), source.height(), planes);
    }

    /** A normal leans away from where the ground rises. Slopes are central differences. */
    static Raster normals(Raster source, double depth) {
        Raster height = source.toMask();
        int size = source.width();
        double scale = depth * size / 2;
        float[][] planes = new float[Raster.CHANNELS][size * size];
        for (int i = 0; i < size * size; i++) {
            int x = i % size;
            int y = i / size;
            double right = scale * (height.sample(0, x - 1, y) - height.sample(0, x + 1, y));
            double up = scale * (height.sample(0, x, y + 1) - height.sample(0, x, y - 1));
            double half = 0.5 / Math.sqrt(right * right + up * up + 1);
            planes[0][i] = (float) (0.5 + right * half);
            planes[1][i] = (float) (0.5 + up * half);
            planes[2][i] = (float) (0.5 + half);
            planes[Raster.ALPHA][i] = 1;
        }
        return new Raster(size, size, planes);
    }

    static Raster warp(Raster source, Raster right, Raster down, double amount) {
        float[] shiftX = right.toGrey(NO_SHIFT).plane(0);
        float[] shiftY = down.toGrey(NO_SHIFT).plane(0);
        return Alpha.weighted(source, picture -> shifted(picture, shiftX, shiftY, amount));
    }

    private static Raster shifted(Raster source, float[] shiftX, float[] shiftY, double amount) {
        int size = source.width();
        double scale = 2 * amount * size;
        float[][] planes = new float[source.planeCount()][size * size];
        for (int plane = 0; plane < planes.length; plane++) {
            for (int i = 0; i < size * size; i++) {
                int x = i % size;
                int y = i / size;
                planes[plane][i] =
                        source.sample(plane, x - scale * (shiftX[i] - NO_SHIFT), y - scale * (shiftY[i] - NO_SHIFT));
            }
        }
        return new Raster(size, size, planes);
    }
}
