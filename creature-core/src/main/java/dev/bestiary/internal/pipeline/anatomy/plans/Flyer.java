package dev.bestiary.internal.pipeline.anatomy.plans;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.genome.Gene;
import dev.bestiary.genome.GenePool;
import dev.bestiary.genome.Genome;
import dev.bestiary.internal.pipeline.anatomy.body.Covering;
import dev.bestiary.internal.pipeline.anatomy.body.Section;
import dev.bestiary.internal.pipeline.anatomy.body.Spine;
import dev.bestiary.internal.pipeline.anatomy.body.Tail;
import dev.bestiary.internal.pipeline.anatomy.body.Torso;
import dev.bestiary.internal.pipeline.anatomy.limbs.LegPair;
import dev.bestiary.internal.pipeline.anatomy.limbs.Wings;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.pipeline.anatomy.sketch.Traits;
import dev.bestiary.internal.util.Numbers;
import java.util.List;

/** Animals of the air, with their wings raised and their legs hanging. */
public final class Flyer {
    private enum Spacing {
        /** Close together under the chest. */
        PACKED,
        /** Along the whole trunk. */
        SPREAD
    }

    public static final GenePool GENES = ArchetypeTable.pool(
            "flyer",
            List.of(
                    Wings.GENES,
                    List.of(
                            Gene.count("legPairs", Gene.Group.BODY, 0, 4),
                            Traits.choice("legSpacing", Gene.Group.BODY, Spacing.values())),
                    CommonParts.GENES,
                    LegPair.GENES,
                    Tail.GENES));

    /** Hanging feet point down and back, by this many radians. */
    private static final double DANGLE = -0.95;

    private static final double STEEPEST_PITCH = 0.7;
    /** Where the wings are, as shares of the trunk. */
    private static final double SHOULDER = 0.72;

    private static final double INSECT_SHOULDER = 0.92;
    /** How far the far leg hangs ahead of the near. */
    private static final double STAGGER = 0.09;

    private static final double INSECT_STAGGER = 0.05;
    /** The distance between the hips of packed legs. */
    private static final double PACKING = 0.075;

    private Flyer() {}

    public static Blueprint blueprint(Genome genome) {
        Traits traits = new Traits(genome);
        Sketch sketch = new Sketch(traits);
        Spine spine = CommonParts.spine(
                sketch,
                Torso.shape(traits, traits.get("length"), Math.min(STEEPEST_PITCH, traits.get("pitch"))),
                false,
                false);
        CommonParts.dress(sketch, spine, Tail.grow(sketch, spine, Tail.NO_GROUND));
        boolean insect = Covering.kind(traits).isJointed();
        Wings.grow(sketch, spine.trunk().at(insect ? INSECT_SHOULDER : SHOULDER));
        legs(sketch, spine, insect);
        return sketch.finish(Movement.Kind.FLY, spine.trunk().at(0.5).center());
    }

    private static void legs(Sketch sketch, Spine spine, boolean insect) {
        Traits traits = sketch.traits;
        int pairs = (int) traits.get("legPairs");
        boolean packed = traits.get("legSpacing", Spacing.class) == Spacing.PACKED;
        double drop = Math.max(traits.get("legLength"), 0.6 * spine.girth());
        double radius =
                insect ? 0.017 : Math.max(0.02, spine.girth() * Numbers.mix(0.1, 0.24, traits.get("legThickness")));
        double rear = packed && pairs > 1
                ? Math.max(0, 1 - PACKING * pairs / spine.trunk().length())
                : 0.1;
        for (int i = 0; i < pairs; i++) {
            double share = pairs == 1 ? 0.1 : i / (pairs - 1.0);
            Section place = spine.trunk().at(Numbers.mix(rear, 1, share));
            double trail = insect ? Numbers.mix(0.9, -0.25, share) : Numbers.mix(0.75, 0.1, share);
            LegPair leg = new LegPair(i, place, place.center().plus(-trail * drop, -place.radius() - drop), radius);
            if (insect) {
                leg.jointed(sketch, INSECT_STAGGER, true);
            } else {
                leg.fleshy(sketch, i == 0 ? LegPair.Fold.KNEE_FORWARD : LegPair.Fold.KNEE_BACK, STAGGER, DANGLE);
            }
        }
    }
}
