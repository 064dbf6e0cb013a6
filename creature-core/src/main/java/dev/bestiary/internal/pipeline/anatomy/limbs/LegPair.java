package dev.bestiary.internal.pipeline.anatomy.limbs;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.color.Color;
import dev.bestiary.genome.Gene;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.body.Section;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.pipeline.anatomy.sketch.Traits;
import dev.bestiary.internal.util.Numbers;
import java.util.List;

/**
 * One pair of legs. A leg of flesh has the joints hip, knee, ankle and toe, and a bare joint {@code _foot} on the ground
 * under the toe. An insect's leg ends in a point, which is its {@code _foot}.
 *
 * @param index counts pairs from the rear
 * @param foot where the near foot stands
 * @param radius the radius of the lower leg
 */
public record LegPair(int index, Section place, Vec2 foot, double radius) {
    /** The colour of the lower legs. */
    enum Socks {
        NONE,
        DARK,
        PALE,
        GOLD
    }

    /**
     * How a leg of flesh is folded. Each joint is given as how far it lies ahead of the straight line from hip to
     * foot and how high it is, both as shares of the hip's height.
     *
     * @param thigh the thigh's radius, as a share of the body's
     */
    public record Fold(double kneeAhead, double kneeHigh, double ankleAhead, double ankleHigh, double thigh) {
        public static final Fold KNEE_FORWARD = new Fold(0.15, 0.6, -0.12, 0.3, 0.84);
        public static final Fold KNEE_BACK = new Fold(-0.11, 0.58, -0.01, 0.24, 0.6);
        /** Folded for a leap. */
        public static final Fold CROUCHED = new Fold(0.36, 0.66, -0.24, 0.24, 0.86);
        /** Nearly straight, under a great weight. */
        public static final Fold PILLAR = new Fold(0.1, 0.58, -0.03, 0.3, 0.76);

        public static final Fold SPRAWLED_FORWARD = new Fold(0.5, 0.72, 0.1, 0.3, 0.62);
        public static final Fold SPRAWLED_BACK = new Fold(-0.42, 0.66, -0.1, 0.3, 0.56);
    }

    public static final List<Gene> GENES = List.of(
            Gene.number("legLength", Gene.Group.BODY, 0.08, 0.32, 0.75),
            Gene.number("legThickness", Gene.Group.BODY, 0, 0.4, 1),
            Traits.choice("feet", Gene.Group.BODY, Feet.values()),
            Traits.choice("socks", Gene.Group.PATTERN, Socks.values()));

    /** A hip lies this many of the body's radii below its axis. */
    private static final double HIP = 0.12;

    private static final double INSECT_HIP = 0.7;
    /** A haunch is set back by this many of them, so that it makes the line of the rump. */
    static final double HAUNCH = 0.14;
    /** Past this fierceness, a paw shows its claws. */
    private static final double CLAWED = 0.7;
    /** The radii of an insect's thigh and knee, in radii of its lower leg. */
    private static final double INSECT_THIGH = 1.6;

    private static final double INSECT_KNEE = 1.1;
    /** The radius at the end of an insect's leg. */
    private static final double POINT = 0.007;

    /** Returns how far a foot reaches behind and before its leg. */
    static Vec2 sole(Traits traits, double radius) {
        Feet feet = traits.get("feet", Feet.class);
        return new Vec2(feet.heel * radius, feet.toe * radius);
    }

    /** Grows both legs of flesh. The far foot stands {@code stagger} further forward. */
    public void fleshy(Sketch sketch, Fold fold, double stagger, double footAngle) {
        Traits traits = sketch.traits;
        Feet feet = traits.get("feet", Feet.class);
        Color sock = sock(traits, sketch.colors);
        Color base = sketch.colors.base();
        for (Side side : Side.values()) {
            String name = side.of("leg" + (index + 1));
            Layer layer = side.limb("leg" + (index + 1), Tier.leg(index));

            double setBack = index == 0 ? HAUNCH * place.radius() : 0;
            Vec2 hip = place.center().plus(side.far(0.3 * stagger) - setBack, -HIP * place.radius());
            Vec2 sole = foot.plus(side.far(stagger), 0);
            Vec2 toe = sole.plus(Vec2.polar(feet.height * radius, Math.PI / 2 + footAngle));
            double height = hip.y() - toe.y();
            double thigh =
                    Numbers.clamp(Math.min(fold.thigh() * place.radius(), 0.48 * height), 1.25 * radius, 5.6 * radius);
            Knot knee = joint(toe, hip, fold.kneeAhead(), fold.kneeHigh() - 0.04, Numbers.mix(radius, thigh, 0.36));
            Knot ankle = joint(toe, hip, fold.ankleAhead(), fold.ankleHigh() - 0.04, 1.08 * radius);

            String joint = sketch.socket(name + "_hip", place.joint(), hip, layer, Role.LEG);
            joint = sketch.smooth(name + "_knee", joint, thigh, knee, Coat.SKIN, layer, Role.LEG);
            Color shin = base.toward(sock, 0.7);
            joint = sketch.smooth(
                    name + "_ankle",
                    joint,
                    knee.radius(),
                    ankle,
                    Coat.SKIN.withPattern(0.8).withTipColor(shin),
                    layer,
                    Role.LEG);
            joint = sketch.smooth(
                    name + "_toe",
                    joint,
                    ankle.radius(),
                    Knot.at(toe, radius),
                    Coat.of(shin).withTipColor(sock),
                    layer,
                    Role.LEG);
            sketch.socket(name + "_foot", joint, sole, layer, Role.LEG);
            feet.draw(
                    sketch.pen(joint, layer).moved(sole, footAngle, radius),
                    sock,
                    sketch.colors,
                    traits.get("fierceness") > CLAWED);
        }
    }

    /** Grows both legs of an insect, of three hard segments, or of two if {@code simple}. */
    public void jointed(Sketch sketch, double stagger, boolean simple) {
        Coloring colors = sketch.colors;
        Coat upper = Coat.of(colors.dark().toward(colors.base(), 0.3));
        Coat lower = upper.withTipColor(
                sketch.traits.get("socks", Socks.class) == Socks.NONE ? colors.dark() : colors.accent());
        for (Side side : Side.values()) {
            String name = side.of("leg" + (index + 1));
            Layer layer = side.piece("leg" + (index + 1), Tier.leg(index));
            Vec2 hip = place.center().plus(side.far(0.6 * stagger), -INSECT_HIP * place.radius());
            Vec2 tip = foot.plus(side.far(stagger), POINT);
            double height = hip.y() - tip.y();
            double outward = foot.x() > place.center().x() + 0.1 * height ? 1 : -1;
            double spread = Math.min(1, Math.abs(foot.x() - place.center().x()) / height);
            // A knee that points forward stays low, clear of the face.
            double lift = outward > 0 ? 0.04 : 0.2;
            Knot knee = simple
                    ? joint(tip, hip, 0.3 * outward, 0.58, 0.9 * radius)
                    : joint(tip, hip, outward * (0.26 + 0.12 * spread), 0.66 + lift * spread, INSECT_KNEE * radius);

            String joint = sketch.socket(name + "_hip", place.joint(), hip, layer, Role.LEG);
            joint = sketch.jointed(
                    name + "_knee", joint, (simple ? 1.3 : INSECT_THIGH) * radius, knee, 0, upper, layer, Role.LEG);
            double last = knee.radius();
            if (!simple) {
                Knot ankle = joint(tip, hip, outward * 0.06, 0.24, 0.8 * radius);
                joint = sketch.jointed(name + "_ankle", joint, last, ankle, -0.25 * outward, upper, layer, Role.LEG);
                last = ankle.radius();
            }
            sketch.jointed(
                    name + "_foot",
                    joint,
                    last,
                    Knot.at(tip, POINT),
                    simple ? -0.5 * outward : 0,
                    lower,
                    layer,
                    Role.LEG);
        }
    }

    private static Knot joint(Vec2 toe, Vec2 hip, double ahead, double high, double radius) {
        return Knot.at(toe.toward(hip, high).plus(ahead * (hip.y() - toe.y()), 0), radius);
    }

    private static Color sock(Traits traits, Coloring colors) {
        return switch (traits.get("socks", Socks.class)) {
            case NONE -> colors.base();
            case DARK -> colors.dark().toward(colors.base(), 0.15);
            case PALE -> colors.belly();
            case GOLD -> Coloring.GOLD.shifted(-0.04, 0, -8);
        };
    }
}
