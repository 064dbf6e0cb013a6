package dev.bestiary.sculpt;

import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Form;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.geometry.Vec2;
import java.util.List;
import java.util.function.UnaryOperator;

/** Moves and scales details and eyes, knot by knot. */
final class KnotMaps {
    private KnotMaps() {}

    static Eye mapped(Eye eye, UnaryOperator<Knot> map) {
        Knot disc = map.apply(Knot.at(eye.offset(), eye.radius()));
        return eye.withOffset(disc.point()).withRadius(disc.radius());
    }

    /** Maps each point of a detail. A sheet's corners count as knots without a radius. */
    static Detail mapped(Detail detail, UnaryOperator<Knot> map) {
        List<Knot> knots = knots(detail).stream().map(map).toList();
        Form form = detail.form() instanceof Form.Stroke
                ? new Form.Stroke(knots)
                : new Form.Sheet(knots.stream().map(Knot::point).toList());
        return detail.withForm(form);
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
