package dev.bestiary.internal.pipeline.anatomy.head;

import static dev.bestiary.blueprint.Detail.Placement.MERGED;
import static dev.bestiary.blueprint.Detail.Placement.OVER;
import static dev.bestiary.blueprint.Detail.Placement.PAINT;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.util.Numbers;
import java.util.List;

/** A mouth of flesh. The lower jaw is a seamless limb in front of the head, so its upper edge is the line of the mouth. */
final class Muzzle {
    /** The height of the mouth's line. */
    static final double LIP = -0.42;

    /** Where the upper jaw starts, inside the skull. */
    private static final double ROOT_X = 0.3;
    /** The radii of the lower jaw, at its hinge and halfway along. */
    private static final double HINGE_RADIUS = 0.27;

    private static final double JAW_RADIUS = 0.21;
    /** With a belly line below this, the pale does not reach the chin. */
    private static final double PALE_CHIN = -0.75;

    private static final double SWORD_LENGTH = 2.3;
    private static final Layer JAW = Side.NEAR.limb("jaw", Tier.JAW);

    private final Sketch sketch;
    private final Coloring colors;
    private final Pen skull;
    private final Mouth mouth;
    /** The muzzle's round end. */
    private final Knot tip;
    /** The X of the corner of the mouth. */
    private final double hinge;

    private Muzzle(Sketch sketch, Pen skull, Mouth mouth) {
        this.sketch = sketch;
        this.skull = skull;
        this.mouth = mouth;
        colors = sketch.colors;
        double length = sketch.traits.get("snoutLength");
        double depth = sketch.traits.get("snoutDepth");
        boolean stubby = mouth == Mouth.TRUNK || mouth == Mouth.LIPS;
        boolean slim = mouth == Mouth.LIPS || mouth == Mouth.SWORD;
        double radius = slim ? Numbers.mix(0.15, 0.3, depth) : Numbers.mix(0.27, 0.58, depth);
        double x = stubby ? Numbers.mix(0.85, 1.3, length) : Numbers.mix(0.8, 2.1, length);
        tip = new Knot(x, LIP + 0.72 * radius, radius);
        // A fish's mouth is small; any other reaches back under the eye.
        hinge = mouth == Mouth.LIPS ? x - 0.55 : Math.min(0.2, x - (mouth == Mouth.SNOUT ? 0.95 : 0.7));
    }

    /** Draws the mouth, and returns the top of the snout. */
    static Vec2 draw(Sketch sketch, Pen skull, Mouth mouth, boolean pale) {
        Muzzle muzzle = new Muzzle(sketch, skull, mouth);
        Knot tip = muzzle.tip;
        muzzle.upperJaw(pale);
        muzzle.lowerJaw();
        Teeth.draw(sketch, skull, tip, muzzle.hinge, mouth == Mouth.TRUNK);
        switch (mouth) {
            case TRUNK -> Nose.trunk(sketch, skull, tip);
            case LIPS -> muzzle.lips();
            case SWORD -> muzzle.sword();
            default -> Nose.draw(sketch, skull, tip);
        }
        return tip.point().plus(-0.1, tip.radius());
    }

    private void upperJaw(boolean pale) {
        // A short snout starts slim, or its root would swell out of the brow and leave a notch below.
        double wedge = mouth == Mouth.MUZZLE ? 0 : Numbers.smoothstep(1.05, 1.6, tip.x());
        double rootRadius = Math.max(Numbers.mix(0.5, 0.74, wedge), tip.radius() + 0.06);
        double waistRadius = Numbers.mix(rootRadius, tip.radius(), 0.62);
        Knot root = new Knot(ROOT_X, LIP + 0.62 * rootRadius, rootRadius);
        Knot waist = new Knot((ROOT_X + tip.x()) / 2, LIP + 0.68 * waistRadius, waistRadius);
        Coat skin = Coat.SKIN.withPattern(0).withBelly(skull.layer().equals(Layer.BODY) ? 1 : 0);
        skull.stroke(MERGED, skin, root, waist, tip);
        if (pale) {
            Knot cheek = new Knot(Math.max(0.62, tip.x() - 0.55), LIP - 0.05, 0.3);
            skull.stroke(
                    PAINT, Coat.of(colors.belly()), cheek, Knot.at(tip.point().plus(0.2, -0.1), tip.radius() + 0.1));
        }
    }

    private void lowerJaw() {
        double chin = Numbers.mix(0.1, 0.15, sketch.traits.get("snoutDepth"));
        double end = tip.x() + (mouth == Mouth.LIPS ? 0.05 : 0.35 * tip.radius() - 0.08);
        double smile = Numbers.mix(0.2, 0.06, sketch.traits.get("fierceness"));
        double middle = Numbers.mix(hinge, end, 0.5);
        List<Knot> jaw = skull.placed(
                new Knot(hinge, LIP - HINGE_RADIUS + smile, HINGE_RADIUS),
                new Knot(middle, LIP - 0.23, JAW_RADIUS),
                new Knot(end, LIP - chin + 0.04, chin));
        Color color = sketch.traits.get("bellyLine") > PALE_CHIN ? colors.belly() : colors.base();
        sketch.chain("jaw", skull.joint(), jaw, Coat.of(color), JAW, Role.JAW);

        // The inside of the mouth is painted on the head, where the shut jaw hides it.
        List<Knot> inside = List.of(
                new Knot(hinge + 0.3, LIP - 0.2, 0.03),
                new Knot(middle + 0.06, LIP - 0.22, 0.17),
                new Knot(end, LIP - chin + 0.03, chin - 0.03));
        skull.stroke(PAINT, Coat.of(Coloring.MOUTH).withFinish(Coat.Finish.FLAT), inside);
    }

    private void lips() {
        Coat lip = Coat.of(colors.accent().toward(colors.belly(), 0.35));
        double front = tip.x() + 0.7 * tip.radius();
        Pen jaw = skull.on("jaw_1", JAW);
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
