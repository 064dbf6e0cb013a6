package dev.bestiary.internal.pipeline.anatomy.body;

import static dev.bestiary.blueprint.Detail.Placement.OVER;
import static dev.bestiary.blueprint.Detail.Placement.UNDER;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.genome.Gene;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Motifs;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.pipeline.anatomy.sketch.Traits;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Grows the tail, and whatever it ends in. */
public final class Tail {
    /** The kinds of tail. */
    public enum Kind {
        NONE,
        /** Thick at the root, and running on from the body to a point. */
        TAPER,
        CLUB,
        SPADE,
        SPIKED,
        STING,
        /** Thin and even, set on top of a round rump. */
        ROPE,
        TUFT,
        BUSHY,
        /** A horse's, of long hair. */
        FLOWING,
        PUFF,
        /** A spread of feathers. */
        FAN,
        /** Long, trailing feathers. */
        PLUMES
    }

    public static final List<Gene> GENES = List.of(
            Traits.choice("tail", Gene.Group.BODY, Kind.values()),
            Gene.number("tailLength", Gene.Group.BODY, 0.12, 0.55, 1.3),
            Gene.number("tailAngle", Gene.Group.BODY, -1, 0, 1.1),
            Gene.number("tailCurl", Gene.Group.BODY, -1.6, 0.5, 2.6));

    /** The ground of a creature in the air. */
    public static final double NO_GROUND = -100;

    private static final double JOINT_SPACING = 0.15;
    private static final int FEWEST_SEGMENTS = 3;
    /** A thick tail is at least this many radii of the rump long. */
    private static final double SHORTEST_THICK = 2.3;
    /** The radius at the end of a thick tail that comes to a point, that bears a sting, or that bears anything else. */
    private static final double POINTED_END = 0.013;

    private static final double STING_END = 0.036;
    private static final double BLUNT_END = 0.022;
    /** The radius at the end of a tail of hair. */
    private static final double HAIR_END = 0.006;
    /** A shorter tail than this curls less than its gene asks. */
    private static final double FULL_CURL_LENGTH = 0.55;
    /** By this share of its length, a tail has turned from the line of the back to its own angle. */
    private static final double TURNED = 0.45;
    /** How far its end stays above the ground, if it is bare and if it bears something. */
    private static final double BARE_CLEARANCE = 0.12;

    private static final double CLEARANCE = 0.24;
    private static final int PUFF_LOBES = 8;
    /** A tail never points further forward than this, in radians above straight back. */
    private static final double MOST_RAISED = 2.1;

    private final Sketch sketch;
    private final Coloring colors;
    private final Spine spine;
    private final Knot rump;
    private final double ground;
    private final double length;
    private final double angle;

    private Tail(Sketch sketch, Spine spine, double ground) {
        this.sketch = sketch;
        this.spine = spine;
        this.ground = ground;
        colors = sketch.colors;
        rump = spine.trunk().first();
        length = sketch.traits.get("tailLength");
        angle = sketch.traits.get("tailAngle");
    }

    /** Tells whether the tail is thick, and runs on from the body. */
    public static boolean runsOn(Traits traits) {
        return EnumSet.range(Kind.TAPER, Kind.STING).contains(traits.get("tail", Kind.class));
    }

    /** Grows a tail that stays above {@code ground}. Returns the trunk, with the tail if that runs on from it. */
    public static Centerline grow(Sketch sketch, Spine spine, double ground) {
        Tail tail = new Tail(sketch, spine, ground);
        Kind kind = sketch.traits.get("tail", Kind.class);
        switch (kind) {
            case TAPER, CLUB, SPADE, SPIKED, STING -> {
                return tail.thick(kind).then(spine.trunk());
            }
            case ROPE, TUFT, BUSHY -> tail.thin(kind);
            case FLOWING -> tail.flowing();
            case PUFF -> tail.puff();
            case FAN -> TailFeathers.fan(sketch, spine, ground == NO_GROUND);
            case PLUMES -> TailFeathers.plumes(sketch, spine, ground == NO_GROUND);
            case NONE -> {}
        }
        return spine.trunk();
    }

    /** Rigs knots that start at the rump as a tail that runs on from the body. Returns it from tip to rump. */
    public static Centerline runOn(Sketch sketch, Spine spine, List<Knot> knots) {
        List<String> movers = new ArrayList<>();
        String joint = spine.rump();
        for (int i = 1; i < knots.size(); i++) {
            movers.add(joint);
            joint = sketch.smooth(
                    "tail_" + i, joint, knots.get(i - 1).radius(), knots.get(i), spine.coat(), Layer.BODY, Role.TAIL);
        }
        List<Knot> forward = new ArrayList<>(knots);
        Collections.reverse(forward);
        Collections.reverse(movers);
        return new Centerline(forward, movers);
    }

    private Centerline thick(Kind kind) {
        double reach = Math.max(length, SHORTEST_THICK * rump.radius());
        double tip = kind == Kind.TAPER ? POINTED_END : kind == Kind.STING ? STING_END : BLUNT_END;
        double setOff = -spine.trunk().at(0).heading().angle();
        // A short tail narrows at once; a long one keeps its bulk for a while.
        double power = Numbers.mix(1.6, 1.2, Numbers.smoothstep(2, 7, reach / rump.radius()));
        Centerline run = runOn(
                sketch,
                spine,
                path(rump.point(), reach, setOff, t -> Numbers.mix(tip, rump.radius(), StrictMath.pow(1 - t, power))));
        Pen pen = sketch.pen("tail_" + run.movers().size(), Layer.BODY)
                .moved(run.first().point(), run.at(0).heading().times(-1).angle(), TailTips.UNIT);
        switch (kind) {
            case CLUB -> TailTips.club(pen, colors);
            case SPADE -> TailTips.spade(pen, colors);
            case SPIKED -> TailTips.spikes(pen);
            case STING -> TailTips.sting(pen, colors);
            default -> {}
        }
        return run;
    }

    private void thin(Kind kind) {
        double root = Numbers.clamp(rump.radius() * (kind == Kind.TUFT ? 0.17 : 0.26), 0.024, 0.05);
        double plump = Numbers.clamp(length * 0.21, root, 0.14);
        double setOff = 0.35 + 0.3 * angle;
        Vec2 start = rump.point().plus(back(setOff + 0.2).times(rump.radius() - 1.2 * root));
        List<Knot> knots = path(
                start,
                length + root,
                setOff,
                t -> kind == Kind.BUSHY
                        ? Numbers.mix(root, HAIR_END, t)
                                + (plump - 0.5 * root) * StrictMath.sin(Math.PI * StrictMath.pow(t, 1.25))
                        : root * (1 - 0.25 * t));
        boolean paleTip = kind == Kind.BUSHY && sketch.traits.markings("tail").chance(0.7);
        Coat coat = Coat.SKIN.withTipColor(paleTip ? colors.base() : colors.dark());
        List<String> joints = sketch.chain("tail", spine.rump(), knots, coat, Layer.BODY, Role.TAIL);
        Knot tip = knots.get(knots.size() - 1);
        Knot before = knots.get(knots.size() - 2);
        Pen pen = sketch.pen(joints.get(joints.size() - 1), Layer.BODY)
                .moved(tip.point(), tip.point().minus(before.point()).angle(), TailTips.UNIT);
        if (kind == Kind.TUFT) {
            TailTips.tuft(pen, colors);
        } else if (paleTip) {
            Motifs.zigzagCap(
                    pen.moved(0, 0, 0, Math.max(plump, 0.3 * length) / TailTips.UNIT), Coat.of(colors.belly()));
        }
    }

    private void flowing() {
        double plump = Numbers.clamp(0.14 * length, 0.04, 0.09);
        double setOff = 0.55 + 0.3 * angle;
        Vec2 start = rump.point().plus(back(setOff).times(0.8 * rump.radius()));
        List<Knot> knots = path(
                start,
                length + plump,
                setOff,
                t -> Numbers.mix(0.035, HAIR_END, t) + 0.8 * plump * StrictMath.sin(Math.PI * t));
        Layer layer = Tier.MIDLINE.behind("tail");
        Coat hair = Coat.of(colors.dark()).withTipColor(colors.dark().shifted(0.1, 0, 0));
        List<String> joints = sketch.chain("tail", spine.rump(), knots, hair, layer, Role.TAIL);
        for (int i = 1; i < knots.size() - 1; i++) {
            Knot knot = knots.get(i);
            Vec2 span = knots.get(i + 1).point().minus(knot.point());
            Pen pen = sketch.pen(joints.get(i), layer).moved(knot.point(), span.angle(), span.length());
            double half = knot.radius() / span.length();
            double side = i % 2 == 0 ? half : -half;
            pen.stroke(
                    UNDER,
                    hair,
                    new Knot(0, 0.4 * side, 0.55 * half),
                    new Knot(0.5, 0.7 * side, 0.45 * half),
                    new Knot(1.1, 1.45 * side, 0));
            pen.line(new Vec2(-0.2, 0.2 * side), new Vec2(0.3, 0.35 * side), new Vec2(0.8, 0.2 * side));
        }
    }

    private void puff() {
        Vec2 center = rump.point().plus(back(0.3).times(rump.radius() * 1.08));
        Layer layer = Tier.MIDLINE.behind("tail");
        String joint = sketch.socket("tail", spine.rump(), rump.point().toward(center, 0.7), layer, Role.TAIL);
        Motifs.cloud(
                sketch.pen(joint, layer).moved(center, 0, 0.07 + 0.05 * length),
                OVER,
                Coat.of(colors.belly()),
                PUFF_LOBES,
                1);
    }

    /** Walks back from a point, turning by the genes, and lifting where the tail would touch the ground. */
    private List<Knot> path(Vec2 start, double reach, double setOff, DoubleUnaryOperator radiusAt) {
        int segments = Math.max(FEWEST_SEGMENTS, (int) Math.round(reach / JOINT_SPACING));
        double curl = sketch.traits.get("tailCurl") * Math.min(1, reach / FULL_CURL_LENGTH);
        double tipRoom = sketch.traits.get("tail", Kind.class) == Kind.TAPER ? BARE_CLEARANCE : CLEARANCE;
        List<Knot> knots = new ArrayList<>(List.of(Knot.at(start, radiusAt.applyAsDouble(0))));
        for (int i = 1; i <= segments; i++) {
            double t = (i - 0.5) / segments;
            double raised = Numbers.mix(setOff, angle, Numbers.smoothstep(0, TURNED, t)) + curl * t * t;
            double radius = radiusAt.applyAsDouble((double) i / segments);
            Vec2 from = knots.get(i - 1).point();
            double step = reach / segments;
            double room = (ground + radius + tipRoom * t - from.y()) / step;
            double least = StrictMath.asin(Numbers.clamp(room * 0.7, -0.97, 0.8));
            knots.add(Knot.at(
                    from.plus(back(Numbers.clamp(raised, least, MOST_RAISED)).times(step)), radius));
        }
        return knots;
    }

    /** Returns the direction that is {@code raised} radians above straight back. */
    static Vec2 back(double raised) {
        return Vec2.polar(1, Math.PI - raised);
    }
}
