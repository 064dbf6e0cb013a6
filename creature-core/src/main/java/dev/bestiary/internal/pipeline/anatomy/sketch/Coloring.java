package dev.bestiary.internal.pipeline.anatomy.sketch;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Look;
import dev.bestiary.color.Color;
import dev.bestiary.color.Palette;
import dev.bestiary.internal.util.Numbers;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The colours in which parts are drawn.
 *
 * @param accent the colour of fins, crests and wings. The palette's own accent may be quieter, to suit the pattern
 * @param dark the full, dark marking colour, whatever the skin
 * @param limb the colour of the end of the limb that is being drawn
 */
public record Coloring(Look look, Color accent, Color dark, Color ink, Color limb) {
    public static final Color IVORY = Color.oklch(0.95, 0.035, 90);
    public static final Color ENAMEL = IVORY.shifted(0.04, -0.015, 0);
    public static final Color HORN = Color.oklch(0.72, 0.06, 70);
    public static final Color MOUTH = Color.oklch(0.36, 0.11, 12);
    public static final Color PINK = Color.oklch(0.77, 0.11, 8);
    public static final Color GOLD = Color.oklch(0.83, 0.155, 78);
    /** The colours that a drawing can name. */
    public static final List<String> NAMES = List.of(
            "base", "belly", "dark", "accent", "ink", "keratin", "limb", "beak", "ivory", "enamel", "horn", "mouth",
            "pink", "gold", "dye", "trim");

    /** A beak is golden, unless the body's hue is within this many degrees of that. */
    private static final double NEAR_GOLD = 35;

    private static final Color ORANGE = Color.oklch(0.66, 0.17, 35);
    private static final double YELLOW = 105;
    /** The least lightness of the dark colour, which must still show an ink line. */
    private static final double DARKEST = 0.26;

    public static Coloring of(Look look, @Nullable Color accent) {
        Palette palette = look.palette();
        return new Coloring(
                look,
                Objects.requireNonNullElse(accent, palette.accent()),
                dark(palette),
                palette.ink(),
                palette.base());
    }

    /** Returns the full, dark marking colour of a palette, even if its pattern is paler. */
    public static Color dark(Palette palette) {
        Color usual = Palette.around(palette.base()).marking();
        Color darkest = palette.marking().lightness() < usual.lightness() ? palette.marking() : usual;
        return darkest.lightness() < DARKEST
                ? palette.base().shifted(Math.min(0, DARKEST - palette.base().lightness()), 0, 0)
                : darkest;
    }

    /** Returns a colour from OKLCH. Strong yellows and limes are only clean when they are light, so those are lightened. */
    public static Color clean(double lightness, double chroma, double hue) {
        double yellowness = Numbers.smoothstep(48, 8, Math.abs(Math.IEEEremainder(hue - YELLOW, 360)))
                * Numbers.smoothstep(0.07, 0.125, chroma);
        return Color.oklch(Math.max(lightness, Numbers.mix(lightness, 0.88, 0.9 * yellowness)), chroma, hue);
    }

    public Color base() {
        return look.palette().base();
    }

    public Color belly() {
        return look.palette().belly();
    }

    public boolean isWhite() {
        return base().lightness() > 0.92;
    }

    public Coloring onLimb(Color color) {
        return new Coloring(look, accent, dark, ink, color);
    }

    /** Returns the colours of something that is worn, whose own two stand in for the limb's and the accent. */
    public Coloring dyed(Color dye, Color trim) {
        return new Coloring(look, trim, dark, ink, dye);
    }

    /** Returns one of {@link #NAMES}. */
    public Color named(String name) {
        return switch (name) {
            case "base" -> base();
            case "belly" -> belly();
            case "dark" -> dark;
            case "accent", "trim" -> accent;
            case "ink" -> ink;
            case "keratin" -> ink.shifted(0.14, 0, 0);
            case "limb", "dye" -> limb;
            case "beak" ->
                belly().lightness() < 0.6 ? belly() : Math.abs(base().hue() - GOLD.hue()) > NEAR_GOLD ? GOLD : ORANGE;
            case "ivory" -> IVORY;
            case "enamel" -> ENAMEL;
            case "horn" -> HORN;
            case "mouth" -> MOUTH;
            case "pink" -> PINK;
            case "gold" -> GOLD;
            default -> throw new IllegalArgumentException("there is no colour \"" + name + "\"");
        };
    }

    /** Returns the part of a coat's run of colour that lies between two shares of its length. */
    Coat stretch(Coat coat, double from, double to) {
        Color tip = coat.tipColor();
        if (tip == null) {
            return coat;
        }
        Color start = Objects.requireNonNullElse(coat.color(), base());
        return coat.withColor(start.toward(tip, from * from)).withTipColor(start.toward(tip, to * to));
    }
}
