package dev.bestiary.color;

/**
 * The few colours that a whole creature is painted from.
 *
 * @param base the colour of all flesh that names no other
 * @param marking stripes, spots and patches
 * @param belly the pale underside
 * @param accent fins, crests and the second colour of a pattern
 */
public record Palette(Color base, Color marking, Color belly, Color accent) {
    /** Derives a palette from one colour: a darker marking near it in hue, a pale belly, a contrasting accent. */
    public static Palette around(Color base) {
        double hue = base.hue();
        return new Palette(
                base, base.shifted(-0.27, -0.01, awayFromYellow(hue)), pale(base), Color.oklch(0.78, 0.14, hue + 150));
    }

    /** Cream suits warm colours and greens. Under a blue or a violet it would look grey, so they get a tint. */
    private static Color pale(Color base) {
        boolean cool = base.hue() > 205 && base.hue() < 335;
        return cool
                ? Color.oklch(0.94, 0.04, base.hue() + (base.hue() < 270 ? -25 : 30))
                : Color.oklch(0.965, 0.06, 92).toward(base, 0.13);
    }

    /** A dark yellow is mud, so darker colours turn toward red on one side of it and toward blue on the other. */
    private static double awayFromYellow(double hue) {
        return hue > 115 && hue < 270 ? 22 : hue > 75 && hue <= 115 ? -38 : -22;
    }

    /** Returns the colour of outlines: a very dark tint of the base. */
    public Color ink() {
        return Color.oklch(0.23, Math.min(0.05, base.chroma()), base.hue() - 15);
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
