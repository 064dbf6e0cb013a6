package dev.bestiary.internal.anatomy.plans;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.genome.GenePool;
import dev.bestiary.genome.Genome;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.anatomy.body.Place;
import dev.bestiary.internal.anatomy.body.Spine;
import dev.bestiary.internal.anatomy.body.Tail;
import dev.bestiary.internal.anatomy.body.Torso;
import dev.bestiary.internal.anatomy.limbs.Arms;
import dev.bestiary.internal.anatomy.limbs.Leg;
import dev.bestiary.internal.anatomy.limbs.Stance;
import dev.bestiary.internal.anatomy.sketch.Sketch;
import dev.bestiary.internal.anatomy.sketch.Traits;
import java.util.List;

/** Animals of the ground. The body is finished first, so that the legs can be put where they carry it. */
public final class Walker {
    public static final GenePool GENES =
            ArchetypeTable.pool("walker", List.of(Stance.GENES, Body.GENES, Leg.GENES, Tail.GENES));

    /** Whatever hangs lowest from the body stays this far off the ground. */
    private static final double HEADROOM = 0.03;

    private static final double LEGLESS_LENGTH = 0.5;

    private Walker() {}

    public static Blueprint blueprint(Genome genome) {
        Traits traits = new Traits(genome);
        Sketch sketch = new Sketch(traits);
        Stance stance = new Stance(traits);
        if (stance.legs() == Stance.Legs.NONE) {
            return legless(sketch);
        }
        Spine spine = Body.spine(sketch, Torso.shape(traits, stance.trunkLength(), stance.pitch()), false);
        double ground = spine.underside() - stance.clearance();
        Body.dress(sketch, spine, Tail.grow(sketch, spine, ground));
        Arms.Kind arms = traits.get("arms", Arms.Kind.class);
        // Hands would tangle with front legs.
        if (stance.legs() == Stance.Legs.TWO || arms == Arms.Kind.PINCERS) {
            Place chest = spine.trunk().at(arms == Arms.Kind.WINGLETS ? 0.8 : 0.95);
            Arms.grow(sketch, arms, chest, chest.center().y() - ground);
        }
        ground = Math.min(ground, sketch.weigher().lowest() - HEADROOM);
        double center = sketch.weigher().centerX();
        stance.grow(sketch, spine, ground);
        return sketch.finish(Movement.Kind.WALK, new Vec2(center, ground));
    }

    private static Blueprint legless(Sketch sketch) {
        Spine spine = Body.spine(
                sketch, Torso.ripple(sketch.traits, Math.max(LEGLESS_LENGTH, sketch.traits.get("length"))), true);
        Body.dress(sketch, spine, Tail.grow(sketch, spine, 0));
        return sketch.finish(Movement.Kind.WALK, new Vec2(sketch.weigher().centerX(), 0));
    }
}
