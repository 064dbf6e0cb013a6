package dev.bestiary.internal.pipeline.anatomy.head;

import static dev.bestiary.blueprint.Detail.Placement.AIRBRUSH;
import static dev.bestiary.blueprint.Detail.Placement.OVER;
import static dev.bestiary.blueprint.Detail.Placement.PAINT;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.lsystem.LSystem;
import dev.bestiary.lsystem.Twig;
import java.util.ArrayList;
import java.util.List;

/** The kinds of {@link Headgear} that have joints, and so trail as the head moves. */
final class Antennae {
    private static final LSystem ANTENNA = LSystem.of("FX")
            .withRule('X', 3, "-FX")
            .withRule('X', 1, "--FX")
            .withAngle(0.3)
            .withShrink(0.85, 0.9)
            .withJitter(0.2);
    private static final LSystem FEELER = LSystem.of("FX")
            .withRule('X', "[++F][--F]FX")
            .withAngle(0.45)
            .withCurl(-0.16)
            .withShrink(0.8, 0.96)
            .withJitter(0.06);
    /** The radii of a stalk, at its root and further out. */
    private static final double ROOT_RADIUS = 0.13;

    private static final double STALK_RADIUS = 0.11;
    /** These two are in radii of the skull, whatever the size. */
    private static final double CLUB_RADIUS = 0.19;

    private static final double BULB_RADIUS = 0.2;
    private static final double BARB_RADIUS = 0.055;
    private static final int PLUME_FEATHERS = 3;
    private static final List<Knot> FEATHER =
            List.of(new Knot(0, 0, 0.12), new Knot(0.6, -0.08, 0.17), new Knot(1.05, 0.12, 0.02));
    private static final List<Knot> ROD = List.of(
            new Knot(0, 0, 0.08), new Knot(0.2, 0.7, 0.06), new Knot(0.85, 0.95, 0.05), new Knot(1.3, 0.55, 0.05));

    private Antennae() {}

    static void clubbed(Headgear gear, Side side, Pen sidePen) {
        Sketch sketch = gear.sketch;
        Pen pen = sidePen.moved(0.2, 0.85, 1.65, 0.62 * gear.size);
        List<Knot> knots = new ArrayList<>(List.of(pen.knot(0, 0, ROOT_RADIUS / gear.size)));
        for (Twig twig : ANTENNA.grow(2, gear.seed)) {
            knots.add(pen.knot(twig.end().x(), twig.end().y(), STALK_RADIUS / gear.size));
        }
        List<String> joints = sketch.chain(
                side.of("antenna"), pen.joint(), knots, Coat.of(sketch.colors.dark()), pen.layer(), Role.ANTENNA);
        Knot club = Knot.at(knots.get(knots.size() - 1).point(), CLUB_RADIUS * gear.skull.unit());
        pen.on(joints.get(joints.size() - 1), pen.layer())
                .placedStroke(OVER, Coat.of(sketch.colors.accent()), List.of(club));
    }

    /** The shaft is the twigs that bear others; the vane is a leaf round it, and the barbs are drawn on that. */
    static void feathery(Headgear gear, Side side, Pen sidePen) {
        Coloring colors = gear.sketch.colors;
        Pen pen = sidePen.moved(0.15, 0.85, 1.6 - side.far(0.35), 0.66 * gear.size)
                .hinged(side.of("antenna"), sidePen.layer(), Role.ANTENNA);
        List<Twig> twigs = FEELER.grow(4, gear.seed);
        List<Vec2> shaft = twigs.stream()
                .filter(twig -> twig.parent() >= 0)
                .map(Twig::start)
                .distinct()
                .toList();
        List<Knot> vane = List.of(
                Knot.at(shaft.get(0).plus(-0.2, 0), 0.1),
                Knot.at(shaft.get(1), 0.45),
                Knot.at(twigs.get(twigs.size() - 1).end(), 0.08));
        Coat stalk = Coat.of(colors.dark());
        pen.stroke(OVER, stalk, new Knot(0, 0, ROOT_RADIUS), Knot.at(shaft.get(0), STALK_RADIUS));
        pen.stroke(OVER, Coat.of(colors.belly()).withTipColor(colors.accent()), vane);
        pen.twigs(PAINT, stalk, twigs, BARB_RADIUS, 0.5);
    }

    /** From back to front, each feather is longer and more upright. */
    static void plume(Headgear gear) {
        Coloring colors = gear.sketch.colors;
        Pen pen = gear.skull
                .moved(-0.05, 0.65, 0, 1.25 * gear.size)
                .hinged("plume", Tier.HORN.behind("plume"), Role.ANTENNA);
        Coat coat = Coat.of(colors.base()).withTipColor(colors.accent());
        for (int i = 0; i < PLUME_FEATHERS; i++) {
            pen.moved(0.12 * i - 0.15, 0, 2.6 - 0.48 * i, 0.95 + 0.08 * i).stroke(OVER, coat, FEATHER);
        }
    }

    static void lure(Headgear gear) {
        Sketch sketch = gear.sketch;
        Layer layer = Tier.HORN.behind("lure");
        List<Knot> rod = gear.skull.moved(0.2, 0.85, 0, 0.8 * gear.size).placed(ROD);
        List<String> joints =
                sketch.chain("lure", gear.skull.joint(), rod, Coat.of(sketch.colors.dark()), layer, Role.ANTENNA);
        int end = rod.size() - 1;
        Pen bulb = sketch.pen(joints.get(end), layer).moved(rod.get(end).point(), 0, BULB_RADIUS * gear.skull.unit());
        bulb.disc(OVER, Coat.of(Coloring.GOLD.shifted(0.06, 0, 18)).withFinish(Coat.Finish.FLAT), 0.2, -0.5, 1);
        bulb.disc(AIRBRUSH, Coat.of(Coloring.IVORY.shifted(0.05, 0, 0)), 0.2, -0.5, 0.85);
    }
}
