package dev.bestiary.internal.pipeline.anatomy.limbs;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Measures;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.List;

/**
 * A bunch of tentacles that take turns between the near side and the far.
 *
 * @param width the half-width of the row of roots, in the pen's units
 * @param spread the angle between the middle tentacle and the outermost
 * @param curl how far the tips roll up, in radians
 * @param seamless whether near tentacles grow out of the body, or all hang behind it
 */
public record Tentacles(
        int count, double length, double radius, double width, double spread, double curl, boolean seamless) {
    private static final int SEGMENTS = 7;
    private static final double END_RADIUS = 0.012;
    /** As a share of the tentacle's radius. */
    private static final double SUCKER_RADIUS = 0.36;

    /** Returns the coat of an octopus's arms. */
    public static Coat coat(Coloring colors) {
        return Coat.SKIN.withPattern(0).withTipColor(colors.accent());
    }

    /** Grows them from the pen's origin, along its +X. */
    public void grow(Sketch sketch, Measures part, Pen crown, Coat coat) {
        Dice dice = part.dice("tentacles");
        for (int i = 0; i < count; i++) {
            double across = 2.0 * i / (count - 1) - 1;
            Side side = (i + count) % 2 == 1 ? Side.NEAR : Side.FAR;
            String name = "tentacle" + (i + 1);
            Tier tier = Tier.leg(i / 2);
            Layer layer = side == Side.FAR || seamless
                    ? side.limb(name, tier)
                    : (i / 2 % 2 == 0 ? Tier.MIDLINE : Tier.JAW).behind(name);
            double roll = curl
                    * dice.range(0.6, 1.1)
                    * (Math.abs(across) > 0.3 ? Math.signum(across) : dice.chance(0.5) ? 1 : -1);
            double wave = dice.range(0.25, 0.5);
            double reach = length * dice.range(0.8, 1.15);
            Vec2 point = crown.at(0, width * across);
            List<Knot> knots = new ArrayList<>();
            for (int k = 0; k <= SEGMENTS; k++) {
                double t = (double) k / SEGMENTS;
                knots.add(Knot.at(point, Numbers.mix(radius, END_RADIUS, StrictMath.pow(t, 0.85))));
                double heading = crown.angle()
                        + spread * across
                        - Math.signum(roll) * wave * StrictMath.sin(6 * t)
                        + roll * t * t * t;
                point = point.plus(Vec2.polar(reach / SEGMENTS * (1.35 - 0.8 * t), heading));
            }
            List<String> joints = sketch.chain(name, crown.joint(), knots, coat, layer, Role.TENTACLE);
            for (int k = 2; k < SEGMENTS - 1 && seamless && side == Side.NEAR; k++) {
                Pen sucker = sketch.pen(joints.get(k), layer).along(knots, k);
                sucker.disc(
                        Detail.Placement.PAINT,
                        Coat.of(sketch.colors.belly()),
                        0,
                        -0.25 * Math.signum(roll),
                        SUCKER_RADIUS);
            }
        }
    }
}
