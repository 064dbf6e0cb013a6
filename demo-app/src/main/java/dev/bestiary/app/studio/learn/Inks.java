package dev.bestiary.app.studio.learn;

import com.jme3.math.ColorRGBA;
import dev.bestiary.Bitmap;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.color.Color;
import dev.bestiary.color.Ramp;
import java.util.Arrays;

/** The colours that mean something in the lesson's pictures. */
enum Inks {
    BLUE(0x2F7FD6),
    PINK(0xE0306E),
    GREEN(0x2FA568),
    PURPLE(0x9A5FD9),
    ORANGE(0xF2A21F),
    TEAL(0x2BB5C0),
    GREY(0x8A93A3);

    /** The heat map's colours, evenly spaced from a weight of 0 to one of 1. They grow steadily lighter. */
    private static final Ramp HEAT = Ramp.of(0x3A4468, 0x7A3E9D, 0xD1466F, 0xF58C3B, 0xFCE96A);

    private static final int HEAT_STEPS = 256;

    private final int rgb;

    Inks(int rgb) {
        this.rgb = rgb;
    }

    /** Returns the colours in turn, for telling a few things apart. */
    static Inks nth(int index) {
        return values()[index % values().length];
    }

    /** Returns a strip of the heat map's colours, with 0 at the left. */
    static Bitmap heat() {
        int[] argb = new int[HEAT_STEPS];
        Arrays.setAll(argb, i -> 0xFF000000 | HEAT.at(i / (HEAT_STEPS - 1.0)).rgb());
        return Bitmap.of(HEAT_STEPS, 1, argb);
    }

    ColorRGBA rgba() {
        return Colors.rgba(new Color(rgb));
    }
}
