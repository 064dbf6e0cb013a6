package dev.bestiary.geometry;

import org.jspecify.annotations.Nullable;

/** A point or a direction in the plane. Every operation gives the same bits on every machine. */
public record Vec2(double x, double y) {
    public static final Vec2 ZERO = new Vec2(0, 0);

    /** Returns the vector of the given length that points {@code angle} radians anticlockwise from +X. */
    public static Vec2 polar(double length, double angle) {
        return new Vec2(length * StrictMath.cos(angle), length * StrictMath.sin(angle));
    }

    public Vec2 plus(Vec2 other) {
        return new Vec2(x + other.x, y + other.y);
    }

    public Vec2 plus(double dx, double dy) {
        return new Vec2(x + dx, y + dy);
    }

    public Vec2 minus(Vec2 other) {
        return new Vec2(x - other.x, y - other.y);
    }

    public Vec2 times(double factor) {
        return new Vec2(x * factor, y * factor);
    }

    public double dot(Vec2 other) {
        return x * other.x + y * other.y;
    }

    /** Returns the signed area of the parallelogram: positive when {@code other} points to the left of this. */
    public double cross(Vec2 other) {
        return x * other.y - y * other.x;
    }

    public double length() {
        return Math.sqrt(x * x + y * y);
    }

    public double distance(Vec2 other) {
        return minus(other).length();
    }

    /** Returns the direction in radians from +X, between -π and π. */
    public double angle() {
        return StrictMath.atan2(y, x);
    }

    /** Returns this direction at length 1, or +X for the zero vector. */
    public Vec2 unit() {
        double length = length();
        return length == 0 ? new Vec2(1, 0) : times(1 / length);
    }

    /** Returns this turned a quarter circle anticlockwise. */
    public Vec2 left() {
        return new Vec2(-y, x);
    }

    /** Returns this turned anticlockwise about the origin, by an angle in radians. */
    public Vec2 rotated(double angle) {
        Vec2 turn = polar(1, angle);
        return new Vec2(x * turn.x - y * turn.y, x * turn.y + y * turn.x);
    }

    /** Returns the point that is {@code share} of the way from this one to {@code other}. */
    public Vec2 toward(Vec2 other, double share) {
        return new Vec2(x + (other.x - x) * share, y + (other.y - y) * share);
    }

    // Written out because the JVM takes tens of milliseconds to link a record's own, at the first creature.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Vec2 that && Double.compare(x, that.x) == 0 && Double.compare(y, that.y) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(x) + Double.hashCode(y);
    }
}
