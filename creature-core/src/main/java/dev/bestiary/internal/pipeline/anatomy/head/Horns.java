package dev.bestiary.internal.pipeline.anatomy.head;

import static dev.bestiary.blueprint.Detail.Placement.MERGED;
import static dev.bestiary.blueprint.Detail.Placement.OVER;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.lsystem.LSystem;
import dev.bestiary.lsystem.Twig;
import java.util.ArrayList;
import java.util.List;

/** The hard kinds of {@link Headgear}, which have no joints. */
final class Horns {
    static final Spiral NUBS = new Spiral(new Vec2(-0.08, 0.84), 1.75, 0.3, 0.55, 0.17, 0.07, 0);
    static final Spiral SWEPT = new Spiral(new Vec2(-0.1, 0.8), 1.9, 1.35, 2.0, 0.25, 0, 4);
    static final Spiral BULL = new Spiral(new Vec2(-0.22, 0.72), 2.3, -1.9, 1.45, 0.24, 0, 0);
    static final Spiral RAM = new Spiral(new Vec2(-0.15, 0.72), 2.2, 5.0, 3.3, 0.32, 0.02, 7);
    static final Spiral SPIRE = new Spiral(new Vec2(0.42, 0.72), 1.0, 0.08, 1.7, 0.2, 0, 4);

    private static final LSystem ANTLER = LSystem.of("F[--F]X")
            .withRule('X', 3, "F[--F]X")
            .withRule('X', 1, "F[++F]X")
            .withRule('X', 1, "F[--F[-F]F]X")
            .withAngle(0.45)
            .withCurl(0.06)
            .withShrink(0.92, 0.84)
            .withJitter(0.15);
    private static final double ANTLER_RADIUS = 0.25;
    private static final List<Knot> NOSE_HORN =
            List.of(new Knot(0, 0, 0.28), new Knot(0.14, 0.55, 0.17), new Knot(0.02, 1.15, 0));
    private static final List<Knot> SECOND_HORN =
            List.of(new Knot(0, 0, 0.36), new Knot(0.08, 0.5, 0.22), new Knot(0, 1.05, 0));
    /** A snout that is longer than this has room for a second horn. */
    private static final double LONG_SNOUT = 1.15;

    private static final List<Knot> CASQUE =
            List.of(new Knot(0, 0, 0.5), new Knot(-1, 0.45, 0.3), new Knot(-2.1, 0.6, 0.02));

    /**
     * A horn along a spiral.
     *
     * @param angle the direction in which it sets off
     * @param turn the radians through which it turns, anticlockwise
     * @param radius at its root, and {@code tip} at its end
     * @param rings the grooves across it
     */
    record Spiral(Vec2 root, double angle, double turn, double length, double radius, double tip, int rings) {
        private static final int FEWEST_PIECES = 3;
        private static final double PIECES_PER_RADIAN = 1.4;
        /** The share of the horn, from its root, that has grooves. */
        private static final double RINGED = 0.72;

        void draw(Headgear gear, Pen pen) {
            List<Knot> knots = knots(pen, gear.size);
            pen.placedStroke(OVER, Coat.of(Coloring.HORN).withTipColor(Coloring.IVORY), knots);
            Coat groove = Coat.of(Coloring.HORN.shifted(-0.2, 0, -10));
            for (int ring = 1; ring <= rings; ring++) {
                double place = RINGED * (knots.size() - 1) * ring / rings;
                Knot from = knots.get((int) place);
                Knot to = knots.get((int) place + 1);
                double share = place - (int) place;
                gear.sketch
                        .pen(pen.joint(), pen.layer())
                        .moved(
                                from.point().toward(to.point(), share),
                                to.point().minus(from.point()).angle(),
                                Numbers.mix(from.radius(), to.radius(), share))
                        .line(groove, 0.7, new Vec2(0, 1.1), new Vec2(-0.2, 0), new Vec2(0, -1.1));
            }
        }

        private List<Knot> knots(Pen pen, double size) {
            int pieces = FEWEST_PIECES + (int) (PIECES_PER_RADIAN * Math.abs(turn));
            double rootRadius = radius * Math.sqrt(size);
            double scale = turn > Math.PI ? Math.sqrt(size) : size;
            List<Knot> knots = new ArrayList<>();
            Vec2 point = root;
            for (int i = 0; i <= pieces; i++) {
                double t = (double) i / pieces;
                knots.add(pen.knot(point.x(), point.y(), Numbers.mix(rootRadius, tip, t * (0.55 + 0.45 * t))));
                // Steps shorten toward the tip, so a long turn winds inward.
                double step = scale * length / pieces * (1.3 - 0.7 * t);
                point = point.plus(Vec2.polar(step, angle + turn * (t + 0.5 / pieces)));
            }
            return knots;
        }
    }

    private Horns() {}

    /** A large antler forks once more. */
    static void antler(Headgear gear, Pen pen) {
        Coat coat = Coat.of(Coloring.HORN.shifted(0.08, 0, 5)).withTipColor(Coloring.IVORY);
        List<Twig> tines = ANTLER.grow(gear.size > 1 ? 3 : 2, gear.seed);
        pen.moved(-0.15, 0.8, 1.85, 0.62 * gear.size)
                .twigs(MERGED, coat, tines, ANTLER_RADIUS / Math.sqrt(gear.size), 0.4);
    }

    static void onNose(Headgear gear, Vec2 snout) {
        Coat coat = Coat.of(Coloring.HORN.shifted(0.08, 0, 0)).withTipColor(Coloring.IVORY);
        Pen pen = gear.midline().moved(snout.x(), snout.y() - 0.12, 0, gear.size);
        pen.stroke(OVER, coat, NOSE_HORN);
        if (snout.x() > LONG_SNOUT) {
            pen.moved(-0.5 / gear.size, 0.12, 0, 0.55).stroke(OVER, coat, SECOND_HORN);
        }
    }

    static void casque(Headgear gear) {
        Coloring colors = gear.sketch.colors;
        gear.midline()
                .moved(0, 0.45, 0, gear.size)
                .stroke(OVER, Coat.of(colors.base()).withTipColor(colors.accent()), CASQUE);
    }
}
