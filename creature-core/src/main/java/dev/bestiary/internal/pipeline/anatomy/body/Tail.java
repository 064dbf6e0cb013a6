package dev.bestiary.internal.pipeline.anatomy.body;

import static dev.bestiary.blueprint.Detail.Placement.OVER;
import static dev.bestiary.blueprint.Detail.Placement.UNDER;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Motifs;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Grows the tail, and whatever it ends in. */
public final class Tail {

    private static final double JOINT_SPACING = 0.15;
    private static final int FEWEST_SEGMENTS = 3;
    /** A thick tail is at least this many radii of the rump long. */
    private static final double SHORTEST_THICK = 2.3;
    /** The unit in which its end is drawn. */
    private static final double END_UNIT = 0.1;
    /** A tail that has a place of its own grows from a rump of this share of the flesh there. */
    private static final double PLACED_RUMP = 0.6;

    /** The radius at the end of a tail of hair. */
    private static final double HAIR_END = 0.006;
    /** A shorter tail than this curls less than is asked. */
    private static final double FULL_CURL_LENGTH = 0.55;
    /** By this share of its length, a tail has turned from the line of the back to its own angle. */
    private static final double TURNED = 0.45;
    /** How far its end stays above the ground, if it is bare and if it bears something. */
    private static final double BARE_CLEARANCE = 0.12;

    private static final double CLEARANCE = 0.24;
    private static final int PUFF_LOBES = 8;
    /** A tail never points further forward than this, in radians above straight back. */
    private static final double MOST_RAISED = 2.1;

    private final Site site;
    private final Sketch sketch;
    private final Coloring colors;
    private final Section rump;
    private final double length;
    private final double angle;

    private Tail(Site site) {
        this.site = site;
        sketch = site.sketch();
        colors = sketch.colors;
        rump = rump(site);
        length = site.get("length");
        angle = site.get("angle");
    }

    /** Tells whether a tail with this stem is thick, and runs on from the body. */
    public static boolean runsOn(String stem) {
        return stem.equals("taper") || stem.equals("fish");
    }

    public static void grow(Site site) {
        Tail tail = new Tail(site);
        switch (site.part().stem()) {
            case "taper" -> tail.thick();
            case "fish" -> tail.fish();
            case "rope" -> tail.thin(false);
            case "bushy" -> tail.thin(true);
            case "flowing" -> tail.flowing();
            case "puff" -> tail.puff();
            case "fan" -> TailFeathers.fan(site, tail.rump);
            case "plumes" -> TailFeathers.plumes(site, tail.rump);
            default -> site.draw(tail.rump.pen(site.sketch(), Layer.BODY, tail.rump.radius()));
        }
    }

    private static Section rump(Site site) {
        Site.Spot spot = site.spot();
        if (spot == null) {
            Section end = site.body().trunk().at(0);
            return new Section(site.body().spine.rump(), end.center(), end.radius(), end.heading());
        }
        double radius = PLACED_RUMP * Math.max(spot.section().radius(), site.body().girth / 2);
        Vec2 inward = spot.outward(spot.section().heading().times(-1)).times(-1);
        return new Section(spot.section().joint(), spot.point().plus(inward.times(0.7 * radius)), radius, inward);
    }

    private void thick() {
        double reach = Math.max(length, SHORTEST_THICK * rump.radius());
        double tip = site.get("tip");
        // A short tail narrows at once; a long one keeps its bulk for a while.
        double power = Numbers.mix(1.6, 1.2, Numbers.smoothstep(2, 7, reach / rump.radius()));
        runOn(path(
                rump.center(),
                reach,
                -rump.heading().angle(),
                t -> Numbers.mix(tip, rump.radius(), StrictMath.pow(1 - t, power))));
    }

    private void fish() {
        double reach = Math.max(length, 1.5 * rump.radius());
        int segments = Math.max(FEWEST_SEGMENTS, (int) Math.round(reach / JOINT_SPACING));
        List<Knot> knots = new ArrayList<>(List.of(Knot.at(rump.center(), rump.radius())));
        for (int i = 1; i <= segments; i++) {
            double t = (double) i / segments;
            double raised = site.get("curl") * t * Math.min(1.2, 1.6 * reach)
                    - 0.5 * rump.heading().angle();
            Vec2 point = knots.get(i - 1)
                    .point()
                    .plus(back(site.body().stands() ? Math.max(0, raised) : raised)
                            .times(reach / segments));
            knots.add(Knot.at(point, Numbers.mix(site.get("tip"), rump.radius(), StrictMath.pow(1 - t, 1.3))));
        }
        runOn(knots);
    }

    /** Rigs knots that start at the rump as a tail that runs on from the body. */
    private void runOn(List<Knot> knots) {
        List<String> joints = new ArrayList<>(List.of(
                site.spot() == null
                        ? rump.joint()
                        : sketch.socket("tail", rump.joint(), rump.center(), Layer.BODY, Role.TAIL)));
        for (int i = 1; i < knots.size(); i++) {
            joints.add(sketch.smooth(
                    "tail_" + i,
                    joints.get(i - 1),
                    knots.get(i - 1).radius(),
                    knots.get(i),
                    site.body().spine.coat(),
                    Layer.BODY,
                    Role.TAIL));
        }
        site.draw(end(knots, joints));
    }

    /** Notes the tail as a landmark, and returns a pen at its last joint, whose +X runs on from it. */
    private Pen end(List<Knot> knots, List<String> joints) {
        List<Knot> forward = new ArrayList<>(knots);
        List<String> movers = new ArrayList<>(joints);
        String last = movers.remove(movers.size() - 1);
        Collections.reverse(forward);
        Collections.reverse(movers);
        Centerline run = new Centerline(forward, movers);
        Landmarks body = site.body();
        if (body.tail == null) {
            body.tail = run;
            body.tailTip = last;
            body.tailRunsOn = runsOn(site.part().stem());
        }
        Vec2 heading = runsOn(site.part().stem())
                ? run.at(0).heading().times(-1)
                : forward.get(0).point().minus(forward.get(1).point());
        return sketch.pen(last, Layer.BODY).moved(run.first().point(), heading.angle(), END_UNIT);
    }

    private void thin(boolean bushy) {
        double root = Numbers.clamp(
                rump.radius() * site.get("thickness"), 0.024, Math.max(0.05, site.get("thickness") / 5.2));
        double plump = Numbers.clamp(length * 0.21, root, 0.14);
        double setOff = setOff(0.35);
        Vec2 start = rump.center().plus(back(setOff + 0.2).times(rump.radius() - 1.2 * root));
        List<Knot> knots = path(
                start,
                length + root,
                setOff,
                t -> bushy
                        ? Numbers.mix(root, HAIR_END, t)
                                + (plump - 0.5 * root) * StrictMath.sin(Math.PI * StrictMath.pow(t, 1.25))
                        : root * (1 - 0.25 * t));
        boolean paleTip = bushy && site.part().markings("tail").chance(0.7);
        Coat coat = Coat.SKIN.withTipColor(paleTip ? colors.base() : colors.dark());
        Pen pen = end(knots, sketch.chain("tail", rump.joint(), knots, coat, Layer.BODY, Role.TAIL));
        if (paleTip) {
            Motifs.zigzagCap(pen.moved(0, 0, 0, Math.max(plump, 0.3 * length) / END_UNIT), Coat.of(colors.belly()));
        }
        site.draw(pen);
    }

    /** Returns how far above straight back a thin tail leaves the rump. */
    private double setOff(double usual) {
        return site.spot() == null ? usual + 0.3 * angle : -rump.heading().angle();
    }

    private void flowing() {
        double plump = Numbers.clamp(0.14 * length, 0.04, 0.09);
        double setOff = setOff(0.55);
        Vec2 start = rump.center().plus(back(setOff).times(0.8 * rump.radius()));
        List<Knot> knots = path(
                start,
                length + plump,
                setOff,
                t -> Numbers.mix(0.035, HAIR_END, t) + 0.8 * plump * StrictMath.sin(Math.PI * t));
        Layer layer = Tier.MIDLINE.behind("tail");
        Coat hair = Coat.of(colors.dark()).withTipColor(colors.dark().shifted(0.1, 0, 0));
        List<String> joints = sketch.chain("tail", rump.joint(), knots, hair, layer, Role.TAIL);
        end(knots, joints);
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
        Vec2 center =
                rump.center().plus(back(site.spot() == null ? 0.3 : setOff(0)).times(rump.radius() * 1.08));
        Layer layer = Tier.MIDLINE.behind("tail");
        String joint = sketch.socket("tail", rump.joint(), rump.center().toward(center, 0.7), layer, Role.TAIL);
        Motifs.cloud(
                sketch.pen(joint, layer).moved(center, 0, 0.07 + 0.05 * length),
                OVER,
                Coat.of(colors.belly()),
                PUFF_LOBES,
                1);
    }

    /** Walks back from a point, turning by its measures, and lifting where the tail would touch the ground. */
    private List<Knot> path(Vec2 start, double reach, double setOff, DoubleUnaryOperator radiusAt) {
        int segments = Math.max(FEWEST_SEGMENTS, (int) Math.round(reach / JOINT_SPACING));
        double curl = site.get("curl") * Math.min(1, reach / FULL_CURL_LENGTH);
        double tipRoom = site.part().entry().name().equals("taper") ? BARE_CLEARANCE : CLEARANCE;
        List<Knot> knots = new ArrayList<>(List.of(Knot.at(start, radiusAt.applyAsDouble(0))));
        for (int i = 1; i <= segments; i++) {
            double t = (i - 0.5) / segments;
            double raised = Numbers.mix(setOff, angle, Numbers.smoothstep(0, TURNED, t)) + curl * t * t;
            double radius = radiusAt.applyAsDouble((double) i / segments);
            Vec2 from = knots.get(i - 1).point();
            double step = reach / segments;
            double room = (site.body().ground + radius + tipRoom * t - from.y()) / step;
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
