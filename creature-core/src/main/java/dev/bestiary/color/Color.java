package dev.bestiary.color;

import dev.bestiary.internal.util.Finite;
import dev.bestiary.internal.util.Numbers;
import java.util.Locale;

/**
 * An opaque sRGB colour with eight bits a channel.
 *
 * @param rgb the channels as {@code 0xRRGGBB}
 */
public record Color(int rgb) {
    public static final Color BLACK = new Color(0x000000);
    public static final Color WHITE = new Color(0xFFFFFF);

    public Color {
        if (rgb >>> 24 != 0) {
            throw new IllegalArgumentException("a colour is 0xRRGGBB, but this is 0x" + Integer.toHexString(rgb));
        }
    }

    /** Returns the colour of three sRGB channels, each from 0 to 1. */
    public static Color of(double red, double green, double blue) {
        return new Color(channel("red", red) << 16 | channel("green", green) << 8 | channel("blue", blue));
    }

    /**
     * Returns a colour from OKLCH. One that sRGB cannot show loses chroma, and keeps its lightness and hue.
     *
     * @param lightness 0 (black) to 1 (white); clamped
     * @param chroma 0 (grey) to about 0.3
     * @param hue degrees: 30 is red, 100 yellow, 145 green, 255 blue
     */
    public static Color oklch(double lightness, double chroma, double hue) {
        if (!Double.isFinite(lightness + chroma + hue)) {
            throw new IllegalArgumentException("OKLCH needs finite numbers: " + lightness + ", " + chroma + ", " + hue);
        }
        double angle = Math.toRadians(hue);
        double strength = Math.max(0, chroma);
        return new Oklab(lightness, strength * StrictMath.cos(angle), strength * StrictMath.sin(angle)).toColor();
    }

    /** Returns the red channel, 0 to 1. */
    public float red() {
        return (rgb >> 16) / 255f;
    }

    /** Returns the green channel, 0 to 1. */
    public float green() {
        return (rgb >> 8 & 0xFF) / 255f;
    }

    /** Returns the blue channel, 0 to 1. */
    public float blue() {
        return (rgb & 0xFF) / 255f;
    }

    /** Returns the OKLCH lightness, 0 to 1. */
    public double lightness() {
        return Oklab.of(this).lightness();
    }

    /** Returns the OKLCH chroma: 0 for a grey, and up to about 0.3. */
    public double chroma() {
        return Oklab.of(this).chroma();
    }

    /** Returns the OKLCH hue in degrees, 0 to 360. */
    public double hue() {
        return Oklab.of(this).hue();
    }

    /** Returns this colour with amounts added to its lightness, chroma and hue, in the units of {@link #oklch}. */
    public Color shifted(double lightness, double chroma, double hue) {
        Oklab lab = Oklab.of(this);
        return oklch(lab.lightness() + lightness, lab.chroma() + chroma, lab.hue() + hue);
    }

    /** Returns the colour that is {@code share} of the way to another in OKLab: this at 0, and the other at 1. */
    public Color toward(Color other, double share) {
        Finite.require("share", share);
        Oklab from = Oklab.of(this);
        Oklab to = Oklab.of(other);
        return new Oklab(
                        Numbers.mix(from.lightness(), to.lightness(), share),
                        Numbers.mix(from.a(), to.a(), share),
                        Numbers.mix(from.b(), to.b(), share))
                .toColor();
    }

    /** Returns {@code #rrggbb}. */
    @Override
    public String toString() {
        return String.format(Locale.ROOT, "#%06x", rgb);
    }

    private static int channel(String name, double value) {
        return (int) Math.round(Numbers.require(name, value, 0, 1) * 255);
    }
}
