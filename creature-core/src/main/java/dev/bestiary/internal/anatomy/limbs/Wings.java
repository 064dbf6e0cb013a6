package dev.bestiary.internal.anatomy.limbs;

import static dev.bestiary.blueprint.Detail.Placement.PAINT;
import static dev.bestiary.blueprint.Detail.Placement.UNDER;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.color.Color;
import dev.bestiary.genome.Gene;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.anatomy.body.Section;
import dev.bestiary.internal.anatomy.sketch.Coloring;
import dev.bestiary.internal.anatomy.sketch.Contour;
import dev.bestiary.internal.anatomy.sketch.Motifs;
import dev.bestiary.internal.anatomy.sketch.Pen;
import dev.bestiary.internal.anatomy.sketch.Side;
import dev.bestiary.internal.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.anatomy.sketch.Sketch;
import dev.bestiary.internal.anatomy.sketch.Traits;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.List;

/**
 * Jointed wings, raised at the top of their beat. The pen's origin is the shoulder, its unit is the span, +X runs out to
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
            Gene.number("wingSpan", Gene.Group.BODY, 0.5, 0.85, 1.25),
            Gene.number("wingWidth", Gene.Group.BODY, 0, 0.5, 1),
            Gene.number("wingSweep", Gene.Group.BODY, 0, 0.5, 1));

    /** The share of a flight feather that lies under the coverts, and need not be drawn. */
    private static final double HIDDEN = 0.32;

    /** How far out the joints of a feathered wing are. */
    private static final double ELBOW = 0.24;

    private static final double WRIST = 0.46;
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
                case FEATHERED -> feathered(sketch, side, pen, thick);
                case MEMBRANE -> membrane(sketch, side, pen, 0.8 * thick);
                case PAINTED -> InsectWings.painted(sketch, side, pen.moved(0, 0, side.far(0.14), 1));
                case CLEAR -> InsectWings.clear(sketch, side, pen);
            }
        }
    }

    private static void feathered(Sketch sketch, Side side, Pen pen, double thick) {
        Coloring colors = sketch.colors;
        double chord = Numbers.mix(0.3, 0.44, sketch.traits.get("wingWidth"));
        List<Knot> arm = pen.placed(
                new Knot(0, 0, thick),
                new Knot(ELBOW, -0.07, 0.075),
                new Knot(WRIST, -0.1, 0.06),
                new Knot(0.68, -0.02, 0.022));
        List<String> joints =
                sketch.chain(side.of("wing"), pen.joint(), arm, Coat.SKIN.withPattern(0), pen.layer(), Role.WING);
        boolean bright = sketch.traits.markings("wings").chance(0.6);
        Coat flight = bright
                ? Coat.of(colors.accent().shifted(-0.1, 0, -10))
                        .withTipColor(colors.accent().shifted(0.06, 0, 10))
                : Coat.of(colors.base()).withTipColor(colors.dark());
        Coat covert = Coat.of(colors.base()).withTipColor(bright ? colors.base().shifted(0.08, 0, 0) : colors.belly());
        Dice build = sketch.traits.dice("feathers");
        int flightFeathers = build.between(8, 10);
        boolean pointed = build.chance(0.45);
        boolean spotted = sketch.traits.markings("feathers").chance(0.3);
        for (int rank = 0; rank < 2; rank++) {
            int count = flightFeathers - 2 * rank;
            for (int i = 0; i < count; i++) {
                // From the wing's tip in to the body, feathers turn from pointing outward to pointing back.
                double inward = i / (count - 1.0);
                double x = Numbers.mix(0.58, 0.1, inward * (0.45 + 0.55 * inward));
                double y = -0.085 * StrictMath.sin(Math.PI * x / 0.74);
                double length = Numbers.mix(0.52, chord, Math.sqrt(inward)) * (rank == 0 ? 1 : 0.56);
                Pen quill = pen.on(joints.get(x > WRIST ? 2 : x > ELBOW ? 1 : 0), pen.layer())
                        .moved(x, y, Numbers.mix(0.28, 1.62, StrictMath.pow(inward, 0.8)), length);
                double width = (0.03 + 0.34 / flightFeathers) / length;
                if (rank == 1) {
                    Motifs.feather(quill, UNDER, covert, width);
                } else if (pointed) {
                    quill.stroke(
                            UNDER,
                            flight,
                            new Knot(HIDDEN, 0, 0.8 * width),
                            new Knot(0.6, 0, width),
                            new Knot(1.1, -0.06, 0));
                } else {
                    quill.stroke(
                            UNDER,
                            flight,
                            new Knot(HIDDEN, 0, 0.8 * width),
                            new Knot(0.68, 0, width),
                            new Knot(1 - 0.4 * width, 0, 0.4 * width));
                }
                if (spotted && rank == 0) {
                    quill.disc(PAINT, Coat.of(colors.belly()), 0.78, -0.3 * width, 0.36 * width);
                }
            }
        }
    }

    private static void membrane(Sketch sketch, Side side, Pen pen, double thick) {
        Coloring colors = sketch.colors;
        String name = side.of("wing");
        Layer layer = pen.layer();
        Coat skin = Coat.SKIN.withPattern(0);
        Vec2 wrist = new Vec2(0.5, -0.12);
        String shoulder = sketch.socket(name, pen.joint(), pen.at(0, 0), layer, Role.WING);
        Knot elbow = pen.knot(0.24, 0.03, 0.036);
        String joint = sketch.jointed(name + "_elbow", shoulder, thick * pen.unit(), elbow, 0, skin, layer, Role.WING);
        joint = sketch.jointed(
                name + "_wrist",
                joint,
                elbow.radius(),
                pen.knot(wrist.x(), wrist.y(), 0.032),
                0,
                skin,
                layer,
                Role.WING);

        double width = Numbers.mix(0.5, 0.68, sketch.traits.get("wingWidth"));
        int fingers = sketch.traits.dice("wings").between(2, 3) + (width > 0.6 ? 1 : 0);
        List<Vec2> edge = new ArrayList<>();
        for (int i = 0; i < fingers; i++) {
            double inward = i / (fingers - 0.45);
            Vec2 tip = wrist.plus(Vec2.polar(Numbers.mix(0.64, width, inward), Numbers.mix(0.5, 2.0, inward)));
            sketch.jointed(
                    name + "_finger_" + (i + 1),
                    joint,
                    0.024 * pen.unit(),
                    pen.knot(tip.x(), tip.y(), 0.009),
                    0.55,
                    skin,
                    layer,
                    Role.WING);
            edge.add(tip);
        }
        edge.add(new Vec2(0.04, 0.55 * width));
        Contour outline = new Contour()
                .corner(wrist)
                .bend(Contour.bowed(wrist, edge.get(0), 0.13))
                .scallops(edge, -0.3)
                .bend(0.07, 0.15)
                .corner(0.06, 0.02)
                .corner(0.24, 0.02);
        Color web = sketch.traits.markings("wings").chance(0.7)
                ? colors.accent()
                : colors.base().toward(colors.belly(), 0.45);
        Pen hand = pen.on(joint, layer);
        hand.sheet(UNDER, Coat.of(web.shifted(-0.1, 0, -12)).withTipColor(web.shifted(0.08, -0.01, 10)), outline);
        hand.stroke(
                UNDER,
                Coat.of(Coloring.IVORY),
                new Knot(wrist.x(), wrist.y(), 0.028),
                new Knot(0.55, -0.17, 0.02),
                new Knot(0.55, -0.24, 0));
    }
}
