package dev.bestiary.internal.pipeline.anatomy.limbs;

import static dev.bestiary.blueprint.Detail.Placement.UNDER;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.body.Site;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Contour;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.List;

/** A bat's wing: skin between long fingers, and a claw at the wrist. */
final class MembraneWing {
    private static final Knot ELBOW = new Knot(0.24, 0.03, 0.036);
    private static final Knot WRIST = new Knot(0.5, -0.12, 0.032);
    private static final List<Knot> CLAW =
            List.of(Knot.at(WRIST.point(), 0.028), new Knot(0.55, -0.17, 0.02), new Knot(0.55, -0.24, 0));
    /** The radii of a finger at its two ends, and the radians through which it bends. */
    private static final double KNUCKLE = 0.024;

    private static final double FINGERTIP = 0.009;
    private static final double FINGER_BEND = 0.55;
    /** A wing that is wider than this has one more finger. */
    private static final double BROAD = 0.6;
    /** How far the skin sags in between two fingertips, as a share of their distance. */
    private static final double SAG = 0.3;

    private MembraneWing() {}

    /** Takes the pen of {@link Wings}, and the radius of the shoulder. */
    static void grow(Site site, Side side, Pen pen, double thick) {
        Sketch sketch = site.sketch();
        String name = side.of("wing");
        Layer layer = pen.layer();
        Coat skin = Coat.SKIN.withPattern(0);
        List<Knot> arm = pen.placed(ELBOW, WRIST);
        String shoulder = sketch.socket(name, pen.joint(), pen.at(0, 0), layer, Role.WING);
        String elbow =
                sketch.jointed(name + "_elbow", shoulder, thick * pen.unit(), arm.get(0), 0, skin, layer, Role.WING);
        String wrist =
                sketch.jointed(name + "_wrist", elbow, arm.get(0).radius(), arm.get(1), 0, skin, layer, Role.WING);

        double width = Numbers.mix(0.5, 0.68, site.get("width"));
        int fingers = site.part().dice("wings").between(2, 3) + (width > BROAD ? 1 : 0);
        List<Vec2> tips = new ArrayList<>();
        for (int i = 0; i < fingers; i++) {
            double inward = i / (fingers - 0.45);
            Vec2 tip = WRIST.point().plus(Vec2.polar(Numbers.mix(0.64, width, inward), Numbers.mix(0.5, 2.0, inward)));
            Knot end = pen.knot(tip.x(), tip.y(), FINGERTIP);
            sketch.jointed(
                    name + "_finger_" + (i + 1), wrist, KNUCKLE * pen.unit(), end, FINGER_BEND, skin, layer, Role.WING);
            tips.add(tip);
        }
        tips.add(new Vec2(0.04, 0.55 * width)); // On the flank.
        membrane(site, pen.on(wrist, layer), tips);
    }

    private static void membrane(Site site, Pen hand, List<Vec2> tips) {
        Coloring colors = site.colors();
        Contour outline = new Contour()
                .corner(WRIST.point())
                .bend(Contour.bowed(WRIST.point(), tips.get(0), 0.13))
                .scallops(tips, -SAG)
                .bend(0.07, 0.15)
                .corner(0.06, 0.02)
                .corner(ELBOW.x(), 0.02);
        Color web = site.part().markings("wings").chance(0.7)
                ? colors.accent()
                : colors.base().toward(colors.belly(), 0.45);
        hand.sheet(UNDER, Coat.of(web.shifted(-0.1, 0, -12)).withTipColor(web.shifted(0.08, -0.01, 10)), outline);
        hand.stroke(UNDER, Coat.of(Coloring.IVORY), CLAW);
    }
}
