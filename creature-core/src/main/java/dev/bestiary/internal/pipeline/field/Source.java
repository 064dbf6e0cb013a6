package dev.bestiary.internal.pipeline.field;

import dev.bestiary.blueprint.Knot;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.internal.util.Numbers;

/** One piece of flesh: a cone with round ends, or a metaball. Set up by its maker, and read-only from then on. */
public final class Source {
    /** The chain of metaballs, which belong to no chain of cones. */
    static final int BALLS = -1;

    private static final double STEEPEST = 0.9999;

    public final double x;
    public final double y;
    public final double dirX;
    public final double dirY;
    public final double length;
    public final double radius;
    /** The growth of the radius for each unit of length. */
    public final double slope;
    /** The joint that moves it. */
    public final int joint;

    final int chain;
    final double inverseRadius;
    final double inverseLength;
    final Tint start;
    final Tint end;
    /** How much it counts in an average, so that cutting a cone in two changes nothing. */
    final double bulk;

    ChainFrame frame;
    /** The width of the fillet where it meets another chain, at its start and at its end. */
    double startFillet;

    double endFillet;

    /** How far along the axis the nearest point of a tapering cone moves for each unit from the axis. */
    final double lean;

    Source(Knot from, Knot to, int joint, int chain, Tint start, Tint end) {
        x = from.x();
        y = from.y();
        length = Numbers.length(to.x() - x, to.y() - y);
        dirX = length > 0 ? (to.x() - x) / length : 1;
        dirY = length > 0 ? (to.y() - y) / length : 0;
        radius = length > 0 ? from.radius() : Math.max(from.radius(), to.radius());
        slope = length > 0 ? (to.radius() - radius) / length : 0;
        double sine = Numbers.clamp(slope, -STEEPEST, STEEPEST);
        lean = sine / Math.sqrt(1 - sine * sine);
        bulk = length > 0 ? Math.min(1, length / thickest()) : 1;
        inverseRadius = 1 / radius;
        inverseLength = length > 0 ? 1 / length : 0;
        this.joint = joint;
        this.chain = chain;
        this.start = start;
        this.end = end;
        frame = new ChainFrame(0, x, y, dirX, dirY, 0, radius);
    }

    public boolean isBall() {
        return chain == BALLS;
    }

    /** Tells whether this cone goes on from the end of another, so that the two are surely one piece. */
    public boolean continues(Source other) {
        return !isBall()
                && !other.isBall()
                && chain == other.chain
                && distance(other.x + other.dirX * other.length, other.y + other.dirY * other.length) < 0;
    }

    public double radiusAt(double along) {
        return radius + slope * along;
    }

    double inverseRadiusAt(double along) {
        return slope == 0 ? inverseRadius : 1 / radiusAt(along);
    }

    /** Returns the squared distance from a point to a place on the axis, in the radii there. */
    double squaredRadii(double px, double py, double along) {
        double inverse = inverseRadiusAt(along);
        return squaredDistanceToAxis(px, py, along) * inverse * inverse;
    }

    public double thickest() {
        return Math.max(radius, radiusAt(length));
    }

    public double thinnest() {
        return Math.min(radius, radiusAt(length));
    }

    /** Returns how far along the axis lies the centre of the circle whose rim is nearest to a point. */
    double nearest(double px, double py) {
        if (length == 0) {
            return 0;
        }
        double dx = px - x;
        double dy = py - y;
        return Numbers.clamp(dx * dirX + dy * dirY + Math.abs(dy * dirX - dx * dirY) * lean, 0, length);
    }

    double squaredDistanceToAxis(double px, double py, double along) {
        double dx = px - x - dirX * along;
        double dy = py - y - dirY * along;
        return dx * dx + dy * dy;
    }

    /** Returns the signed distance from a point to this source's own surface. */
    double distance(double px, double py) {
        double along = nearest(px, py);
        return Math.sqrt(squaredDistanceToAxis(px, py, along)) - radiusAt(along);
    }

    double filletAt(double along) {
        return length > 0 ? startFillet + (endFillet - startFillet) * along / length : endFillet;
    }

    Bounds bounds() {
        return Bounds.around(x, y, radius).union(Bounds.around(x + dirX * length, y + dirY * length, radiusAt(length)));
    }
}
