package dev.bestiary.internal.pipeline.anatomy.plans;

import dev.bestiary.anatomy.Body;
import dev.bestiary.blueprint.Look;
import dev.bestiary.color.Color;
import dev.bestiary.color.Palette;
import dev.bestiary.genome.Genome;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.skin.Skin;
import java.util.Set;

/** Derives all the colours of a creature from its few colour genes. */
final class CoatColors {
    /** Skins whose marks are fine lines, which would shout in the full marking colour. */
    private static final Set<String> FINE = Set.of("scales", "plates", "fur", "feathers", "marble");

    private CoatColors() {}

    static Body on(Body body, Genome genome) {
        double hue = genome.get("hue");
        Color base = Coloring.clean(genome.get("lightness"), genome.get("chroma"), hue);
        Color accent = Coloring.clean(0.73, 0.155, hue + genome.get("accentTurn"));
        Palette around = Palette.around(base);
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
