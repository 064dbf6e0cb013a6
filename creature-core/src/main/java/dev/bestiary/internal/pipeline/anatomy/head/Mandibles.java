package dev.bestiary.internal.pipeline.anatomy.head;

import static dev.bestiary.blueprint.Detail.Placement.OVER;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.util.Numbers;

/** An insect's jaws: a pair of pincers, of which the near one opens. */
final class Mandibles {
    private static final double THICKNESS = 0.19;

    private Mandibles() {}

    /** Draws them, and returns the top of the face. */
    static Vec2 draw(Sketch sketch, Pen skull) {
        double length = Numbers.mix(0.55, 1.7, sketch.traits.get("snoutLength"));
        Coat coat = Coat.of(sketch.colors.dark())
                .withTipColor(sketch.colors.accent())
                .withFinish(Coat.Finish.GLOSSY);
        for (Side side : Side.values()) {
            Layer layer = side.piece("mandible", Tier.JAW);
            double hook = side == Side.NEAR ? 1 : -1;
            Pen root = skull.moved(0.72, -0.48 + side.far(0.38), -0.25, length);
            Pen pen = side == Side.NEAR ? root.hinged("jaw", layer, Role.JAW) : root.on(skull.joint(), layer);
            double radius = THICKNESS / length;
            if (length > 1) { // A stag beetle's, with a tooth.
                pen.stroke(OVER, coat, new Knot(0.5, -0.16 * hook, 0.7 * radius), new Knot(0.6, 0.1 * hook, 0));
            }
            pen.stroke(
                    OVER,
                    coat,
                    new Knot(0, 0, radius),
                    new Knot(0.55, -0.17 * hook, 0.85 * radius),
                    new Knot(1, 0.16 * hook, 0));
        }
        return Head.BARE_FACE;
    }
}
