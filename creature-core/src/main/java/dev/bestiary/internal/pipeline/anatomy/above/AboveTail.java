package dev.bestiary.internal.pipeline.anatomy.above;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.body.Centerline;
import dev.bestiary.internal.pipeline.anatomy.body.Landmarks;
import dev.bestiary.internal.pipeline.anatomy.body.Section;
import dev.bestiary.internal.pipeline.anatomy.body.Site;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Measures;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** A tail from above. What curls up from the side curls to one side here. */
final class AboveTail {
    private static final Set<String> OF_FLESH = Set.of("taper", "rope", "bushy", "flowing", "fish");
    private static final double JOINT_SPACING = 0.13;
    private static final double CURL_A_JOINT = 0.3;

    /** The unit of a drawing on its end. */
    private static final double END = 0.1;

    /** A tail whose tip is at least this thick is made of beads, as a scorpion's is. */
    private static final double BEADED = 0.03;

    private AboveTail() {}

    static void grow(Site site) {
        Site middle = Flank.moved(site, 0);
        Section rump = middle.trunk(0, 0);
        Measures part = site.part();
        if (!OF_FLESH.contains(part.stem())) {
            AboveParts.draw(site, sign -> Flank.pen(middle, rump));
            return;
        }
        Landmarks body = site.body();
        boolean runsOn = site.spot() == null;
        boolean beaded = part.entry().name().equals("sting") && part.get("tip") >= BEADED;
        double length = 0.6 * rump.radius() + 1.15 * part.get("length");
        double curl =
                part.get("curl") * (beaded ? 1.6 : 1.2) * (part.dice("curl").chance(0.5) ? 1 : -1);
        // On a tight curl, short bones keep the axis near the middle of the flesh.
        double spans = Math.max(length / JOINT_SPACING, beaded ? 0 : Math.abs(curl) / CURL_A_JOINT);
        int count = (int) Numbers.clamp(Math.rint(spans), 3, 9);
        List<Knot> knots = new ArrayList<>(
                List.of(Knot.at(rump.center(), runsOn ? rump.radius() : radius(part, rump, beaded, 0))));
        double heading = rump.heading().angle() + Math.PI;
        for (int i = 1; i <= count; i++) {
            double share = (double) i / count;
            heading = rump.heading().angle() + Math.PI + curl * share * (share - 1.0 / count);
            Vec2 step = Vec2.polar(length / count + (i == 1 ? 0.5 * rump.radius() : 0), heading);
            knots.add(Knot.at(knots.get(i - 1).point().plus(step), radius(part, rump, beaded, share)));
        }
        Layer layer = Flank.pen(middle, rump).layer();
        List<String> joints = new ArrayList<>(List.of(
                runsOn
                        ? body.spine.rump()
                        : site.sketch().socket("tail", rump.joint(), rump.center(), layer, Role.TAIL)));
        Coat coat = body.spine.coat();
        for (int i = 1; i <= count; i++) {
            Coat piece = i == count && part.stem().equals("bushy")
                    ? coat.withTipColor(site.colors().belly())
                    : coat;
            joints.add(site.sketch()
                    .smooth(
                            "tail_" + i,
                            joints.get(i - 1),
                            knots.get(i - 1).radius(),
                            knots.get(i),
                            piece,
                            layer,
                            Role.TAIL));
        }
        for (int i = count; i > 0 && beaded; i--) {
            bead(site, site.sketch().pen(joints.get(i - 1), layer), knots.get(i - 1), knots.get(i));
        }
        Pen end = site.sketch()
                .pen(joints.get(count), layer)
                .moved(knots.get(count).point(), heading, END);
        AboveParts.draw(site, sign -> curl < 0 ? end.mirrored() : end, 1, site.colors(), part::get);
        if (runsOn && !beaded) {
            Collections.reverse(knots);
            Collections.reverse(joints);
            body.runOn(new Centerline(knots, joints.subList(1, joints.size())));
        }
    }

    private static double radius(Measures part, Section rump, boolean beaded, double share) {
        double root = Math.min(0.8 * rump.radius(), 0.15);
        double tip = Math.max(0.016, part.get("tip"));
        return switch (beaded ? "beads" : part.stem()) {
            case "beads" -> Numbers.mix(1.85, 1.35, share) * tip;
            case "rope" -> Math.max(0.022, Numbers.mix(1.2, 0.6, share) * part.get("thickness") * root);
            case "bushy", "flowing" ->
                Numbers.mix(0.55 * root, 0.02, share) + Math.max(0.05, 0.6 * root) * StrictMath.sin(Math.PI * share);
            default -> Numbers.mix(root, tip, share * (1.3 - 0.3 * share));
        };
    }

    private static void bead(Site site, Pen pen, Knot from, Knot to) {
        Coloring colors = site.colors();
        Vec2 back = from.point().minus(to.point());
        pen.stroke(
                Detail.Placement.OVER,
                Coat.of(colors.base().toward(colors.dark(), 0.5))
                        .withTipColor(colors.base())
                        .withFinish(Coat.Finish.GLOSSY),
                Knot.at(
                        to.point().plus(back.unit().times(Math.min(0.8 * back.length(), JOINT_SPACING))),
                        1.05 * to.radius()),
                Knot.at(to.point().plus(back.unit().times(0.6 * to.radius())), 1.4 * to.radius()));
    }
}
