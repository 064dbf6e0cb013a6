package dev.bestiary.texture;

import dev.bestiary.internal.util.Dice;
import java.util.Arrays;

/** The generators that have no geometry. */
final class Fills {
    private Fills() {}

    static Raster constant(TextureNode node, int size) {
        return new Raster(size, size, plane(size, (float) node.number("value")));
    }

    static Raster random(TextureNode node, int size) {
        Dice dice = new Dice(node.whole("seed"), "random");
        if (node.word("channels").equals("grey")) {
            return new Raster(size, size, noise(size, dice));
        }
        return new Raster(size, size, noise(size, dice), noise(size, dice), noise(size, dice), plane(size, 1));
    }

    static Raster image(TextureNode node, int size) {
        return Alpha.weighted((Raster) node.get("image"), image -> resampled(image, size));
    }

    /** Where a picture shrinks, each pixel is the mean of samples spread over what it covers. */
    private static Raster resampled(Raster image, int size) {
        int across = (image.width() + size - 1) / size;
        int down = (image.height() + size - 1) / size;
        double stepX = (double) image.width() / (size * across);
        double stepY = (double) image.height() / (size * down);
        float[][] planes = new float[image.planeCount()][size * size];
        for (int plane = 0; plane < planes.length; plane++) {
            for (int i = 0; i < size * size; i++) {
                int left = i % size * across;
                int top = i / size * down;
                double sum = 0;
                for (int y = top; y < top + down; y++) {
                    for (int x = left; x < left + across; x++) {
                        sum += image.sample(plane, (x + 0.5) * stepX - 0.5, (y + 0.5) * stepY - 0.5);
                    }
                }
                planes[plane][i] = (float) (sum / (across * down));
            }
        }
        return new Raster(size, size, planes);
    }

    static float[] plane(int size, float value) {
        float[] values = new float[size * size];
        Arrays.fill(values, value);
        return values;
    }

    private static float[] noise(int size, Dice dice) {
        float[] values = new float[size * size];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) dice.next();
        }
        return values;
    }
}
