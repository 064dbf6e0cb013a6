package dev.bestiary.internal.anatomy.head;

import static dev.bestiary.blueprint.Detail.Placement.AIRBRUSH;
import static dev.bestiary.blueprint.Detail.Placement.MERGED;
import static dev.bestiary.blueprint.Detail.Placement.OVER;
import static dev.bestiary.blueprint.Detail.Placement.PAINT;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.anatomy.sketch.Colors;
import dev.bestiary.internal.anatomy.sketch.Pen;
import dev.bestiary.internal.anatomy.sketch.Side;
import dev.bestiary.internal.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.anatomy.sketch.Sketch;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.lsystem.LSystem;
import dev.bestiary.lsystem.Twig;
import java.util.ArrayList;
import java.util.List;

/** What grows on top of the head. */
final class Horns {
    enum Kind {
        NONE,
        NUBS,
        SWEPT,
        BULL,
        RAM,
        ANTLERS,
        /** On the snout. */
        NOSE,
        /** One, on the forehead. */
        SPIRE,
        ANTENNAE,
        /** A moth's feathery antennae. */
        FEELERS,
        /** A tuft of feathers. */
        PLUME,
        /** A long blade of bone, pointing back. */
        CASQUE,
        /** An angler's light on a stalk. */
        LURE
    }

    /**
     * A horn along a spiral, in skull radii.
     *
     * @param angle the direction in which it sets off
     * @param turn the radians through which it turns, anticlockwise
     */
    private record Cut(
            double x, double y, double angle, double turn, double length, double radius, double tip, int rings) {}

    private static final Cut NUBS = new Cut(-0.08, 0.84, 1.75, 0.3, 0.55, 0.17, 0.07, 0);
    private static final Cut SWEPT = new Cut(-0.1, 0.8, 1.9, 1.35, 2.0, 0.25, 0, 4);
    private static final Cut BULL = new Cut(-0.22, 0.72, 2.3, -1.9, 1.45, 0.24, 0, 0);
    private static final Cut RAM = new Cut(-0.15, 0.72, 2.2, 5.0, 3.3, 0.32, 0.02, 7);
    private static final Cut SPIRE = new Cut(0.42, 0.72, 1.0, 0.08, 1.7, 0.2, 0, 4);

    private static final LSystem ANTLER = LSystem.of("F[--F]X")
            .withRule('X', 3, "F[--F]X")
            .withRule('X', 1, "F[++F]X")
            .withRule('X', 1, "F[--F[-F]F]X")
            .withAngle(0.45)
            .withCurl(0.06)
            .withShrink(0.92, 0.84)
            .withJitter(0.15);
    private static final LSystem FEELER = LSystem.of("FX")
            .withRule('X', "[++F][--F]FX")
            .withAngle(0.45)
            .withCurl(-0.16)
            .withShrink(0.8, 0.96)
            .withJitter(0.06);
    private static final LSystem ANTENNA = LSystem.of("FX")
            .withRule('X', 3, "-FX")
            .withRule('X', 1, "--FX")
            .withAngle(0.3)
            .withShrink(0.85, 0.9)
            .withJitter(0.2);

    private final Sketch sketch;
    private final Colors colors;
    private final Pen skull;
    private final double size;
    private final long seed;

    private Horns(Sketch sketch, Pen skull) {
        this.sketch = sketch;
        this.skull = skull;
        colors = sketch.colors;
        size = sketch.traits.get("hornSize");
        seed = sketch.traits.dice("horns").nextLong();
    }

    /** Draws the horns; {@code snout} is the top of the nose. */
    static void draw(Sketch sketch, Pen skull, Vec2 snout) {
        Horns horns = new Horns(sketch, skull);
        Kind kind = sketch.traits.get("horns", Kind.class);
        for (Side side : Side.values()) {
            switch (kind) {
                case NUBS -> horns.paired(side, NUBS);
                case SWEPT -> horns.paired(side, SWEPT);
                case BULL -> horns.paired(side, BULL);
                case RAM -> horns.paired(side, RAM);
                case ANTLERS -> horns.antler(side);
                case ANTENNAE -> horns.antenna(side);
                case FEELERS -> horns.feeler(side);
                default -> {}
            }
        }
        switch (kind) {
            case NOSE -> horns.onNose(snout);
            case SPIRE -> horns.spiral(horns.behindHead(), SPIRE);
            case PLUME -> horns.plume();
            case CASQUE -> horns.casque();
            case LURE -> horns.lure();
            default -> {}
        }
    }

    /** Returns a pen for a horn on the midline. Its layer is its own, so that marks on the face do not stain it. */
    private Pen behindHead() {
        return skull.on(skull.joint(), Tier.MIDLINE.behind("horn"));
    }

    private Pen side(Side side, String part) {
        return skull.on(skull.joint(), side.piece(part, Tier.HORN))
                .moved(side.far(0.3), side.far(-0.02), side.far(-0.2), 1);
    }

    private void paired(Side side, Cut cut) {
        spiral(side(side, "horn"), cut);
    }

    private void spiral(Pen pen, Cut cut) {
        int pieces = 3 + (int) (1.4 * Math.abs(cut.turn()));
        double radius = cut.radius() * Math.sqrt(size);
        double scale = cut.turn() > Math.PI ? Math.sqrt(size) : size;
        List<Knot> knots = new ArrayList<>();
        Vec2 point = new Vec2(cut.x(), cut.y());
        for (int i = 0; i <= pieces; i++) {
            double t = (double) i / pieces;
            knots.add(pen.knot(point.x(), point.y(), Numbers.mix(radius, cut.tip(), t * (0.55 + 0.45 * t))));
            // Steps shorten toward the tip, so a long turn winds inward.
            point = point.plus(Vec2.polar(
                    scale * cut.length() / pieces * (1.3 - 0.7 * t), cut.angle() + cut.turn() * (t + 0.5 / pieces)));
        }
        pen.stroke(OVER, Coat.of(Colors.HORN).withTipColor(Colors.IVORY), knots);
        Coat groove = Coat.of(Colors.HORN.shifted(-0.2, 0, -10));
        for (int ring = 1; ring <= cut.rings(); ring++) {
            double place = 0.72 * pieces * ring / cut.rings();
            Knot from = knots.get((int) place);
            Knot to = knots.get((int) place + 1);
            double share = place - (int) place;
            sketch.pen(pen.joint(), pen.layer())
                    .moved(
                            from.point().toward(to.point(), share),
                            to.point().minus(from.point()).angle(),
                            Numbers.mix(from.radius(), to.radius(), share))
                    .line(groove, 0.7, 0, 1.1, -0.2, 0, 0, -1.1);
        }
    }

    private void antler(Side side) {
        Pen pen = side(side, "antler").moved(-0.15, 0.8, 1.85, 0.62 * size);
        pen.twigs(
                MERGED,
                Coat.of(Colors.HORN.shifted(0.08, 0, 5)).withTipColor(Colors.IVORY),
                ANTLER.grow(size > 1 ? 3 : 2, seed),
                0.25 / Math.sqrt(size),
                0.4);
    }

    private void onNose(Vec2 snout) {
        Coat coat = Coat.of(Colors.HORN.shifted(0.08, 0, 0)).withTipColor(Colors.IVORY);
        Pen pen = behindHead().moved(snout.x(), snout.y() - 0.12, 0, size);
        pen.stroke(OVER, coat, 0, 0, 0.28, 0.14, 0.55, 0.17, 0.02, 1.15, 0);
        if (snout.x() > 1.15) {
            pen.moved(-0.5 / size, 0.12, 0, 0.55).stroke(OVER, coat, 0, 0, 0.36, 0.08, 0.5, 0.22, 0, 1.05, 0);
        }
    }

    private void antenna(Side side) {
        Pen pen = side(side, "antenna").moved(0.2, 0.85, 1.65, 0.62 * size);
        List<Knot> knots = new ArrayList<>(List.of(pen.knot(0, 0, 0.13 / size)));
        for (Twig twig : ANTENNA.grow(2, seed)) {
            knots.add(pen.knot(twig.end().x(), twig.end().y(), 0.11 / size));
        }
        List<String> joints = sketch.chain(
                side.of("antenna"), skull.joint(), knots, Coat.of(colors.dark()), pen.layer(), Role.ANTENNA);
        Knot tip = Knot.at(knots.get(knots.size() - 1).point(), 0.19 * skull.unit());
        sketch.pen(joints.get(joints.size() - 1), pen.layer()).stroke(OVER, Coat.of(colors.accent()), List.of(tip));
    }

    private void feeler(Side side) {
        Pen pen = side(side, "antenna").moved(0.15, 0.85, 1.6 - side.far(0.35), 0.66 * size);
        String joint = sketch.socket(side.of("antenna"), skull.joint(), pen.at(0, 0), pen.layer(), Role.ANTENNA);
        Pen plume = pen.on(joint, pen.layer());
        List<Twig> twigs = FEELER.grow(4, seed);
        // The shaft is the twigs that bear others; the vane is a leaf round it, and the barbs are drawn on that.
        List<Vec2> shaft = twigs.stream()
                .filter(twig -> twig.parent() >= 0)
                .map(Twig::start)
                .distinct()
                .toList();
        Vec2 middle = shaft.get(1);
        Vec2 tip = twigs.get(twigs.size() - 1).end();
        Coat stalk = Coat.of(colors.dark());
        plume.stroke(OVER, stalk, 0, 0, 0.13, shaft.get(0).x(), shaft.get(0).y(), 0.11);
        plume.stroke(
                OVER,
                Coat.of(colors.belly()).withTipColor(colors.accent()),
                shaft.get(0).x() - 0.2,
                shaft.get(0).y(),
                0.1,
                middle.x(),
                middle.y(),
                0.45,
                tip.x(),
                tip.y(),
                0.08);
        plume.twigs(PAINT, stalk, twigs, 0.055, 0.5);
    }

    private void plume() {
        Layer layer = Tier.HORN.behind("plume");
        Pen pen = skull.moved(-0.05, 0.65, 0, 1.25 * size);
        pen = pen.on(sketch.socket("plume", skull.joint(), pen.at(0, 0), layer, Role.ANTENNA), layer);
        Coat coat = Coat.of(colors.base()).withTipColor(colors.accent());
        for (int i = 0; i < 3; i++) {
            pen.moved(0.12 * i - 0.15, 0, 2.6 - 0.48 * i, 0.95 + 0.08 * i)
                    .stroke(OVER, coat, 0, 0, 0.12, 0.6, -0.08, 0.17, 1.05, 0.12, 0.02);
        }
    }

    private void casque() {
        Coat coat = Coat.of(colors.base()).withTipColor(colors.accent());
        behindHead().moved(0, 0.45, 0, size).stroke(OVER, coat, 0, 0, 0.5, -1, 0.45, 0.3, -2.1, 0.6, 0.02);
    }

    private void lure() {
        Layer layer = Tier.HORN.behind("lure");
        List<Knot> knots = skull.moved(0.2, 0.85, 0, 0.8 * size)
                .knots(0, 0, 0.08, 0.2, 0.7, 0.06, 0.85, 0.95, 0.05, 1.3, 0.55, 0.05);
        List<String> joints = sketch.chain("lure", skull.joint(), knots, Coat.of(colors.dark()), layer, Role.ANTENNA);
        Pen bulb = sketch.pen(joints.get(3), layer).moved(knots.get(3).point(), 0, 0.2 * skull.unit());
        bulb.stroke(OVER, Coat.of(Colors.GOLD.shifted(0.06, 0, 18)).withFinish(Coat.Finish.FLAT), 0.2, -0.5, 1);
        bulb.stroke(AIRBRUSH, Coat.of(Colors.IVORY.shifted(0.05, 0, 0)), 0.2, -0.5, 0.85);
    }
}
