package dev.bestiary.jme.internal.hit;

/** An upright box in a plane, which is used again and again. */
final class Aabb {
    private double minX;
    private double minY;
    private double maxX;
    private double maxY;

    void clear() {
        minX = Double.POSITIVE_INFINITY;
        minY = Double.POSITIVE_INFINITY;
        maxX = Double.NEGATIVE_INFINITY;
        maxY = Double.NEGATIVE_INFINITY;
    }

    void add(double x, double y) {
        minX = x < minX ? x : minX;
        minY = y < minY ? y : minY;
        maxX = x > maxX ? x : maxX;
        maxY = y > maxY ? y : maxY;
    }

    /** Becomes the box round another plane's box, as this plane sees it. */
    void set(Aabb other, Projection view) {
        clear();
        for (int corner = 0; corner < 4; corner++) {
            double x = corner < 2 ? other.minX : other.maxX;
            double y = corner % 2 == 0 ? other.minY : other.maxY;
            add(view.x(x, y), view.y(x, y));
        }
    }

    boolean meets(Aabb other) {
        return minX <= other.maxX && other.minX <= maxX && minY <= other.maxY && other.minY <= maxY;
    }

    double distanceSquared(double x, double y) {
        double across = Math.max(0, Math.max(minX - x, x - maxX));
        double up = Math.max(0, Math.max(minY - y, y - maxY));
        return across * across + up * up;
    }

    /** Returns whether the box reaches into the rectangle round the part of a shot's path that is still of interest. */
    boolean isNear(Shot shot) {
        double x = (minX + maxX) / 2;
        double y = (minY + maxY) / 2;
        double halfX = (maxX - minX) / 2;
        double halfY = (maxY - minY) / 2;
        double along = Math.abs(shot.dx) * halfX + Math.abs(shot.dy) * halfY + shot.radius;
        double across = Math.abs(shot.dy) * halfX + Math.abs(shot.dx) * halfY + shot.radius;
        return Math.abs(shot.across(x, y)) <= across
                && shot.along(x, y) >= -along
                && shot.along(x, y) - along <= shot.travel;
    }
}
