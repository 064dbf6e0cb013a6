package dev.bestiary.texture;

import java.util.Arrays;
import java.util.List;

/** Filters in which a pixel becomes a weighted sum of its neighbours. They wrap at the edges. */
final class Convolution {
    /** Beyond three deviations a Gaussian has 0.3% of its weight left. */
    private static final double DEVIATIONS = 3;

    /** Weights whose sum is smaller than this are meant to cancel. */
    private static final double CANCELLED = 1e-9;

    private Convolution() {}

    static Raster kernel(TextureNode node, Raster source) {
        List<?> given = node.list("weights");
        double[] weights = new double[given.size()];
        Arrays.setAll(weights, i -> (Double) given.get(i));
        return square(source, normalized(weights), (int) Math.sqrt(weights.length), node.number("offset"));
    }

    static Raster box(Raster source, int radius) {
        double[] weights = new double[2 * radius + 1];
        Arrays.fill(weights, 1);
        return separable(source, normalized(weights));
    }

    static Raster gaussian(Raster source, double sigma) {
        return separable(source, gaussianWeights(sigma));
    }

    static Raster motion(Raster source, double sigma, double angle) {
        double[] weights = gaussianWeights(sigma);
        double stepX = StrictMath.cos(angle);
        double stepY = -StrictMath.sin(angle);
        return Alpha.weighted(
                source,
                picture -> Mappings.eachColor(picture, (plane, x, y) -> {
                    double sum = 0;
                    for (int tap = 0; tap < weights.length; tap++) {
                        int steps = tap - weights.length / 2;
                        sum += weights[tap] * picture.sample(plane, x + steps * stepX, y + steps * stepY);
                    }
                    return sum;
                }));
    }

    /** Returns {@code amount} times the edges plus {@code kept} times the picture. */
    static Raster edges(Raster source, double amount, double kept) {
        double[] weights = new double[9];
        Arrays.fill(weights, -amount);
        weights[4] = 8 * amount + kept;
        return square(source, weights, 3, 0);
    }

    static Raster emboss(Raster source, double amount) {
        return square(source, new double[] {-amount, 0, 0, 0, 0, 0, 0, 0, amount}, 3, 0.5);
    }

    static int gaussianReach(double sigma) {
        return (int) Math.ceil(DEVIATIONS * sigma);
    }

    private static double[] gaussianWeights(double sigma) {
        int reach = gaussianReach(sigma);
        double[] weights = new double[2 * reach + 1];
        for (int i = -reach; i <= reach; i++) {
            weights[i + reach] = i == 0 ? 1 : StrictMath.exp(-i * i / (2 * sigma * sigma));
        }
        return normalized(weights);
    }

    private static double[] normalized(double[] weights) {
        double sum = 0;
        for (double weight : weights) {
            sum += weight;
        }
        if (Math.abs(sum) > CANCELLED) {
            for (int i = 0; i < weights.length; i++) {
                weights[i] /= sum;
            }
        }
        return weights;
    }

    /** A row of n weights and then a column of them do the work of their n x n product. */
    private static Raster separable(Raster source, double[] weights) {
        return Alpha.weighted(
                source, picture -> convolve(convolve(picture, weights, weights.length, 0), weights, 1, 0));
    }

    /** Only a kernel that leaves an even picture as it is can be applied to alpha. */
    private static Raster square(Raster source, double[] weights, int side, double offset) {
        boolean averages = offset == 0 && Math.abs(Arrays.stream(weights).sum()) > CANCELLED;
        return averages
                ? Alpha.weighted(source, picture -> convolve(picture, weights, side, 0))
                : convolve(Alpha.flattened(source), weights, side, offset);
    }

    /** Lays the kernel, which has {@code columns} weights to a row, over each pixel as it is written: unflipped. */
    private static Raster convolve(Raster source, double[] weights, int columns, double offset) {
        int size = source.width();
        int rows = weights.length / columns;
        int[] wrappedX = wrapped(size, columns);
        int[] wrappedY = wrapped(size, rows);
        return Mappings.eachColor(source, (plane, x, y) -> {
            float[] values = source.plane(plane);
            double sum = offset;
            for (int row = 0; row < rows; row++) {
                int start = wrappedY[y + row] * size;
                for (int column = 0; column < columns; column++) {
                    sum += weights[row * columns + column] * values[start + wrappedX[x + column]];
                }
            }
            return sum;
        });
    }

    /** Returns the pixel that tap t of a centred kernel reads for pixel p, at index p + t. */
    private static int[] wrapped(int size, int taps) {
        int[] pixels = new int[size + taps - 1];
        Arrays.setAll(pixels, i -> Math.floorMod(i - taps / 2, size));
        return pixels;
    }
}
