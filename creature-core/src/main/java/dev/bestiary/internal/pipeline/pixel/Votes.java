package dev.bestiary.internal.pipeline.pixel;

import dev.bestiary.internal.io.image.Triangles;
import java.util.Arrays;

/** What the samples in each pixel of a picture agree on. Nothing is mixed: the most samples win. Not thread-safe. */
final class Votes {
    /** Along each side of a pixel. */
    static final int SAMPLES = 4;
    /** The cover of a full pixel. */
    static final int FULL = SAMPLES * SAMPLES;
    /** The rows of pixels that are sampled at a time. */
    static final int BAND = 16;

    final int width;
    final int height;
    /** How many of each pixel's samples are on the creature. The other arrays mean nothing where none is. */
    final byte[] covers;
    /** A texel of the part that won. */
    final int[] texels;

    final byte[] ramps;
    /** The mean light on that part, 0 to 255. */
    final short[] lights;

    final float[] depths;

    private final Model model;
    // The samples of the pixel in hand.
    private final int[] found = new int[FULL];
    private final int[] parts = new int[FULL];
    private final float[] heights = new float[FULL];
    private final int[] tally = new int[Ramps.MOST];

    /** Draws the triangles band by band, and counts their samples. */
    Votes(Model model, Triangles band, int width, int height) {
        this.model = model;
        this.width = width;
        this.height = height;
        covers = new byte[width * height];
        texels = new int[covers.length];
        ramps = new byte[covers.length];
        lights = new short[covers.length];
        depths = new float[covers.length];
        for (int y = 0; y < height; y++) {
            if (y % BAND == 0) {
                band.draw(y * SAMPLES);
            }
            for (int x = 0; x < width; x++) {
                int count = gather(band, x * SAMPLES, y % BAND * SAMPLES);
                if (count > 0) {
                    decide(y * width + x, count);
                }
            }
        }
    }

    private int gather(Triangles band, int left, int top) {
        int count = 0;
        for (int i = 0; i < FULL; i++) {
            int value = band.value(left + i % SAMPLES, top + i / SAMPLES);
            if (value != 0) {
                found[count] = value - 1;
                parts[count] = model.partIndex(value - 1);
                heights[count++] = band.depth(left + i % SAMPLES, top + i / SAMPLES);
            }
        }
        return count;
    }

    private void decide(int pixel, int count) {
        int part = commonestPart(count);
        Arrays.fill(tally, 0);
        int light = 0;
        int voters = 0;
        int chosen = 0;
        int ramp = 0;
        for (int i = 0; i < count; i++) {
            if (parts[i] == part) {
                int own = model.ramp(found[i]);
                tally[own]++;
                // Ramps are in order of area, so a tie goes to the rarer colour, which is the detail.
                ramp = tally[own] > tally[ramp] || (tally[own] == tally[ramp] && own > ramp) ? own : ramp;
                light += model.light(found[i]);
                chosen = voters == 0 || !model.isOutlined(found[chosen]) ? i : chosen;
                voters++;
            }
        }
        covers[pixel] = (byte) count;
        texels[pixel] = found[chosen];
        ramps[pixel] = (byte) ramp;
        lights[pixel] = (short) (light / voters);
        depths[pixel] = heights[chosen];
    }

    /** A tie goes to the nearer part. */
    private int commonestPart(int count) {
        int best = -1;
        int most = 0;
        for (int i = 0; i < count && 2 * most <= count; i++) {
            int votes = 0;
            for (int j = 0; j < count; j++) {
                votes += parts[j] == parts[i] ? 1 : 0;
            }
            if (votes > most || (votes == most && parts[i] > best)) {
                best = parts[i];
                most = votes;
            }
        }
        return best;
    }
}
