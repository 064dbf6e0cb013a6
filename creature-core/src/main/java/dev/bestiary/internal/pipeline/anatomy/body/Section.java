package dev.bestiary.internal.pipeline.anatomy.body;

import dev.bestiary.blueprint.Layer;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;

/**
 * A place on the axis of a body.
 *
 * @param joint the joint that moves the flesh there
 * @param heading the direction toward the head, at length 1
 */
public record Section(String joint, Vec2 center, double radius, Vec2 heading) {
    /** Returns the point that is {@code across} radii toward the back: 1 is on the back, and -1 on the belly. */
    public Vec2 point(double across) {
        return center.plus(heading.left().times(across * radius));
    }

    /** Returns a pen on the axis, whose +X is toward the head. */
    Pen pen(Sketch sketch, Layer layer, double unit) {
        return sketch.pen(joint, layer).moved(center, heading.angle(), unit);
    }

    /** Returns such a pen at a {@linkplain #point point} across the body. */
    Pen penAt(double across, Sketch sketch, Layer layer, double unit) {
        return sketch.pen(joint, layer).moved(point(across), heading.angle(), unit);
    }
}
