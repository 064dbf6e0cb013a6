package dev.bestiary.internal.paint;

import dev.bestiary.internal.util.Numbers;
import dev.bestiary.options.Style;

/** Turns a colour and the light on it into the colour that is seen. Shadows go darker and bluer, lights warmer. */
final class Lighting {
    private static final double[] SHADOW = {0.79, 0.73, 0.82};
    private static final double[] SUNLIGHT = {0.15, 0.13, 0.05};
    /** What a layer loses of each channel for each unit of OKLab lightness that it is shaded by. */
    private static final double[] SHADE = {1.85, 2.15, 1.7};

    /** For each byte of light: factors for red, green and blue in 256ths, and then a colour to add. */
    private final int[] table = new int[256 * 4];

    Lighting(Style style, double shade) {
        for (int level = 0; level < 256; level++) {
            double light = Canvas.fromSignedByte(level);
            double gradual = Numbers.smoothstep(Surface.LEVEL_LIGHT, -0.6, light);
            double shadow = style == Style.SOFT
                    ? 1.35 * Numbers.smoothstep(Surface.LEVEL_LIGHT + 0.05, -0.5, light)
                    : 0.62 * Numbers.smoothstep(0.34, 0.22, light) + 0.5 * gradual;
            double sun = Numbers.smoothstep(Surface.LEVEL_LIGHT + 0.04, 1.02, light);
            for (int channel = 0; channel < 3; channel++) {
                double dim = Math.max(0, 1 - SHADE[channel] * shade);
                double lift = sun * SUNLIGHT[channel];
                table[4 * level + channel] = (int) (256 * dim * Numbers.mix(1, SHADOW[channel], shadow) * (1 - lift));
                table[4 * level + 3] |= (int) (255 * dim * lift + 0.5) << (16 - 8 * channel);
            }
        }
    }

    /** Returns {@code 0xRRGGBB} for a colour under a byte of light. */
    int lit(int color, int light) {
        int at = 4 * light;
        int red = ((color & 0xFF0000) * table[at]) & 0xFF000000;
        int green = ((color & 0xFF00) * table[at + 1]) & 0xFF0000;
        int blue = (color & 0xFF) * table[at + 2];
        return ((red | green | blue) >>> 8) + table[at + 3];
    }
}
