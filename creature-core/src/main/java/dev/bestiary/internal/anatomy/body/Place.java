package dev.bestiary.internal.anatomy.body;

import dev.bestiary.geometry.Vec2;

/**
 * A place on the axis of a body.
 *
 * @param joint the joint that moves the flesh there
 * @param heading the direction toward the head, at length 1
 */
public record Place(String joint, Vec2 center, double radius, Vec2 heading) {
    /** Returns the point that is {@code across} radii toward the back: 1 is on the back, and -1 on the belly. */
    public Vec2 point(double across) {
        return center.plus(heading.left().times(across * radius));
    }
}
