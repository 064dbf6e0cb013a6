package dev.bestiary.internal.pipeline.anatomy.plans;

import dev.bestiary.anatomy.Body;
import dev.bestiary.blueprint.Look;
import dev.bestiary.color.Color;
import dev.bestiary.color.Palette;
import dev.bestiary.genome.Genome;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.skin.Skin;
import java.util.Set;

/** Derives all the colours of a creature from its few colour genes. */
final class CoatColors {
    /** Skins whose marks are fine lines, which would shout in the full marking colour. */
    private static final Set<String> FINE = Set.of("scales", "plates", "fur", "feathers", "marble");

    /** A coat that is darker than this has pale markings, and one that is greyer than this a white belly. */
    private static final double DARK = 0.47;

    private static final double NEUTRAL = 0.05;
    private static final double NO_BELLY = -0.97;
    /** The lightness between a coat and its markings at the usual contrast, and the least that a marking has. */
    private static final double CONTRAST = 0.27;

    private static final double DARKEST = 0.27;

    private CoatColors() {}

    static Body on(Body body, Genome genome) {
        double hue = genome.get("hue");
        // An old coat fades.
        double faded = Aging.oldness(genome);
        double lightness = genome.get("lightness");
        Color base = Coloring.clean(
                lightness + 0.06 * faded * (1 - lightness), genome.get("chroma") * (1 - 0.4 * faded), hue);
        boolean dark = lightness < DARK;
        Color shade = base.shifted(dark ? 0.14 : lightness > 0.9 ? -0.02 : -0.13, 0.15 * base.chroma(), 0);
        Color accent =
                shade.toward(Coloring.clean(0.73, 0.155, hue + genome.get("accentTurn")), genome.get("accentStrength"));
        Palette around = Palette.around(base);
        double contrast = CONTRAST * genome.get("contrast");
        Color full = dark
                ? base.toward(accent, 0.5 * genome.get("accentStrength")).shifted(0.55 * contrast, 0, 0)
                : around.marking()
                        .shifted(
                                Math.max(DARKEST, base.lightness() - contrast)
                                        - around.marking().lightness(),
                                0,
                                0);
        Color white = Color.oklch(Math.max(0.94, lightness + 0.02), 0.008, hue);
        // A dark creature without a pale underside is dark all over.
        boolean allDark = dark && genome.get("bellyLine") < NO_BELLY;
        around = around.withMarking(full)
                .withBelly(
                        allDark
                                ? base.shifted(0.16, 0, 0)
                                : white.toward(around.belly(), Numbers.smoothstep(0.01, NEUTRAL, base.chroma())));
        Skin skin = Skin.named(genome.choice("skin"));
        Color marking = FINE.contains(skin.name()) ? base.toward(around.marking(), 0.6) : around.marking();
        Color second =
                switch (skin.name()) {
                    case "rosettes" -> base.toward(marking, 0.3);
                    case "bands", "diamonds" -> accent.toward(around.belly(), 0.5);
                    default -> around.belly();
                };
        long markings = (long) genome.get("markings");
        // Diamonds are drawn to lie along the middle of the flank.
        double lift = skin.name().equals("diamonds") ? 0.5 : new Dice(markings, "lift").next();
        Look look = new Look(
                new Palette(base, marking, around.belly(), second),
                skin,
                genome.get("patternScale"),
                new Vec2(new Dice(markings, "shift").next(), lift),
                genome.get("coverage"),
                genome.get("bellyLine"));
        return body.withLook(look, accent);
    }
}
