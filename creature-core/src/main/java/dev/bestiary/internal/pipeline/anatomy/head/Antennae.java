package dev.bestiary.internal.pipeline.anatomy.head;

import static dev.bestiary.blueprint.Detail.Placement.OVER;
import static dev.bestiary.blueprint.Detail.Placement.PAINT;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.body.Site;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.lsystem.LSystem;
import dev.bestiary.lsystem.Twig;
import java.util.ArrayList;
import java.util.List;

/** An insect's antennae, which trail as the head moves. Each is drawn with a pen at its root. */
final class Antennae {
    static final Vec2 CLUBBED_ROOT = new Vec2(0.2, 0.85);
    static final Vec2 FEATHERY_ROOT = new Vec2(0.15, 0.85);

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
    /** In radii of the skull, whatever the size. */
    private static final double CLUB_RADIUS = 0.19;

    private static final double BARB_RADIUS = 0.055;

    private Antennae() {}

    static void clubbed(Site site, Side side, Pen root) {
        Sketch sketch = site.sketch();
        double size = site.get("size");
        Pen pen = root.moved(0, 0, 1.65, 0.62);
        List<Knot> knots = new ArrayList<>(List.of(pen.knot(0, 0, ROOT_RADIUS / size)));
        for (Twig twig : ANTENNA.grow(2, Horns.seed(site))) {
            knots.add(pen.knot(twig.end().x(), twig.end().y(), STALK_RADIUS / size));
        }
        List<String> joints = sketch.chain(
                side.of("antenna"), pen.joint(), knots, Coat.of(sketch.colors.dark()), pen.layer(), Role.ANTENNA);
        Knot club = Knot.at(knots.get(knots.size() - 1).point(), CLUB_RADIUS * root.unit() / size);
        pen.on(joints.get(joints.size() - 1), pen.layer())
                .placedStroke(OVER, Coat.of(sketch.colors.accent()), List.of(club));
    }

    /** The shaft is the twigs that bear others; the vane is a leaf round it, and the barbs are drawn on that. */
    static void feathery(Site site, Side side, Pen root) {
        Coloring colors = site.colors();
        Pen pen = root.moved(0, 0, 1.6 - side.far(0.35), 0.66).hinged(side.of("antenna"), root.layer(), Role.ANTENNA);
        List<Twig> twigs = FEELER.grow(4, Horns.seed(site));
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
}
