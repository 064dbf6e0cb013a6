package dev.bestiary.internal.pipeline.anatomy.plans;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.genome.Gene;
import dev.bestiary.genome.GenePool;
import dev.bestiary.genome.Genome;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.body.Centerline;
import dev.bestiary.internal.pipeline.anatomy.body.Neck;
import dev.bestiary.internal.pipeline.anatomy.body.Spine;
import dev.bestiary.internal.pipeline.anatomy.body.Tail;
import dev.bestiary.internal.pipeline.anatomy.body.Torso;
import dev.bestiary.internal.pipeline.anatomy.limbs.Fins;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.pipeline.anatomy.sketch.Traits;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.List;

/** Animals of the water: fish, whales and eels here, and those with tentacles in {@link Mollusc}. */
public final class Swimmer {
    public static final GenePool GENES = ArchetypeTable.pool(
            "swimmer",
            List.of(
                    Mollusc.GENES,
                    Fins.GENES,
                    CommonParts.GENES,
                    List.of(
                            Gene.number("tailLength", Gene.Group.BODY, 0.2, 0.45, 1.2),
                            Gene.number("tailCurl", Gene.Group.BODY, -1, 0.1, 1),
                            Gene.count("gills", Gene.Group.BODY, 0, 3))));

    private static final double JOINT_SPACING = 0.15;
    /** A trunk longer than this many girths is an eel's, and lies in waves. */
    private static final double SLENDER = 6.5;

    private Swimmer() {}

    public static Blueprint blueprint(Genome genome) {
        Traits traits = new Traits(genome);
        Sketch sketch = new Sketch(traits);
        if (traits.get("form", Mollusc.Form.class) != Mollusc.Form.FISH) {
            return Mollusc.blueprint(sketch);
        }
        double length = traits.get("length");
        boolean slender = length > SLENDER * traits.get("girth");
        Spine spine = CommonParts.spine(
                sketch,
                slender
                        ? Torso.ripple(traits, length)
                        : Torso.shape(traits, length, Math.min(0.3, traits.get("pitch"))),
                true,
                slender);
        Centerline tail = Tail.runOn(sketch, spine, tailKnots(traits, spine.trunk()));
        Neck neck = CommonParts.dress(sketch, spine, tail.then(spine.trunk()));
        gills(sketch, neck.skull());
        Fins.grow(sketch, tail, spine.trunk());
        return sketch.finish(Movement.Kind.SWIM, spine.trunk().at(0.5).center());
    }

    private static List<Knot> tailKnots(Traits traits, Centerline trunk) {
        Knot rump = trunk.first();
        double length = Math.max(traits.get("tailLength"), 1.5 * rump.radius());
        double end = Fins.hasTailFin(traits) ? Numbers.clamp(0.2 * traits.get("girth"), 0.03, 0.06) : 0.014;
        int segments = Math.max(3, (int) Math.round(length / JOINT_SPACING));
        List<Knot> knots = new ArrayList<>(List.of(rump));
        for (int i = 1; i <= segments; i++) {
            double t = (double) i / segments;
            double heading = Math.PI
                    + 0.5 * trunk.at(0).heading().angle()
                    - traits.get("tailCurl") * t * Math.min(1.2, 1.6 * length);
            Vec2 point = knots.get(i - 1).point().plus(Vec2.polar(length / segments, heading));
            knots.add(Knot.at(point, Numbers.mix(end, rump.radius(), StrictMath.pow(1 - t, 1.3))));
        }
        return knots;
    }

    /** One gill is a fish's curved cover, and more are a shark's slits. */
    private static void gills(Sketch sketch, Pen skull) {
        int count = (int) sketch.traits.get("gills");
        Coat line = Coat.of(sketch.colors.dark().shifted(-0.08, 0, 0));
        for (int i = 0; i < count && skull.layer().equals(Layer.BODY); i++) {
            Pen gill = skull.moved(-0.5 - 0.2 * i, -0.05, 0, count == 1 ? 0.68 : 0.32);
            gill.line(line, 1.1, new Vec2(0.25, 1), new Vec2(-0.12, 0), new Vec2(0.3, -1));
        }
    }
}
