package dev.bestiary.color;

import java.util.Objects;

/**
 * The few colours that a whole creature is painted from.
 *
 * @param base the colour of all flesh that names no other
 * @param marking stripes, spots and patches
 * @param belly the pale underside
 * @param accent fins, crests and the second colour of a pattern
 */
public record Palette(Color base, Color marking, Color belly, Color accent) {
    public Palette {
        Objects.requireNonNull(base, "base");
        Objects.requireNonNull(marking, "marking");
        Objects.requireNonNull(belly, "belly");
        Objects.requireNonNull(accent, "accent");
    }

    /** Derives a palette from one colour: a darker marking near it in hue, a pale belly, a contrasting accent. */
    public static Palette around(Color base) {
        return new Palette(base, Harmony.marking(base), Harmony.belly(base), Harmony.accent(base));
    }

    /** Returns the colour of outlines: a very dark tint of the base. */
    public Color ink() {
        return Harmony.ink(base);
    }

    public Palette withBase(Color base) {
        return new Palette(base, marking, belly, accent);
    }

    public Palette withMarking(Color marking) {
        return new Palette(base, marking, belly, accent);
    }

    public Palette withBelly(Color belly) {
        return new Palette(base, marking, belly, accent);
    }

    public Palette withAccent(Color accent) {
        return new Palette(base, marking, belly, accent);
    }
}
