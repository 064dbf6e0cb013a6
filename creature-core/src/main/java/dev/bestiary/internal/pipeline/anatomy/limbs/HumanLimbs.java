package dev.bestiary.internal.pipeline.anatomy.limbs;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail.Placement;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Part;
import dev.bestiary.blueprint.Role;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.body.Section;
import dev.bestiary.internal.pipeline.anatomy.body.Site;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Measures;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.util.Numbers;

/**
 * A person's limbs. An arm has the joints shoulder, elbow, wrist and grip, which is the middle of the fist. A leg has hip,
 * knee and ankle, and a bare joint {@code _foot} under the toes, about which the heel rises.
 */
final class HumanLimbs {
    /** An arm swings over the head and what is held, so it lies outside every tier. */
    private static final int ARM_DEPTH = 130;

    /** The usual length from shoulder to wrist, and the most for each unit of the shoulder's height. */
    private static final double ARM = 0.5;

    private static final double ARM_FOR_ROOM = 0.6;

    /** How far forward of plumb the upper arm and the forearm hang, in radians: empty, and with something in the hand. */
    private record Carriage(double upper, double fore) {
        static final Carriage NEAR = new Carriage(-0.22, 0.3);
        static final Carriage FAR = new Carriage(0.18, 0.6);
        static final Carriage WEAPON = new Carriage(0.32, 1.5);
        static final Carriage SHIELD = new Carriage(0.4, 1.0);
    }

    /** How far the knee is ahead of the line from hip to ankle, as a share of its length. */
    private static final double KNEE = 0.085;

    /** How far the far foot is ahead of the near, if the legs are long enough. */
    private static final double STANCE = 0.24;

    private HumanLimbs() {}

    static void arms(Site site) {
        Sketch sketch = site.sketch();
        Section chest = site.trunk(0.96, 0.15);
        double room = Math.max(chest.radius(), chest.center().y() - site.body().ground);
        double length = Math.min(ARM * site.get("size"), ARM_FOR_ROOM * room);
        double bulk = site.get("bulk");
        double upper = Math.min(Numbers.mix(0.03, 0.125, bulk), 0.24 * length);
        double wrist = Math.min(Numbers.mix(0.024, 0.07, bulk), 0.7 * upper);
        double fist = 1.15 * wrist + 0.022;
        Coat skin = Coat.SKIN.withPattern(0.6);
        for (Side side : Side.values()) {
            boolean near = side == Side.NEAR;
            boolean holds =
                    site.body().part(near ? Part.Kind.WEAPON : Part.Kind.SHIELD).isPresent();
            Carriage carriage =
                    near ? (holds ? Carriage.WEAPON : Carriage.NEAR) : holds ? Carriage.SHIELD : Carriage.FAR;
            String name = side.of("arm");
            Layer layer = near ? Layer.of(name, ARM_DEPTH) : Layer.far(name, -ARM_DEPTH);
            double plumb = site.get("turn") - Math.PI / 2;
            Vec2 shoulder = chest.point(0.15).plus(side.far(0.4 * chest.radius()), 0);
            Knot elbow = Knot.at(
                    shoulder.plus(Vec2.polar(0.53 * length, plumb + carriage.upper())),
                    Numbers.mix(wrist, upper, 0.42));
            Vec2 forearm = Vec2.polar(1, plumb + carriage.fore());
            Knot cuff = Knot.at(elbow.point().plus(forearm.times(0.47 * length)), wrist);
            Vec2 grip = cuff.point().plus(forearm.times(0.8 * fist));
            String joint = sketch.socket(name + "_shoulder", chest.joint(), shoulder, layer, Role.ARM);
            joint = sketch.jointed(name + "_elbow", joint, upper, elbow, 0, skin, layer, Role.ARM);
            joint = sketch.jointed(name + "_wrist", joint, elbow.radius(), cuff, 0, skin, layer, Role.ARM);
            // A sheet bends with the flesh of its joint's layer, so the grip has a layer without any.
            sketch.socket(name + "_grip", joint, grip, layer.withName(name + "_grip"), Role.ARM);
            fist(sketch.pen(joint, layer).moved(grip, forearm.angle(), fist));
        }
    }

    private static void fist(Pen pen) {
        Coat skin = Coat.SKIN.withPattern(0);
        pen.stroke(Placement.MERGED, skin, new Knot(0.1, 0.12, 0.88), new Knot(0.14, -0.18, 0.84));
        pen.line(new Vec2(0.45, 0.05), new Vec2(1, 0.08));
        pen.line(new Vec2(0.42, -0.42), new Vec2(0.9, -0.48));
        pen.stroke(Placement.ROOTED, skin, new Knot(-0.4, 0.5, 0.36), new Knot(0.42, 0.72, 0.3));
    }

    /** Takes the body's axis at the hips, and the ground under the near ankle. */
    static void legs(Site site, LegSize size, Section hips, Vec2 ground, Tier tier, Color sock) {
        Sketch sketch = site.sketch();
        double radius = size.radius();
        Measures feet = site.part()
                .carried(Part.Kind.FOOT)
                .orElseThrow()
                .with("leg", radius)
                .with("fierceness", site.get("fierceness"));
        for (Side side : Side.values()) {
            String name = side.of("leg");
            Layer layer = side.limb("leg", tier);
            Vec2 hip = hips.center().plus(side.far(0.2 * hips.radius()), -LegPair.HIP * hips.radius());
            Vec2 sole = ground.plus(side.far(Math.min(STANCE, 0.45 * (hip.y() - ground.y()))), 0);
            Knot ankle = Knot.at(sole.plus(0, size.sole().height() * radius), radius);
            Vec2 line = hip.minus(ankle.point());
            double thigh = Numbers.clamp(
                    Math.min(0.8 * hips.radius(), 0.3 * line.y()),
                    1.15 * radius,
                    Numbers.mix(1.2, 2.3, Numbers.smoothstep(0.25, 0.55, site.get("thickness"))) * radius);
            Knot knee = Knot.at(
                    ankle.point().toward(hip, 0.5).minus(line.left().times(KNEE)), Numbers.mix(radius, thigh, 0.4));
            String joint = sketch.socket(name + "_hip", hips.joint(), hip, layer, Role.LEG);
            joint = sketch.jointed(name + "_knee", joint, thigh, knee, 0, Coat.SKIN, layer, Role.LEG);
            joint = sketch.jointed(
                    name + "_ankle",
                    joint,
                    knee.radius(),
                    ankle,
                    0,
                    Coat.SKIN.withPattern(0.6).withTipColor(sock),
                    layer,
                    Role.LEG);
            sketch.socket(
                    name + "_foot",
                    joint,
                    sole.plus(Math.max(0, size.sole().toe() - 0.9) * radius, 0),
                    layer,
                    Role.LEG);
            Pen pen = sketch.pen(joint, layer).moved(sole, 0, radius);
            feet.drawing().orElseThrow().draw(any -> pen, 1, sketch.colors.onLimb(sock), feet::get);
        }
    }
}
