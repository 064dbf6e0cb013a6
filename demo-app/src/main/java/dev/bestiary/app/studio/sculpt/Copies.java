package dev.bestiary.app.studio.sculpt;

import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Form;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.geometry.Vec2;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Copies of a blueprint's values, with something changed. */
final class Copies {
    private Copies() {}

    static Bone named(Bone bone, String name, @Nullable String parent) {
        return new Bone(name, parent, bone.offset(), bone.shape(), bone.coat(), bone.layer(), bone.role());
    }

    static Eye named(Eye eye, String name, String bone) {
        return new Eye(
                name, bone, eye.offset(), eye.radius(), eye.iris(), eye.pupil(), eye.lid(), eye.tilt(), eye.gaze());
    }

    static Detail on(Detail detail, String bone, Layer layer) {
        return new Detail(bone, layer, detail.placement(), detail.form(), detail.coat());
    }

    static Detail coated(Detail detail, Coat coat) {
        return new Detail(detail.bone(), detail.layer(), detail.placement(), detail.form(), coat);
    }

    static Eye mapped(Eye eye, UnaryOperator<Knot> map) {
        Knot disc = map.apply(Knot.at(eye.offset(), eye.radius()));
        return new Eye(
                eye.name(),
                eye.bone(),
                disc.point(),
                disc.radius(),
                eye.iris(),
                eye.pupil(),
                eye.lid(),
                eye.tilt(),
                eye.gaze());
    }

    /** Maps each point of a detail. A sheet's corners count as knots without a radius. */
    static Detail mapped(Detail detail, UnaryOperator<Knot> map) {
        List<Knot> knots = knots(detail).stream().map(map).toList();
        Form form = detail.form() instanceof Form.Stroke
                ? new Form.Stroke(knots)
                : new Form.Sheet(knots.stream().map(Knot::point).toList());
        return new Detail(detail.bone(), detail.layer(), detail.placement(), form, detail.coat());
    }

    static List<Knot> knots(Detail detail) {
        return detail.form() instanceof Form.Stroke stroke
                ? stroke.knots()
                : ((Form.Sheet) detail.form())
                        .corners().stream().map(corner -> Knot.at(corner, 0)).toList();
    }

    /** Returns the map that moves a knot's point, and keeps its radius. */
    static UnaryOperator<Knot> moving(UnaryOperator<Vec2> map) {
        return knot -> Knot.at(map.apply(knot.point()), knot.radius());
    }
}
