package dev.bestiary.internal.pipeline.paint;

import dev.bestiary.internal.util.Numbers;
import java.util.function.DoubleUnaryOperator;

/** Turns a colour and the light on it into the colour that is seen. Shadows go darker and bluer, lights warmer. */
final class Lighting {
    private static final double[] SHADOW = {0.79, 0.73, 0.82};
    private static final double[] SUNLIGHT = {0.15, 0.13, 0.05};
    /** What a layer loses of each channel for each unit of OKLab lightness that it is shaded by. */
    private static final double[] SHADE = {1.85, 2.15, 1.7};

    /** The light over which the sun's warmth grows. */
    private static final Fade SUN = new Fade(Surface.LEVEL_LIGHT + 0.04, 1.02);

    /** For each byte of light: factors for red, green and blue in 256ths, and then a colour to add. */
    private final int[] table = new int[256 * 4];

    /** Tabulates a style's depth of shadow for each light, on a layer that is shaded by this much. */
    Lighting(DoubleUnaryOperator shadows, double shade) {
        for (int level = 0; level < 256; level++) {
            double light = GBuffer.fromSignedByte(level);
            double shadow = shadows.applyAsDouble(light);
            double sun = SUN.at(light);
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
