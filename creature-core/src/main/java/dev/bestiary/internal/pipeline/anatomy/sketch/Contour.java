package dev.bestiary.internal.pipeline.anatomy.sketch;

import dev.bestiary.geometry.Vec2;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The closed edge of a sheet, as a drawing program has it: sharp corners, and between them the control points of a
 * quadratic B-spline. Immutable.
 */
public final class Contour {
    /** How far a straight piece may stray from the curve that it stands for, in the sketch's units. */
    private static final double TOLERANCE = 0.0007;

    /** A B-spline passes through a point that it is given twice, so that is how a corner is kept. */
    private final List<Vec2> points;

    public Contour() {
        this(List.of());
    }

    private Contour(List<Vec2> points) {
        this.points = points;
    }

    /** Returns a closed row of {@linkplain #scallops scallops}. */
    static Contour scallopedRing(List<Vec2> corners, double bulge) {
        return new Contour()
                .scallops(corners, bulge)
                .bend(bowed(corners.get(corners.size() - 1), corners.get(0), bulge));
    }

    /** Goes on to a sharp corner. */
    public Contour corner(double x, double y) {
        return corner(new Vec2(x, y));
    }

    public Contour corner(Vec2 point) {
        return bends(List.of(point, point));
    }

    /** Curves toward a point, without reaching it. */
    public Contour bend(double x, double y) {
        return bend(new Vec2(x, y));
    }

    public Contour bend(Vec2 point) {
        return bends(List.of(point));
    }

    public Contour bends(List<Vec2> more) {
        List<Vec2> all = new ArrayList<>(points.size() + more.size());
        all.addAll(points);
        all.addAll(more);
        return new Contour(all);
    }

    /**
     * Goes through some corners, with a bow between each two. A bow goes to the right of the way by {@code bulge} times
     * its length, so it is outward on an anticlockwise contour.
     */
    public Contour scallops(List<Vec2> corners, double bulge) {
        List<Vec2> edge = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            if (i > 0) {
                edge.add(bowed(corners.get(i - 1), corners.get(i), bulge));
            }
            edge.addAll(Collections.nCopies(2, corners.get(i)));
        }
        return bends(edge);
    }

    /** Returns the control point that bows the way between two points to the right, by a share of its length. */
    public static Vec2 bowed(Vec2 from, Vec2 to, double bulge) {
        return from.toward(to, 0.5).minus(to.minus(from).left().times(bulge));
    }

    /** Cuts the curves into straight pieces that are fine enough for a pen with this unit. */
    List<Vec2> polygon(double unit) {
        List<Vec2> polygon = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Vec2 before = point(i - 1);
            Vec2 pull = point(i);
            Vec2 after = point(i + 1);
            if (pull.equals(after)) {
                polygon.add(pull);
            } else if (!pull.equals(before)) {
                // Each control point has one parabola, from halfway to one neighbour to halfway to the other.
                boolean fromCorner = before.equals(point(i - 2));
                Vec2 from = fromCorner ? before : before.toward(pull, 0.5);
                Vec2 to = after.equals(point(i + 2)) ? after : pull.toward(after, 0.5);
                double bow = from.toward(to, 0.5).distance(pull) * unit;
                int pieces = 1 + (int) Math.sqrt(bow / 2 / TOLERANCE);
                for (int piece = fromCorner ? 1 : 0; piece < pieces; piece++) {
                    double t = (double) piece / pieces;
                    polygon.add(from.toward(pull, t).toward(pull.toward(to, t), t));
                }
            }
        }
        return polygon;
    }

    private Vec2 point(int index) {
        return points.get(Math.floorMod(index, points.size()));
    }
}
