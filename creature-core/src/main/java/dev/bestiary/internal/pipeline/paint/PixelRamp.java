package dev.bestiary.internal.pipeline.paint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The few colours and levels of light that pixel art is limited to. */
final class PixelRamp {
    private static final int MOST_COLORS = 10;
    /** A colour joins the ramp only if it is this far from all that are in it, as a squared distance in bytes. */
    private static final int DISTINCT = 46 * 46;

    /** The three levels of light, and the light at which each gives way to the next. */
    private static final int[] LEVELS = {GBuffer.signedByte(-0.1f), GBuffer.signedByte(Surface.LEVEL_LIGHT), 255};

    private static final int[] THRESHOLDS = {GBuffer.signedByte(0.27f), GBuffer.signedByte(0.93f)};
    /** A 2 by 2 Bayer matrix, as offsets to the byte of light. */
    private static final int[] DITHER = {-6, 2, 6, -2};

    private final List<Integer> colors = new ArrayList<>();

    /** Takes the commonest colours of the buffer that differ enough from each other. */
    PixelRamp(GBuffer buffer) {
        Map<Integer, Integer> counts = new TreeMap<>();
        for (int index = 0; index < buffer.colors.length; index++) {
            if (buffer.cover(index) > GBuffer.PADDING) {
                counts.merge(buffer.colors[index] & 0xFFFFFF, 1, Integer::sum);
            }
        }
        List<Map.Entry<Integer, Integer>> commonest = new ArrayList<>(counts.entrySet());
        commonest.sort(Comparator.comparingInt(entry -> -entry.getValue()));
        for (Map.Entry<Integer, Integer> entry : commonest) {
            int color = entry.getKey();
            if (colors.size() < MOST_COLORS && (colors.isEmpty() || distance(nearest(color), color) > DISTINCT)) {
                colors.add(color);
            }
        }
    }

    int nearest(int color) {
        int best = colors.isEmpty() ? color : colors.get(0);
        for (int candidate : colors) {
            best = distance(candidate, color) < distance(best, color) ? candidate : best;
        }
        return best;
    }

    static int level(int light, int column, int row) {
        int dithered = light + DITHER[(column & 1) + 2 * (row & 1)];
        return LEVELS[dithered < THRESHOLDS[0] ? 0 : dithered < THRESHOLDS[1] ? 1 : 2];
    }

    private static int distance(int a, int b) {
        int sum = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int difference = (a >> shift & 0xFF) - (b >> shift & 0xFF);
            sum += difference * difference;
        }
        return sum;
    }
}
