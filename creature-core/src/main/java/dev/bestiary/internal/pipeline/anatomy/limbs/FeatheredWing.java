package dev.bestiary.internal.pipeline.anatomy.limbs;

import static dev.bestiary.blueprint.Detail.Placement.PAINT;
import static dev.bestiary.blueprint.Detail.Placement.UNDER;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.body.Site;
import dev.bestiary.internal.pipeline.anatomy.limbs.WingShape.Arm;
import dev.bestiary.internal.pipeline.anatomy.limbs.WingShape.Primaries;
import dev.bestiary.internal.pipeline.anatomy.limbs.WingShape.Secondaries;
import dev.bestiary.internal.pipeline.anatomy.limbs.WingShape.Tip;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Motifs;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.List;

/** A bird's wing of some {@link WingShape}: an arm of three bones, a rank of flight feathers, and coverts over their roots. */
final class FeatheredWing {
    /** The share of a flight feather that lies under the coverts, and need not be drawn. */
    private static final double HIDDEN = 0.32;

    /** A covert's length, as a share of that of the flight feather under it. */
    private static final double COVERT = 0.56;

    /** Where feathers are rooted, in bones from the shoulder: the first primary, the last, and the last secondary. */
    private static final double OUTERMOST = 2.65;

    private static final double LAST_PRIMARY = 2;
    private static final double INNERMOST = 0.42;

    /** The direction of the last secondary: straight back. */
    private static final double BACK = 1.62;

    private static final double SECONDARY_WIDTH = 0.066;
    private static final double SHARP_CHANCE = 0.45;

    /** A flight feather, rooted {@code place} bones from the shoulder. The rest is as in {@link Primaries}. */
    private record Feather(double place, double angle, double length, double width, double curl, Tip tip) {
        /** Returns the feather a share of the way to another, with this one's tip. */
        Feather toward(Feather other, double share) {
            return new Feather(
                    Numbers.mix(place, other.place, share),
                    Numbers.mix(angle, other.angle, share),
                    Numbers.mix(length, other.length, share),
                    Numbers.mix(width, other.width, share),
                    Numbers.mix(curl, other.curl, share),
                    tip);
        }
    }

    private final Pen pen;
    private final List<Knot> arm;
    private final List<String> joints;

    private FeatheredWing(Pen pen, List<Knot> arm, List<String> joints) {
        this.pen = pen;
        this.arm = arm;
        this.joints = joints;
    }

    /** Takes the pen of {@link Wings}, and the radius of the shoulder. */
    static void grow(Site site, Side side, Pen pen, double thick) {
        WingShape shape = site.part().choice("shape", WingShape.class);
        Arm bones = shape.arm;
        List<Knot> arm = List.of(new Knot(0, 0, thick), bones.elbow(), bones.wrist(), bones.hand());
        List<String> joints = pen.chain(side.of("wing"), arm, Coat.SKIN.withPattern(0), Role.WING);
        FeatheredWing wing = new FeatheredWing(pen, arm, joints);

        Coloring colors = site.colors();
        boolean bright = site.part().markings("wings").chance(0.6);
        boolean spotted = site.part().markings("feathers").chance(0.3);
        Coat flight = bright
                ? Coat.of(colors.accent().shifted(-0.1, 0, -10))
                        .withTipColor(colors.accent().shifted(0.06, 0, 10))
                : Coat.of(colors.base()).withTipColor(colors.dark());
        flight = colors.isWhite() ? Coat.of(colors.base()).withTipColor(bright ? colors.accent() : null) : flight;
        Coat covert = Coat.of(colors.base()).withTipColor(bright ? colors.base().shifted(0.08, 0, 0) : colors.belly());

        List<Feather> feathers = feathers(shape, site.get("width"), site.part().dice("feathers"));
        for (Feather feather : feathers) {
            wing.vane(feather, flight);
            if (spotted) {
                wing.spot(feather, Coat.of(colors.belly()));
            }
        }
        wing.coverts(feathers, covert);
    }

    /** Returns the flight feathers from the tip in to the body. They turn from pointing outward to pointing back. */
    private static List<Feather> feathers(WingShape shape, double wingWidth, Dice build) {
        Primaries primaries = shape.primaries;
        Secondaries secondaries = shape.secondaries;
        int inner = secondaries.count() + build.between(0, 1);
        Tip either = build.chance(SHARP_CHANCE) ? Tip.SHARP : Tip.BLUNT;
        Tip tip = primaries.tip() == Tip.EITHER ? either : primaries.tip();
        double chord = Numbers.mix(secondaries.narrowest(), secondaries.widest(), wingWidth);
        // The hand widens with the arm, more and more from its tip in, so that the trailing edge has no step.
        double widening = 2 * chord / (secondaries.narrowest() + secondaries.widest());

        List<Feather> feathers = new ArrayList<>();
        for (int i = 0; i < primaries.count(); i++) {
            double inward = i / (primaries.count() - 1.0);
            feathers.add(new Feather(
                    Numbers.mix(OUTERMOST, LAST_PRIMARY, inward),
                    primaries.angle().at(inward),
                    primaries.length().at(inward) * Numbers.mix(1, widening, 0.6 * inward),
                    primaries.width(),
                    primaries.curl(),
                    tip));
        }
        Feather byWrist = feathers.get(feathers.size() - 1);
        Feather byBody = new Feather(INNERMOST, BACK, chord, SECONDARY_WIDTH, 0, tip == Tip.FINGER ? Tip.BLUNT : tip);
        for (int i = 1; i <= inner; i++) {
            feathers.add(byBody.toward(byWrist, 1 - (double) i / inner));
        }
        return feathers;
    }

    private void vane(Feather feather, Coat coat) {
        double width = feather.width() / feather.length();
        double curl = feather.curl();
        Knot root = new Knot(HIDDEN, 0, 0.8 * width);
        List<Knot> knots =
                switch (feather.tip()) {
                    case BLUNT, EITHER ->
                        List.of(root, new Knot(0.68, 0, width), new Knot(1 - 0.4 * width, curl, 0.45 * width));
                    case SHARP -> List.of(root, new Knot(0.6, 0, width), new Knot(1.1, curl - 0.02, 0));
                    case FINGER ->
                        List.of(
                                root,
                                new Knot(0.5, 0, width),
                                new Knot(0.78, 0.25 * curl, 0.66 * width),
                                new Knot(1.04, curl, 0.36 * width));
                };
        quill(feather, 1).stroke(UNDER, coat, knots);
    }

    private void spot(Feather feather, Coat coat) {
        double width = feather.width() / feather.length() * (feather.tip() == Tip.FINGER ? 0.7 : 1);
        quill(feather, 1).disc(PAINT, coat, 0.78, 0.25 * feather.curl() - 0.3 * width, 0.36 * width);
    }

    /** Spreads two fewer coverts than there are flight feathers over the same fan, so that the ranks do not line up. */
    private void coverts(List<Feather> feathers, Coat coat) {
        int last = feathers.size() - 1;
        int count = feathers.size() - 2;
        for (int i = 0; i < count; i++) {
            double among = (double) i * last / (count - 1);
            int before = Math.min((int) among, last - 1);
            Feather under = feathers.get(before).toward(feathers.get(before + 1), among - before);
            Motifs.feather(quill(under, COVERT), UNDER, coat, under.width() / (COVERT * under.length()));
        }
    }

    /** Returns a pen on the bone that carries a feather, with (1, 0) at a share of the feather's length. */
    private Pen quill(Feather feather, double share) {
        int bone = (int) feather.place();
        Vec2 root = arm.get(bone).point().toward(arm.get(bone + 1).point(), feather.place() - bone);
        return pen.on(joints.get(bone), pen.layer()).moved(root, feather.angle(), share * feather.length());
    }
}
