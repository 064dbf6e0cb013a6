package dev.bestiary.jme.internal.hit;

/** Carries points from one creature's plane straight onto another's. */
final class Projection {
    private double xx;
    private double xy;
    private double yx;
    private double yy;
    private double shiftX;
    private double shiftY;

    void set(HitPlane from, HitPlane to) {
        xx = to.xAxis.dot(from.xAxis);
        xy = to.xAxis.dot(from.yAxis);
        yx = to.yAxis.dot(from.xAxis);
        yy = to.yAxis.dot(from.yAxis);
        shiftX = to.x(from.origin);
        shiftY = to.y(from.origin);
    }

    double x(double x, double y) {
        return xx * x + xy * y + shiftX;
    }

    double y(double x, double y) {
        return yx * x + yy * y + shiftY;
    }
}
