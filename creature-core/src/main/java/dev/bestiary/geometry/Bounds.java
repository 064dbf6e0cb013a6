package dev.bestiary.geometry;

/** An axis-aligned box in the plane. It is not checked: one whose minimum passes its maximum holds nothing. */
public record Bounds(double minX, double minY, double maxX, double maxY) {
    /** The box that holds nothing: its union with any other box is that box. */
    public static final Bounds EMPTY = new Bounds(
            Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);

    /** Returns the box of a circle. */
    public static Bounds around(double x, double y, double radius) {
        return new Bounds(x - radius, y - radius, x + radius, y + radius);
    }

    public double width() {
        return maxX - minX;
    }

    public double height() {
        return maxY - minY;
    }

    public Vec2 center() {
        return new Vec2((minX + maxX) / 2, (minY + maxY) / 2);
    }

    /** Tells whether a point is inside or on an edge. */
    public boolean contains(double x, double y) {
        return x >= minX && x <= maxX && y >= minY && y <= maxY;
    }

    /** Returns the smallest box that holds both. */
    public Bounds union(Bounds other) {
        return new Bounds(
                Math.min(minX, other.minX),
                Math.min(minY, other.minY),
                Math.max(maxX, other.maxX),
                Math.max(maxY, other.maxY));
    }

    /** Returns this box with {@code margin} added on every side. */
    public Bounds grown(double margin) {
        return new Bounds(minX - margin, minY - margin, maxX + margin, maxY + margin);
    }
}
