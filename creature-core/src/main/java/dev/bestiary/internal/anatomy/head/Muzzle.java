package dev.bestiary.internal.anatomy.head;

import static dev.bestiary.blueprint.Detail.Placement.MERGED;
import static dev.bestiary.blueprint.Detail.Placement.OVER;
import static dev.bestiary.blueprint.Detail.Placement.PAINT;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.anatomy.head.Head.Mouth;
import dev.bestiary.internal.anatomy.sketch.Colors;
import dev.bestiary.internal.anatomy.sketch.Pen;
import dev.bestiary.internal.anatomy.sketch.Side;
import dev.bestiary.internal.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.anatomy.sketch.Sketch;
import dev.bestiary.internal.util.Numbers;
import java.util.List;

/** A mouth of flesh. The lower jaw is a seamless limb in front of the head, so its upper edge is the line of the mouth. */
final class Muzzle {
    enum Nose {
        NONE,
        NOSTRIL,
        /** Round, dark and wet. */
        BUTTON,
        /** Small and pink, with whiskers. */
        WHISKERED,
        /** A pig's flat disc. */
        DISC
    }

    enum Teeth {
        NONE,
        FANGS,
        ROW,
        BUCK,
        TUSKS,
        SABRES
    }

    /** The height of the mouth's line. */
    private static final double LIP = -0.42;

    private static final Layer JAW = Side.NEAR.limb("jaw", Tier.JAW);

    private static final Coat TOOTH =
            Coat.of(Colors.IVORY.shifted(0.04, -0.015, 0)).withFinish(Coat.Finish.FLAT);

    private final Sketch sketch;
    private final Colors colors;
    private final Pen skull;
    private final Mouth mouth;
    /** The centre and radius of the muzzle's round end. */
    private final double tipX;

    private final double tipY;
    private final double tipRadius;

    private Muzzle(Sketch sketch, Pen skull, Mouth mouth) {
        this.sketch = sketch;
        this.skull = skull;
        this.mouth = mouth;
        colors = sketch.colors;
        double length = sketch.traits.get("snoutLength");
        double depth = sketch.traits.get("snoutDepth");
        boolean stubby = mouth == Mouth.TRUNK || mouth == Mouth.LIPS;
        tipRadius = mouth == Mouth.LIPS || mouth == Mouth.SWORD
                ? Numbers.mix(0.15, 0.3, depth)
                : Numbers.mix(0.27, 0.58, depth);
        tipX = stubby ? Numbers.mix(0.85, 1.3, length) : Numbers.mix(0.8, 2.1, length);
        tipY = LIP + 0.72 * tipRadius;
    }

    /** Draws the mouth, and returns the top of the snout. */
    static Vec2 draw(Sketch sketch, Pen skull, Mouth mouth, boolean pale) {
        Muzzle muzzle = new Muzzle(sketch, skull, mouth);
        muzzle.upperJaw(pale);
        muzzle.lowerJaw();
        muzzle.teeth();
        switch (mouth) {
            case TRUNK -> muzzle.trunk();
            case LIPS -> muzzle.lips();
            case SWORD -> muzzle.sword();
            default -> muzzle.nose();
        }
        return new Vec2(muzzle.tipX - 0.1, muzzle.tipY + muzzle.tipRadius);
    }

    private void upperJaw(boolean pale) {
        // A short snout starts slim, or its root would swell out of the brow and leave a notch below.
        double wedge = mouth == Mouth.MUZZLE ? 0 : Numbers.smoothstep(1.05, 1.6, tipX);
        double root = Math.max(Numbers.mix(0.5, 0.74, wedge), tipRadius + 0.06);
        Coat skin = Coat.SKIN.withPattern(0).withBelly(skull.layer().equals(Layer.BODY) ? 1 : 0);
        double rootY = LIP + 0.62 * root;
        double waist = Numbers.mix(root, tipRadius, 0.62);
        skull.stroke(
                MERGED, skin, 0.3, rootY, root, (0.3 + tipX) / 2, LIP + 0.68 * waist, waist, tipX, tipY, tipRadius);
        if (pale) {
            skull.stroke(
                    PAINT,
                    Coat.of(colors.belly()),
                    Math.max(0.62, tipX - 0.55),
                    LIP - 0.05,
                    0.3,
                    tipX + 0.2,
                    tipY - 0.1,
                    tipRadius + 0.1);
        }
    }

    /** A fish's mouth is small; any other reaches back under the eye. */
    private double hinge() {
        return mouth == Mouth.LIPS ? tipX - 0.55 : Math.min(0.2, tipX - (mouth == Mouth.SNOUT ? 0.95 : 0.7));
    }

    private void lowerJaw() {
        double chin = Numbers.mix(0.1, 0.15, sketch.traits.get("snoutDepth"));
        double end = tipX + (mouth == Mouth.LIPS ? 0.05 : 0.35 * tipRadius - 0.08);
        double smile = Numbers.mix(0.2, 0.06, sketch.traits.get("fierceness"));
        double hinge = hinge();
        double middle = Numbers.mix(hinge, end, 0.5);
        List<Knot> knots =
                skull.knots(hinge, LIP - 0.27 + smile, 0.27, middle, LIP - 0.23, 0.21, end, LIP - chin + 0.04, chin);
        boolean paleChin = sketch.traits.get("bellyLine") > -0.75;
        sketch.chain("jaw", skull.joint(), knots, Coat.of(paleChin ? colors.belly() : colors.base()), JAW, Role.JAW);
        // The inside of the mouth is painted on the head, where the shut jaw hides it.
        skull.stroke(
                PAINT,
                Coat.of(Colors.MOUTH).withFinish(Coat.Finish.FLAT),
                hinge + 0.3,
                LIP - 0.2,
                0.03,
                middle + 0.06,
                LIP - 0.22,
                0.17,
                end,
                LIP - chin + 0.03,
                chin - 0.03);
    }

    private void teeth() {
        Pen upper = skull.on(skull.joint(), Tier.TEETH.front("teeth"));
        double front = tipX + 0.25 * tipRadius - 0.16;
        switch (sketch.traits.get("teeth", Teeth.class)) {
            case NONE -> {}
            case FANGS -> tooth(upper, front - 0.08, 0.2, 0.32);
            case SABRES ->
                upper.moved(front - 0.12, LIP, 0, 1)
                        .blob(
                                OVER, TOOTH, -0.14, 0, -0.14, 0, -0.08, -0.5, -0.24, -0.95, -0.24, -0.95, 0.2, -0.5,
                                0.14, 0.02, 0.14, 0.02);
            case BUCK ->
                upper.moved(front, LIP, 0, 1)
                        .blob(OVER, TOOTH, -0.1, 0, -0.1, 0, -0.13, -0.3, 0.13, -0.3, 0.1, 0.02, 0.1, 0.02);
            case ROW -> {
                for (double x = front; x > hinge() + 0.4; x -= 0.25) {
                    tooth(upper, x, 0.17, 0.14 + 0.08 * x / front);
                }
            }
            case TUSKS -> {
                double reach = mouth == Mouth.TRUNK ? 1.25 : 0.6;
                Pen tusk = upper.moved(front - 0.28, LIP - 0.06, mouth == Mouth.TRUNK ? -0.55 : 0.45, reach);
                tusk.stroke(OVER, Coat.of(Colors.IVORY), 0, 0, 0.13 / reach, 0.55, 0.08, 0.11 / reach, 1, 0.55, 0);
            }
        }
    }

    private static void tooth(Pen pen, double x, double width, double length) {
        pen.moved(x, LIP - 0.01, 0, 1)
                .blob(
                        OVER,
                        TOOTH,
                        -width / 2,
                        0,
                        -width / 2,
                        0,
                        -0.02,
                        -length,
                        -0.02,
                        -length,
                        width / 2,
                        -length / 2,
                        width / 2,
                        0.01,
                        width / 2,
                        0.01);
    }

    private void nose() {
        Pen tip = skull.moved(tipX, tipY, 0, tipRadius);
        double size = 0.2 / tipRadius;
        Coat wet = Coat.of(colors.keratin()).withFinish(Coat.Finish.GLOSSY);
        switch (sketch.traits.get("nose", Nose.class)) {
            case NONE -> {}
            case NOSTRIL -> {
                tip.stroke(MERGED, Coat.SKIN.withPattern(0), 0.15, 1 - 0.75 * size, 0.85 * size);
                tip.stroke(PAINT, Coat.of(colors.ink()), 0.35 - 0.55 * size, 0.58, 0.12 * size, 0.4, 0.46, 0.3 * size);
            }
            case BUTTON -> tip.stroke(OVER, wet, 0.72 - 0.5 * size, 0.66, 0.7 * size, 0.76, 0.5, 0.85 * size);
            case WHISKERED -> {
                Pen nose = tip.moved(0.74, 0.56, -0.25, size);
                nose.blob(
                        OVER,
                        wet.withColor(Colors.PINK.shifted(-0.1, 0, 0)),
                        -1.1,
                        0.6,
                        0.8,
                        0.75,
                        0.65,
                        -0.4,
                        0.15,
                        -0.85);
                for (int i = 0; i < 2; i++) {
                    skull.line(
                            Coat.of(colors.ink()),
                            0.6,
                            tipX - 0.02,
                            LIP + 0.27 - 0.11 * i,
                            tipX - 0.22,
                            LIP + 0.27 - 0.13 * i,
                            tipX - 0.4,
                            LIP + 0.24 - 0.16 * i);
                }
            }
            case DISC -> {
                tip.stroke(OVER, Coat.of(Colors.PINK.toward(colors.base(), 0.3)), 0.75, 0.62, 0.36, 0.85, -0.22, 0.36);
                tip.stroke(PAINT, Coat.of(colors.ink()), 0.84, 0.36, 0.1, 0.87, 0.08, 0.1);
            }
        }
    }

    private void trunk() {
        double curl = sketch.traits.dice("trunk").range(-0.4, 1);
        Pen base = skull.moved(tipX - 0.1, tipY + 0.12, 0, 0.8 + 0.4 * sketch.traits.get("snoutLength"));
        List<Knot> knots = base.knots(
                0,
                0,
                0.4,
                0.55,
                -0.3,
                0.3,
                0.85 + 0.1 * curl,
                -0.9,
                0.22,
                1.1 + 0.35 * curl,
                -1.4 + 0.15 * curl,
                0.17,
                1.55 + 0.35 * curl,
                -1.45 + 0.6 * curl,
                0.16);
        List<String> joints =
                sketch.chain("trunk", skull.joint(), knots, Coat.SKIN.withPattern(0), skull.layer(), Role.TENTACLE);
        for (int i = 1; i < 4; i++) {
            Knot knot = knots.get(i);
            double heading =
                    knots.get(i + 1).point().minus(knots.get(i - 1).point()).angle();
            sketch.pen(joints.get(i), skull.layer())
                    .moved(knot.point(), heading, knot.radius())
                    .line(Coat.of(colors.dark()), 0.8, 0, 1, 0.12, 0.5, 0.05, 0);
        }
    }

    private void lips() {
        Coat lip = Coat.of(colors.accent().toward(colors.belly(), 0.35));
        double front = tipX + 0.7 * tipRadius;
        skull.stroke(OVER, lip, front - 0.3, LIP + 0.07, 0.06, front, LIP + 0.15, 0.14);
        skull.on("jaw_1", JAW).stroke(OVER, lip, front - 0.32, LIP - 0.03, 0.05, front - 0.07, LIP - 0.06, 0.115);
    }

    private void sword() {
        skull.on(skull.joint(), Tier.MIDLINE.behind("sword"))
                .stroke(
                        OVER,
                        Coat.of(colors.dark()),
                        tipX,
                        tipY + 0.02,
                        0.85 * tipRadius,
                        tipX + 0.7,
                        tipY + 0.04,
                        0.08,
                        tipX + 2.3,
                        tipY + 0.08,
                        0);
    }
}
