package dev.bestiary.blueprint;

import dev.bestiary.geometry.Vec2;

/** A point on a stroke, and the stroke's radius there, in units. */
public record Knot(double x, double y, double radius) {
    public static Knot at(Vec2 point, double radius) {
        return new Knot(point.x(), point.y(), radius);
    }

    public Vec2 point() {
        return new Vec2(x, y);
    }
}
