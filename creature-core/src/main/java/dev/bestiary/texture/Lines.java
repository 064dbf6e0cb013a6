package dev.bestiary.texture;

import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;

/** Patterns of straight lines. */
final class Lines {
    /** How far a stripe strays at full variation, as a share of the spacing. */
    private static final double STRAY = 0.25;

    private Lines() {}

    static Raster grid(TextureNode node, int size) {
        Sites lattice = new Sites(node);
        double halfWidth = node.number("width") / 2;
        Pattern grid = (x, y) -> {
            double across = x * lattice.columns;
            double down = y * lattice.rows - lattice.shift(Numbers.floor(across));
            return Pattern.ramp(Math.min(toWhole(across) / lattice.columns, toWhole(down) / lattice.rows), halfWidth);
        };
        return grid.render(size);
    }

    static Raster stripes(TextureNode node, int size) {
        int count = node.whole("count");
        double variation = node.number("variation");
        Dice dice = new Dice(node.whole("seed"), "stripes");
        float[] profile = new float[size];
        for (int stripe = 0; stripe < count; stripe++) {
            double middle = (stripe + 0.5 + variation * dice.range(-STRAY, STRAY)) / count;
            double halfWidth = node.number("width") * (1 - variation * dice.next()) / (2 * count);
            for (int i = 0; i < size; i++) {
                double distance = toWhole((i + 0.5) / size - middle);
                profile[i] = Math.max(profile[i], (float) Pattern.ramp(distance, halfWidth));
            }
        }
        boolean vertical = node.word("direction").equals("vertical");
        float[] values = new float[size * size];
        for (int i = 0; i < values.length; i++) {
            values[i] = profile[vertical ? i % size : i / size];
        }
        return new Raster(size, size, values);
    }

    /** Returns the distance to the nearest whole number, which is distance on a ring of length 1. */
    static double toWhole(double value) {
        return Math.abs(value - Numbers.floor(value + 0.5));
    }
}
