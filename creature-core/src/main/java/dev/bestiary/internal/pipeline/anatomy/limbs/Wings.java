package dev.bestiary.internal.pipeline.anatomy.limbs;

import dev.bestiary.blueprint.Layer;
import dev.bestiary.genome.Gene;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.body.Section;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.pipeline.anatomy.sketch.Traits;
import dev.bestiary.internal.util.Numbers;
import java.util.List;

/**
 * A pair of wings, raised at the top of their beat. The pen's origin is the shoulder, its unit is the span, +X runs out to
 * the tip, and +Y toward the trailing edge.
 */
public final class Wings {
    /** The kinds of wing. */
    public enum Kind {
        FEATHERED,
        MEMBRANE,
        /** A butterfly's: broad and painted. */
        PAINTED,
        /** A bee's or a dragonfly's: narrow, pale and veined. */
        CLEAR
    }

    public static final List<Gene> GENES = List.of(
            Traits.choice("wings", Gene.Group.BODY, Kind.values()),
            Traits.choice("wingShape", Gene.Group.BODY, WingShape.values()),
            Gene.number("wingSpan", Gene.Group.BODY, 0.5, 0.85, 1.25),
            Gene.number("wingWidth", Gene.Group.BODY, 0, 0.5, 1),
            Gene.number("wingSweep", Gene.Group.BODY, 0, 0.5, 1));

    /** The span is at least this many girths. */
    private static final double LEAST_SPAN = 2.6;

    private Wings() {}

    public static void grow(Sketch sketch, Section shoulder) {
        Traits traits = sketch.traits;
        Kind kind = traits.get("wings", Kind.class);
        double span = Math.max(traits.get("wingSpan"), LEAST_SPAN * traits.get("girth"));
        double angle = Numbers.mix(1.85, 2.2, traits.get("wingSweep"));
        for (Side side : Side.values()) {
            boolean stiff = kind == Kind.PAINTED || kind == Kind.CLEAR;
            Vec2 root = shoulder.center().plus(side.far(0.03), shoulder.radius() * (stiff ? 0.6 : 0.3 + side.far(0.2)));
            Layer layer = side.limb("wing", Tier.WING);
            Pen pen = sketch.pen(shoulder.joint(), layer)
                    .moved(root, angle - side.far(0.52), span * (1 - side.far(0.08)));
            double thick = Numbers.clamp(0.42 * shoulder.radius() / span, 0.05, 0.1);
            switch (kind) {
                case FEATHERED -> FeatheredWing.grow(sketch, side, pen, thick);
                case MEMBRANE -> MembraneWing.grow(sketch, side, pen, 0.8 * thick);
                case PAINTED -> InsectWings.painted(sketch, side, pen.moved(0, 0, side.far(0.14), 1));
                case CLEAR -> InsectWings.clear(sketch, side, pen);
            }
        }
    }
}
