package dev.bestiary.internal.scenery;

import dev.bestiary.color.Color;
import dev.bestiary.color.Ramp;
import java.util.stream.IntStream;

/** Colours as the opaque ARGB pixels that painting works in. */
public final class Shades {
    /** Any ramp is spread over this many shades, so that two ramps can be blended shade by shade. */
    public static final int COUNT = 5;

    public static final int OPAQUE = 0xFF000000;

    private Shades() {}

    public static int of(Color color) {
        return OPAQUE | color.rgb();
    }

    public static int withAlpha(int argb, int alpha) {
        return (alpha << 24) | (argb & ~OPAQUE);
    }

    public static int[] of(Ramp ramp) {
        return IntStream.range(0, COUNT)
                .map(i -> of(ramp.at(i / (COUNT - 1.0))))
                .toArray();
    }

    /** Returns the colour of the line round a material: a very dark tint of it, as a creature's ink is. */
    public static int ink(Ramp ramp) {
        Color darkest = ramp.at(0);
        return of(Color.oklch(0.66 * darkest.lightness(), 0.85 * darkest.chroma(), darkest.hue()));
    }
}
