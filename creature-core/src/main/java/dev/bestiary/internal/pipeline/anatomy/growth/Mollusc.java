package dev.bestiary.internal.pipeline.anatomy.growth;

import static dev.bestiary.blueprint.Detail.Placement.OVER;

import dev.bestiary.blueprint.Attachment;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Part;
import dev.bestiary.blueprint.Place;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Measures;
import dev.bestiary.internal.pipeline.anatomy.head.Eyes;
import dev.bestiary.internal.pipeline.anatomy.limbs.Arms;
import dev.bestiary.internal.pipeline.anatomy.limbs.Tentacles;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Contour;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Swimmers with tentacles. The root is at the face; the mantle leads along the pen's +X, and the tentacles trail. */
final class Mollusc {

    /** The name of its bunch of tentacles, as a part. */
    static final String TENTACLES = "arm";

    private static final Coat SKIN = Coat.SKIN.withFinish(Coat.Finish.GLOSSY);

    /** With fins of more than this size, an octopus has a pair like ears. */
    private static final double EARED = 1.1;

    // Shapes, in girths.
    private static final List<Knot> EAR = List.of(new Knot(0, 0, 0.2), new Knot(0.55, 0, 0.3), new Knot(0.85, 0, 0.15));
    private static final List<Knot> COLLAR =
            List.of(new Knot(0.72, 0.74, 0.13), new Knot(0.92, 0, 0.14), new Knot(0.72, -0.74, 0.13));
    private static final Knot BLUSH = new Knot(0.05, 0.08, 0.3);
    /** Half the widths of a jelly's bell and of the frill round it, and the height of the bell's rim. */
    private static final double BELL = 1.3;

    private static final double FRILL = 1.42;
    private static final double RIM = -0.3;
    private static final int SCALLOPS_EACH_SIDE = 3;

    private final Sketch sketch;
    private final Measures trunk;
    private final Coloring colors;
    private final double girth;
    private final int count;
    /** The tentacles' length. */
    private final double reach;
    /** How drawn out the mantle is, 0 to 1. */
    private final double slenderness;

    /** Where the eye is. */
    private final Pen face;
    /** The eye's radius in that pen, for each size of eye. */
    private final DoubleUnaryOperator eyeRadius;

    /** Grows the mantle and the tentacles. */
    Mollusc(Sketch sketch, Measures trunk) {
        this.sketch = sketch;
        this.trunk = trunk;
        colors = sketch.colors;
        girth = Numbers.clamp(trunk.get("girth"), 0.17, 0.36);
        count = (int) Math.round(trunk.get("tentacles"));
        reach = 0.45 + 0.55 * trunk.get("reach");
        slenderness = Math.min(1, trunk.get("length"));
        sketch.root(Vec2.ZERO);
        switch (trunk.stem()) {
            case "squid" -> {
                face = squid();
                eyeRadius = size -> 0.16 + 0.6 * size;
            }
            case "jelly" -> {
                face = jelly();
                eyeRadius = size -> 0.1 + 0.5 * size;
            }
            default -> {
                face = octopus();
                eyeRadius = size -> 0.12 + 0.62 * size;
            }
        }
    }

    void eye(String name, Measures eye) {
        sketch.begin(new Attachment(name, eye.part(), null));
        Eyes.one(sketch, eye, face.moved(0, 0, 0, eyeRadius.applyAsDouble(eye.get("size"))));
        sketch.end();
    }

    /** They are noted as a part, so that they can be picked and changed. */
    private void tentacles(Tentacles bunch, Pen crown, Coat coat) {
        Measures part = Measures.of(
                        Part.of(Part.Kind.ARM, "tentacles")
                                .withSeeds(trunk.part().build(), trunk.part().markings()),
                        trunk.catalogue())
                .with("size", bunch.length() / Arms.TENTACLE)
                .with("count", bunch.count())
                .with("thickness", bunch.radius())
                .with("spread", bunch.spread())
                .with("curl", bunch.curl());
        sketch.begin(new Attachment(TENTACLES, part.part(), Place.on(Place.Region.TRUNK, -0.5, 0)));
        bunch.grow(sketch, part, crown, coat);
        sketch.end();
    }

    private Pen pen(double angle) {
        return sketch.pen("root", Layer.BODY).moved(0, 0, angle, girth);
    }

    private String mantle(List<Knot> knots) {
        String joint = "root";
        for (int i = 1; i < knots.size(); i++) {
            Coat coat = i == 1 ? SKIN.withPattern(0.6) : SKIN;
            joint = sketch.smooth(
                    "mantle_" + i, joint, knots.get(i - 1).radius(), knots.get(i), coat, Layer.BODY, Role.SPINE);
        }
        return joint;
    }

    private Pen octopus() {
        Dice dice = trunk.dice("octopus");
        Pen pen = pen(dice.range(0.95, 1.5));
        double lean = 0.25 + 0.5 * slenderness;
        String top = mantle(pen.placed(
                new Knot(0, 0, 0.8),
                new Knot(0.55, 0.1, 0.86),
                new Knot(0.95 + 0.5 * slenderness, lean, dice.range(0.95, 1.3))));
        for (int side = -1; side <= 1 && trunk.get("fins") > EARED; side += 2) {
            Pen ear = pen.on(top, Tier.MIDLINE.behind("fins"))
                    .moved(1.3 + 0.5 * slenderness, lean + 0.7 * side, 1.05 * side, 1);
            ear.stroke(OVER, Coat.of(colors.base()).withTipColor(colors.accent()), EAR);
        }
        double spread = dice.range(0.8, 1.25);
        double curl = dice.range(2.6, 4.4);
        tentacles(
                new Tentacles(count, reach, 0.29 * girth, 0.42, spread, curl, true),
                pen.moved(-0.42, 0, Math.PI, 1),
                Tentacles.coat(colors));
        Pen level = pen(0);
        level.line(new Vec2(0.4, -0.12), new Vec2(0.6, -0.22), new Vec2(0.79, -0.12));
        return level.moved(new Vec2(0.26, 0.36), 0, 1);
    }

    private Pen squid() {
        Dice dice = trunk.dice("squid");
        Pen pen = pen(dice.range(0, 0.6));
        double stout = dice.range(0.62, 1.05);
        double finLength = dice.range(0.65, 1.25);
        double length = 2.6 + 2 * slenderness;
        mantle(pen.placed(
                new Knot(0, 0, 0.72),
                new Knot(0.8, 0, 0.78),
                new Knot(0.55 * length, 0, stout),
                new Knot(length, 0, 0.1)));
        Pen fin = pen.on("mantle_2", Tier.MIDLINE.behind("fins")).moved(length, 0, 0, trunk.get("fins"));
        Coat web = Coat.of(colors.accent().shifted(0.08, 0, 10))
                .withTipColor(colors.accent().shifted(-0.08, 0, -10));
        Contour arrowhead = new Contour()
                .corner(0.3, 0)
                .bend(-0.5, 0.75)
                .bend(-1.5 * finLength, 1 + stout)
                .corner(-2.1 * finLength, 0)
                .bend(-1.5 * finLength, -1 - stout)
                .bend(-0.5, -0.75);
        fin.sheet(OVER, web, arrowhead);
        pen.stroke(OVER, Coat.of(colors.base().shifted(0.07, 0, 0)), COLLAR);
        double spread = dice.range(0.25, 0.7);
        double curl = dice.range(1, 3.2);
        tentacles(
                new Tentacles(count, reach, 0.26 * girth, 0.4, spread, curl, true),
                pen.moved(-0.4, 0, Math.PI, 1),
                Tentacles.coat(colors));
        return pen.moved(new Vec2(0.12, 0.08), 0, 1);
    }

    private Pen jelly() {
        Pen pen = pen(-0.3);
        Dice dice = trunk.dice("jelly");
        double height = 1.05 + 0.9 * slenderness;
        sketch.smooth("mantle_1", "root", 0.3 * girth, pen.knot(0, 0.4, 0.5), SKIN, Layer.BODY, Role.SPINE);
        Contour bell = new Contour()
                .corner(-BELL, RIM)
                .corner(BELL, RIM)
                .bend(BELL, height)
                .bend(-BELL, height);
        pen.sheet(OVER, SKIN.withColor(colors.base().shifted(0.04, 0, 0)), bell);
        pen.sheet(OVER, Coat.of(colors.accent().shifted(0.06, -0.02, 0)), frill());
        Coat ribbon = Coat.of(colors.base().toward(colors.belly(), 0.4)).withTipColor(colors.accent());
        double radius = dice.range(0.11, 0.22) * girth;
        double spread = dice.range(0.05, 0.4);
        double curl = dice.range(0.4, 3);
        tentacles(
                new Tentacles(count, 1.15 * reach, radius, 0.95, spread, curl, false),
                pen.moved(0, -0.35, -Math.PI / 2, 1),
                ribbon);
        pen.stroke(Detail.Placement.AIRBRUSH, Coat.of(Coloring.PINK), BLUSH);
        pen.line(new Vec2(0.8, 0.1), new Vec2(0.98, 0), new Vec2(1.16, 0.08));
        return pen.moved(new Vec2(0.48, 0.42), 0, 1);
    }

    /** Its hem hangs lowest in the middle. */
    private static Contour frill() {
        List<Vec2> hem = new ArrayList<>();
        for (int i = 0; i <= 2 * SCALLOPS_EACH_SIDE; i++) {
            int out = i - SCALLOPS_EACH_SIDE;
            hem.add(new Vec2(FRILL * ((double) i / SCALLOPS_EACH_SIDE - 1), -0.5 + 0.012 * out * out));
        }
        return new Contour().scallops(hem, 0.7).bend(FRILL, -0.1).bend(0, -0.32).bend(-FRILL, -0.1);
    }
}
