package dev.bestiary.examples;

import dev.bestiary.anatomy.Body;
import dev.bestiary.anatomy.Catalogue;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Look;
import dev.bestiary.blueprint.Part;
import dev.bestiary.blueprint.Part.Kind;
import dev.bestiary.color.Color;
import dev.bestiary.color.Palette;
import dev.bestiary.genome.Gene;
import dev.bestiary.genome.GenePool;
import dev.bestiary.genome.Genome;
import dev.bestiary.part.Variant;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.skin.Skin;
import java.util.List;

/** A body plan: genes, and a way to turn their values into a blueprint. This one puts stock parts and one of its own on a stock trunk. */
public final class DodoPlan implements BodyPlan {
    private static final GenePool GENES = GenePool.of(
            "dodo",
            List.of(
                    // The least, the likeliest and the greatest value.
                    Gene.number("girth", Gene.Group.BODY, 0.24, 0.3, 0.38),
                    Gene.number("legLength", Gene.Group.BODY, 0.2, 0.28, 0.5),
                    Gene.number("neckLength", Gene.Group.BODY, 0.1, 0.2, 0.45),
                    Gene.number("beakSize", Gene.Group.BODY, 0.85, 1, 1.25),
                    Gene.hue("hue"),
                    Gene.choice("skin", Gene.Group.PATTERN, List.of("plain", "spots", "feathers"))),
            List.of());

    private final Catalogue parts;

    /** Takes the mouth that {@code dodo.part} draws. */
    public DodoPlan(Variant beak) {
        parts = Catalogue.stock().with(beak);
    }

    @Override
    public GenePool genes() {
        return GENES;
    }

    @Override
    public Blueprint blueprint(Genome genome) {
        Palette palette = Palette.around(Color.oklch(0.7, 0.11, genome.get("hue")));
        Part trunk = Part.of(Kind.TRUNK, "walker")
                .with("size", 1.3)
                .with("length", 0.2)
                .with("girth", genome.get("girth"))
                .with("profile", "egg")
                .with("neckLength", genome.get("neckLength"))
                .with("neckAngle", 1.25);
        return Body.of(trunk)
                .withCatalogue(parts)
                .withLook(Look.of(palette, Skin.named(genome.choice("skin"))), palette.accent())
                .with(Part.of(Kind.MOUTH, "dodo").with("size", genome.get("beakSize")))
                .with(Part.of(Kind.EYE, "round"))
                .with(Part.of(Kind.ARM, "winglets"))
                .with(Part.of(Kind.TAIL, "fan").with("length", 0.15).with("angle", 1.1))
                .with(Part.of(Kind.LEG, "backward")
                        .with("length", genome.get("legLength"))
                        .with("thickness", 0.1)
                        .with("socks", "gold"))
                .with(Part.of(Kind.FOOT, "claws"))
                .blueprint()
                .withName("dodo");
    }
}
