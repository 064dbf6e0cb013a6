package dev.bestiary.sculpt;

import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Form;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.field.Curves;
import java.util.List;

/**
 * The room that a bone's flesh, a detail or an eye takes up: a row of discs, or a polygon. It is near enough to the field
 * to pick with and to tell what touches, and needs no generation.
 */
record Hull(List<Knot> knots, boolean closed) {
    /** How far a straight run may stray from a curve, as a share of the thickness. */
    private static final double TOLERANCE = 0.02;

    static Hull of(EditableBlueprint body, Bone bone) {
        Shape shape = bone.shape();
        Vec2 from = body.place(body.mover(bone).name());
        double bend = FleshProfile.of(shape).bend();
        return new Hull(
                Curves.arc(from, body.place(bone.name()), bend, shape::radius, TOLERANCE * shape.thickest()), false);
    }

    static Hull of(EditableBlueprint body, Detail detail) {
        Vec2 joint = body.place(detail.bone());
        List<Knot> knots = KnotMaps.knots(detail).stream()
                .map(KnotMaps.moving(joint::plus))
                .toList();
        return new Hull(knots, !(detail.form() instanceof Form.Stroke));
    }

    static Hull disc(Vec2 center, double radius) {
        return new Hull(List.of(Knot.at(center, radius)), false);
    }

    /** Returns how far along a segment the nearest place to a point is, from 0 to 1. */
    static double share(Vec2 from, Vec2 to, Vec2 point) {
        Vec2 run = to.minus(from);
        double squared = run.dot(run);
        return squared == 0 ? 0 : Math.max(0, Math.min(1, point.minus(from).dot(run) / squared));
    }

    /** Returns the disc within it whose edge is nearest to a point outside, or that holds a point inside most deeply. */
    Knot nearest(Vec2 point) {
        Knot best = knots.get(0);
        boolean inside = false;
        for (int i = closed ? 0 : 1; i < knots.size(); i++) {
            Knot from = knots.get((i + knots.size() - 1) % knots.size());
            Knot to = knots.get(i);
            double share = share(from.point(), to.point(), point);
            Knot here = Knot.at(
                    from.point().toward(to.point(), share), from.radius() + share * (to.radius() - from.radius()));
            best = gap(here, point) < gap(best, point) ? here : best;
            inside ^= (from.y() > point.y()) != (to.y() > point.y())
                    && point.x() < from.x() + (point.y() - from.y()) / (to.y() - from.y()) * (to.x() - from.x());
        }
        return closed && inside ? Knot.at(point, best.point().distance(point)) : best;
    }

    /** Returns how far a point is outside it: below 0 inside. */
    double gap(Vec2 point) {
        return gap(nearest(point), point);
    }

    Form form() {
        return closed ? new Form.Sheet(knots.stream().map(Knot::point).toList()) : new Form.Stroke(knots);
    }

    Bounds bounds() {
        return knots.stream()
                .map(knot -> Bounds.around(knot.x(), knot.y(), knot.radius()))
                .reduce(Bounds.EMPTY, Bounds::union);
    }

    private static double gap(Knot disc, Vec2 point) {
        return disc.point().distance(point) - disc.radius();
    }
}
