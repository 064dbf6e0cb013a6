package dev.bestiary.internal.pipeline.anatomy.head;

import static dev.bestiary.blueprint.Detail.Placement.OVER;
import static dev.bestiary.blueprint.Detail.Placement.UNDER;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Contour;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.util.Numbers;

/** A bird's beak. It is drawn from the corner of the mouth. */
final class Beak {
    private static final Vec2 CORNER = new Vec2(0.6, -0.3);
    /** The least length, and the greatest of a bill and of any other beak. */
    private static final double SHORTEST = 0.85;

    private static final double LONGEST_BILL = 1.7;
    private static final double LONGEST = 2.7;
    /** A beak is golden, unless the body's hue is within this many degrees of that. */
    private static final double NEAR_GOLD = 35;

    private static final Color ORANGE = Color.oklch(0.66, 0.17, 35);

    private Beak() {}

    /** Draws a beak, and returns the top of its root. */
    static Vec2 draw(Sketch sketch, Pen skull, Mouth mouth) {
        double length =
                Numbers.mix(SHORTEST, mouth == Mouth.BILL ? LONGEST_BILL : LONGEST, sketch.traits.get("snoutLength"));
        double depth = Numbers.mix(0.34, 0.8, sketch.traits.get("snoutDepth"));
        Color horn = Math.abs(sketch.colors.base().hue() - Coloring.GOLD.hue()) > NEAR_GOLD ? Coloring.GOLD : ORANGE;
        Pen upper = skull.on(skull.joint(), Tier.TEETH.front("beak")).moved(CORNER, 0, 1);
        Layer jaw = Tier.JAW.front("jaw");
        Pen lower = upper.on(sketch.socket("jaw", skull.joint(), upper.at(0.05, 0), jaw, Role.JAW), jaw);
        lower(lower, horn, mouth, length, depth);

        Contour shape =
                switch (mouth) {
                    case HOOK -> hook(length, depth);
                    case BILL -> bill(length);
                    default -> spike(length, depth);
                };
        upper.sheet(
                OVER, Coat.of(horn).withTipColor(horn.shifted(-0.1, 0.02, -25)).withFinish(Coat.Finish.GLOSSY), shape);
        Coat nostril = Coat.of(horn.shifted(-0.35, -0.03, -20));
        upper.line(nostril, 1.1, new Vec2(0.44, 0.55 * depth), new Vec2(0.56, 0.5 * depth));
        return new Vec2(0.9, depth + CORNER.y());
    }

    /** The inside of the mouth rides on the lower beak, hidden behind the upper while it is shut. */
    private static void lower(Pen pen, Color horn, Mouth mouth, double length, double depth) {
        double chin = 0.2 + 0.25 * depth;
        double reach = length * (mouth == Mouth.HOOK ? 0.74 : 0.92);
        Contour inside =
                new Contour().corner(0.16, -0.1).corner(0.66 * reach, 0).corner(0.42, 0.26);
        Contour beak = new Contour()
                .corner(0, 0.04)
                .corner(0.1, -chin)
                .bend(0.62 * reach, -chin * (mouth == Mouth.BILL ? 0.7 : 0.9))
                .corner(reach, 0);
        pen.sheet(UNDER, Coat.of(Coloring.MOUTH), inside);
        pen.sheet(OVER, Coat.of(horn.shifted(-0.1, 0, -12)), beak);
    }

    private static Contour hook(double length, double depth) {
        return new Contour()
                .corner(0, 0)
                .bend(0.6 * length, 0.06)
                .corner(0.92 * length, -0.42)
                .bend(1.12 * length, 0.45 * depth)
                .bend(0.6 * length, 1.1 * depth)
                .corner(0.3, depth + 0.05)
                .bend(0.22, 0.3 * depth);
    }

    private static Contour bill(double length) {
        return new Contour()
                .corner(0, 0.02)
                .bend(0.5 * length, -0.12)
                .bend(1.08 * length, -0.1)
                .bend(1.08 * length, 0.3)
                .bend(0.55 * length, 0.18)
                .corner(0.32, 0.6)
                .bend(0.24, 0.2);
    }

    private static Contour spike(double length, double depth) {
        return new Contour()
                .corner(0, 0)
                .bend(0.5 * length, 0)
                .corner(length, -0.06)
                .bend(0.62 * length, 0.8 * depth)
                .corner(0.32, depth)
                .bend(0.24, 0.3 * depth);
    }
}
