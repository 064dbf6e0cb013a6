package dev.bestiary.internal.pipeline.anatomy.plans;

import static dev.bestiary.blueprint.Detail.Placement.OVER;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.Role;
import dev.bestiary.genome.Gene;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.head.Head;
import dev.bestiary.internal.pipeline.anatomy.limbs.Tentacles;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Contour;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.pipeline.anatomy.sketch.Traits;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.List;

/** Swimmers with tentacles. The root is at the face; the mantle leads along the pen's +X, and the tentacles trail. */
final class Mollusc {
    enum Form {
        FISH,
        OCTOPUS,
        SQUID,
        JELLY
    }

    static final List<Gene> GENES = List.of(
            Traits.choice("form", Gene.Group.BODY, Form.values()), Gene.count("tentacles", Gene.Group.BODY, 4, 7));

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
    private final Traits traits;
    private final Coloring colors;
    private final double girth;
    private final int count;
    /** The tentacles' length. */
    private final double reach;
    /** How drawn out the mantle is, 0 to 1. */
    private final double slenderness;

    private Mollusc(Sketch sketch) {
        this.sketch = sketch;
        traits = sketch.traits;
        colors = sketch.colors;
        girth = Numbers.clamp(traits.get("girth"), 0.17, 0.36);
        count = (int) traits.get("tentacles");
        reach = 0.45 + 0.55 * traits.get("tailLength");
        slenderness = Math.min(1, traits.get("length"));
        sketch.root(Vec2.ZERO);
    }

    static Blueprint blueprint(Sketch sketch) {
        Mollusc mollusc = new Mollusc(sketch);
        switch (sketch.traits.get("form", Form.class)) {
            case SQUID -> mollusc.squid();
            case JELLY -> mollusc.jelly();
            default -> mollusc.octopus();
        }
        return sketch.finish(Movement.Kind.SWIM, Vec2.ZERO);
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

    private void octopus() {
        Dice dice = traits.dice("octopus");
        Pen pen = pen(dice.range(0.95, 1.5));
        double lean = 0.25 + 0.5 * slenderness;
        String top = mantle(pen.placed(
                new Knot(0, 0, 0.8),
                new Knot(0.55, 0.1, 0.86),
                new Knot(0.95 + 0.5 * slenderness, lean, dice.range(0.95, 1.3))));
        for (int side = -1; side <= 1 && traits.get("finSize") > EARED; side += 2) {
            Pen ear = pen.on(top, Tier.MIDLINE.behind("fins"))
                    .moved(1.3 + 0.5 * slenderness, lean + 0.7 * side, 1.05 * side, 1);
            ear.stroke(OVER, Coat.of(colors.base()).withTipColor(colors.accent()), EAR);
        }
        double spread = dice.range(0.8, 1.25);
        double curl = dice.range(2.6, 4.4);
        new Tentacles(count, reach, 0.29 * girth, 0.42, spread, curl, true)
                .grow(sketch, pen.moved(-0.42, 0, Math.PI, 1), armCoat());
        Pen face = pen(0);
        face.line(new Vec2(0.4, -0.12), new Vec2(0.6, -0.22), new Vec2(0.79, -0.12));
        Head.eye(sketch, face, new Vec2(0.26, 0.36), 0.12 + 0.62 * traits.get("eyeSize"));
    }

    private void squid() {
        Dice dice = traits.dice("squid");
        Pen pen = pen(dice.range(0, 0.6));
        double stout = dice.range(0.62, 1.05);
        double finLength = dice.range(0.65, 1.25);
        double length = 2.6 + 2 * slenderness;
        mantle(pen.placed(
                new Knot(0, 0, 0.72),
                new Knot(0.8, 0, 0.78),
                new Knot(0.55 * length, 0, stout),
                new Knot(length, 0, 0.1)));
        Pen fin = pen.on("mantle_2", Tier.MIDLINE.behind("fins")).moved(length, 0, 0, traits.get("finSize"));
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
        new Tentacles(count, reach, 0.26 * girth, 0.4, spread, curl, true)
                .grow(sketch, pen.moved(-0.4, 0, Math.PI, 1), armCoat());
        Head.eye(sketch, pen, new Vec2(0.12, 0.08), 0.16 + 0.6 * traits.get("eyeSize"));
    }

    private void jelly() {
        Pen pen = pen(-0.3);
        Dice dice = traits.dice("jelly");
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
        new Tentacles(count, 1.15 * reach, radius, 0.95, spread, curl, false)
                .grow(sketch, pen.moved(0, -0.35, -Math.PI / 2, 1), ribbon);
        pen.stroke(Detail.Placement.AIRBRUSH, Coat.of(Coloring.PINK), BLUSH);
        pen.line(new Vec2(0.8, 0.1), new Vec2(0.98, 0), new Vec2(1.16, 0.08));
        Head.eye(sketch, pen, new Vec2(0.48, 0.42), 0.1 + 0.5 * traits.get("eyeSize"));
    }

    private Coat armCoat() {
        return Coat.SKIN.withPattern(0).withTipColor(colors.accent());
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
