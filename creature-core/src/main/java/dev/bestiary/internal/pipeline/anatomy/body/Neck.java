package dev.bestiary.internal.pipeline.anatomy.body;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Measures;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.List;

/**
 * The neck, bent up from the chest, and the bare skull on it.
 *
 * @param skull a pen at the skull's centre, with its radius as the unit and +X toward the snout
 */
public record Neck(Centerline run, Pen skull) {

    private static final double JOINT_SPACING = 0.2;
    /** The least and the greatest radius of a skull, in radii of the chest. */
    private static final double SMALLEST_SKULL = 0.5;

    private static final double LARGEST_SKULL = 1.7;
    /** The head turns about a joint this many skull radii behind its centre. */
    private static final double PIVOT = 0.7;

    /** Grows a neck that is at least clear of the chest. With {@code segmented}, the head has its own outline. */
    public static Neck grow(Sketch sketch, Spine spine, Measures trunk, boolean segmented) {
        Knot chest = spine.trunk().last();
        double skull =
                Numbers.clamp(trunk.get("headSize"), SMALLEST_SKULL * chest.radius(), LARGEST_SKULL * chest.radius());
        double free = trunk.get("neckLength");
        double angle = trunk.get("neckAngle");
        // At its thickest there is no neck at all, and the body tapers straight to the skull, as a fish's does.
        double merged = Numbers.smoothstep(0.95, 1.12, trunk.get("neckThickness"));
        double slim = Numbers.mix(
                Math.min(trunk.get("neckThickness") * skull, 0.97 * chest.radius()),
                Numbers.mix(chest.radius(), skull, 0.4),
                merged);
        // A thin neck needs room to narrow from the chest.
        double length = free
                + Math.max(
                        Numbers.mix(0.55, 0.12, merged) * chest.radius(),
                        Numbers.mix(1.7, 2.2, merged) * (chest.radius() - slim));
        double pivot = Numbers.mix(PIVOT * skull, Math.max(0.2 * skull, 1.5 * (slim - skull)), merged);
        int segments = 1 + (int) (length / JOINT_SPACING);
        double setOff = Numbers.mix(spine.trunk().at(1).heading().angle(), angle, segments == 1 ? 1 : 0.62);

        List<Knot> knots = new ArrayList<>(List.of(chest));
        List<String> movers = new ArrayList<>();
        String joint = spine.chest();
        double heading = setOff;
        for (int i = 1; i <= segments; i++) {
            double share = (double) i / segments;
            heading = Numbers.mix(
                    setOff, angle + (angle - setOff) * 0.3, Numbers.smoothstep(0, 0.7, (i - 1.0) / segments));
            double radius = Numbers.mix(slim, chest.radius(), (1 - share) * (1 - share) * (1 - 0.4 * share));
            Knot from = knots.get(i - 1);
            knots.add(Knot.at(from.point().plus(Vec2.polar(length / segments, heading)), radius));
            movers.add(joint);
            boolean last = i == segments;
            joint = sketch.smooth(
                    last ? "head" : "neck_" + i,
                    joint,
                    from.radius(),
                    knots.get(i),
                    spine.coat(),
                    Layer.BODY,
                    last ? Role.HEAD : Role.NECK);
        }

        Vec2 lean = Vec2.polar(1, Numbers.mix(heading, trunk.get("headPitch"), 0.4));
        Knot center = Knot.at(knots.get(segments).point().plus(lean.times(pivot)), skull);
        Pen pen = skull(sketch, spine, joint, slim, center, trunk.get("headPitch"), segmented);

        return new Neck(new Centerline(knots, movers), pen);
    }

    /** Adds the bones from the end of the neck to the face, and returns the skull's pen. */
    public static Pen skull(
            Sketch sketch, Spine spine, String neck, double neckRadius, Knot center, double pitch, boolean segmented) {
        Layer layer = segmented ? Tier.MIDLINE.front("head") : Layer.BODY;
        Coat face = spine.coat()
                .withPattern(0)
                .withBelly(segmented ? 0 : spine.coat().belly());
        if (segmented) {
            sketch.socket("skull", neck, center.point(), layer, Role.HEAD);
        } else {
            sketch.smooth("skull", neck, neckRadius, center, face.withPattern(0.45), layer, Role.HEAD);
        }
        Pen pen = sketch.pen("skull", layer).moved(center.point(), pitch, center.radius());
        // The short last bone turns the body's coordinates toward the snout, so that the pale throat runs to the chin.
        Knot snout = pen.knot(0.3, 0, segmented ? 0.8 : 0.68);
        sketch.jointed("face", "skull", (segmented ? 1 : 0.9) * center.radius(), snout, 0, face, layer, Role.HEAD);
        return pen;
    }
}
