package dev.bestiary.jme.internal.hit;

/** A circle that flies along a line in a plane. Each side that it is shown may stop it sooner. */
final class Shot {
    double x;
    double y;
    /** The direction, of length 1. */
    double dx;

    double dy;
    double radius;
    /** How far it gets. */
    double travel;

    boolean stopped;
    /** Of what stopped it. */
    double normalX;

    double normalY;

    void aim(double x, double y, double dx, double dy, double length, double radius) {
        this.x = x;
        this.y = y;
        this.dx = dx;
        this.dy = dy;
        this.radius = radius;
        travel = length;
        stopped = false;
    }

    double along(double px, double py) {
        return (px - x) * dx + (py - y) * dy;
    }

    /** Returns how far a point is to the left of the path. */
    double across(double px, double py) {
        return (py - y) * dx - (px - x) * dy;
    }

    void stopAtOnce() {
        stop(0, -1, 0);
    }

    /** A circle meets a side where its centre meets the side grown by the radius: a round end, or a shifted line. */
    void meet(double x0, double y0, double x1, double y1) {
        double across0 = across(x0, y0);
        double across1 = across(x1, y1);
        if (Math.min(across0, across1) > radius || Math.max(across0, across1) < -radius) {
            return;
        }
        double along0 = along(x0, y0);
        double along1 = along(x1, y1);
        if (Math.abs(across0) < radius) { // The other end is the start of the triangle's next side.
            double short0 = Math.sqrt(radius * radius - across0 * across0);
            stop(along0 - short0, -short0 / radius, -across0 / radius);
        }
        double rise = across1 - across0;
        if (rise != 0) {
            double run = along1 - along0;
            double length = Math.copySign(Math.sqrt(rise * rise + run * run), rise);
            double normalAlong = -rise / length;
            double normalAcross = run / length;
            double share = -(across0 + radius * normalAcross) / rise;
            if (share >= 0 && share <= 1) {
                stop(along0 + share * run + radius * normalAlong, normalAlong, normalAcross);
            }
        }
    }

    private void stop(double distance, double normalAlong, double normalAcross) {
        if (distance >= 0 && distance <= travel) {
            travel = distance;
            stopped = true;
            normalX = normalAlong * dx - normalAcross * dy;
            normalY = normalAlong * dy + normalAcross * dx;
        }
    }
}
