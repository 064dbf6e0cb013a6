package dev.bestiary.internal.paint;

import dev.bestiary.internal.util.Numbers;
import dev.bestiary.texture.Raster;

/** One channel of a repeating image, read between its pixels. One tile spans 0 to 1, with y upward. */
final class Tile {
    /** Reads one channel of a raster. */
    interface Channel {
        float at(Raster raster, int x, int y);
    }

    private final int width;
    private final int height;
    /** Rows from the bottom, with the first column and row repeated at the end. */
    private final float[] values;

    /** How much the value changed across one whole tile's width, at the rate of the last reading. */
    float steepness;

    Tile(Raster raster, Channel channel) {
        width = raster.width();
        height = raster.height();
        values = new float[(width + 1) * (height + 1)];
        for (int row = 0; row < height; row++) {
            int start = row * (width + 1);
            for (int column = 0; column < width; column++) {
                values[start + column] = channel.at(raster, column, height - 1 - row);
            }
            values[start + width] = values[start];
        }
        System.arraycopy(values, 0, values, height * (width + 1), width + 1);
    }

    float at(float u, float v) {
        float x = (u - Numbers.floor(u)) * width;
        float y = (v - Numbers.floor(v)) * height;
        int column = Math.min((int) x, width - 1);
        int row = Math.min((int) y, height - 1);
        int index = row * (width + 1) + column;
        float below = Numbers.mix(values[index], values[index + 1], x - column);
        float above = Numbers.mix(values[index + width + 1], values[index + width + 2], x - column);
        steepness = (Math.abs(values[index + 1] - values[index]) + Math.abs(above - below)) * width;
        return Numbers.mix(below, above, y - row);
    }
}
