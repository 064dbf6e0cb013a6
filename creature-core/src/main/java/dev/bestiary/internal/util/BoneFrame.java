package dev.bestiary.internal.util;

import dev.bestiary.geometry.Vec2;

/**
 * Measures places against a bone, so that they follow it when it grows. X runs from 0 at its start to 1 at its end. Beyond
 * the ends, and to the left for Y, the unit is its thickness.
 */
public record BoneFrame(Vec2 start, Vec2 offset, double thickness) {
    public Vec2 toBone(Vec2 point) {
        Vec2 from = point.minus(start);
        double along = from.dot(offset.unit());
        double length = offset.length();
        double x = along <= 0 ? along / thickness : along < length ? along / length : 1 + (along - length) / thickness;
        return new Vec2(x, offset.unit().cross(from) / thickness);
    }

    public Vec2 toCreature(Vec2 place) {
        double share = Numbers.clamp(place.x(), 0, 1);
        return start.plus(offset.times(share))
                .plus(offset.unit().times((place.x() - share) * thickness))
                .plus(offset.unit().left().times(place.y() * thickness));
    }

    /** Returns how far a point is outside the bone's flesh, taken as a capsule. Inside it is negative. */
    public double distance(Vec2 point) {
        double share = Numbers.clamp(toBone(point).x(), 0, 1);
        return point.distance(start.plus(offset.times(share))) - thickness;
    }
}
