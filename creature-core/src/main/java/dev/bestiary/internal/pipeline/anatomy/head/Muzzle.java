package dev.bestiary.internal.pipeline.anatomy.head;

import static dev.bestiary.blueprint.Detail.Placement.MERGED;
import static dev.bestiary.blueprint.Detail.Placement.OVER;
import static dev.bestiary.blueprint.Detail.Placement.PAINT;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Part;
import dev.bestiary.blueprint.Role;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.body.Site;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Measures;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Contour;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.util.Numbers;
import java.util.List;
import java.util.Locale;

/** A mouth of flesh. The lower jaw is a seamless limb in front of the head, so its upper edge is the line of the mouth. */
final class Muzzle {
    /** The height of the mouth's line. */
    static final double LIP = -0.42;

    /** Where it is taken hold of. */
    static final Vec2 ROOT = new Vec2(0.75, -0.3);
    /** Where the upper jaw starts, inside the skull. */
    private static final double ROOT_X = 0.3;
    /** The radii of the lower jaw, at its hinge and halfway along. */
    private static final double HINGE_RADIUS = 0.27;

    private static final double JAW_RADIUS = 0.21;
    /** With a belly line below this, the pale does not reach the chin. */
    private static final double PALE_CHIN = -0.75;

    private static final double SWORD_LENGTH = 2.3;
    /** A row of teeth: the width of one, the step to the next, and how far before the corner of the mouth it ends. */
    private static final double TOOTH = 0.17;

    private static final double TOOTH_STEP = 0.25;
    private static final double ROW_END = 0.4;

    private static final Layer JAW = Side.NEAR.limb("jaw", Tier.JAW);

    private enum Mouth {
        MUZZLE,
        SNOUT,
        LIPS,
        SWORD,
        TRUNK
    }

    private final Site site;
    private final Sketch sketch;
    private final Coloring colors;
    private final Pen skull;
    private final Mouth mouth;
    /** The muzzle's round end. */
    private final Knot tip;
    /** The X of the corner of the mouth. */
    private final double hinge;

    private Muzzle(Site site, Pen skull) {
        this.site = site;
        this.skull = skull;
        sketch = site.sketch();
        colors = sketch.colors;
        mouth = build(site.part());
        tip = tip(site.part());
        double x = tip.x();
        // A fish's mouth is small; any other reaches back under the eye.
        hinge = mouth == Mouth.LIPS ? x - 0.55 : Math.min(0.2, x - (mouth == Mouth.SNOUT ? 0.95 : 0.7));
    }

    /** Returns a muzzle's round end, in the skull's units. */
    static Knot tip(Measures part) {
        Mouth mouth = build(part);
        boolean stubby = mouth == Mouth.TRUNK || mouth == Mouth.LIPS;
        boolean slim = mouth == Mouth.LIPS || mouth == Mouth.SWORD;
        double radius = slim ? Numbers.mix(0.15, 0.3, part.get("depth")) : Numbers.mix(0.27, 0.58, part.get("depth"));
        double x = stubby ? Numbers.mix(0.85, 1.3, part.get("length")) : Numbers.mix(0.8, 2.1, part.get("length"));
        return new Knot(x, LIP + 0.72 * radius, radius);
    }

    static void grow(Site site, Pen skull) {
        Muzzle muzzle = new Muzzle(site, skull);
        muzzle.upperJaw();
        String jaw = muzzle.lowerJaw();
        site.part().carried(Part.Kind.TEETH).ifPresent(muzzle::teeth);
        switch (muzzle.mouth) {
            case TRUNK -> muzzle.trunk();
            case LIPS -> muzzle.lips(jaw);
            case SWORD -> muzzle.sword();
            default ->
                site.part()
                        .carried(Part.Kind.NOSE)
                        .ifPresent(nose -> site.carrying(nose.with("muzzle", muzzle.tip.radius()))
                                .draw(skull.moved(muzzle.tip.point(), 0, 1)));
        }
    }

    /** At its fiercest the corner of the mouth turns down, and the nose wrinkles. */
    private double snarl() {
        return Numbers.smoothstep(0.75, 0.95, site.get("fierceness"));
    }

    private static Mouth build(Measures part) {
        return Mouth.valueOf(part.stem().toUpperCase(Locale.ROOT));
    }

    private void upperJaw() {
        // A short snout starts slim, or its root would swell out of the brow and leave a notch below.
        double wedge = mouth == Mouth.MUZZLE ? 0 : Numbers.smoothstep(1.05, 1.6, tip.x());
        double rootRadius = Math.max(Numbers.mix(0.5, 0.74, wedge), tip.radius() + 0.06);
        double waistRadius = Numbers.mix(rootRadius, tip.radius(), 0.62);
        Knot root = new Knot(ROOT_X, LIP + 0.62 * rootRadius, rootRadius);
        Knot waist = new Knot((ROOT_X + tip.x()) / 2, LIP + 0.68 * waistRadius, waistRadius);
        Coat skin = Coat.SKIN.withPattern(0).withBelly(skull.layer().depth() <= 0 ? 1 : 0);
        skull.stroke(MERGED, skin, root, waist, tip);
        for (int i = 0; i < 2 && snarl() > 0.3 && tip.x() > 1.1; i++) {
            skull.moved(0.88 + 0.15 * i, waist.y() + 0.8 * waistRadius, 0, 0.3)
                    .line(new Vec2(0.1, 0.5), new Vec2(-0.1, -0.1), new Vec2(0.05, -0.75));
        }
    }

    /** Returns the joint halfway along it. */
    private String lowerJaw() {
        double chin = Numbers.mix(0.1, 0.15, site.get("depth"));
        double end = tip.x() + (mouth == Mouth.LIPS ? 0.05 : 0.35 * tip.radius() - 0.08);
        double smile = Numbers.mix(0.2, 0.06, site.get("fierceness")) - 0.1 * snarl();
        double middle = Numbers.mix(hinge, end, 0.5);
        List<Knot> jaw = skull.placed(
                new Knot(hinge, LIP - HINGE_RADIUS + smile, HINGE_RADIUS),
                new Knot(middle, LIP - 0.23, JAW_RADIUS),
                new Knot(end, LIP - chin + 0.04, chin));
        Color color = colors.look().bellyLine() > PALE_CHIN ? colors.belly() : colors.base();
        List<String> joints = sketch.chain("jaw", skull.joint(), jaw, Coat.of(color), JAW, Role.JAW);

        // The inside of the mouth is painted on the head, where the shut jaw hides it.
        List<Knot> inside = List.of(
                new Knot(hinge + 0.3, LIP - 0.2, 0.03),
                new Knot(middle + 0.06, LIP - 0.22, 0.17),
                new Knot(end, LIP - chin + 0.03, chin - 0.03));
        skull.stroke(PAINT, Coat.of(Coloring.MOUTH).withFinish(Coat.Finish.FLAT), inside);
        return joints.get(1);
    }

    /** Teeth hang from the upper lip, in front of the lower jaw. */
    private void teeth(Measures teeth) {
        double front = tip.x() + 0.25 * tip.radius() - 0.16;
        site.carrying(teeth.with("trunk", mouth == Mouth.TRUNK ? 1 : 0)).draw(skull.moved(front, LIP, 0, 1));
        for (double x = front; x > hinge + ROW_END && teeth.drawing().isEmpty(); x -= TOOTH_STEP) {
            double length = 0.14 + 0.08 * x / front;
            Contour point = new Contour()
                    .corner(-TOOTH / 2, 0)
                    .corner(-0.02, -length)
                    .bend(TOOTH / 2, -length / 2)
                    .corner(TOOTH / 2, 0.01);
            skull.on(skull.joint(), Tier.TEETH.front("teeth"))
                    .moved(x, LIP - 0.01, 0, 1)
                    .sheet(OVER, Coat.of(Coloring.ENAMEL).withFinish(Coat.Finish.FLAT), point);
        }
    }

    /** Grows an elephant's trunk, with a crease at each joint. */
    private void trunk() {
        double curl = site.part().dice("trunk").range(-0.4, 1);
        List<Knot> knots = skull.moved(tip.point().plus(-0.1, 0.12), 0, 0.8 + 0.4 * site.get("length"))
                .placed(
                        new Knot(0, 0, 0.4),
                        new Knot(0.55, -0.3, 0.3),
                        new Knot(0.85 + 0.1 * curl, -0.9, 0.22),
                        new Knot(1.1 + 0.35 * curl, -1.4 + 0.15 * curl, 0.17),
                        new Knot(1.55 + 0.35 * curl, -1.45 + 0.6 * curl, 0.16));
        List<String> joints =
                sketch.chain("trunk", skull.joint(), knots, Coat.SKIN.withPattern(0), skull.layer(), Role.TENTACLE);
        for (int i = 1; i < knots.size() - 1; i++) {
            sketch.pen(joints.get(i), skull.layer())
                    .along(knots, i)
                    .line(Coat.of(colors.dark()), 0.8, new Vec2(0, 1), new Vec2(0.12, 0.5), new Vec2(0.05, 0));
        }
    }

    private void lips(String lowerJaw) {
        Coat lip = Coat.of(colors.accent().toward(colors.belly(), 0.35));
        double front = tip.x() + 0.7 * tip.radius();
        Pen jaw = skull.on(lowerJaw, JAW);
        skull.stroke(OVER, lip, new Knot(front - 0.3, LIP + 0.07, 0.06), new Knot(front, LIP + 0.15, 0.14));
        jaw.stroke(OVER, lip, new Knot(front - 0.32, LIP - 0.03, 0.05), new Knot(front - 0.07, LIP - 0.06, 0.115));
    }

    private void sword() {
        List<Knot> sword = List.of(
                Knot.at(tip.point().plus(0, 0.02), 0.85 * tip.radius()),
                Knot.at(tip.point().plus(0.7, 0.04), 0.08),
                Knot.at(tip.point().plus(SWORD_LENGTH, 0.08), 0));
        skull.on(skull.joint(), Tier.MIDLINE.behind("sword")).stroke(OVER, Coat.of(colors.dark()), sword);
    }
}
