package dev.bestiary.internal.scenery;

import dev.bestiary.internal.util.Argb;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * An endless range of mountains that overlap. Each peak has a ragged outline, a ridge that parts its lit side from its
 * shaded one, gullies that fan out from its summit, and mist at its foot that sets it off from the one in front.
 */
public final class MountainRange {
    /** Peaks stand this many of the greatest height apart, and reach this many to each side. */
    private static final double SPACING = 0.42;

    private static final double REACH = 2;
    private static final int GULLIES = 48;
    private static final int MIST_STEPS = 7;

    /**
     * How the range looks at one place.
     *
     * @param height of its highest peaks, as a share of the canvas
     * @param snow the share of that height, from the top, that lies under snow
     */
    @SuppressWarnings("ArrayRecordComponent") // It is read once, and never compared.
    public record Look(int[] rock, int[] snowShades, int mist, double height, double snow) {}

    /** One mountain. Lengths are in pixels. */
    private static final class Peak {
        final long seed;
        final double x;
        final double height;
        final double slope;
        final double snowLine;
        final double rough;
        /** For each row, how far the ridge is to the side of the summit. */
        final float[] ridge;
        /** For each row, how wide the mountain is there, inverted and counted in gullies. */
        final float[] narrowing;
        /** For each line down from the summit, its shade. */
        final byte[] gullies = new byte[GULLIES];
        /** For each level of mist, the shades of rock and then those of snow. */
        final int[] colors = new int[(MIST_STEPS + 1) * 2 * Shades.COUNT];

        Peak(long seed, double x, Look look, int tallest) {
            this.seed = seed;
            this.x = x;
            double pick = LineNoise.chance(seed, 1);
            height = look.height() * tallest * Numbers.mix(0.5, 0.93, pick);
            slope = Math.max(
                    height / (REACH * tallest - 1),
                    Numbers.mix(0.55, 0.95, LineNoise.chance(seed, 2)) * Math.min(1, 0.45 + look.height()));
            snowLine = look.snow() == 0 ? Double.POSITIVE_INFINITY : look.height() * tallest * 0.93 * (1 - look.snow());
            rough = Math.max(2, 0.075 * tallest);
            ridge = new float[tallest];
            narrowing = new float[tallest];
            for (int y = 0; y < tallest; y++) {
                double below = Math.max(1, height - y);
                ridge[y] = (float)
                        (0.12 * below + Math.min(rough, 0.4 * below) * LineNoise.jagged(seed + 3, y / (1.3 * rough)));
                narrowing[y] = (float) (GULLIES / 2.6 * slope / (below + 0.8 * rough));
            }
            for (int i = 0; i < GULLIES; i++) {
                boolean lit = i < GULLIES / 2;
                boolean gully = Math.abs(i - GULLIES / 2) > 2 && LineNoise.jagged(seed + 4, i / 2.3) > 0.2;
                gullies[i] = (byte) (lit ? (gully ? 3 : 4) : (gully ? 2 : 1));
            }
            for (int i = 0; i < colors.length; i++) {
                int shade = i % (2 * Shades.COUNT);
                int color = shade < Shades.COUNT ? look.rock()[shade] : look.snowShades()[shade - Shades.COUNT];
                colors[i] = Argb.mix(color, look.mist(), i / (2 * Shades.COUNT) * 150 / MIST_STEPS);
            }
        }

        int top(double at) {
            double away = Math.abs(at - x);
            double ragged = LineNoise.jagged(seed + 5, at / (2.2 * rough))
                    + 0.35 * LineNoise.jagged(seed + 6, at / (0.7 * rough));
            return (int) (height - slope * away + Math.min(1, away / (2 * rough)) * 0.7 * rough * (ragged - 0.4));
        }

        void paint(Pixels canvas, int column, double at, int from, int to) {
            double snowy = snowLine + rough * LineNoise.jagged(seed + 7, at / (0.55 * rough));
            float aside = (float) (at - x);
            float misty = (float) (MIST_STEPS / (0.8 * height));
            for (int y = from; y < to; y++) {
                int line = Numbers.clamp((int) (GULLIES / 2f + (aside - ridge[y]) * narrowing[y]), 0, GULLIES - 1);
                // Where one level of mist meets the next, they are dithered.
                float dither = ((column + y) & 1) * 0.22f;
                int mist = Math.max(0, (int) (MIST_STEPS - y * misty + dither));
                canvas.set(column, y, colors[(2 * mist + (y > snowy ? 1 : 0)) * Shades.COUNT + gullies[line]]);
            }
        }
    }

    private MountainRange() {}

    /**
     * Paints a stretch as high as the canvas.
     *
     * @param left where the canvas starts along the range, in pixels. An even number keeps the dither in step
     * @param looks gives the look at a place along the range
     */
    public static void paint(Pixels canvas, long left, long seed, DoubleFunction<Look> looks) {
        int tallest = canvas.height();
        double spacing = Math.max(1, SPACING * tallest);
        List<Peak> peaks = new ArrayList<>();
        long last = (long) Math.floor((left + canvas.width() + REACH * tallest) / spacing);
        for (long slot = (long) Math.floor((left - REACH * tallest) / spacing) - 1; slot <= last; slot++) {
            long own = LineNoise.bits(seed, slot);
            double x = spacing * (slot + LineNoise.chance(own, 0));
            peaks.add(new Peak(own, x, looks.apply(x), tallest));
        }
        // Low peaks stand in front. Going from the front, each pixel is painted once.
        peaks.sort(Comparator.comparingDouble(peak -> peak.height));
        for (int column = 0; column < canvas.width(); column++) {
            double at = left + column + 0.5;
            int covered = 0;
            for (Peak peak : peaks) {
                double away = Math.abs(at - peak.x);
                if (away < REACH * tallest && peak.height - peak.slope * away + peak.rough > covered) {
                    int top = Math.min(tallest, peak.top(at));
                    peak.paint(canvas, column, at, covered, top);
                    covered = Math.max(covered, top);
                }
            }
        }
    }
}
