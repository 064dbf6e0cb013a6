package dev.bestiary.app.studio.learn;

import dev.bestiary.geometry.Vec2;
import java.nio.IntBuffer;
import java.util.List;

/** A triangle of a mesh, seen from the front. */
record Triangle(Vec2 a, Vec2 b, Vec2 c) {
    /** Takes the place of its first corner in the index buffer, and x, y, z for each vertex. */
    static Triangle of(IntBuffer corners, int first, float[] points) {
        return new Triangle(
                place(points, corners.get(first)),
                place(points, corners.get(first + 1)),
                place(points, corners.get(first + 2)));
    }

    static Vec2 place(float[] points, int vertex) {
        return new Vec2(points[3 * vertex], points[3 * vertex + 1]);
    }

    /** Returns its area, which is negative if it runs clockwise. */
    double area() {
        return b.minus(a).cross(c.minus(a)) / 2;
    }

    List<Vec2> corners() {
        return List.of(a, b, c);
    }

    Vec2 middle() {
        return a.plus(b).plus(c).times(1.0 / 3);
    }

    /** Returns the place that is to another triangle what a point is to this one, which must have some area. */
    Vec2 carry(Vec2 point, Triangle other) {
        return other.a
                .times(new Triangle(point, b, c).area())
                .plus(other.b.times(new Triangle(a, point, c).area()))
                .plus(other.c.times(new Triangle(a, b, point).area()))
                .times(1 / area());
    }

    boolean contains(Vec2 point) {
        double whole = area();
        return whole != 0
                && new Triangle(a, b, point).area() * whole >= 0
                && new Triangle(b, c, point).area() * whole >= 0
                && new Triangle(c, a, point).area() * whole >= 0;
    }

    /** Returns the most by which an edge has grown, as a multiple. */
    double stretchFrom(Triangle rest) {
        return Math.max(
                a.distance(b) / rest.a.distance(rest.b),
                Math.max(b.distance(c) / rest.b.distance(rest.c), c.distance(a) / rest.c.distance(rest.a)));
    }

    /** Returns its smallest angle, in degrees. */
    double sharpest() {
        return Math.toDegrees(Math.min(angle(a, b, c), Math.min(angle(b, c, a), angle(c, a, b))));
    }

    private static double angle(Vec2 corner, Vec2 one, Vec2 other) {
        Vec2 u = one.minus(corner);
        Vec2 v = other.minus(corner);
        return Math.atan2(Math.abs(u.cross(v)), u.dot(v));
    }
}
