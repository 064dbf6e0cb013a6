package dev.bestiary.app.studio.sculpt;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail.Placement;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.Role;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.geometry.Vec2;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Draws the jointed parts. Each returns the joint by which to drag it. The numbers are the drawing, in its own units. */
final class LimbTemplates {
    /** A leg's length in radii of the flesh that it leaves: the least, and the usual where there is no ground. */
    private static final double SHORTEST_LEG = 1.7;

    private static final double USUAL_LEG = 2.8;
    /** The thickest that a thigh is, as a share of that flesh and of the leg's length. */
    private static final double THIGH_OF_BODY = 0.7;

    private static final double THIGH_OF_LENGTH = 0.24;
    private static final Vec2 DOWN = new Vec2(0, -1);

    private LimbTemplates() {}

    static String leg(EditableBlueprint body, Site site, String name) {
        if (body.isCrawler()) {
            return sprawlingLeg(body, site, name);
        }
        Stencil leg = new Stencil(body, site, name, LayerEdits.near(body, site, name), Role.LEG);
        double length = legLength(body, site);
        leg.aimed(DOWN, length);
        double thigh = Math.min(THIGH_OF_LENGTH, THIGH_OF_BODY * site.radius() / length);
        double ankle = 0.36 * thigh;
        // A hind knee folds forward, and a foreleg's elbow back.
        double fold = site.point().x() > middle(body) ? 0.13 : -0.17;
        Coat shin = site.skin().withPattern(0);
        String knee = leg.bone("knee", name, new Shape.Horn(thigh, 0.52 * thigh, 0), 0.48, fold, site.skin());
        String foot = leg.bone("foot", knee, new Shape.Horn(0.52 * thigh, ankle, 0), 1 - ankle, 0, shin);
        double toe = 1 - 0.85 * ankle;
        leg.stroke(
                foot, Placement.MERGED, shin, new Knot(1 - ankle, 0, ankle), new Knot(toe, -1.5 * ankle, 0.85 * ankle));
        for (double y : new double[] {-0.9 * ankle, -1.6 * ankle}) {
            Coat ink = Coat.of(body.palette().ink());
            leg.stroke(
                    foot,
                    Placement.PAINT,
                    ink,
                    new Knot(toe, y, 0.05 * ankle),
                    new Knot(1, y - 0.2 * ankle, 0.1 * ankle));
        }
        return foot;
    }

    static String arm(EditableBlueprint body, Site site, String name) {
        Vec2 heading = body.isCrawler() ? sideways(body, site).plus(0, 1) : new Vec2(0.6, -1);
        Stencil arm = new Stencil(body, site, name, LayerEdits.near(body, site, name), Role.ARM)
                .aimed(heading, site.radius());
        Coat bare = site.skin().withPattern(0);
        String elbow = arm.bone("elbow", name, new Shape.Horn(0.34, 0.21, 0), 0.95, 0.25, site.skin());
        String hand = arm.bone("hand", elbow, new Shape.Horn(0.21, 0.17, 0), 1.5, -0.5, bare);
        fingers(arm, hand, bare, new Vec2(1.5, -0.5), -0.7, 0.4);
        return hand;
    }

    static String wing(EditableBlueprint body, Site site, String name) {
        Vec2 heading = body.isCrawler() ? sideways(body, site) : new Vec2(-0.4, 1);
        Stencil wing = new Stencil(body, site, name, LayerEdits.near(body, site, name), Role.WING)
                .aimed(heading, 4.2 * (site.radius() + body.girth()) / 2);
        Coat bare = site.skin().withPattern(0);
        Vec2 wrist = new Vec2(0.52, -0.1);
        List<Vec2> tips = List.of(new Vec2(1.08, 0.2), new Vec2(0.8, 0.52), new Vec2(0.42, 0.6));
        String elbow = wing.bone("elbow", name, new Shape.Horn(0.075, 0.04, 0), 0.25, 0.03, bare);
        String joint = wing.bone("wrist", elbow, new Shape.Horn(0.04, 0.034, 0), wrist.x(), wrist.y(), bare);
        for (int i = 0; i < tips.size(); i++) {
            Vec2 tip = tips.get(i);
            wing.bone("finger_" + (i + 1), joint, new Shape.Horn(0.026, 0.011, 0.3), tip.x(), tip.y(), bare);
        }
        List<Vec2> edge = new ArrayList<>(tips);
        edge.add(new Vec2(0.04, 0.32));
        List<Vec2> outline = new ArrayList<>(List.of(wrist, new Vec2(0.82, 0.03)));
        outline.addAll(TrimTemplates.scalloped(edge, 0.2));
        outline.addAll(List.of(new Vec2(0.04, 0.02), new Vec2(0.25, 0.03)));
        wing.sheet(joint, TrimTemplates.web(body), outline);
        wing.stroke(
                joint,
                Placement.UNDER,
                Coat.of(TrimTemplates.IVORY),
                new Knot(0.52, -0.1, 0.028),
                new Knot(0.57, -0.16, 0.018),
                new Knot(0.57, -0.23, 0));
        return joint;
    }

    static String tail(EditableBlueprint body, Site site, String name) {
        Vec2 back = body.isCrawler() ? DOWN : new Vec2(-1, 0);
        Stencil tail = new Stencil(body, site, name, site.host().layer(), Role.TAIL)
                .aimed(site.outward().plus(back.times(0.8)), site.radius());
        double curl = body.isCrawler() ? 0 : site.outward().y() > 0 ? -0.07 : 0.07;
        double[] radii = {0.5, 0.36, 0.26, 0.17, 0.07};
        String joint = name;
        for (int i = 1; i < radii.length; i++) {
            Shape shape = new Shape.Spline(radii[i - 1], radii[i]);
            Coat coat = i == 1 ? site.skin().withPattern(0) : site.skin();
            joint = tail.bone(Integer.toString(i), joint, shape, 0.9 * i, curl * i * i, coat);
        }
        return joint;
    }

    private static String sprawlingLeg(EditableBlueprint body, Site site, String name) {
        Stencil leg = new Stencil(body, site, name, site.host().layer(), Role.LEG)
                .aimed(sideways(body, site), (site.radius() + body.girth()) / 2);
        Coat bare = site.skin().withPattern(0);
        String knee = leg.bone("knee", name, new Shape.Horn(0.38, 0.26, 0), 1.6, 0.35, bare);
        String foot = leg.bone("foot", knee, new Shape.Horn(0.26, 0.21, 0), 2.4, -0.75, bare);
        fingers(leg, foot, bare, new Vec2(2.4, -0.75), -0.9, 0.55);
        return foot;
    }

    private static void fingers(Stencil limb, String joint, Coat coat, Vec2 palm, double angle, double length) {
        for (int finger = -1; finger <= 1; finger++) {
            Vec2 tip = palm.plus(Vec2.polar(length, angle + 0.75 * finger));
            limb.stroke(
                    joint,
                    Placement.MERGED,
                    coat,
                    new Knot(palm.x(), palm.y(), length / 4),
                    new Knot(tip.x(), tip.y(), length / 5));
        }
    }

    /** A leg ends level with the others. The first of a walker's reaches the ground, and lifts a body that lies low. */
    private static double legLength(EditableBlueprint body, Site site) {
        double shortest = SHORTEST_LEG * site.radius();
        double hip = site.point().y();
        Optional<Double> soles = body.bones().stream()
                .filter(RoleEdits::isFoot)
                .map(foot -> body.place(foot.name()).y()
                        - FleshProfile.of(foot.shape()).radius(1))
                .min(Comparator.naturalOrder());
        if (soles.isPresent()) {
            return Math.max(site.radius(), hip - soles.get());
        }
        if (body.kind() != Movement.Kind.WALK) {
            return USUAL_LEG * site.radius();
        }
        double length = hip < shortest ? USUAL_LEG * site.radius() : hip;
        body.shift(body.root().name(), new Vec2(0, length - hip));
        return length;
    }

    private static Vec2 sideways(EditableBlueprint body, Site site) {
        return new Vec2(site.point().x() < Twins.midline(body) ? -1 : 1, 0);
    }

    /** Returns the x of the middle of the trunk. */
    private static double middle(EditableBlueprint body) {
        return body.bones().stream()
                .filter(bone -> bone.role() == Role.SPINE)
                .mapToDouble(bone -> body.place(bone.name()).x())
                .average()
                .orElse(0);
    }
}
