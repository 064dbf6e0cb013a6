package dev.bestiary.internal.pipeline.anatomy.sketch;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.color.Color;
import dev.bestiary.color.Palette;
import dev.bestiary.genome.Gene;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.skin.Skin;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * The colours of one creature, all derived from its few colour genes.
 *
 * @param accent the colour of fins, crests and wings. The palette's own accent may be quieter, to suit the pattern
 */
public record Coloring(Palette palette, Skin skin, Color accent, Color ink, Color iris) {
    public static final Color IVORY = Color.oklch(0.95, 0.035, 90);
    public static final Color HORN = Color.oklch(0.72, 0.06, 70);
    public static final Color MOUTH = Color.oklch(0.36, 0.11, 12);
    public static final Color PINK = Color.oklch(0.77, 0.11, 8);
    public static final Color GOLD = Color.oklch(0.83, 0.155, 78);

    public static final List<Gene> GENES = List.of(
            Gene.hue("hue"),
            Gene.number("lightness", Gene.Group.COLOR, 0.52, 0.7, 0.88),
            Gene.number("chroma", Gene.Group.COLOR, 0.03, 0.135, 0.18),
            Gene.number("accentTurn", Gene.Group.COLOR, 40, 170, 320),
            Gene.hue("eyeHue"),
            Gene.choice(
                    "skin",
                    Gene.Group.PATTERN,
                    Skin.stock().stream().map(Skin::name).toList()),
            Gene.number("patternScale", Gene.Group.PATTERN, 0.6, 0.95, 1.4),
            Gene.number("coverage", Gene.Group.PATTERN, -0.6, 0.1, 1),
            Gene.number("bellyLine", Gene.Group.PATTERN, -1, -0.42, 0.1),
            Gene.seed("markings", Gene.Group.PATTERN));

    private static final double YELLOW = 105;
    /** Skins whose marks are fine lines, which would shout in the full marking colour. */
    private static final Set<String> DRAWN = Set.of("scales", "plates", "fur", "feathers", "marble");

    static Coloring of(Traits traits) {
        double hue = traits.get("hue");
        Color base = clean(traits.get("lightness"), traits.get("chroma"), hue);
        Color accent = clean(0.73, 0.155, hue + traits.get("accentTurn"));
        Palette around = Palette.around(base);
        Skin skin = Skin.named(traits.genome().choice("skin"));
        Color marking = DRAWN.contains(skin.name()) ? base.toward(around.marking(), 0.6) : around.marking();
        Color second =
                switch (skin.name()) {
                    case "rosettes" -> base.toward(marking, 0.3);
                    case "bands", "diamonds" -> accent.toward(around.belly(), 0.5);
                    default -> around.belly();
                };
        Palette palette = new Palette(base, marking, around.belly(), second);
        return new Coloring(palette, skin, accent, palette.ink(), clean(0.68, 0.15, traits.get("eyeHue")));
    }

    /** Yellows and limes are only clean when they are light. */
    private static Color clean(double lightness, double chroma, double hue) {
        double yellowness = Numbers.smoothstep(48, 8, Math.abs(Math.IEEEremainder(hue - YELLOW, 360)));
        return Color.oklch(Math.max(lightness, Numbers.mix(lightness, 0.88, 0.9 * yellowness)), chroma, hue);
    }

    public Color base() {
        return palette.base();
    }

    public Color belly() {
        return palette.belly();
    }

    /** Returns the full, dark marking colour, whatever the skin. */
    public Color dark() {
        return Palette.around(base()).marking();
    }

    /** Returns the colour of noses, hooves and claws: nearly ink. */
    public Color keratin() {
        return ink.shifted(0.14, 0, 0);
    }

    /** Tells whether the skin is drawn to lie along the middle of the flank. */
    boolean isCentered() {
        return skin.name().equals("diamonds");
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
