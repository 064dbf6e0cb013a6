package dev.bestiary.internal.pipeline.anatomy.plans;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.genome.GenePool;
import dev.bestiary.genome.Genome;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.body.Section;
import dev.bestiary.internal.pipeline.anatomy.body.Spine;
import dev.bestiary.internal.pipeline.anatomy.body.Tail;
import dev.bestiary.internal.pipeline.anatomy.body.Torso;
import dev.bestiary.internal.pipeline.anatomy.limbs.Arms;
import dev.bestiary.internal.pipeline.anatomy.limbs.LegLayout;
import dev.bestiary.internal.pipeline.anatomy.limbs.LegPair;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.pipeline.anatomy.sketch.Traits;
import java.util.List;

/** Animals of the ground. The body is finished first, so that the legs can be put where they carry it. */
public final class Walker {
    public static final GenePool GENES =
            ArchetypeTable.pool("walker", List.of(LegLayout.GENES, CommonParts.GENES, LegPair.GENES, Tail.GENES));

    /** Whatever hangs lowest from the body stays this far off the ground. */
    private static final double HEADROOM = 0.03;

    /** How far into the ground a legless body may reach. */
    private static final double SCRAPE = 0.002;
    /** A legless trunk starts at least this many girths long, and grows by this factor, at most this often. */
    private static final double LEGLESS_GIRTHS = 3.6;

    private static final double LEGLESS_GROWTH = 1.2;
    private static final int MOST_GROWTHS = 32;
    /** The centre of mass stays this far behind the foremost place that touches the ground. */
    private static final double BALANCE_MARGIN = 0.02;
    /** The least length and angle of a legless neck. */
    private static final double LEGLESS_NECK = 0.16;

    private static final double LEGLESS_NECK_ANGLE = 0.85;

    private Walker() {}

    public static Blueprint blueprint(Genome genome) {
        Traits traits = new Traits(genome);
        LegLayout layout = new LegLayout(traits);
        if (layout.legs() == LegLayout.Legs.NONE) {
            return legless(genome);
        }
        Sketch sketch = new Sketch(traits);
        Spine spine =
                CommonParts.spine(sketch, Torso.shape(traits, layout.trunkLength(), layout.pitch()), false, false);
        double ground = spine.underside() - layout.clearance();
        CommonParts.dress(sketch, spine, Tail.grow(sketch, spine, ground));
        Arms.Kind arms = traits.get("arms", Arms.Kind.class);
        // Hands would tangle with front legs.
        if (layout.legs() == LegLayout.Legs.TWO || arms == Arms.Kind.PINCERS) {
            Section chest = spine.trunk().at(arms == Arms.Kind.WINGLETS ? 0.8 : 0.95);
            Arms.grow(sketch, arms, chest, chest.center().y() - ground);
        }
        ground = Math.min(ground, sketch.mass().lowest() - HEADROOM);
        double center = sketch.mass().centerX();
        layout.grow(sketch, spine, ground);
        return sketch.finish(Movement.Kind.WALK, new Vec2(center, ground));
    }

    /** Without legs, the neck holds the head off the ground, and the trunk grows until it outweighs them. */
    private static Blueprint legless(Genome genome) {
        boolean coversBelly = !List.of("none", "scutes", "coil", "ruff").contains(genome.choice("covering"));
        boolean heavyHead = genome.choice("mouth").equals("trunk")
                || genome.choice("covering").equals("ruff");
        Traits traits = new Traits(genome.with("neckAngle", Math.max(LEGLESS_NECK_ANGLE, genome.get("neckAngle")))
                .with("neckLength", Math.max(LEGLESS_NECK * (heavyHead ? 2.2 : 1), genome.get("neckLength")))
                .with("covering", coversBelly ? "scutes" : genome.choice("covering")));
        double length = Math.max(traits.get("length"), LEGLESS_GIRTHS * traits.get("girth"));
        for (int growth = 0; growth < MOST_GROWTHS; growth++) {
            Sketch sketch = new Sketch(traits);
            List<Knot> trunk = Torso.ripple(traits, length);
            Spine spine = CommonParts.spine(sketch, trunk, true, true);
            CommonParts.dress(sketch, spine, Tail.grow(sketch, spine, 0));
            // A fan or quills that would dig into the ground give way to a plain tail, and then to a bare back.
            if (sketch.mass().lowest() < -SCRAPE
                    && !(genome.choice("tail").equals("taper")
                            && genome.choice("crest").equals("none"))) {
                return legless(
                        genome.choice("tail").equals("taper")
                                ? genome.with("crest", "none")
                                : genome.with("tail", "taper"));
            }
            double center = sketch.mass().centerX();
            // A longer trunk moves its last contact forward faster than its centre.
            if (center < trunk.get(trunk.size() - 2).x() - BALANCE_MARGIN) {
                return sketch.finish(Movement.Kind.WALK, new Vec2(center, 0));
            }
            length *= LEGLESS_GROWTH;
        }
        throw new IllegalStateException("no length of trunk balances the head of " + genome);
    }
}
