package dev.bestiary.internal.pipeline.anatomy.above;

import dev.bestiary.blueprint.Attachment;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Place;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.body.Centerline;
import dev.bestiary.internal.pipeline.anatomy.body.Landmarks;
import dev.bestiary.internal.pipeline.anatomy.body.Neck;
import dev.bestiary.internal.pipeline.anatomy.body.Spine;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Measures;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.List;

/** A trunk from above, with its head. It says where its legs go. */
public final class AboveTrunk {

    private static final Coat SHELL = Coat.SKIN.withFinish(Coat.Finish.GLOSSY);
    private static final Layer HEAD_ON_TOP = Layer.of("head", 4);
    private static final Layer HEAD_BENEATH = Layer.of("head", -4);
    private static final double WAIST = 0.04;
    private static final double JOINT_SPACING = 0.2;

    public final Landmarks body;

    private final Sketch sketch;
    private final Measures trunk;
    private final String stem;
    private final double girth;
    private final double length;
    private final double bulge;

    /** The radius of an insect's or a spider's chest. */
    private final double thorax;

    public AboveTrunk(Sketch sketch, Measures trunk, List<Measures> parts) {
        this.sketch = sketch;
        this.trunk = trunk;
        stem = trunk.stem();
        girth = trunk.get("girth");
        length = trunk.get("length");
        bulge = trunk.get("bulge");
        thorax = Numbers.clamp(trunk.get("thorax") * girth, 0.075, 0.21);
        List<Knot> knots =
                switch (stem) {
                    case "insect", "spider" -> waisted();
                    case "beetle" -> egg(0, Math.max(1.25 * girth, length / 2 + 0.5 * girth));
                    case "crab" ->
                        List.of(
                                new Knot(-0.18 * girth, 0, 0.66 * girth),
                                new Knot(0, 0, 0.7 * girth),
                                new Knot(0.18 * girth, 0, 0.66 * girth));
                    default -> slender();
                };
        Coat coat = stem.equals("lizard") ? Coat.SKIN.withBelly(1) : SHELL;
        body = new Landmarks(sketch, Spine.rig(sketch, knots, coat, true, isWaisted()), girth, parts);
        if (stem.equals("crab")) {
            carapace();
        }
        head();
    }

    /** Paints the back, and then draws what overlaps it. Call it after the covering has grown. */
    public void finishBack() {
        List<Knot> knots = body.trunk().knots();
        // The marks keep to an abdomen, and to a beetle's wing cases.
        int spans = isWaisted() ? 2 : stem.equals("beetle") ? 1 : 0;
        Centerline back = spans == 0
                ? body.back()
                : new Centerline(
                        knots.subList(0, spans + 1), body.trunk().movers().subList(0, spans));
        BackMarks.paint(sketch, trunk, back);
        if (isWaisted()) {
            Coat coat = SHELL.withPattern(0).withColor(sketch.colors.base().toward(sketch.colors.dark(), 0.4));
            Knot rear = knots.get(knots.size() - 2);
            Knot front = body.trunk().last();
            Pen pen = sketch.pen("root", Layer.BODY);
            if (stem.equals("insect")) {
                pen.disc(Detail.Placement.OVER, coat, rear.x() - rear.radius(), 0, 1.5 * WAIST);
                pen.disc(Detail.Placement.OVER, coat, rear.x(), 0, 1.08 * rear.radius());
                pen.stroke(
                        Detail.Placement.OVER,
                        coat,
                        new Knot(front.x() - 0.5 * thorax, 0, thorax),
                        Knot.at(front.point(), 1.08 * thorax));
            } else {
                pen.stroke(
                        Detail.Placement.OVER,
                        coat,
                        Knot.at(rear.point(), 1.06 * rear.radius()),
                        Knot.at(front.point(), 1.06 * thorax));
            }
        }
    }

    /** Gives a leg its place and its lean. Legs are counted from the rear. */
    public Attachment leg(String name, Measures leg, int index, int count) {
        double share = count == 1 ? 0.75 : index / (count - 1.0);
        Centerline axis = body.trunk();
        double fan = trunk.get("legFan");
        double lean = fan * (2 * share - 1);
        double backward = Numbers.mix(-0.9 * fan, Math.min(0.95 * AboveLeg.FORELEG, 0.5 * fan), share);
        double across = AboveLeg.HIP;
        double along;
        if (isWaisted()) {
            Knot rear = axis.knots().get(axis.knots().size() - 2);
            along = Numbers.mix(axis.nearest(rear.point().plus(-0.25 * rear.radius(), 0)), 1, share)
                    + 0.25 * Math.max(0, 2 * share - 1);
            // An insect's forelegs keep clear of its head.
            lean *= lean > 0 && stem.equals("insect") ? 0.68 : 1;
        } else if (stem.equals("crab")) {
            along = Numbers.mix(-0.5, 0.8, share);
            lean = backward;
            across = Numbers.mix(0.75, 1.2, Math.sqrt(share)) * width();
        } else if (stem.equals("beetle")) {
            along = Numbers.mix(0.3, 1, share);
            lean *= 1 - 0.35 * Numbers.smoothstep(0.28, 0.38, girth);
            across = 0.92;
        } else {
            along = Numbers.mix(0.03, count > 3 ? 0.95 : 0.9, share);
            lean = count > 2 ? backward + (count > 4 ? 0 : 0.2 * (1 - share)) : 0.55 * lean;
            across = count > 2 ? 0.85 : Numbers.mix(0.72, 0.98, Numbers.smoothstep(0.24, 0.38, girth));
        }
        // The legs at the ends reach past a long body.
        double reach = stem.equals("lizard") ? 1 : 1 + 0.2 * lean * lean + (lean < 0 ? -0.08 * lean : 0);
        double shortest = isWaisted() ? Math.max(0.26, girth) : stem.equals("beetle") ? 0.68 * girth : 0;
        Measures placed = leg.with("step", lean / AboveLeg.STEP)
                .with("length", reach * Math.max(shortest, leg.get("length")))
                .with("pair", share < 0.5 ? "hind" : "fore");
        return new Attachment(name, placed.part(), Place.on(Place.Region.TRUNK, along, across));
    }

    private boolean isWaisted() {
        return stem.equals("insect") || stem.equals("spider");
    }

    /** Returns half the width of a crab's shell, in girths. */
    private double width() {
        return Numbers.clamp(length / 2 / girth, 1.25, 1.75);
    }

    /** Returns three balls that fill an egg, which reaches {@code half} each way from its middle. */
    private List<Knot> egg(double middle, double half) {
        double end = Math.max(0.5, girth / half);
        double rear = girth * Math.min(0.9, end * (1 + 0.45 * bulge));
        double front = girth * (stem.equals("beetle") ? 0.64 : Math.min(0.9, end * (1 - 0.3 * bulge)));
        return List.of(
                new Knot(middle - half + rear, 0, rear),
                new Knot(middle - 0.35 * bulge * (half - girth), 0, girth),
                new Knot(middle + half - front, 0, front));
    }

    /** An abdomen, a waist and a chest. */
    private List<Knot> waisted() {
        boolean spider = stem.equals("spider");
        double half = Math.max(1.14 * girth, length / 2);
        double rear = (spider ? 0.92 : 0.72) * thorax;
        double gap = spider ? 0 : 1.5 * WAIST;
        List<Knot> knots = new ArrayList<>(egg(-rear - gap - half, half));
        knots.add(new Knot(-rear - gap / 2, 0, WAIST));
        knots.add(new Knot(0, 0, rear));
        knots.add(new Knot(spider ? 0.06 + 0.35 * thorax : 0.08 + 0.9 * thorax, 0, thorax));
        return knots;
    }

    /** A lizard has hips, a belly and shoulders. A centipede only narrows toward its ends. */
    private List<Knot> slender() {
        double whole = Math.max(length, 1.2 * girth);
        int spans = 2 * (int) Numbers.clamp(Math.rint(whole / JOINT_SPACING / 2), 2, 5);
        double ends = stem.equals("lizard") ? 0.3 : 0.2;
        List<Knot> knots = new ArrayList<>();
        for (int i = 0; i <= spans; i++) {
            double out = 2.0 * i / spans - 1;
            double slim = Math.min(0.4 * whole / girth, ends + 0.2 * bulge * Math.signum(out));
            knots.add(new Knot(whole / 2 * out, 0, girth * (1 - slim * out * out)));
        }
        return knots;
    }

    /** A crab's shell is wider than it is long, and has points along its rim. */
    private void carapace() {
        Pen pen = sketch.pen("root", Layer.BODY).moved(0, 0, 0, girth);
        double width = width();
        double end = Numbers.mix(0.74, 0.52, (width - 1.25) / 0.5);
        double forward = -0.28 * bulge + 0.12;
        Dice dice = trunk.dice("rim");
        int points = dice.between(0, 4);
        double sharp = dice.range(0.2, 0.6);
        Coat spine = Coat.of(sketch.colors.base()).withTipColor(sketch.colors.belly());
        Knot middle = new Knot(0.35 * forward, 0.55 * (width - end), Numbers.mix(0.86, end, 0.15));
        pen.stroke(
                Detail.Placement.MERGED,
                SHELL,
                new Knot(forward, end - width, end),
                new Knot(middle.x(), -middle.y(), middle.radius()),
                new Knot(0, 0, 0.86),
                middle,
                new Knot(forward, width - end, end));
        for (Flank flank : Flank.values()) {
            Pen side = flank.outward(pen);

            for (int i = 0; i < points; i++) {
                Pen rim = side.moved(forward, width - end, 1.6 - 0.48 * i, 1);
                rim.stroke(
                        Detail.Placement.UNDER,
                        spine,
                        new Knot(end, 0, 0.18),
                        new Knot(end + 0.16 + 0.04 * i + sharp * (i == 0 ? 1 : 0.45), -0.06, 0));
            }
            side.line(
                    Coat.of(sketch.colors.dark()),
                    1.2,
                    new Vec2(0.55, 0.5 * width),
                    new Vec2(0, 0.3 * width),
                    new Vec2(-0.55, 0.42 * width));
        }
    }

    /** A lizard's head is one flesh with its neck. A hard head has its own outline, on the chest or under a shell. */
    private void head() {
        Knot chest = body.trunk().last();
        boolean soft = stem.equals("lizard");
        boolean sunk = stem.equals("crab") || stem.equals("beetle");
        double skull =
                Numbers.clamp(trunk.get("headSize"), 0.45 * chest.radius(), Math.max(0.17, 1.7 * chest.radius()));
        double neck = soft ? trunk.get("neckLength") : 0;
        double x = chest.x()
                + neck
                + switch (stem) {
                    case "spider" -> 0.45 * chest.radius() + 0.3 * skull;
                    case "crab" -> chest.radius() + 0.12 * girth - 0.55 * skull;
                    case "beetle" -> chest.radius() + 0.5 * skull;
                    default -> 0.7 * chest.radius() + 0.72 * skull;
                };
        Coat coat = soft ? Coat.SKIN.withPattern(0.45) : SHELL.withPattern(0);
        Layer layer = soft ? Layer.BODY : sunk ? HEAD_BENEATH : HEAD_ON_TOP;
        Knot nape = new Knot(x - (soft ? 0.8 : 0.25) * skull, 0, (soft ? 0.72 : 0.88) * skull);
        String joint = soft
                ? sketch.smooth("head", body.spine.chest(), chest.radius(), nape, body.spine.coat(), layer, Role.HEAD)
                : sketch.socket("head", body.spine.chest(), nape.point(), layer, Role.HEAD);
        joint = sketch.smooth("skull", joint, nape.radius(), new Knot(x, 0, skull), coat, layer, Role.HEAD);
        body.neck = new Neck(body.neck.run(), sketch.pen(joint, layer).moved(x, 0, 0, skull));
    }
}
