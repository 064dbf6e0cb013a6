package dev.bestiary.internal.anatomy.sketch;

import dev.bestiary.blueprint.Knot;
import dev.bestiary.geometry.Vec2;
import java.util.List;

/** Keeps the centre of mass and the lowest point of what has been drawn, so that legs can be put under it. */
public final class MassTally {
    private double area;
    private double moment;
    private double lowest = Double.POSITIVE_INFINITY;

    public double centerX() {
        return moment / area;
    }

    public double lowest() {
        return lowest;
    }

    /** Counts the round end of a piece of flesh, which reaches out from a knot in a direction. */
    public void addCap(Knot end, Vec2 direction) {
        double centroid = 4 * end.radius() / (3 * Math.PI);
        weigh(Math.PI * end.radius() * end.radius() / 2, end.x() + centroid * direction.x());
    }

    void add(List<Knot> knots) {
        add(knots, 1);
    }

    /** Counts a stroke, of which only the share {@code showing} lies outside what is already there. */
    void add(List<Knot> knots, double showing) {
        for (int i = 0; i < knots.size(); i++) {
            Knot from = knots.get(Math.max(0, i - 1));
            Knot to = knots.get(i);
            weigh(showing * (from.radius() + to.radius()) * from.point().distance(to.point()), (from.x() + to.x()) / 2);
            lowest = Math.min(lowest, to.y() - to.radius());
        }
    }

    void addPolygon(List<Vec2> corners, double showing) {
        double doubleArea = 0;
        double sumX = 0;
        for (int i = 0; i < corners.size(); i++) {
            doubleArea += corners.get(i).cross(corners.get((i + 1) % corners.size()));
            sumX += corners.get(i).x();
            lowest = Math.min(lowest, corners.get(i).y());
        }
        weigh(showing * Math.abs(doubleArea) / 2, sumX / corners.size());
    }

    private void weigh(double amount, double x) {
        area += amount;
        moment += amount * x;
    }
}
