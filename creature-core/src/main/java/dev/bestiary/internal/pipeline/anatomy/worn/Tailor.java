package dev.bestiary.internal.pipeline.anatomy.worn;

import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.blueprint.View;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.body.Centerline;
import dev.bestiary.internal.pipeline.anatomy.body.Section;
import dev.bestiary.internal.pipeline.anatomy.body.Site;
import dev.bestiary.internal.pipeline.anatomy.drawing.Drawing;
import dev.bestiary.internal.pipeline.anatomy.drawing.Piece;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Fits clothes to a body. They are drawn on a dummy whose trunk and limbs stand straight up, with X from -1 at the back to 1
 * at the front. A piece whose joint is {@code arm} or {@code leg} goes on every such limb, and any other on the trunk.
 */
final class Tailor {
    /** The dummy's Y at the shoulders, from 0 at the hips, and at the root of a limb, from 0 at the wrist or the ankle. */
    private static final double TRUNK = 3;

    private static final double LIMB = 6;
    private static final Map<String, Role> LIMBS = Map.of("arm", Role.ARM, "leg", Role.LEG);

    /** On a trunk that rises more steeply than this sine, a belt lies level and a skirt hangs plumb. */
    private static final double STEEP = 0.7;

    private static final Vec2 UP = new Vec2(0, 1);

    /** Cloth is cut for flesh of at least this share of the usual radius. */
    private static final double THINNEST = 0.2;

    private static final int SLICES = 8;

    private Tailor() {}

    static void fit(Site site, Drawing drawing, Coloring colors) {
        Sketch sketch = site.sketch();
        for (Piece piece : drawing.pieces()) {
            Role role = LIMBS.get(piece.joint());
            if (role == null) {
                Centerline trunk = site.stretch().trunk();
                String joint = trunk.at(piece.role() == Role.NONE ? 0 : 1).joint();
                draw(site, drawing, piece, dummy(sketch.pen(joint, Layer.BODY), trunk, TRUNK), colors);
            } else if (sketch.view() == View.SIDE) {
                for (List<Bone> limb : sketch.limbs(role)) {
                    Centerline axis = axis(sketch, limb);
                    // Each shape goes on the joint that moves the flesh under it.
                    for (Piece shape : piece.split()) {
                        String joint = axis.at(shape.marks()
                                                .get(0)
                                                .middle(site.part()::get)
                                                .y()
                                        / LIMB)
                                .joint();
                        Pen pen = dummy(sketch.pen(joint, limb.get(0).layer()), axis, LIMB);
                        draw(site, drawing, shape, pen, colors);
                    }
                }
            }
        }
    }

    private static void draw(Site site, Drawing drawing, Piece piece, Pen host, Coloring colors) {
        new Drawing(drawing.scale(), List.of(piece), drawing.sole()).draw(side -> host, 1, colors, site.part()::get);
    }

    /** Returns a limb's axis, from its tip to its root. */
    private static Centerline axis(Sketch sketch, List<Bone> limb) {
        List<Knot> knots = new ArrayList<>();
        List<String> movers = new ArrayList<>();
        for (Bone bone : limb) {
            String parent = Objects.requireNonNull(bone.parent());
            if (knots.isEmpty()) {
                knots.add(Knot.at(sketch.position(parent), bone.shape().radius(0) / sketch.size()));
            }
            knots.add(0, Knot.at(sketch.position(bone.name()), bone.shape().radius(1) / sketch.size()));
            movers.add(0, parent);
        }
        return new Centerline(knots, movers);
    }

    /** Beyond the ends of an axis, 1 is the radius of the flesh there. */
    private static Pen dummy(Pen pen, Centerline axis, double top) {
        double unit = Math.max(axis.at(0.5).radius(), axis.last().radius()) + 1e-4;
        boolean hangs = top == TRUNK && axis.at(0.5).heading().y() > STEEP;
        List<Section> flesh = IntStream.rangeClosed(0, hangs ? SLICES : -1)
                .mapToObj(i -> axis.at((double) i / SLICES))
                .toList();
        return pen.moved(0, 0, 0, unit).warped(point -> {
            double y = point.y() / unit;
            Section there = axis.at(y > top ? 1 + y - top : Math.max(0, y) / top);
            double plumb = hangs ? Numbers.smoothstep(TRUNK, 1, y) : 0;
            Vec2 up = there.heading().toward(UP, plumb).unit();
            double radius = Math.max(THINNEST * unit, there.radius());
            double width =
                    Numbers.mix(radius, Math.max(radius, width(flesh, there.center(), Math.signum(point.x()))), plumb);
            return there.center()
                    .plus(up.times(Math.min(0, y) * radius))
                    .minus(up.left().times(point.x() * width / unit));
        });
    }

    /** Returns how far flesh reaches from a point, level and to one side. A paunch hangs out over the hips. */
    private static double width(List<Section> flesh, Vec2 from, double side) {
        double most = 0;
        for (Section slice : flesh) {
            Vec2 out = slice.center().minus(from);
            double squared = slice.radius() * slice.radius() - out.y() * out.y();
            most = squared > 0 ? Math.max(most, side * out.x() + Math.sqrt(squared)) : most;
        }
        return most;
    }
}
