package dev.bestiary.internal.io.image;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Chooses a few colours for many pixels, by the median cut of Heckbert, "Color Image Quantization for Frame Buffer
 * Display": the group of colours that its mean serves worst is split along its widest channel, until there are enough
 * groups.
 */
final class MedianCut {
    /** Colours that agree in this many bits of each channel count as one. */
    private static final int BITS = 6;

    private static final int CHANNELS = 3;

    private final long[] counts = new long[1 << (CHANNELS * BITS)];
    private final long[][] sums = new long[CHANNELS][counts.length];
    private final int[] indices = new int[counts.length];
    private final List<Group> groups = new ArrayList<>();

    /** Some of the bins of colour, and how far their pixels are from their mean. */
    private final class Group {
        final int[] bins;
        final double[] mean = new double[CHANNELS];
        double error;
        int widest;

        Group(int[] bins) {
            this.bins = bins;
            double pixels = Arrays.stream(bins).mapToLong(bin -> counts[bin]).sum();
            for (int channel = 0; channel < CHANNELS; channel++) {
                long[] sum = sums[channel];
                mean[channel] = Arrays.stream(bins).mapToLong(bin -> sum[bin]).sum() / pixels;
                double spread = 0;
                for (int bin : bins) {
                    double off = value(bin, channel) - mean[channel];
                    spread += counts[bin] * off * off;
                }
                widest = spread > error ? channel : widest;
                error = Math.max(error, spread);
            }
        }

        Group side(boolean upper) {
            return new Group(Arrays.stream(bins)
                    .filter(bin -> (value(bin, widest) > mean[widest]) == upper)
                    .toArray());
        }

        double distance(int bin) {
            double sum = 0;
            for (int channel = 0; channel < CHANNELS; channel++) {
                double off = value(bin, channel) - mean[channel];
                sum += off * off;
            }
            return sum;
        }
    }

    /** Chooses up to {@code most} colours for the pixels that {@code color} does not turn into 0. */
    MedianCut(List<IntBuffer> images, IntUnaryOperator color, int most) {
        for (IntBuffer image : images) {
            for (int i = 0; i < image.limit(); i++) {
                count(color.applyAsInt(image.get(i)));
            }
        }
        int[] used =
                IntStream.range(0, counts.length).filter(bin -> counts[bin] > 0).toArray();
        groups.add(new Group(used));
        while (groups.size() < most) {
            Group worst = Collections.max(groups, Comparator.comparingDouble(group -> group.error));
            if (worst.error == 0) {
                break;
            }
            groups.remove(worst);
            groups.addAll(List.of(worst.side(false), worst.side(true)));
        }
        for (int bin : used) {
            indices[bin] =
                    groups.indexOf(Collections.min(groups, Comparator.comparingDouble(group -> group.distance(bin))));
        }
    }

    /** Returns the chosen colours, as {@code 0xRRGGBB}. */
    int[] table() {
        return groups.stream()
                .mapToInt(group -> (int)
                        (Math.round(group.mean[2]) << 16 | Math.round(group.mean[1]) << 8 | Math.round(group.mean[0])))
                .toArray();
    }

    /** Returns the place in the table for one of the pixels that were counted. */
    int indexOf(int argb) {
        return indices[bin(argb)];
    }

    private void count(int argb) {
        if (argb != 0) {
            int bin = bin(argb);
            counts[bin]++;
            for (int channel = 0; channel < CHANNELS; channel++) {
                sums[channel][bin] += argb >> (channel * Byte.SIZE) & 0xFF;
            }
        }
    }

    private double value(int bin, int channel) {
        return (double) sums[channel][bin] / counts[bin];
    }

    private static int bin(int argb) {
        int bin = 0;
        for (int channel = 0; channel < CHANNELS; channel++) {
            bin = bin << BITS | (argb >> (channel * Byte.SIZE) & 0xFF) >> (Byte.SIZE - BITS);
        }
        return bin;
    }
}
