package dev.bestiary.geometry;

/** A matrix of two rows that turns, scales and shifts the plane: {@code x' = m00 x + m01 y + m02}, and so for y. */
public record Affine(double m00, double m01, double m02, double m10, double m11, double m12) {
    public static final Affine IDENTITY = new Affine(1, 0, 0, 0, 1, 0);

    public static Affine translation(Vec2 shift) {
        return new Affine(1, 0, shift.x(), 0, 1, shift.y());
    }

    /** Returns a turn about the origin, in radians anticlockwise. */
    public static Affine rotation(double angle) {
        Vec2 turn = Vec2.polar(1, angle);
        return new Affine(turn.x(), -turn.y(), 0, turn.y(), turn.x(), 0);
    }

    public static Affine scale(double x, double y) {
        return new Affine(x, 0, 0, 0, y, 0);
    }

    /** Returns the product, which does what {@code first} does and then what this does. */
    public Affine times(Affine first) {
        return new Affine(
                m00 * first.m00 + m01 * first.m10,
                m00 * first.m01 + m01 * first.m11,
                m00 * first.m02 + m01 * first.m12 + m02,
                m10 * first.m00 + m11 * first.m10,
                m10 * first.m01 + m11 * first.m11,
                m10 * first.m02 + m11 * first.m12 + m12);
    }

    /** Returns where this carries a point. */
    public Vec2 apply(Vec2 point) {
        return new Vec2(m00 * point.x() + m01 * point.y() + m02, m10 * point.x() + m11 * point.y() + m12);
    }

    /** Returns the factor by which areas grow, which is below 0 for a mirror. */
    public double determinant() {
        return m00 * m11 - m01 * m10;
    }
}
