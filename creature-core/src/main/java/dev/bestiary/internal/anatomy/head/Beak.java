package dev.bestiary.internal.anatomy.head;

import static dev.bestiary.blueprint.Detail.Placement.OVER;
import static dev.bestiary.blueprint.Detail.Placement.UNDER;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.anatomy.head.Head.Mouth;
import dev.bestiary.internal.anatomy.sketch.Colors;
import dev.bestiary.internal.anatomy.sketch.Pen;
import dev.bestiary.internal.anatomy.sketch.Side;
import dev.bestiary.internal.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.anatomy.sketch.Sketch;
import dev.bestiary.internal.util.Numbers;

/** Hard mouths: the beaks of birds and the mandibles of insects. */
final class Beak {
    private Beak() {}

    /** Draws a beak, and returns the top of its root. */
    static Vec2 draw(Sketch sketch, Pen skull, Mouth mouth) {
        double length = Numbers.mix(0.85, mouth == Mouth.BILL ? 1.7 : 2.7, sketch.traits.get("snoutLength"));
        double depth = Numbers.mix(0.34, 0.8, sketch.traits.get("snoutDepth"));
        Colors colors = sketch.colors;
        boolean golden = Math.abs(colors.base().hue() - Colors.GOLD.hue()) > 35;
        Color horn = golden ? Colors.GOLD : Color.oklch(0.66, 0.17, 35);
        Coat upperCoat =
                Coat.of(horn).withTipColor(horn.shifted(-0.1, 0.02, -25)).withFinish(Coat.Finish.GLOSSY);
        // The pen stands at the corner of the mouth.
        Pen upper = skull.on(skull.joint(), Tier.TEETH.front("beak")).moved(0.6, -0.3, 0, 1);
        Layer jawLayer = Tier.JAW.front("jaw");
        Pen lower = upper.on(sketch.socket("jaw", skull.joint(), upper.at(0.05, 0), jawLayer, Role.JAW), jawLayer);
        double chin = 0.2 + 0.25 * depth;
        double reach = length * (mouth == Mouth.HOOK ? 0.74 : 0.92);
        // The inside of the mouth rides on the lower beak, hidden behind the upper while it is shut.
        lower.blob(
                UNDER,
                Coat.of(Colors.MOUTH),
                0.16,
                -0.1,
                0.16,
                -0.1,
                0.66 * reach,
                0,
                0.66 * reach,
                0,
                0.42,
                0.26,
                0.42,
                0.26);
        lower.blob(
                OVER,
                Coat.of(horn.shifted(-0.1, 0, -12)),
                0,
                0.04,
                0,
                0.04,
                0.1,
                -chin,
                0.1,
                -chin,
                0.62 * reach,
                -chin * (mouth == Mouth.BILL ? 0.7 : 0.9),
                reach,
                0,
                reach,
                0);
        switch (mouth) {
            case HOOK ->
                upper.blob(
                        OVER,
                        upperCoat,
                        0,
                        0,
                        0,
                        0,
                        0.6 * length,
                        0.06,
                        0.92 * length,
                        -0.42,
                        0.92 * length,
                        -0.42,
                        1.12 * length,
                        0.45 * depth,
                        0.6 * length,
                        1.1 * depth,
                        0.3,
                        depth + 0.05,
                        0.3,
                        depth + 0.05,
                        0.22,
                        0.3 * depth);
            case BILL ->
                upper.blob(
                        OVER,
                        upperCoat,
                        0,
                        0.02,
                        0,
                        0.02,
                        0.5 * length,
                        -0.12,
                        1.08 * length,
                        -0.1,
                        1.08 * length,
                        0.3,
                        0.55 * length,
                        0.18,
                        0.32,
                        0.6,
                        0.32,
                        0.6,
                        0.24,
                        0.2);
            default ->
                upper.blob(
                        OVER,
                        upperCoat,
                        0,
                        0,
                        0,
                        0,
                        0.5 * length,
                        0,
                        length,
                        -0.06,
                        length,
                        -0.06,
                        0.62 * length,
                        0.8 * depth,
                        0.32,
                        depth,
                        0.32,
                        depth,
                        0.24,
                        0.3 * depth);
        }
        upper.line(Coat.of(horn.shifted(-0.35, -0.03, -20)), 1.1, 0.44, 0.55 * depth, 0.56, 0.5 * depth);
        return new Vec2(0.9, depth - 0.3);
    }

    /** Draws a pair of pincers, of which the near one is the jaw. Returns the top of the face. */
    static Vec2 mandibles(Sketch sketch, Pen skull) {
        double length = Numbers.mix(0.55, 1.7, sketch.traits.get("snoutLength"));
        Coat coat = Coat.of(sketch.colors.dark())
                .withTipColor(sketch.colors.accent())
                .withFinish(Coat.Finish.GLOSSY);
        for (Side side : Side.values()) {
            Layer layer = side.piece("mandible", Tier.JAW);
            double hook = side == Side.NEAR ? 1 : -1;
            Pen root = skull.moved(0.72, -0.48 + side.far(0.38), -0.25, length);
            String joint = side == Side.NEAR
                    ? sketch.socket("jaw", skull.joint(), root.at(0, 0), layer, Role.JAW)
                    : skull.joint();
            Pen pen = root.on(joint, layer);
            double radius = 0.19 / length;
            if (length > 1) {
                pen.stroke(OVER, coat, 0.5, -0.16 * hook, 0.7 * radius, 0.6, 0.1 * hook, 0);
            }
            pen.stroke(OVER, coat, 0, 0, radius, 0.55, -0.17 * hook, 0.85 * radius, 1, 0.16 * hook, 0);
        }
        return new Vec2(0.8, 0.4);
    }
}
