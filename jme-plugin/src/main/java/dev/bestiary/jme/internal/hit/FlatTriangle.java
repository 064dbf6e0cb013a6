package dev.bestiary.jme.internal.hit;

import com.jme3.math.Vector3f;

/** A triangle in a plane, wound either way, which is used again and again. A test leaves the point that it found. */
final class FlatTriangle {
    final Aabb box = new Aabb();
    double foundX;
    double foundY;

    private final double[] xs = new double[3];
    private final double[] ys = new double[3];

    void set(int corner, double x, double y) {
        if (corner == 0) {
            box.clear();
        }
        xs[corner] = x;
        ys[corner] = y;
        box.add(x, y);
    }

    void project(Projection view) {
        for (int i = 0; i < 3; i++) {
            set(i, view.x(xs[i], ys[i]), view.y(xs[i], ys[i]));
        }
    }

    void stop(Shot shot) {
        for (int i = 0; i < 3; i++) {
            shot.meet(xs[i], ys[i], xs[next(i)], ys[next(i)]);
        }
    }

    /** Finds the nearest point, and returns the square of its distance. */
    double nearest(double x, double y) {
        if (holds(x, y)) {
            return 0;
        }
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 3; i++) {
            double dx = xs[next(i)] - xs[i];
            double dy = ys[next(i)] - ys[i];
            double toward = (x - xs[i]) * dx + (y - ys[i]) * dy;
            double share = toward <= 0 ? 0 : Math.min(1, toward / (dx * dx + dy * dy));
            double px = xs[i] + share * dx;
            double py = ys[i] + share * dy;
            double squared = (px - x) * (px - x) + (py - y) * (py - y);
            if (squared < least) {
                least = squared;
                found(px, py);
            }
        }
        return least;
    }

    /** Finds a point that is in both, if there is one: a corner of either, or where two sides cross. */
    boolean meets(FlatTriangle other) {
        if (!box.meets(other.box)) {
            return false;
        }
        for (int i = 0; i < 3; i++) {
            if (holds(other.xs[i], other.ys[i])) {
                return true;
            }
            if (other.holds(xs[i], ys[i])) {
                return found(xs[i], ys[i]);
            }
            for (int j = 0; j < 3; j++) {
                double start = other.side(j, xs[i], ys[i]);
                double end = other.side(j, xs[next(i)], ys[next(i)]);
                if (start * end < 0
                        && side(i, other.xs[j], other.ys[j]) * side(i, other.xs[next(j)], other.ys[next(j)]) <= 0) {
                    double share = start / (start - end);
                    return found(xs[i] + share * (xs[next(i)] - xs[i]), ys[i] + share * (ys[next(i)] - ys[i]));
                }
            }
        }
        return false;
    }

    /** Returns the barycentric coordinates of the point that was found. */
    Vector3f shares() {
        double area = side(0, xs[2], ys[2]);
        return area == 0
                ? new Vector3f(1, 0, 0)
                : new Vector3f(
                        (float) (side(1, foundX, foundY) / area), (float) (side(2, foundX, foundY) / area), (float)
                                (side(0, foundX, foundY) / area));
    }

    private boolean holds(double x, double y) {
        double area = side(0, xs[2], ys[2]);
        return area != 0
                && side(0, x, y) * area >= 0
                && side(1, x, y) * area >= 0
                && side(2, x, y) * area >= 0
                && found(x, y);
    }

    /** Returns twice the area between a side and a point, which is above 0 on the side's left. */
    private double side(int i, double x, double y) {
        return (xs[next(i)] - xs[i]) * (y - ys[i]) - (ys[next(i)] - ys[i]) * (x - xs[i]);
    }

    private boolean found(double x, double y) {
        foundX = x;
        foundY = y;
        return true;
    }

    private static int next(int corner) {
        return corner == 2 ? 0 : corner + 1;
    }
}
